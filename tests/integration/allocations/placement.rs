//! Nodes, and who gets them.

use std::collections::HashMap;

use futures_util::future::join_all;

use super::{force_release, gpus_used};
use crate::support::*;

#[tokio::test]
async fn a_node_is_cordoned_drained_and_only_then_deleted() {
    let app = TestApp::new().await;
    let (org, node, admin) = (app.org("acme").await, app.node(None).await, app.admin());
    let (path, first) = (format!("/admin/nodes/{node}"), org.requested(2).await);
    app.activate(&first).await;
    let cordoned = admin.post(&format!("{path}/cordon"), json!({})).await.ok();
    assert_eq!(json!([cordoned["cordoned"], cordoned["gpus_total"], cordoned["gpus_used"]]), json!([true, 8, 2]));
    admin.delete(&path).await.refused(409, "not_empty");

    let (second, spare) = (org.requested(2).await, app.node(None).await);
    assert_eq!(app.activate(&second).await["node_id"], spare);
    let third = org.requested(6).await;
    assert_eq!(app.activate(&third).await["node_id"], spare);
    let fourth = org.requested(1).await;
    admin.post(&format!("{path}/uncordon"), json!({})).await.ok();
    assert_eq!(app.activate(&fourth).await["node_id"], node);

    for id in [first, fourth] {
        force_release(app.admin(), &id).await.ok();
    }
    admin.delete(&path).await.expect(204);
    admin.get(&path).await.not_found();
}

#[tokio::test]
async fn a_tenant_sees_only_its_dedicated_nodes_which_outlast_it() {
    let app = TestApp::new().await;
    let (org, other, admin) = (app.org("acme").await, app.org("other").await, app.admin());
    let (own, _, _) = (app.node(Some(&org)).await, app.node(Some(&other)).await, app.node(None).await);
    let path = format!("/admin/nodes/{own}");
    let renamed = admin.patch(&path, json!({ "name": "rack-1" })).await.ok();
    assert_eq!(renamed["resource_name"], format!("core42:aicloud:region-1:{}:gpuaas/node:{own}", org.id));
    assert_eq!(org.owner.list(&format!("{}/nodes", org.path)).await, [renamed]);
    assert_eq!(app.staff("provisioner").list("/admin/nodes").await.len(), 3);

    admin.post("/admin/nodes", json!({ "name": "RACK-1", "sku": "h100" })).await.refused(409, "name_taken");
    admin.post("/admin/nodes", json!({ "name": "rack-2", "sku": "b200" })).await.invalid("sku");
    org.owner.delete(&org.path).await.expect(204);
    for gone in [org.id, uuid::Uuid::now_v7().to_string()] {
        admin.post("/admin/nodes", json!({ "name": "rack-2", "sku": "h100", "org_id": gone })).await.not_found();
    }
    admin.delete(&path).await.expect(204);
}

#[tokio::test]
async fn a_large_request_is_not_overtaken_on_the_node_that_it_waits_for() {
    let app = TestApp::new().await;
    let (org, other, _) = (app.org("acme").await, app.org("other").await, app.node(None).await);
    let first = org.requested(4).await;
    app.activate(&first).await;
    let (large, small) = (org.requested(8).await, org.requested(1).await);
    // Once this younger request is placed, the two above have had their turn.
    app.node(Some(&other)).await;
    app.activate(&other.requested(1).await).await;
    force_release(app.admin(), &first).await.ok();
    app.activate(&large).await;
    app.allocation_becomes(&small, "requested").await;
}

#[tokio::test]
async fn a_long_queue_hides_no_request_that_has_room() {
    let app = TestApp::new().await;
    let (crowd, org) = (app.org("crowd").await, app.org("acme").await);
    for key in ["max_gpus_per_tenant", "max_gpus_per_project", "max_concurrent_per_user"] {
        app.set_policy(&crowd.path, &format!("allocation.{key}"), 10_000).await;
    }
    app.node(None).await;
    app.activate(&crowd.requested(4).await).await;
    for _ in 0..4 {
        join_all((0..50).map(|_| crowd.requested(8))).await;
    }
    let own = app.node(Some(&org)).await;
    assert_eq!(app.activate(&org.requested(1).await).await["node_id"], own);

    // More than one pass can place.
    let waiting = format!("{}/allocations?status=requested", crowd.path);
    join_all((0..200).map(|_| app.node(None))).await;
    eventually("the queue is empty", async || crowd.owner.list(&waiting).await.is_empty().then_some(())).await;
}

#[tokio::test]
async fn a_request_is_placed_though_the_replica_that_took_it_has_no_placer() {
    let app = TestApp::new().await;
    let (org, node, replica) = (app.org("acme").await, app.node(None).await, app.replica().await);
    // This ends its workers, and leaves its lanes.
    replica.app.stopping.cancel();
    let request: tenure_aggregates::allocation::RequestAllocation =
        serde_json::from_value(json!({ "sku": "h100", "gpus": 1 })).unwrap();
    let command = replica.app.system_command(Some(org.org_id()));
    let id = command.run(move |tx| request.run(tx)).await.unwrap().id;
    assert_eq!(app.allocation_becomes(&id.to_string(), "provisioning").await["node_id"], node);
}

#[tokio::test(flavor = "multi_thread")]
async fn two_replicas_never_overcommit_a_node_or_lend_a_dedicated_one() {
    let app = TestApp::new().await;
    let replica = app.replica().await;
    let orgs = join_all((0..8).map(async |n| app.org(&format!("tenant-{n}")).await)).await;
    let mut owners = HashMap::new();
    for owner in [None, None, None, Some(&orgs[0]), Some(&orgs[1])] {
        owners.insert(app.node(owner).await, owner.map(|org| json!(org.id)));
    }
    // Three clients for each tenant ask for far more than there is, and give it back once placed.
    let clients = (0..24).map(async |n| {
        let org = &orgs[n % orgs.len()];
        let via = |client: Client| if n % 3 == 0 { client.via(&replica) } else { client };
        for round in 0..4 {
            let request = json!({ "sku": "h100", "gpus": 1 + (n + 3 * round) % 8 });
            let id = text(&via(org.owner.clone()).post("/allocations", request).await.created(), "id");
            let path = format!("/allocations/{id}");
            eventually("it is placed", async || org.owner.get(&path).await.ok()["node_id"].as_str().map(drop)).await;
            force_release(via(app.admin()), &id).await.ok();
        }
    });
    app.set_policy("/admin", "rate_limit.api_requests_per_minute", 1_000_000).await;
    join_all(clients).await;

    // A placement is timed under the platform's lock, and a release before its commit frees the node.
    let mut changes = Vec::new();
    for event in join_all(orgs.iter().map(|org| app.events(&org.id))).await.concat() {
        let payload = &event["data"]["payload"];
        let Some(node) = payload["node_id"].as_str() else { continue };
        assert!(owners[node].as_ref().is_none_or(|owner| *owner == event["data"]["org_id"]));
        let sign = if event["type"] == "gpuaas.allocation.provisioning" { 1 } else { -1 };
        changes.push((text(&event, "time"), sign * payload["gpus"].as_i64().unwrap(), node.to_owned()));
    }
    assert_eq!(changes.len(), 2 * 24 * 4);
    changes.sort();
    let mut used = HashMap::<_, i64>::new();
    for (time, gpus, node) in changes {
        let used = used.entry(node).or_default();
        *used += gpus;
        assert!((0..=8).contains(used), "{used} GPUs in use at {time}");
    }
    for node in owners.keys() {
        assert_eq!(gpus_used(&app, node).await, 0);
    }
}
