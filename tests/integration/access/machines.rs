//! Service accounts, operator identities and their credentials.

use tenure::auth::machine::SigningKey;
use tenure_aggregates::Timestamp;

use super::{jwt_part, last_event};
use crate::support::*;

#[tokio::test]
async fn a_signing_key_is_shown_once_and_stored_nowhere() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let owner = acme.owner.with("idempotency-key", "k");
    let request = json!({ "project_id": acme.project, "name": "ci", "scopes": ["allocation.read"] });
    let first = owner.post("/service-accounts", request.clone()).await.created();
    let repeat = owner.post("/service-accounts", request).await.created();
    assert_eq!((&repeat["sa_id"], repeat.get("signing_key")), (&first["id"], None));

    let credentials = format!("/service-accounts/{}/credentials", text(&first, "id"));
    let api_key =
        acme.owner.with("idempotency-key", "l").post(&credentials, json!({ "kind": "api_key" })).await.created();
    let stored = "SELECT concat((SELECT string_agg(body, '') FROM events),
        (SELECT string_agg(answer, '') FROM idempotency_keys), (SELECT string_agg(public_key, '') FROM public_keys))";
    let stored: String = sqlx::query_scalar(stored).fetch_one(&app.pool).await.unwrap();
    let seen = stored + &json!(acme.owner.list(&credentials).await).to_string();
    assert!(
        !seen.contains(text(&first, "signing_key").lines().nth(1).unwrap())
            && !seen.contains(&text(&api_key, "api_key"))
    );
}

#[tokio::test]
async fn a_token_acts_within_its_scopes_and_project_and_the_log_names_its_credential() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let project = acme.new_project("ml").await;
    let account = acme.service_account(&project, &["allocation.create"]).await;
    let token = app.exchange(&account).await.ok();
    let claims = jwt_part(&text(&token, "access_token"), 1);
    assert_eq!(
        (&token["token_type"], &token["expires_in"], &token["exp"]),
        (&json!("Bearer"), &json!(900), &claims["exp"])
    );
    let issued = last_event(&app, &acme.id).await;
    assert_eq!((&issued["type"], &issued["subject"]), (&json!("iam.token.issued"), &account["resource_name"]));
    assert_eq!(acme.owner.get(&format!("/service-accounts/{}", text(&account, "id"))).await.ok()["version"], 1);

    let machine = app.with_token(&text(&token, "access_token"));
    assert_eq!(
        machine.post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await.created()["project_id"],
        project
    );
    for event in [issued, last_event(&app, &acme.id).await] {
        let audit = &event["data"]["audit"];
        assert_eq!((&audit["actor_user_id"], &audit["credential_id"]), (&account["id"], &account["credential_id"]));
    }
    machine.get("/allocations").await.refused(403, "token_scope_invalid");
    machine.post("/allocations", json!({ "project_id": acme.project, "sku": "h100", "gpus": 1 })).await.not_found();
}

#[tokio::test]
async fn a_tokens_lifetime_is_the_projects_policy() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let account = acme.service_account(&acme.project, &[]).await;
    let policy = format!("/projects/{}/policies/auth.service_account_token_ttl_seconds", acme.project);
    acme.owner.put(&policy, json!({ "value": 120 })).await.ok();
    assert_eq!(app.exchange(&account).await.ok()["expires_in"], 120);
}

#[tokio::test]
async fn ones_own_key_overlaps_with_the_old_one_and_no_token_outlives_it() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let old = acme.service_account(&acme.project, &[]).await;
    let credentials = format!("/service-accounts/{}/credentials", text(&old, "id"));
    let (private, public) = SigningKey::generate();
    let add = |kind: &str, key: &str, seconds| {
        let expires_at = Timestamp::now().plus_seconds(seconds);
        acme.owner.post(&credentials, json!({ "kind": kind, "public_key": key, "expires_at": expires_at }))
    };
    add("signing_key", &private, 300).await.invalid("public_key");
    add("api_key", &public.to_pem(), 300).await.invalid("public_key");
    add("password", &public.to_pem(), 300).await.invalid("kind");
    add("signing_key", &public.to_pem(), -1).await.invalid("expires_at");
    let added = add("signing_key", &public.to_pem().replace('\n', "\r\n"), 300).await.created();
    assert_eq!((&added["public_key"], added.get("signing_key")), (&json!(public.to_pem()), None));

    let new = json!({ "id": old["id"], "signing_key": private });
    app.exchange(&old).await.ok();
    acme.owner.delete(&format!("{credentials}/{}", text(&old, "credential_id"))).await.expect(204);
    assert!(app.exchange(&new).await.ok()["expires_in"].as_u64().unwrap() <= 301);
    assert_eq!(acme.owner.list(&credentials).await, [added]);
}

#[tokio::test]
async fn an_operator_gets_a_token_for_its_runtime_and_at_its_own_endpoint_only() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let operator = acme.operator_identity().await;
    app.exchange(&operator).await.refused(403, "token_scope_invalid");
    let runtime = json!({ "app_slug": "slurm", "app_version": "1", "display_name": "Slurm", "operator_identity_ref": operator["id"] });
    let runtime = acme.owner.post(&format!("{}/shared-app-runtimes", acme.path), runtime).await.created();

    let claims = jwt_part(&text(&app.exchange(&operator).await.ok(), "access_token"), 1);
    assert_eq!((&claims["actor_type"], claims.get("project_id")), (&json!("shared_runtime_operator"), None));
    assert_eq!((&claims["org_id"], &claims["shared_runtime_id"]), (&runtime["org_id"], &runtime["id"]));
    let as_account = json!({ "id": operator["id"], "signing_key": operator["signing_key"] });
    app.exchange(&as_account).await.refused(401, "invalid_credentials");
}
