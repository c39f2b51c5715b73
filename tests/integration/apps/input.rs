//! Requests that are refused, and changes that are not.

use super::column;
use crate::support::*;

#[tokio::test]
async fn another_tenants_project_allocation_or_identity_is_not_found() {
    let app = TestApp::new().await;
    let (org, other) = (app.org("acme").await, app.org("globex").await);
    for fields in [
        json!({ "attached_project_ids": [org.project, other.project] }),
        json!({ "operator_identity_ref": other.operator_identity().await["id"] }),
    ] {
        org.request_runtime("slurm", fields).await.1.not_found();
    }
    assert!(app.events(&org.id).await.iter().all(|event| !text(event, "type").starts_with("apps.")));

    let rt = app.runtime(&org, "slurm", json!({})).await;
    rt.admit(&org.project).await;
    rt.attach(&other.project).await.not_found();
    let allocation = app.active_allocation(&other.owner, &other.project, 1).await;
    for caller in [&org.owner, &other.owner, &app.admin()] {
        rt.lend(caller, &allocation).await.not_found();
        caller.post(&rt.queue(&other.project), json!({ "name": "train" })).await.not_found();
    }
}

#[tokio::test]
async fn a_bad_field_is_refused_by_name() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let (large, shared_node) = (json!({ "text": "x".repeat(16 * 1024) }), app.node(None).await);
    for (field, fields) in [
        ("config", json!({ "config": large })),
        ("app_slug", json!({ "app_slug": "not a slug" })),
        ("placement_intent.partition", json!({ "placement_intent": { "partition": "debug" } })),
        (
            "placement_intent.controller.node_ids",
            json!({ "placement_intent": { "controller": { "node_ids": [shared_node] } } }),
        ),
    ] {
        org.request_runtime("slurm", fields).await.1.invalid(field);
    }
    let rt = app.runtime(&org, "slurm", json!({})).await;
    let attachment = rt.admit(&org.project).await;
    org.owner.patch(&rt.path, json!({ "config": large })).await.invalid("config");
    org.owner.patch(&rt.path, json!({ "app_slug": "ray" })).await.invalid("app_slug");
    org.owner.patch(&attachment, json!({ "metadata": large })).await.invalid("metadata");
    let negative = json!({ "contribution_policy": { "allowed": true, "max_gpus": -1 } });
    org.owner.patch(&attachment, negative).await.invalid("contribution_policy.max_gpus");
    org.owner.post(&rt.queue(&org.project), json!({ "name": "train", "spec": large })).await.invalid("spec");
    org.owner.get(&rt.all("workers?status=asleep")).await.invalid("status");
    rt.report(&rt.path, "asleep").await.invalid("status");
}

#[tokio::test]
async fn a_conflict_says_which_state_is_in_the_way() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let rt = app.runtime(&org, "slurm", json!({ "attached_project_ids": [org.project] })).await;
    org.request_runtime("slurm", json!({})).await.1.refused(409, "already_exists");
    rt.attach(&org.project).await.refused(409, "already_exists");
    assert_eq!(rt.report(&rt.path, "deleted").await.refused(409, "invalid_state")["status"], "requested");
    let early = org.owner.post(&rt.queue(&org.project), json!({ "name": "train" })).await;
    assert_eq!(early.refused(409, "invalid_state")["status"], "requested");

    let project = org.new_project("late").await;
    org.owner.delete(&rt.path).await.expect(202);
    assert_eq!(rt.attach(&project).await.refused(409, "invalid_state")["status"], "deleting");
    rt.report(&rt.path, "deleted").await.ok();
    assert_eq!(rt.attach(&project).await.refused(409, "invalid_state")["status"], "deleted");
}

#[tokio::test]
async fn a_change_of_placement_is_stored_as_sent_and_governs_the_next_request_on_any_replica() {
    let app = TestApp::new().await;
    let (org, replica) = (app.org("acme").await, app.replica().await);
    let rt = app.runtime(&org, "slurm", json!({})).await;
    rt.admit(&org.project).await;
    let allocation = app.active_allocation(&org.owner, &org.project, 1).await;
    let change = json!({
        "config": { "z": [1.5, 18446744073709551615u64, null], "a": { "é": "" } },
        "placement_intent": {
            "controller": { "node_ids": [app.node(Some(&org)).await], "labels": { "zone": "a" } },
            "workers": { "allow_project_contributions": false },
        },
    });
    let changed = org.owner.with("If-Match", "\"1\"").patch(&rt.path, change.clone()).await.ok();
    org.owner.with("If-Match", "\"1\"").delete(&rt.path).await.refused(412, "version_mismatch");
    assert_eq!([&changed["config"], &changed["placement_intent"]], [&change["config"], &change["placement_intent"]]);

    let elsewhere = org.owner.via(&replica);
    assert_eq!(elsewhere.list(&format!("{}/shared-app-runtimes", org.path)).await, [changed]);
    rt.lend(&elsewhere, &allocation).await.refused(403, "insufficient_permissions");
}

#[tokio::test]
async fn a_projects_view_is_paged_and_a_repeated_request_submits_once() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let mut ids = Vec::new();
    for slug in ["slurm", "ray", "kueue"] {
        let rt = app.runtime(&org, slug, json!({})).await;
        rt.admit(&org.project).await;
        let (owner, queue) = (org.owner.with("Idempotency-Key", slug), rt.queue(&org.project));
        let first = owner.post(&queue, json!({ "name": "train" })).await.created();
        assert_eq!(owner.post(&queue, json!({ "name": "train" })).await.created(), first);
        assert_eq!(owner.list(&queue).await, [first]);
        ids.push(rt.id);
    }
    let views = org.owner.list(&format!("/projects/{}/shared-app-runtimes?limit=2", org.project)).await;
    assert_eq!(column(&views, "id"), ids);
}
