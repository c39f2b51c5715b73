//! The tokens that Tenure issues to people, and all that ends them.

use super::*;
use crate::support::oidc_provider::Health;
use crate::support::sso::registration;

#[tokio::test]
async fn using_a_refresh_token_twice_ends_its_family_and_no_other() {
    let app = TestApp::federated().await;
    let (acme, replica) = tokio::join!(app.sso_org("acme"), app.replica());
    let (here, there) = (app.anonymous(), app.anonymous().via(&replica));
    let (first, other_family) = (acme.sign_in("dev").await.ok(), acme.sign_in("dev").await.ok());
    let second = there.refresh(&first).await.ok();
    assert_ne!(second["refresh_token"], first["refresh_token"]);
    there.holding(&second).me().await;
    assert_eq!(app.tables_holding(&text(&second, "refresh_token")).await, [""; 0]);

    here.refresh(&first).await.refused(401, "invalid_credentials");
    there.holding(&second).get("/me").await.refused(401, "token_invalid");
    there.refresh(&second).await.refused(401, "invalid_credentials");
    there.holding(&other_family).me().await;

    let (one, other) = tokio::join!(here.refresh(&other_family), there.refresh(&other_family));
    assert_eq!((one.status.min(other.status), one.status.max(other.status)), (200, 401));
}

#[tokio::test]
async fn a_session_ends_at_sign_out_when_its_user_is_disabled_and_when_its_time_is_up() {
    let app = TestApp::federated().await;
    let (acme, anonymous) = (app.sso_org("acme").await, app.anonymous());
    let tokens = acme.sign_in("dev").await.ok();
    let dev = anonymous.holding(&tokens);
    let user = format!("/admin/users/{}", dev.own_id().await);

    app.admin().post(&format!("{user}/disable"), json!({})).await.ok();
    anonymous.refresh(&tokens).await.refused(401, "token_invalid");
    acme.sign_in("dev").await.refused(401, "token_invalid");
    app.admin().post(&format!("{user}/enable"), json!({})).await.ok();

    dev.post("/auth/logout", json!({})).await.expect(204);
    dev.get("/me").await.refused(401, "token_invalid");
    anonymous.refresh(&tokens).await.refused(401, "invalid_credentials");

    let (old, young) = (acme.sign_in("dev").await.ok(), acme.sign_in("ops").await.ok());
    let age = "UPDATE sso_sessions SET expires_at = now() WHERE id = (SELECT id FROM sso_sessions ORDER BY id LIMIT 1)";
    sqlx::query(age).execute(&app.pool).await.unwrap();
    anonymous.refresh(&old).await.refused(401, "invalid_credentials");
    tenure_projections::sign_ins::forget_expired(&app.pool).await.unwrap();
    let left: i64 = sqlx::query_scalar("SELECT count(*) FROM sso_refresh_tokens").fetch_one(&app.pool).await.unwrap();
    assert_eq!(left, 1);
    anonymous.refresh(&young).await.ok();
}

#[tokio::test]
async fn deleting_a_provider_ends_its_sign_ins_and_registering_it_again_finds_the_same_users() {
    let app = TestApp::federated().await;
    let (acme, replica) = tokio::join!(app.sso_org("acme"), app.replica());
    let (anonymous, tokens) = (app.anonymous(), acme.sign_in("dev").await.ok());
    let dev = anonymous.holding(&tokens).via(&replica);
    let id = dev.own_id().await;
    let under_way = anonymous.begin_sign_in("acme").await.at(&acme.peer, acme.claims("dev")).await;

    acme.org.owner.delete(&acme.provider).await.expect(204);
    dev.get("/me").await.refused(401, "token_invalid");
    anonymous.exchange(under_way).await.refused(401, "invalid_credentials");
    assert!(anonymous.begin_sign_in("acme").await.authorization_url.starts_with(app.issuer.url()));

    let providers = format!("{}/identity-providers", acme.org.path);
    acme.org.owner.post(&providers, registration(&acme.peer, "acme.example")).await.created();
    assert_eq!(acme.employee("dev").await.own_id().await, id);
    dev.get("/me").await.refused(401, "token_invalid");
    anonymous.refresh(&tokens).await.refused(401, "token_invalid");
}

#[tokio::test]
async fn enforced_sso_lets_a_member_leave_but_remove_nobody_else() {
    let app = TestApp::federated().await;
    let acme = app.sso_org("acme").await;
    let (admin, other) = (app.member(&acme.org, "guest", "admin").await, acme.employee("dev").await.own_id().await);
    acme.org.owner.patch(&acme.provider, json!({ "enforce_sso": true })).await.ok();
    let member = |id: &str| format!("{}/members/{id}", acme.org.path);
    assert_eq!(admin.delete(&member(&other)).await.refused(403, "insufficient_permissions")["sso_hint"], "acme");
    let stranger = uuid::Uuid::now_v7().to_string();
    for path in [member(&stranger), format!("/projects/{stranger}/members/{}", admin.id)] {
        assert_eq!(admin.delete(&path).await.refused(403, "insufficient_permissions")["sso_hint"], "acme");
    }
    admin.delete(&member(&admin.id)).await.expect(204);
    admin.post("/auth/signup", json!({})).await.created();
}

#[tokio::test]
async fn an_owner_cannot_delete_the_provider_that_they_came_through() {
    let app = TestApp::federated().await;
    let acme = app.sso_org("acme").await;
    let boss = acme.employee("boss").await;
    let member = format!("{}/members/{}", acme.org.path, boss.own_id().await);
    acme.org.owner.put(&member, json!({ "role": "owner" })).await.ok();
    boss.delete(&acme.provider).await.refused(409, "invalid_state");
}

#[tokio::test]
async fn no_session_begins_or_goes_on_with_a_revoked_signing_key() {
    let app = TestApp::federated().await;
    let acme = app.sso_org("acme").await;
    let tokens = acme.sign_in("dev").await.ok();
    let revocation = json!({ "kid": app.service.app.keys.signing_kid(), "reason": "leaked" });
    app.admin().post("/admin/oidc/revoked-keys", revocation).await.created();
    acme.sign_in("dev").await.refused(503, "unavailable");
    app.anonymous().refresh(&tokens).await.refused(503, "unavailable");
}

#[tokio::test]
async fn enforced_sso_lets_a_member_link_and_an_owner_in_while_the_provider_is_down() {
    let app = TestApp::federated().await;
    let (acme, replica) = tokio::join!(app.sso_org("acme"), app.replica());
    let (owner, admin) = (&acme.org.owner, invited(&app, &acme, "admin", "admin").await.via(&replica));
    admin.get(&acme.org.path).await.ok();

    owner.patch(&acme.provider, json!({ "enforce_sso": true })).await.ok();
    for refused in [admin.get("/allocations").await, admin.patch(&acme.org.path, json!({ "name": "x" })).await] {
        assert_eq!(refused.refused(403, "insufficient_permissions")["sso_hint"], "acme");
    }
    admin.post("/me/identities", link_offer(&acme, "admin").await).await.created();
    acme.employee("admin").await.patch(&acme.org.path, json!({ "name": "x" })).await.ok();
    admin.get(&acme.org.path).await.refused(403, "insufficient_permissions");

    acme.peer.set_health(Health::Down).await;
    owner.patch(&acme.provider, json!({ "enforce_sso": false })).await.ok();
    admin.get(&acme.org.path).await.ok();
}
