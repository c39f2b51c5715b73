//! `POST /authorize`, and that it agrees with the routes.

use crate::support::*;

async fn ask(client: &Client, action: &str, name: &Value) -> Value {
    client.post("/authorize", json!({ "action": action, "resource_name": name })).await.ok()
}

#[tokio::test]
async fn an_answer_gives_its_reason_and_input_and_makes_no_event() {
    let app = TestApp::new().await;
    let (acme, rival) = (app.org("acme").await, app.org("rival").await);
    let viewer = app.project_member(&acme, &acme.project, "viewer", "viewer").await;
    let machine = app.machine(&rival.service_account(&rival.project, &["storage.*"]).await).await;
    let id = format!("{}%2Fweights.bin", acme.id);
    let name = json!(format!("core42:aicloud:region-1:{}:{}:storage/object:{id}", acme.id, acme.project));
    let before = (app.stored(&acme.id).await, app.stored(&rival.id).await);

    let input = json!({
        "tenant_id": acme.id, "project_id": acme.project, "resource_type": "storage/object", "resource_id": id,
        "resource_name": name,
    });
    assert_eq!(
        ask(&viewer, "storage.read", &name).await,
        json!({ "allowed": true, "reason": "allowed by the project role viewer", "effective_role": "viewer", "input": input })
    );
    assert_eq!(
        ask(&viewer, "storage.write", &name).await["reason"],
        "storage.write needs the project role member or higher; the subject has the role viewer"
    );
    for outsider in [&rival.owner, &machine] {
        assert_eq!(ask(outsider, "storage.read", &name).await["allowed"], false);
    }
    assert_eq!((app.stored(&acme.id).await, app.stored(&rival.id).await), before);
}

#[tokio::test]
async fn a_bad_question_names_its_field_or_segment() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let name = |kind| format!("core42:aicloud:region-1:{}:{}:{kind}:1", acme.id, acme.project);
    let send =
        |action: &str, name: String| acme.owner.post("/authorize", json!({ "action": action, "resource_name": name }));
    send("allocation.*", name("gpuaas/allocation")).await.invalid("action");
    send("allocation.read", name("gpuaas/unicorn")).await.invalid("resource_name");
    assert_eq!(
        send("allocation.read", name("allocation")).await.refused(400, "invalid_request")["segment"],
        "resource_type"
    );
}

#[tokio::test]
async fn readers_of_the_audit_log_ask_about_people_and_machines() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let member = app.project_member(&acme, &acme.project, "member", "member").await;
    let account = text(&acme.service_account(&acme.project, &["allocation.*"]).await, "id");
    let (allocation, sku) = (acme.request(1).await.created(), app.admin().list("/skus").await.remove(0));
    let about = async |client: &Client, subject: &str, action: &str, resource: &Value| {
        let question = json!({ "action": action, "resource_name": resource["resource_name"], "subject_id": subject });
        client.post("/authorize", question).await
    };
    let reason =
        async |subject| about(&acme.owner, subject, "allocation.read", &allocation).await.ok()["reason"].take();
    assert_eq!(reason(&account).await, "allowed by the scope allocation.*");
    assert_eq!(reason(&acme.id).await, "the subject is not a member, service account or operator of the tenant");
    about(&member, &account, "allocation.read", &allocation).await.refused(403, "insufficient_permissions");
    assert_eq!(about(&app.staff("auditor"), &account, "sku.read", &sku).await.ok()["allowed"], true);

    app.admin().post(&format!("/admin/users/{}/disable", member.id), json!({})).await.ok();
    assert_eq!(reason(&member.id).await, "the user is disabled or erased");
}

#[tokio::test]
async fn the_answer_agrees_with_the_route_on_whose_a_waiting_allocation_is() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let member = app.project_member(&acme, &acme.project, "member", "member").await;
    let own = member.post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await.created();
    for (allocation, status) in [(own, 200), (acme.request(1).await.created(), 403)] {
        assert_eq!(ask(&member, "allocation.release", &allocation["resource_name"]).await["allowed"], status == 200);
        member.post(&format!("/allocations/{}/release", text(&allocation, "id")), json!({})).await.expect(status);
    }
}

#[tokio::test]
async fn a_question_within_ones_tenant_reads_no_table_but_the_heads() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let member = app.project_member(&acme, &acme.project, "member", "member").await;
    let name = acme.request(1).await.created()["resource_name"].take();
    ask(&member, "allocation.read", &name).await;
    ask(&acme.owner, "allocation.read", &name).await;

    // Any query of another table would now wait for this transaction.
    let tables: Vec<_> = tenure_projections::Table::all().iter().map(|table| table.name).collect();
    let sql = format!("LOCK user_identities, {} NOWAIT", tables.join(", "));
    let _lock = eventually("no worker is reading them", async || {
        let mut lock = app.pool.begin().await.unwrap();
        sqlx::query(sqlx::AssertSqlSafe(sql.clone())).execute(&mut *lock).await.ok().map(|_| lock)
    })
    .await;
    assert_eq!(ask(&member, "allocation.read", &name).await["allowed"], true);
    let question = json!({ "action": "allocation.create", "resource_name": name, "subject_id": member.id });
    assert_eq!(acme.owner.post("/authorize", question).await.ok()["allowed"], true);
}

#[tokio::test]
async fn a_grant_by_exact_name_shows_one_allocation_to_another_project() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let other = acme.new_project("other").await;
    let guest = app.project_member(&acme, &other, "guest", "admin").await;
    let (shared, private) = (acme.request(1).await.created(), acme.request(1).await.created());
    let grant =
        json!({ "grantee_project_id": other, "actions": ["allocation.read"], "resource": shared["resource_name"] });
    let grant = acme.owner.post(&format!("/projects/{}/grants", acme.project), grant).await.created();

    assert_eq!(guest.list("/allocations").await, std::slice::from_ref(&shared));
    guest.get(&format!("/allocations/{}", text(&private, "id"))).await.not_found();
    let release = format!("/allocations/{}/release", text(&shared, "id"));
    guest.post(&release, json!({})).await.refused(403, "insufficient_permissions");
    let reason = format!("allowed by grant {} to project {other}", text(&grant, "id"));
    assert_eq!(ask(&guest, "allocation.read", &shared["resource_name"]).await["reason"], reason);
}

#[tokio::test]
async fn the_actions_come_whole_or_in_pages() {
    let app = TestApp::new().await;
    let whole = app.user("anyone").get("/actions").await.ok();
    assert_eq!(whole["items"], json!(app.user("anyone").list("/actions?limit=40").await));
    let write = whole["items"].as_array().unwrap().iter().find(|item| item["action"] == "policy.write").unwrap();
    assert_eq!((&write["scopable"], &write["grantable"]), (&json!(false), &json!(false)));
}
