//! `Provider` against a scripted issuer on a loopback port of the test's own.

use std::sync::{Arc, LazyLock, Mutex};

use aws_lc_rs::encoding::AsDer;
use aws_lc_rs::rsa::{KeyPair, KeySize};
use axum::extract::State;
use axum::http::{StatusCode, Uri};
use axum::response::{IntoResponse, Redirect, Response};
use axum::{Json, Router};
use base64::prelude::*;
use futures_util::future::join_all;
use jsonwebtoken::jwk::Jwk;
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use serde_json::{Value, json};

use super::*;
use crate::auth::jwt::now;

static RSA: LazyLock<EncodingKey> = LazyLock::new(|| {
    let der = KeyPair::generate(KeySize::Rsa2048).unwrap().as_der().unwrap();
    let pem = pem::encode(&pem::Pem::new("PRIVATE KEY", der.as_ref()));
    EncodingKey::from_rsa_pem(pem.as_bytes()).unwrap()
});

fn jwk(kid: &str, changes: Value) -> Value {
    let key = json!(Jwk::from_encoding_key(&RSA, Algorithm::RS256).unwrap());
    changed(changed(key, json!({"kid": kid})), changes)
}

/// `base` with the fields of `changes`, where null removes one.
fn changed(mut base: Value, changes: Value) -> Value {
    let fields = base.as_object_mut().unwrap();
    fields.extend(changes.as_object().unwrap().clone());
    fields.retain(|_, value| !value.is_null());
    base
}

#[derive(Default)]
struct Script {
    url: String,
    keys: Vec<Value>,
    instead: Option<fn() -> Response>,
    requests: usize,
    key_fetches: usize,
}

struct Issuer {
    url: String,
    script: Arc<Mutex<Script>>,
}

async fn answer(State(script): State<Arc<Mutex<Script>>>, uri: Uri) -> Response {
    let mut script = script.lock().unwrap();
    script.requests += 1;
    if let Some(instead) = script.instead {
        return instead();
    }
    if uri.path() == "/keys" {
        script.key_fetches += 1;
        return Json(json!({"keys": script.keys})).into_response();
    }
    Json(json!({"issuer": script.url, "jwks_uri": format!("{}/keys", script.url)})).into_response()
}

impl Issuer {
    async fn start() -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let keys = vec![
            jwk("encryption", json!({"use": "enc", "alg": "RSA-OAEP"})),
            jwk("unlabelled-encryption", json!({"use": "enc", "alg": null})),
            json!({"kty": "oct", "kid": "shared", "k": "c2VjcmV0"}),
            json!({"kty": "from-the-future"}),
            jwk("first", json!({"use": "sig"})),
        ];
        let script = Arc::new(Mutex::new(Script { url: url.clone(), keys, ..Script::default() }));
        let router = Router::new().fallback(answer).with_state(script.clone());
        tokio::spawn(axum::serve(listener, router).into_future());
        Self { url, script }
    }

    fn script(&self) -> std::sync::MutexGuard<'_, Script> {
        self.script.lock().unwrap()
    }

    fn provider(&self) -> Provider {
        Provider::new(settings(&self.url), Outbound::trusted())
    }

    fn claims(&self, changes: Value) -> Value {
        let claims = json!({
            "iss": self.url, "aud": ["account", "tenure"], "sub": "f:ldap:owner", "typ": "Bearer",
            "exp": now() + 300, "realm_access": {"roles": ["user"]},
        });
        changed(claims, changes)
    }

    fn token(&self, kid: &str, changes: Value) -> String {
        let header = Header { kid: Some(kid.into()), ..Header::new(Algorithm::RS256) };
        jsonwebtoken::encode(&header, &self.claims(changes), &RSA).unwrap()
    }
}

fn settings(issuer: &str) -> ProviderSettings {
    ProviderSettings {
        issuer: issuer.into(),
        discovery_url: None,
        audience: "tenure".into(),
        client_id: "tenure".into(),
        client_secret: None,
    }
}

async fn is_invalid(provider: &Provider, token: &str) -> bool {
    matches!(provider.verify_access_token(token).await, Err(TokenError::Invalid(_)))
}

fn down() -> Response {
    StatusCode::BAD_GATEWAY.into_response()
}

#[tokio::test]
async fn keycloak_shaped_tokens_are_accepted_after_one_fetch() {
    let issuer = Issuer::start().await;
    let provider = issuer.provider();
    let token = issuer.token("first", json!({"email": "owner@example.com", "name": "nul\0"}));

    for claims in join_all((0..20).map(|_| provider.verify_access_token(&token))).await {
        let claims = claims.unwrap();
        assert_eq!((&*claims.sub, &*claims.kid), ("f:ldap:owner", "first"));
        assert_eq!(claims.roles, ["user"]);
        assert_eq!((claims.email_verified, claims.name), (false, None));
    }
    assert_eq!(issuer.script().key_fetches, 1);
}

#[tokio::test]
async fn a_token_with_a_bad_claim_is_refused() {
    let issuer = Issuer::start().await;
    let provider = issuer.provider();
    for changes in [
        json!({"iss": null}),
        json!({"iss": format!("{}/other", issuer.url)}),
        json!({"aud": null}),
        json!({"aud": "account"}),
        json!({"exp": null}),
        json!({"nbf": now() + 120}),
        json!({"sub": null}),
        json!({"sub": ""}),
        json!({"sub": "nul\0"}),
        json!({"org_id": "acme"}),
        json!({"typ": "ID"}),
        json!({"typ": "Refresh"}),
        json!({"typ": null, "nonce": "n"}),
        json!({"typ": null, "realm_access": null}),
    ] {
        assert!(is_invalid(&provider, &issuer.token("first", changes.clone())).await, "{changes}");
    }
    let expired = issuer.token("first", json!({"exp": now() - 1}));
    assert_eq!(provider.verify_access_token(&expired).await, Err(TokenError::Expired));
}

#[tokio::test]
async fn only_an_asymmetric_signing_key_can_vouch_for_a_token() {
    let issuer = Issuer::start().await;
    let provider = issuer.provider();
    let claims = issuer.claims(json!({}));
    let part = |value: &Value| BASE64_URL_SAFE_NO_PAD.encode(value.to_string());
    let hmac = |kid: &str, secret: &[u8]| {
        let header = Header { kid: Some(kid.into()), ..Header::new(Algorithm::HS256) };
        jsonwebtoken::encode(&header, &claims, &EncodingKey::from_secret(secret).unwrap()).unwrap()
    };
    let good = issuer.token("first", json!({}));
    let promoted = issuer.claims(json!({"realm_access": {"roles": ["admin"]}}));

    for token in [
        format!("{}.{}.", part(&json!({"alg": "none"})), part(&claims)),
        hmac("first", jwk("first", json!({})).to_string().as_bytes()),
        hmac("shared", b"secret"),
        issuer.token("encryption", json!({})),
        issuer.token("unlabelled-encryption", json!({})),
        good.replace(good.split('.').nth(1).unwrap(), &part(&promoted)),
        String::new(),
    ] {
        assert!(is_invalid(&provider, &token).await, "{token}");
    }
}

#[tokio::test]
async fn a_token_that_names_no_key_is_attributed_to_the_key_that_signed_it() {
    let issuer = Issuer::start().await;
    issuer.script().keys = vec![jwk("entra", json!({"alg": null}))];
    let token = jsonwebtoken::encode(&Header::new(Algorithm::PS256), &issuer.claims(json!({})), &RSA);
    let claims = issuer.provider().verify_access_token(&token.unwrap()).await;
    assert_eq!(claims.unwrap().kid, "entra");
}

#[tokio::test]
async fn a_new_key_is_fetched_at_once_and_made_up_ones_wait_for_the_cooldown() {
    let issuer = Issuer::start().await;
    let provider = issuer.provider();
    let (first, second) = (issuer.token("first", json!({})), issuer.token("second", json!({})));
    provider.verify_access_token(&first).await.unwrap();
    let version = provider.keys_version();

    issuer.script().keys = vec![jwk("second", json!({}))];
    let verified = join_all((0..10).map(|_| provider.verify_access_token(&second))).await;
    assert!(verified.iter().all(Result::is_ok));
    assert_ne!(provider.keys_version(), version);

    assert!(is_invalid(&provider, &first).await);
    assert!(is_invalid(&provider, &issuer.token("made-up", json!({}))).await);
    assert_eq!(issuer.script().key_fetches, 2);
}

#[tokio::test]
async fn the_last_good_keys_serve_through_an_outage() {
    let issuer = Issuer::start().await;
    let provider = issuer.provider();
    let token = issuer.token("first", json!({}));
    provider.verify_access_token(&token).await.unwrap();
    let version = provider.keys_version();

    issuer.script().instead = Some(down);
    assert!(is_invalid(&provider, &issuer.token("second", json!({}))).await);
    assert!(provider.verify_access_token(&token).await.is_ok());
    assert_eq!(provider.keys_version(), version);
    assert_eq!(issuer.provider().verify_access_token(&token).await, Err(TokenError::Unavailable));
}

#[tokio::test]
#[allow(deprecated)]
async fn the_background_refresh_loads_the_keys_and_stops_on_shutdown() {
    let issuer = Issuer::start().await;
    let provider = issuer.provider();
    let shutdown = tokio_util::sync::CancellationToken::new();
    tokio::join!(provider.keep_fresh(shutdown.clone()), async {
        while provider.keys_version() == 0 {
            tokio::task::yield_now().await;
        }
        shutdown.cancel();
    });
    provider.verify_access_token(&issuer.token("first", json!({}))).await.unwrap();
    assert_eq!(issuer.script().key_fetches, 1);
}

#[tokio::test]
async fn an_id_token_must_be_ours_and_from_this_attempt() {
    let issuer = Issuer::start().await;
    let provider = issuer.provider();
    let verify = async |changes: Value| {
        let claims = changed(json!({"typ": "ID", "nonce": "ours", "hd": "example.com"}), changes);
        provider.verify_id_token(&issuer.token("first", claims), "ours").await
    };
    let profile = verify(json!({})).await.unwrap().profile;
    assert_eq!((profile.hosted_domain.as_deref(), profile.email_verified), (Some("example.com"), None));

    for changes in [
        json!({"nonce": "theirs"}),
        json!({"nonce": null}),
        json!({"aud": "another-client"}),
        json!({"azp": "another-client"}),
        json!({"typ": "Bearer"}),
    ] {
        assert!(verify(changes.clone()).await.is_err(), "{changes}");
    }
}

#[tokio::test]
async fn a_provider_that_misbehaves_is_unusable_and_the_error_says_how() {
    let issuer = Issuer::start().await;
    type Answer = fn() -> Response;
    let cases: [(Answer, &str); 5] = [
        (|| Redirect::temporary("/keys").into_response(), "redirect"),
        (|| " ".repeat(300_000).into_response(), "larger than 256 KiB"),
        (|| "<html>".into_response(), "malformed"),
        (|| StatusCode::NOT_FOUND.into_response(), "404"),
        (|| Json(json!({"issuer": "other", "jwks_uri": "about:blank"})).into_response(), "issuer as other"),
    ];
    for (instead, expected) in cases {
        issuer.script().instead = Some(instead);
        let error = issuer.provider().check().await.unwrap_err();
        assert!(matches!(&error, ProviderError::Unusable(why) if why.contains(expected)), "{error}");
    }
    assert_eq!(issuer.script().requests, cases.len());
}

#[tokio::test]
async fn a_tenants_provider_on_loopback_is_dialled_only_when_its_host_is_listed() {
    let issuer = Issuer::start().await;
    let https = issuer.url.replace("http:", "https:");
    for url in [https.replace("127.0.0.1", "localhost"), https] {
        let error = Provider::new(settings(&url), Outbound::public_only(&[])).check().await.unwrap_err();
        assert!(matches!(&error, ProviderError::Unusable(why) if why.contains("not public")), "{error}");
    }

    let listed = Provider::new(settings(&issuer.url), Outbound::public_only(&["127.0.0.1".into()]));
    assert!(listed.verify_access_token(&issuer.token("first", json!({}))).await.is_ok());
}
