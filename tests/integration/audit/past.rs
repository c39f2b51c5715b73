use tenure_aggregates::Timestamp;

use super::bulk_up;
use super::command::Desk;
use crate::support::*;

const TTL: &str = "auth.service_account_token_ttl_seconds";

/// The position of the tenant's last event, and the time now.
async fn mark(app: &TestApp, org: &Org) -> [Value; 2] {
    [json!(app.stored(&org.id).await.len()), json!(Timestamp::now())]
}

fn plain(as_of: &Value) -> String {
    as_of.to_string().replace('"', "")
}

#[tokio::test]
async fn authorize_says_who_could_do_what_then_and_why() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let before_joining = mark(&app, &acme).await;
    let mia = app.project_member(&acme, &acme.project, "mia", "member").await;
    let hers = mia.post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await.created();
    let owners = acme.request(1).await.created();
    let as_member = mark(&app, &acme).await;
    app.admin().post(&format!("/admin/users/{}/disable", mia.id), json!({})).await.ok();
    acme.release(&text(&hers, "id")).await.ok();
    let while_disabled = mark(&app, &acme).await;
    app.admin().post(&format!("/admin/users/{}/enable", mia.id), json!({})).await.ok();
    acme.owner.delete(&format!("{}/members/{}", acme.path, mia.id)).await.expect(204);

    let later_viewer = app.member(&acme, "vera", "viewer").await;
    let cases = [
        (&before_joining, &hers, false, "not a member"),
        (&as_member, &hers, true, "project role member"),
        (&as_member, &owners, false, "someone else's"),
        (&while_disabled, &hers, false, "disabled"),
        (&mark(&app, &acme).await, &hers, false, "not a member"),
    ];
    for (moments, allocation, allowed, why) in cases {
        for as_of in moments {
            let name = &allocation["resource_name"];
            let question =
                json!({ "action": "allocation.release", "resource_name": name, "subject_id": mia.id, "as_of": as_of });
            let answer = later_viewer.post("/authorize", question).await.ok();
            assert!(answer["allowed"] == allowed && text(&answer, "reason").contains(why), "{as_of}: {answer}");
        }
    }
}

#[tokio::test]
async fn effective_policy_has_global_and_plan_values_as_they_were() {
    let app = TestApp::new().await;
    let (acme, admin) = (app.org("acme").await, app.admin());
    let at_signup = mark(&app, &acme).await;
    app.set_policy("/admin", TTL, 600).await;
    let [same_position, with_global] = mark(&app, &acme).await;
    admin.put("/admin/plans/gold", json!({})).await.ok();
    app.set_policy("/admin/plans/gold", TTL, 300).await;
    admin.put(&format!("/admin{}/plan", acme.path), json!({ "plan": "gold" })).await.ok();
    let on_plan = mark(&app, &acme).await;
    let lab = acme.new_project("lab").await;
    app.set_policy(&format!("/projects/{lab}"), TTL, 120).await;
    let in_lab = mark(&app, &acme).await;
    acme.owner.delete(&format!("/projects/{lab}")).await.expect(204);
    app.set_policy("/admin", TTL, 61).await;
    app.set_policy("/admin/plans/gold", TTL, 62).await;

    let later_viewer = app.member(&acme, "vera", "viewer").await;
    let effective = format!("{}/policies/{TTL}/effective", acme.path);
    let cases = [
        (&at_signup[..], String::new(), json!([900, "global"])),
        (&[same_position], String::new(), json!([900, "global"])),
        (&[with_global], String::new(), json!([600, "global"])),
        (&on_plan, format!("user_id={}", later_viewer.id), json!([300, "plan"])),
        (&in_lab, format!("project_id={lab}"), json!([120, "project"])),
    ];
    for (moments, subject, expected) in cases {
        for as_of in moments.iter().map(plain) {
            let then = later_viewer.get(&format!("{effective}?as_of={as_of}&{subject}")).await.ok();
            assert_eq!(json!([then["value"], then["scope"]]), expected, "{as_of}");
        }
    }
    assert_eq!(later_viewer.get(&effective).await.ok()["value"], 62);
    later_viewer.get(&format!("{effective}?as_of=1&project_id={}", acme.id)).await.not_found();
}

#[tokio::test]
async fn the_past_takes_the_right_to_read_the_audit_log_and_a_moment_that_exists() {
    let app = TestApp::new().await;
    let (acme, globex) = (app.org("acme").await, app.org("globex").await);
    let member = app.member(&acme, "mia", "member").await;
    let name = acme.owner.get(&acme.path).await.ok()["resource_name"].take();
    let ask = async |client: &Client, as_of: &str| {
        [
            client.get(&format!("{}/state?as_of={as_of}", acme.path)).await,
            client.get(&format!("{}/policies/{TTL}/effective?as_of={as_of}", acme.path)).await,
            client.post("/authorize", json!({ "action": "tenant.read", "resource_name": name, "as_of": as_of })).await,
        ]
    };
    for reply in ask(&member, "1").await {
        reply.refused(403, "insufficient_permissions");
    }
    ask(&globex.owner, "999").await.into_iter().for_each(Reply::not_found);
    for bad in ["999", "-1", "18446744073709551616", "last-tuesday", "2030-01-31T09:00:00"] {
        ask(&acme.owner, bad).await.into_iter().for_each(|reply| reply.invalid("as_of"));
    }
    for before_it_began in ["0", "0001-01-01"] {
        let [state, policy, access] = ask(&acme.owner, before_it_began).await.map(Reply::ok);
        assert_eq!(json!([state["position"], state["org"], state["members"]]), json!([0, null, []]));
        assert_eq!(json!([policy["value"], access["allowed"]]), json!([900, false]));
    }
    let [state, _, access] = ask(&acme.owner, "9999-12-31").await.map(Reply::ok);
    assert_eq!(json!([state["position"], access["allowed"]]), json!([app.stored(&acme.id).await.len(), true]));
}

#[tokio::test]
async fn a_long_history_is_replayed_in_parts_while_a_command_holds_the_log() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    for _ in 0..10 {
        let cycle = async |_| acme.release(&acme.requested(1).await).await.ok();
        futures_util::future::join_all((0..45).map(cycle)).await;
    }
    bulk_up(&app, &acme, 300).await;
    let waiting = acme.requested(1).await;

    let mut holder = app.pool.begin().await.unwrap();
    sqlx::query("SELECT FROM log_heads FOR UPDATE").execute(&mut *holder).await.unwrap();
    let state = acme.owner.get(&format!("{}/state", acme.path)).await;
    holder.rollback().await.unwrap();
    let allocations = state.json["allocations"].as_array().unwrap();
    assert!(state.text.len() > 1 << 18, "more than one part");
    assert_eq!((allocations.len(), &allocations[450]["id"]), (451, &json!(waiting)));

    let desk = Desk::new(&acme.owner);
    desk.succeeds("audit export -o out").await;
    assert_eq!(desk.succeeds("audit replay out/events.ndjson").await, state.text);
    desk.write("gap", app.stored(&acme.id).await[1..].join("\n"));
    desk.fails("audit replay gap --as-of 1", "line 1: the event at position 2").await;
    desk.write("short", app.stored(&acme.id).await[..3].join("\n"));
    desk.fails("audit replay short --as-of 4", "past the export's last event").await;
}
