//! A replica whose cache is behind must answer as if it were not.

use futures_util::future::join_all;
use tenure::service::Service;

use super::limits::exhaust;
use crate::support::access::Member;
use crate::support::site::Site;
use crate::support::*;

const RATE_LIMIT: &str = "rate_limit.api_requests_per_minute";

async fn request(client: &Client) -> Reply {
    client.post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await
}

/// A member who talks to a second replica, which has their token and tenant cached.
async fn member_elsewhere(app: &TestApp, org: &Org) -> (Member, Service) {
    app.set_policy("/admin", "allocation.max_concurrent_per_user", 1000).await;
    let (member, second) = (app.project_member(org, &org.project, "member", "member").await, app.replica().await);
    let member = Member { client: member.via(&second), ..member };
    member.get("/allocations").await.ok();
    (member, second)
}

#[tokio::test]
async fn a_disabled_user_gets_401_whatever_else_is_wrong() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let (member, _second) = member_elsewhere(&app, &acme).await;
    let (admin, user) = (app.admin(), format!("/admin/users/{}", member.id));
    let release = format!("/allocations/{}/release", text(&request(&member).await.created(), "id"));
    for (path, body) in [
        ("/allocations", json!({ "sku": "h100", "gpus": 1 })),
        ("/allocations", json!({ "gpus": "many" })),
        (&release, json!({})),
    ] {
        admin.post(&format!("{user}/disable"), json!({})).await.ok();
        member.post(path, body).await.refused(401, "token_invalid");
        admin.post(&format!("{user}/enable"), json!({})).await.ok();
        member.get("/allocations").await.ok();
    }
    assert_eq!(acme.quota().await["gpus"]["used"], 1);
}

#[tokio::test]
async fn a_role_counts_from_the_next_request_and_a_refusal_is_recorded_once() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let (member, _second) = member_elsewhere(&app, &acme).await;
    let in_project = format!("/projects/{}/members/{}", acme.project, member.id);
    acme.owner.put(&in_project, json!({ "role": "viewer" })).await.ok();
    request(&member).await.refused(403, "insufficient_permissions");
    acme.owner.put(&in_project, json!({ "role": "member" })).await.ok();
    request(&member).await.created();
    let events = app.events(&acme.id).await;
    assert_eq!(events.iter().filter(|event| event["type"] == "audit.request.refused").count(), 1);
}

#[tokio::test]
async fn someone_who_has_moved_gets_the_allocation_in_their_new_tenant() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let (member, _second) = member_elsewhere(&app, &acme).await;
    acme.owner.delete(&format!("{}/members/{}", acme.path, member.id)).await.expect(204);
    let signup = member.via(&app.service).post("/auth/signup", json!({})).await.created();
    assert_eq!(request(&member).await.created()["org_id"], signup["org"]["id"]);
    assert_eq!(acme.quota().await["gpus"]["used"], 0);
}

#[tokio::test]
async fn single_sign_on_is_enforced_from_the_next_request() {
    let app = TestApp::federated().await;
    let acme = app.sso_org("acme").await;
    let (member, _second) = member_elsewhere(&app, &acme.org).await;
    request(&member).await.created();
    acme.org.owner.patch(&acme.provider, json!({ "enforce_sso": true })).await.ok();
    assert_eq!(request(&member).await.refused(403, "insufficient_permissions")["sso_hint"], "acme");
}

#[tokio::test]
async fn a_refused_request_counts_once_against_the_rate_limit() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    app.set_policy(&acme.path, RATE_LIMIT, 60).await;
    for _ in 0..55 {
        acme.request(0).await.invalid("gpus");
    }
}

#[tokio::test]
async fn a_flood_of_refused_requests_runs_no_command_past_the_rate_limit() {
    let site = Site::new().await;
    let replica = site.serve(&[]).await;
    let acme = site.org(&replica, "acme").await;
    let admin = site.client(&replica.url, "admin", "admin");
    admin.put(&format!("{}/policies/{RATE_LIMIT}", acme.path), json!({ "value": 60 })).await.ok();
    let commands_run = async || replica.metric("tenure_command_batch_size_sum").await as usize;
    let before = commands_run().await;
    let flood = async || {
        let mut admitted = 0;
        for _ in 0..20 {
            admitted += usize::from(acme.request(0).await.status != 429);
        }
        admitted
    };
    let admitted: usize = join_all((0..16).map(|_| flood())).await.into_iter().sum();
    assert!(admitted < 320);
    assert!(commands_run().await - before <= admitted, "what is over the limit never reaches a lane");
}

#[tokio::test]
async fn a_new_rate_limit_applies_to_the_next_request() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let (member, _second) = member_elsewhere(&app, &acme).await;
    let mut after_lowering = Vec::new();
    // A pause of a second frees one request, so a busy machine may let one through.
    for _ in 0..3 {
        app.set_policy(&acme.path, RATE_LIMIT, 70).await;
        exhaust(async || member.get("/skus").await).await;
        app.set_policy(&acme.path, RATE_LIMIT, 80).await;
        request(&member).await.created();
        app.set_policy(&acme.path, RATE_LIMIT, 60).await;
        after_lowering.push(request(&member).await.status);
    }
    assert!(after_lowering.contains(&429), "{after_lowering:?}");
}

#[tokio::test]
async fn a_repeat_gets_its_first_answer_although_the_caller_has_left_the_tenant() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let (member, _second) = member_elsewhere(&app, &acme).await;
    let release = format!("/allocations/{}/release", text(&request(&member).await.created(), "id"));
    let first = member.with("idempotency-key", "once").post(&release, json!({})).await.ok();
    acme.owner.delete(&format!("{}/members/{}", acme.path, member.id)).await.expect(204);

    assert_eq!(member.with("idempotency-key", "once").post(&release, json!({})).await.ok(), first);
    member.with("idempotency-key", "another").post(&release, json!({})).await.not_found();
}
