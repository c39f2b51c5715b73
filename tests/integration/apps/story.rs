//! A runtime's whole life, as a NATS subscriber sees it.

use super::{column, runtime_usage};
use crate::support::*;

/// The tenant's `apps.shared_runtime.>` events up to the `last` one, each with the kind of its actor.
async fn published_until(app: &TestApp, org: &Org, last: &str) -> Vec<String> {
    let (mut subscriber, mut seen) = (app.subscribe().await, Vec::new());
    loop {
        let (message, event) = subscriber.next_of(&org.id).await;
        assert_eq!(event["type"], message.subject.as_str());
        let Some(name) = message.subject.strip_prefix("apps.shared_runtime.") else { continue };
        seen.push(match text(&event["data"]["audit"], "actor_type").as_str() {
            "shared_runtime_operator" => format!("operator: {name}"),
            other => format!("{other}: {name}"),
        });
        if name == last {
            return seen;
        }
    }
}

#[tokio::test]
async fn two_projects_share_a_runtime_from_its_creation_to_its_deletion() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let (lab, web) = (org.new_project("lab").await, org.new_project("web").await);
    let lender = app.project_member(&org, &lab, "lender", "member").await;
    let submitter = app.project_member(&org, &web, "submitter", "member").await;

    let rt = app.runtime(&org, "slurm", json!({ "attached_project_ids": [lab, web], "config": { "a": 1 } })).await;
    let runtime = rt.report(&rt.path, "running").await.ok();
    assert_eq!(runtime["resource_name"], format!("core42:aicloud:region-1:{}:apps/shared-runtime:{}", org.id, rt.id));
    assert_eq!([&runtime["operating_mode"], &runtime["control_plane_scope"]], ["tenant_dedicated", "tenant"]);
    let attachments = rt.operator.list(&rt.all("attachments")).await;
    assert_eq!(column(&attachments, "project_id"), [&lab, &web]);
    let [of_lab, of_web] = [0, 1].map(|n| rt.one("attachments", &attachments[n]));
    rt.report(&of_lab, "attached").await.ok();
    rt.report(&of_web, "attached").await.ok();
    let terms = json!({ "contribution_policy": { "allowed": true }, "billing_policy_ref": "lab-credit" });
    org.owner.patch(&of_lab, terms).await.ok();
    org.owner.patch(&of_web, json!({ "billing_policy_ref": "web-budget" })).await.ok();

    let allocation = app.active_allocation(&lender, &lab, 4).await;
    assert_eq!(rt.lend(&lender, &allocation).await.created()["source_project_id"], lab);
    rt.complete_operation("succeeded").await;
    let work = submitter.post(&rt.queue(&web), json!({ "name": "train", "spec": { "gpus": 2 } })).await.created();
    rt.report(&rt.one("submissions", &work), "running").await.ok();
    rt.report_work(&work, "succeeded", 7200).await.ok();

    assert_eq!(org.owner.delete(&of_lab).await.expect(202)["status"], "detaching");
    let usage = runtime_usage(&org, "").await;
    assert_eq!(column(&usage, "project_id"), [&lab, &web]);
    assert_eq!(column(&usage, "billing_policy_ref"), ["lab-credit", "web-budget"]);
    assert!(usage.iter().all(|line| line["org_id"] == org.id && line["resource_name"] == runtime["resource_name"]));
    assert!(usage[0]["lent_gpu_seconds"].as_f64() > Some(0.0) && usage[0]["submitted_gpu_seconds"] == 0.0);
    assert_eq!([&usage[1]["lent_gpu_seconds"], &usage[1]["submitted_gpu_seconds"]], [0.0, 7200.0]);
    rt.complete_operation("succeeded").await;
    rt.report(&of_lab, "detached").await.ok();
    assert_eq!(lender.get(&format!("/allocations/{allocation}")).await.ok()["status"], "active");

    assert_eq!(org.owner.delete(&rt.path).await.expect(202)["status"], "deleting");
    rt.report(&rt.path, "deleted").await.ok();
    rt.operator.get(&rt.path).await.refused(401, "token_invalid");
    app.exchange(&rt.identity).await.refused(401, "invalid_credentials");
    assert_eq!(org.owner.get(&rt.path).await.ok()["status"], "deleted");
    let runtimes = format!("{}/shared-app-runtimes", org.path);
    assert!(org.owner.list(&runtimes).await.is_empty());
    assert_eq!(column(&org.owner.list(&format!("{runtimes}?status=deleted")).await, "id"), [&rt.id]);
    org.owner.delete(&format!("/projects/{web}")).await.expect(204);
    assert_eq!(runtime_usage(&org, "").await, usage);

    assert_eq!(
        published_until(&app, &org, "deleted").await,
        [
            "user: requested",
            "user: attachment.requested",
            "user: attachment.requested",
            "operator: running",
            "operator: attachment.attached",
            "operator: attachment.attached",
            "user: attachment.updated",
            "user: attachment.updated",
            "user: worker.adding",
            "user: worker_operation.pending",
            "operator: worker.active",
            "operator: worker_operation.succeeded",
            "user: submission.queued",
            "operator: submission.running",
            "operator: submission.succeeded",
            "user: attachment.detaching",
            "user: worker.draining",
            "user: worker_operation.pending",
            "operator: worker.removed",
            "operator: worker_operation.succeeded",
            "operator: attachment.detached",
            "user: deleting",
            "user: attachment.detaching",
            "operator: attachment.detached",
            "operator: deleted",
        ]
    );
    app.assert_read_models_equal_the_events().await;
}

#[tokio::test]
async fn failures_are_published_and_a_failed_runtime_can_recover() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let rt = app.runtime(&org, "slurm", json!({})).await;
    let failure = json!({ "status": "failed", "reason": "no licence" });
    assert_eq!(rt.operator.post(&rt.all("status"), failure).await.ok()["reason"], "no licence");
    rt.report(&rt.one("attachments", &rt.attach(&org.project).await.created()), "failed").await.ok();
    assert_eq!(rt.report(&rt.path, "running").await.ok()["reason"], Value::Null);
    rt.admit(&org.project).await;
    rt.lend(&org.owner, &app.active_allocation(&org.owner, &org.project, 1).await).await.created();
    rt.complete_operation("failed").await;
    let work = org.owner.post(&rt.queue(&org.project), json!({ "name": "train" })).await.created();
    rt.report_work(&work, "failed", 0).await.ok();

    let mut failures = published_until(&app, &org, "submission.failed").await;
    failures.retain(|event| event.ends_with("failed"));
    let expected = ["failed", "attachment.failed", "worker.failed", "worker_operation.failed", "submission.failed"];
    assert_eq!(failures, expected.map(|name| format!("operator: {name}")));
    let rows = org.owner.list(&format!("{}/audit-logs?target_type=apps/shared-runtime", org.path)).await;
    assert_eq!(
        rows[1]["metadata"],
        json!({ "reason": "no licence", "status_from": "requested", "status_to": "failed" })
    );
    assert_eq!(rows[1]["actor_user_id"], rt.identity["id"]);
}

#[tokio::test]
async fn a_tenant_admin_forces_the_teardown_when_the_operator_is_gone() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let (admin, rt) = (app.member(&org, "admin", "admin").await, app.runtime(&org, "slurm", json!({})).await);
    rt.admit(&org.project).await;
    rt.lend(&org.owner, &app.active_allocation(&org.owner, &org.project, 1).await).await.created();
    org.owner.post(&rt.queue(&org.project), json!({ "name": "train" })).await.created();

    let (force, why) = (rt.all("force-delete"), json!({ "reason": "the operator is gone" }));
    admin.post(&force, json!({})).await.invalid("reason");
    assert_eq!(admin.post(&force, why.clone()).await.ok()["status"], "deleted");
    for (collection, statuses) in [
        ("attachments", &["detached"][..]),
        ("workers", &["removed"]),
        ("worker-operations", &["cancelled", "cancelled"]),
        ("submissions", &["cancelled"]),
    ] {
        assert_eq!(column(&admin.list(&rt.all(collection)).await, "status"), statuses);
    }
    admin.post(&force, why).await.refused(409, "invalid_state");
    rt.report(&rt.path, "deleted").await.refused(401, "token_invalid");
    app.runtime(&org, "slurm", json!({})).await;
}

#[tokio::test]
async fn releasing_an_allocation_drains_its_worker() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let rt = app.runtime(&org, "slurm", json!({})).await;
    rt.admit(&org.project).await;
    let allocation = app.active_allocation(&org.owner, &org.project, 1).await;
    let worker = rt.one("workers", &rt.lend(&org.owner, &allocation).await.created());
    rt.report(&worker, "active").await.ok();

    org.release(&allocation).await.ok();
    app.report(&allocation, "released").await.ok();
    assert_eq!(org.owner.get(&worker).await.ok()["status"], "draining");
    assert_eq!(rt.complete_operation("succeeded").await["kind"], "drain");
    assert_eq!(rt.report(&worker, "removed").await.ok()["version"], 4);
    assert_eq!(rt.lend(&org.owner, &allocation).await.refused(409, "invalid_state")["status"], "released");
}
