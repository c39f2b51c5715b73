//! Erasing a user's personal data.

use super::*;
use crate::support::access::SSH_KEY;

async fn erase(app: &TestApp, user: &str) -> Reply {
    app.admin().post(&format!("/admin/users/{user}/erase"), json!({})).await
}

#[tokio::test]
async fn erasure_leaves_no_personal_data_and_no_sign_in_and_history_stays_as_it_was() {
    let app = TestApp::federated().await;
    let (acme, replica) = tokio::join!(app.sso_org("acme"), app.replica());
    let home = invited(&app, &acme, "forgotten", "admin").await;
    let id = home.own_id().await;
    home.with("idempotency-key", "1").post("/me/identities", link_offer(&acme, "forgotten").await).await.created();
    let tokens = acme.sign_in("forgotten").await.ok();
    let unclaimed = json!({ "sub": "forgotten-2", "email": "forgotten@acme.example", "email_verified": true });
    acme.sign_in_with(unclaimed).await.refused(409, "link_required");
    let (keys, key) = (format!("/projects/{}/ssh-keys", acme.org.project), format!("{SSH_KEY} forgotten@acme.example"));
    home.with("idempotency-key", "2").post(&keys, json!({ "name": "laptop", "public_key": key })).await.created();
    home.post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await.created();
    let tokens_in_use = [home.via(&replica), home.holding(&tokens).via(&replica)];
    for client in &tokens_in_use {
        client.me().await;
    }
    assert!(app.tables_holding("forgotten").await.contains(&"link_offers".to_owned()));
    let history = app.stored(&acme.org.id).await;

    let erased = erase(&app, &id).await.ok();
    assert_eq!((&erased["status"], &erased["email"]), (&json!("erased"), &Value::Null));
    for client in &tokens_in_use {
        client.get("/me").await.refused(401, "token_invalid");
    }
    home.refresh(&tokens).await.refused(401, "invalid_credentials");
    for personal in ["forgotten", SSH_KEY] {
        assert_eq!(app.tables_holding(personal).await, [""; 0]);
    }

    assert!(app.stored(&acme.org.id).await.starts_with(&history));
    assert_eq!(acme.org.owner.list(&keys).await[0]["status"], "revoked");
    assert_eq!(acme.org.owner.list("/allocations").await.len(), 1);
    assert_eq!(erase(&app, &id).await.ok(), erased);
    assert_ne!(app.user("forgotten").own_id().await, id, "a later sign-in is a new user");
}

#[tokio::test]
async fn a_last_owner_can_be_erased_and_a_platform_admin_invites_another() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    erase(&app, &org.owner_id).await.ok();
    let successor = app.member(&Org { owner: app.admin(), ..org.clone() }, "successor", "owner").await;
    assert_eq!(successor.list(&format!("{}/members", org.path)).await.len(), 1);
}

#[tokio::test]
async fn an_unknown_user_is_not_found_and_a_merged_one_leads_to_the_survivor() {
    let app = TestApp::new().await;
    erase(&app, &uuid::Uuid::now_v7().to_string()).await.not_found();
    let (survivor, other) = (app.user("survivor"), app.user("merged-away"));
    let old = other.own_id().await;
    merge(&survivor, &other).await.ok();

    erase(&app, &text(&erase(&app, &old).await.refused(409, "invalid_state"), "merged_into")).await.ok();
    assert_eq!(app.tables_holding("merged-away").await, [""; 0]);
}
