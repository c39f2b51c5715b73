//! The issuer on a loopback port, used through the same client as any other provider.

use url::Url;

use super::*;
use crate::auth::oidc::{AuthorizationRequest, Outbound, Provider, ProviderError, ProviderSettings};
use crate::auth::secret::pkce_challenge;

struct Rig {
    issuer: DevIssuer,
    provider: Provider,
    browser: reqwest::Client,
    callback: String,
}

impl Rig {
    async fn start() -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let issuer = DevIssuer::ephemeral(&url, "tenure").unwrap();
        tokio::spawn(axum::serve(listener, Router::new().nest("/dev", issuer.router())).into_future());
        let settings = ProviderSettings {
            issuer: issuer.url().into(),
            discovery_url: None,
            audience: "tenure".into(),
            client_id: "tenure".into(),
            client_secret: None,
        };
        let browser = reqwest::Client::builder().no_proxy().redirect(reqwest::redirect::Policy::none());
        Self {
            issuer,
            provider: Provider::new(settings, Outbound::trusted()),
            browser: browser.build().unwrap(),
            callback: format!("{url}/callback"),
        }
    }

    async fn post_token(&self, body: &'static str) -> (u16, Value) {
        let request = self.browser.post(format!("{}/token", self.issuer.url())).body(body);
        let response = request.send().await.unwrap();
        (response.status().as_u16(), response.json().await.unwrap())
    }

    async fn authorize(&self, login_hint: Option<&str>) -> reqwest::Response {
        let request = AuthorizationRequest {
            redirect_uri: &self.callback,
            state: "\"><state>",
            nonce: "nonce",
            code_challenge: &pkce_challenge("verifier"),
            login_hint,
        };
        let url = self.provider.authorization_url(&request).await.unwrap();
        self.browser.get(url).send().await.unwrap()
    }

    async fn code(&self) -> String {
        let response = self.authorize(Some("owner@example.com")).await;
        let location = Url::parse(response.headers()["location"].to_str().unwrap()).unwrap();
        location.query_pairs().find(|(name, _)| name == "code").unwrap().1.into()
    }
}

fn invalid_grant() -> Option<ProviderError> {
    Some(ProviderError::Refused("invalid_grant".into()))
}

#[tokio::test]
async fn a_requested_token_verifies_and_has_the_user_role_by_default() {
    let rig = Rig::start().await;
    let (_, body) = rig.post_token("\u{feff}{\"sub\": \"owner\", \"email\": \"owner@example.com\"}").await;
    let claims = rig.provider.verify_access_token(body["access_token"].as_str().unwrap()).await.unwrap();
    assert_eq!((&*claims.sub, claims.email_verified, claims.org_id), ("owner", true, None));
    assert_eq!(claims.roles, ["user"]);
}

#[tokio::test]
async fn a_bad_request_names_the_field() {
    let rig = Rig::start().await;
    for (body, field) in [
        ("{", None),
        ("{}", Some("sub")),
        (r#"{"sub": " "}"#, Some("sub")),
        (r#"{"sub": "a\u0000"}"#, Some("sub")),
        (r#"{"sub": "a", "roles": "admin"}"#, Some("roles")),
        (r#"{"sub": "a", "org_id": "acme"}"#, Some("org_id")),
        (r#"{"sub": "a", "role": "admin"}"#, Some("role")),
    ] {
        let (status, problem) = rig.post_token(body).await;
        assert_eq!((status, problem["details"]["field"].as_str()), (400, field), "{body}");
    }
}

#[tokio::test]
async fn the_code_flow_signs_in_refreshes_and_signs_out() {
    let rig = Rig::start().await;
    let provider = &rig.provider;
    let code = rig.code().await;
    let tokens = provider.exchange(&code, "verifier", &rig.callback).await.unwrap();
    assert_eq!(provider.exchange(&code, "verifier", &rig.callback).await.err(), invalid_grant());

    let id_token = tokens.id_token.unwrap();
    let id = provider.verify_id_token(&id_token, "nonce").await.unwrap();
    assert_eq!(id.profile.email.as_deref(), Some("owner@example.com"));
    assert!(provider.verify_access_token(&id_token).await.is_err());

    let refreshed = provider.refresh(&tokens.refresh_token.unwrap()).await.unwrap();
    assert_eq!(provider.verify_access_token(&refreshed.access_token).await.unwrap().sid, id.sid);

    let refresh_token = refreshed.refresh_token.unwrap();
    provider.revoke(&refresh_token).await.unwrap();
    assert_eq!(provider.refresh(&refresh_token).await.err(), invalid_grant());
}

#[tokio::test]
async fn a_code_is_useless_without_its_verifier() {
    let rig = Rig::start().await;
    let exchanged = rig.provider.exchange(&rig.code().await, "guess", &rig.callback).await;
    assert_eq!(exchanged.err(), invalid_grant());
}

#[tokio::test]
async fn without_a_hint_a_form_asks_and_escapes_what_it_carries() {
    let page = Rig::start().await.authorize(None).await.text().await.unwrap();
    assert!(page.contains(r#"name="login_hint""#) && page.contains(r#"name="state""#));
    assert!(!page.contains("<state>"));
}

#[test]
fn the_key_survives_a_restart() {
    let dir = tempfile::tempdir().unwrap();
    let open = || DevIssuer::open(&dir.path().join("data"), "http://localhost", "tenure").unwrap();
    assert_eq!(open().0.jwk, open().0.jwk);
}
