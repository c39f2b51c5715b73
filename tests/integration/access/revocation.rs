//! What is taken away is gone on the very next request, at a replica that had it cached.

use tenure::auth::keys::KeyDirectory;
use tenure::service::Service;

use super::{jwt_part, last_event};
use crate::support::*;

/// A tenant with an allocation, and a second replica.
struct Stage {
    app: TestApp,
    second: Service,
    acme: Org,
    allocation: String,
}

impl Stage {
    async fn new() -> Self {
        let app = TestApp::new().await;
        let (second, acme) = (app.replica().await, app.org("acme").await);
        let allocation = format!("/allocations/{}", text(&acme.request(1).await.created(), "id"));
        Self { app, second, acme, allocation }
    }

    /// Asserts that the client can read the allocation at both replicas until `revoke` is done.
    async fn stops(&self, client: &Client, revoke: impl Future<Output = Reply>, status: u16, code: &str) {
        let replicas = [client.via(&self.second), client.clone()];
        for replica in &replicas {
            replica.get(&self.allocation).await.ok();
        }
        let revoked = revoke.await;
        assert!(revoked.status < 300, "{}", revoked.text);
        for replica in &replicas {
            replica.get(&self.allocation).await.refused(status, code);
        }
    }

    /// A service account's path, its answer, and a client with its token.
    async fn reader(&self, project: &str) -> (String, Value, Client) {
        let account = self.acme.service_account(project, &["allocation.read"]).await;
        let client = self.app.machine(&account).await;
        (format!("/service-accounts/{}", text(&account, "id")), account, client)
    }
}

#[tokio::test]
async fn removing_or_disabling_a_person_stops_their_token() {
    let stage = Stage::new().await;
    let Stage { app, acme, .. } = &stage;
    let in_tenant = app.member(acme, "one", "viewer").await;
    stage
        .stops(&in_tenant, acme.owner.delete(&format!("{}/members/{}", acme.path, in_tenant.id)), 404, "not_found")
        .await;
    let in_project = app.project_member(acme, &acme.project, "two", "viewer").await;
    let path = format!("/projects/{}/members/{}", acme.project, in_project.id);
    stage.stops(&in_project, acme.owner.delete(&path), 404, "not_found").await;

    let (user, admin) = (format!("/admin/users/{}", acme.owner_id), app.admin());
    let (disable, why) = (format!("{user}/disable"), json!({ "reason": "stolen laptop" }));
    stage.stops(&acme.owner, admin.post(&disable, why.clone()), 401, "token_invalid").await;
    assert_eq!(
        last_event(app, &uuid::Uuid::nil().to_string()).await["data"]["audit"]["metadata"]["reason"],
        why["reason"]
    );
    assert_eq!(admin.post(&format!("{user}/enable"), json!({})).await.ok()["status"], "active");
    acme.owner.via(&stage.second).get(&stage.allocation).await.ok();
}

#[tokio::test]
async fn changing_a_service_account_stops_its_tokens() {
    let stage = Stage::new().await;
    let Stage { app, acme, .. } = &stage;
    let (path, account, client) = stage.reader(&acme.project).await;
    stage.stops(&client, acme.owner.post(&format!("{path}/disable"), json!({})), 401, "token_invalid").await;
    app.exchange(&account).await.refused(401, "invalid_credentials");
    acme.owner.post(&format!("{path}/enable"), json!({})).await.ok();
    stage
        .stops(&client, acme.owner.patch(&path, json!({ "scopes": ["storage.read"] })), 403, "token_scope_invalid")
        .await;

    let (path, account, client) = stage.reader(&acme.project).await;
    let credential = format!("{path}/credentials/{}", text(&account, "credential_id"));
    stage.stops(&client, acme.owner.delete(&credential), 401, "token_invalid").await;
    app.exchange(&account).await.refused(401, "invalid_credentials");

    let (path, _, client) = stage.reader(&acme.project).await;
    stage.stops(&client, acme.owner.delete(&path), 401, "token_invalid").await;
}

#[tokio::test]
async fn revoking_a_grant_stops_the_grantees_machine() {
    let stage = Stage::new().await;
    let (acme, other) = (&stage.acme, stage.acme.new_project("other").await);
    let resource = format!("core42:aicloud:region-1:{}:{}:gpuaas/allocation:*", acme.id, acme.project);
    let (grants, client) = (format!("/projects/{}/grants", acme.project), stage.reader(&other).await.2);
    let grant = json!({ "grantee_project_id": other, "actions": ["allocation.*"], "resource": resource });
    let grant = text(&acme.owner.post(&grants, grant).await.created(), "id");
    stage.stops(&client, acme.owner.delete(&format!("{grants}/{grant}")), 404, "not_found").await;
}

#[tokio::test]
async fn suspending_a_tenant_stops_its_machines_and_leaves_its_people_the_way_out() {
    let stage = Stage::new().await;
    let Stage { app, acme, .. } = &stage;
    let ((path, account, client), admin) = (stage.reader(&acme.project).await, app.admin());
    stage.stops(&client, admin.post(&format!("/admin{}/suspend", acme.path), json!({})), 403, "tenant_suspended").await;
    app.exchange(&account).await.refused(403, "tenant_suspended");
    let audit = last_event(app, &acme.id).await["data"]["audit"].take();
    assert_eq!((&audit["action"], &audit["result"]), (&json!("token.issue"), &json!("denied")));

    let owner = acme.owner.via(&stage.second);
    owner.post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await.refused(403, "tenant_suspended");
    assert_eq!(owner.get(&acme.path).await.ok()["status"], "suspended");
    owner.post(&format!("{}/release", stage.allocation), json!({})).await.ok();
    owner.delete(&path).await.expect(204);
    admin.post(&format!("/admin{}/resume", acme.path), json!({})).await.ok();
    acme.request(1).await.created();
}

#[tokio::test]
async fn revoking_a_signing_key_stops_its_tokens_and_rotating_one_does_not() {
    let stage = Stage::new().await;
    let Stage { app, acme, .. } = &stage;
    let ((_, account, old), admin) = (stage.reader(&acme.project).await, app.admin());
    let kid = |client: &Client| jwt_part(client.token.as_ref().unwrap(), 0)["kid"].take();
    let revoke = |client| admin.post("/admin/oidc/revoked-keys", json!({ "kid": kid(client), "reason": "leaked" }));
    let published = async || {
        let set = Reply::to(app.anonymous().at_root(reqwest::Method::GET, "/.well-known/jwks.json")).await.ok();
        set["keys"].as_array().unwrap().iter().map(|key| key["kid"].clone()).collect::<Vec<_>>()
    };
    KeyDirectory::rotate(&app.settings.key_dir).unwrap();
    let new = app.machine(&account).await;
    assert_eq!(published().await, [kid(&new), kid(&old)]);

    stage.stops(&old, revoke(&old), 401, "token_invalid").await;
    assert_eq!(published().await, [kid(&new)]);
    stage.stops(&new, revoke(&new), 401, "token_invalid").await;
    app.exchange(&account).await.refused(503, "unavailable");
    stage.stops(&acme.owner, revoke(&acme.owner), 401, "token_invalid").await;
}
