//! Commands that cross, on two replicas.

use futures_util::future::join_all;

use super::column;
use crate::support::*;

const ROUNDS: usize = 12;

#[tokio::test]
async fn attaching_a_project_while_it_is_deleted_leaves_no_orphan() {
    let app = TestApp::new().await;
    let (org, replica) = (app.org("acme").await, app.replica().await);
    let (rt, elsewhere) = (app.runtime(&org, "slurm", json!({})).await, org.owner.via(&replica));
    let mut survivors = Vec::new();
    for round in 0..ROUNDS {
        let project = org.new_project(&format!("project-{round}")).await;
        let path = format!("/projects/{project}");
        let (attached, deleted) = tokio::join!(rt.attach(&project), elsewhere.delete(&path));
        if deleted.status == 204 {
            attached.not_found();
        } else {
            deleted.refused(409, "not_empty");
            attached.created();
            survivors.push(project);
        }
    }
    assert_eq!(column(&org.owner.list(&rt.all("attachments")).await, "project_id"), survivors);
}

#[tokio::test]
async fn attaching_to_a_runtime_while_it_is_deleted_leaves_no_orphan() {
    let app = TestApp::new().await;
    let (org, replica) = (app.org("acme").await, app.replica().await);
    let elsewhere = org.owner.via(&replica);
    for round in 0..ROUNDS {
        let rt = app.runtime(&org, &format!("app-{round}"), json!({})).await;
        let (attached, deleted) = tokio::join!(rt.attach(&org.project), elsewhere.delete(&rt.path));
        deleted.expect(202);
        rt.report(&rt.path, "deleted").await.ok();
        let left = org.owner.list(&rt.all("attachments")).await;
        if attached.status == 201 {
            assert_eq!(column(&left, "status"), ["detached"]);
        } else {
            attached.refused(409, "invalid_state");
            assert!(left.is_empty());
        }
    }
}

#[tokio::test]
async fn an_allocation_is_lent_to_one_runtime_however_many_ask_at_once() {
    let app = TestApp::new().await;
    let (org, replica) = (app.org("acme").await, app.replica().await);
    let runtimes = [app.runtime(&org, "slurm", json!({})).await, app.runtime(&org, "ray", json!({})).await];
    join_all(runtimes.iter().map(|rt| rt.admit(&org.project))).await;
    let allocation = app.active_allocation(&org.owner, &org.project, 1).await;
    let callers = [org.owner.clone(), org.owner.via(&replica)];
    let replies = join_all((0..ROUNDS).map(|n| runtimes[n % 2].lend(&callers[n % 2], &allocation))).await;

    let (lent, refused): (Vec<_>, Vec<_>) = replies.into_iter().partition(|reply| reply.status == 201);
    assert_eq!(lent.len(), 1);
    refused.into_iter().for_each(|reply| drop(reply.refused(409, "already_exists")));
}

#[tokio::test]
async fn submissions_that_arrive_together_stay_within_the_limit() {
    let app = TestApp::new().await;
    let (org, replica) = (app.org("acme").await, app.replica().await);
    let rt = app.runtime(&org, "slurm", json!({})).await;
    let terms = json!({ "submission_policy": { "allowed": true, "max_concurrent": 3 } });
    org.owner.patch(&rt.admit(&org.project).await, terms).await.ok();
    let (callers, queue) = ([org.owner.clone(), org.owner.via(&replica)], rt.queue(&org.project));
    let replies = join_all((0..ROUNDS).map(|n| callers[n % 2].post(&queue, json!({ "name": "train" })))).await;

    for reply in replies.into_iter().filter(|reply| reply.status != 201) {
        assert_eq!(reply.refused(409, "quota_exceeded")["limit"], 3);
    }
    assert_eq!(org.owner.list(&queue).await.len(), 3);
}
