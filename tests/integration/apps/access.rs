//! What operators, service accounts and a project's people can and cannot do.

use super::column;
use crate::support::*;

#[tokio::test]
async fn an_operator_can_do_nothing_to_another_runtime() {
    let app = TestApp::new().await;
    let (org, other_org) = (app.org("acme").await, app.org("globex").await);
    let rt = app.runtime(&org, "slurm", json!({})).await;
    let attachment = rt.admit(&org.project).await;
    let allocation = app.active_allocation(&org.owner, &org.project, 1).await;
    let worker = rt.one("workers", &rt.lend(&org.owner, &allocation).await.created());
    let operation = rt.one("worker-operations", &rt.operator.list(&rt.all("worker-operations")).await[0]);
    let work = org.owner.post(&rt.queue(&org.project), json!({ "name": "train" })).await.created();
    let paths = [rt.path.clone(), attachment, worker, operation, rt.one("submissions", &work)];

    for other in [app.runtime(&org, "ray", json!({})).await, app.runtime(&other_org, "slurm", json!({})).await] {
        for collection in ["attachments", "workers", "worker-operations", "submissions"] {
            other.operator.get(&rt.all(collection)).await.not_found();
        }
        // Under the right path, and with the same ids under the operator's own runtime.
        let smuggled = paths[1..].iter().map(|path| path.replace(&rt.path, &other.path));
        for path in paths.iter().cloned().chain(smuggled) {
            other.operator.get(&path).await.not_found();
            other.report(&path, "failed").await.not_found();
        }
    }
    for path in &paths {
        assert_ne!(rt.operator.get(path).await.ok()["status"], "failed");
    }
}

#[tokio::test]
async fn an_operator_can_do_nothing_outside_its_allowlist() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let rt = app.runtime(&org, "slurm", json!({})).await;
    let attachment = rt.admit(&org.project).await;
    let allocation = app.active_allocation(&org.owner, &org.project, 1).await;
    let worker = rt.one("workers", &rt.lend(&org.owner, &allocation).await.created());
    let (operator, project) = (&rt.operator, format!("/projects/{}", org.project));
    let own_keys = format!("{}/operator-identities/{}/credentials", org.path, text(&rt.identity, "id"));

    for reply in [
        operator.patch(&rt.path, json!({ "display_name": "Mine" })).await,
        operator.delete(&rt.path).await,
        operator.post(&rt.all("force-delete"), json!({ "reason": "because" })).await,
        operator.post(&rt.all("attachments"), json!({ "project_id": org.project })).await,
        operator.patch(&attachment, json!({ "billing_policy_ref": "free" })).await,
        operator.delete(&attachment).await,
        rt.lend(operator, &allocation).await,
        operator.delete(&worker).await,
        operator.post(&rt.queue(&org.project), json!({ "name": "mine" })).await,
        operator.post(&own_keys, json!({ "kind": "signing_key" })).await,
        operator.post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await,
        operator.get(&format!("/allocations/{allocation}")).await,
        operator.get(&format!("{}/shared-app-runtimes", org.path)).await,
        operator.get(&format!("{}/usage", org.path)).await,
        operator.get(&format!("{project}/app-instances")).await,
        operator.get(&project).await,
    ] {
        reply.refused(403, "token_scope_invalid");
    }
}

#[tokio::test]
async fn a_service_account_lends_and_submits_and_never_stands_in_for_the_operator() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let account = org.service_account(&org.project, &["shared_runtime.*", "worker.*", "submission.*"]).await;
    let (_, reply) = org.request_runtime("slurm", json!({ "operator_identity_ref": account["id"] })).await;
    reply.invalid("operator_identity_ref");
    let posing = json!({ "id": account["id"], "operator_id": account["id"], "signing_key": account["signing_key"] });
    app.exchange(&posing).await.refused(401, "invalid_credentials");

    let (rt, machine) = (app.runtime(&org, "slurm", json!({})).await, app.machine(&account).await);
    let attachment = rt.admit(&org.project).await;
    let allocation = app.active_allocation(&org.owner, &org.project, 1).await;
    let worker = rt.one("workers", &rt.lend(&machine, &allocation).await.created());
    let work = rt.one("submissions", &machine.post(&rt.queue(&org.project), json!({ "name": "ci" })).await.created());
    assert_eq!(machine.list(&rt.all("workers")).await.len(), 1);
    for path in [&rt.path, &attachment, &worker, &work] {
        machine
            .post(&format!("{path}/status"), json!({ "status": "failed" }))
            .await
            .refused(403, "token_scope_invalid");
    }
}

#[tokio::test]
async fn a_project_admin_cannot_attach_their_own_project_or_set_its_terms() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let admin = app.project_member(&org, &org.project, "lead", "admin").await;
    let rt = app.runtime(&org, "slurm", json!({})).await;
    let own = json!({ "project_id": org.project });
    admin.post(&rt.all("attachments"), own).await.refused(403, "insufficient_permissions");
    assert!(org.owner.list(&rt.all("attachments")).await.is_empty());

    let attachment = rt.admit(&org.project).await;
    admin.patch(&attachment, json!({ "billing_policy_ref": "free" })).await.not_found();
    admin.delete(&attachment).await.not_found();
}

#[tokio::test]
async fn a_project_sees_its_own_part_of_a_runtime_and_nothing_of_other_projects() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let (lab, idle) = (org.new_project("lab").await, org.new_project("idle").await);
    let member = app.project_member(&org, &lab, "member", "member").await;
    let rt = app.runtime(&org, "slurm", json!({ "config": { "topology": "private" } })).await;
    let mut work = Vec::new();
    for (caller, project) in [(&org.owner, &org.project), (&member.client, &lab)] {
        rt.admit(project).await;
        rt.lend(caller, &app.active_allocation(caller, project, 1).await).await.created();
        work.push(text(&caller.post(&rt.queue(project), json!({ "name": "train" })).await.created(), "id"));
    }

    let views = member.get(&format!("/projects/{lab}/shared-app-runtimes")).await;
    assert!(!views.text.contains("private") && !views.text.contains(&org.project), "{}", views.text);
    let view = member.get(&format!("/projects/{lab}/shared-app-runtimes/{}", rt.id)).await.ok();
    assert_eq!((&view["attachment"]["status"], &views.ok()["items"]), (&json!("attached"), &json!([view])));
    for path in [rt.all("workers"), rt.all("worker-operations"), rt.queue(&lab)] {
        assert_eq!(column(&member.list(&path).await, "project_id"), [&lab]);
    }
    for path in [rt.path.clone(), rt.all("attachments"), rt.all("submissions"), rt.queue(&org.project)] {
        member.get(&path).await.not_found();
    }
    org.owner.get(&rt.queue(&idle)).await.not_found();

    let [theirs, own] = [0, 1].map(|n| format!("{}/{}", rt.queue(&lab), work[n]));
    org.owner.get(&theirs).await.not_found();
    org.owner.post(&format!("{theirs}/cancel"), json!({})).await.not_found();
    member.post(&format!("{own}/cancel"), json!({})).await.ok();
    assert_eq!(member.get(&own).await.ok()["status"], "cancelled");
}
