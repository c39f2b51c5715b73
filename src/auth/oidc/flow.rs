//! The client's side of the authorization code flow.

use reqwest::Method;
use serde::Deserialize;
use url::{Url, form_urlencoded};

use super::claims::{Profile, Raw};
use super::discovery::Metadata;
use super::outbound::Reply;
use super::{Provider, ProviderError};

const SCOPES: &str = "openid email profile";

pub struct AuthorizationRequest<'a> {
    pub redirect_uri: &'a str,
    pub state: &'a str,
    pub nonce: &'a str,
    /// The PKCE `S256` challenge.
    pub code_challenge: &'a str,
    pub login_hint: Option<&'a str>,
}

/// A token endpoint's answer, not yet verified.
#[derive(Deserialize)]
pub struct Tokens {
    pub access_token: String,
    pub refresh_token: Option<String>,
    pub id_token: Option<String>,
}

impl Provider {
    /// Where to send the browser.
    pub async fn authorization_url(&self, request: &AuthorizationRequest<'_>) -> Result<Url, ProviderError> {
        let mut url = self.cache.recent().await?.metadata.authorization_endpoint()?.clone();
        // We never fetch it, but a browser would run a `javascript:` URL.
        self.http.permit(&url)?;
        url.query_pairs_mut()
            .extend_pairs([
                ("response_type", "code"),
                ("client_id", &self.settings.client_id),
                ("scope", SCOPES),
                ("redirect_uri", request.redirect_uri),
                ("state", request.state),
                ("nonce", request.nonce),
                ("code_challenge", request.code_challenge),
                ("code_challenge_method", "S256"),
            ])
            .extend_pairs(request.login_hint.map(|hint| ("login_hint", hint)));
        Ok(url)
    }

    pub async fn exchange(&self, code: &str, code_verifier: &str, redirect_uri: &str) -> Result<Tokens, ProviderError> {
        self.grant(&[
            ("grant_type", "authorization_code"),
            ("code", code),
            ("code_verifier", code_verifier),
            ("redirect_uri", redirect_uri),
        ])
        .await
    }

    pub async fn refresh(&self, refresh_token: &str) -> Result<Tokens, ProviderError> {
        self.grant(&[("grant_type", "refresh_token"), ("refresh_token", refresh_token)]).await
    }

    /// Revokes a refresh token (RFC 7009), if the provider offers that.
    pub async fn revoke(&self, refresh_token: &str) -> Result<(), ProviderError> {
        let metadata = &self.cache.recent().await?.metadata;
        if let Some(endpoint) = &metadata.revocation_endpoint {
            let form = [("token", refresh_token), ("token_type_hint", "refresh_token")];
            self.post(metadata, endpoint, &form).await?;
        }
        Ok(())
    }

    /// What the userinfo endpoint says about `sub`, if the provider has one.
    pub async fn userinfo(&self, access_token: &str, sub: &str) -> Result<Option<Profile>, ProviderError> {
        let Some(endpoint) = &self.cache.recent().await?.metadata.userinfo_endpoint else {
            return Ok(None);
        };
        let reply = self.http.send(Method::GET, endpoint, |request| request.bearer_auth(access_token));
        match reply.await?.json::<Raw>("userinfo")?.profile() {
            Ok(profile) if profile.sub == sub => Ok(Some(profile)),
            _ => Err(ProviderError::Unusable("its userinfo is about someone else".into())),
        }
    }

    async fn grant(&self, form: &[(&str, &str)]) -> Result<Tokens, ProviderError> {
        let metadata = &self.cache.recent().await?.metadata;
        self.post(metadata, metadata.token_endpoint()?, form).await?.json("token response")
    }

    /// Posts a form as our client, and turns an OAuth error into `Refused`.
    async fn post(&self, metadata: &Metadata, endpoint: &Url, form: &[(&str, &str)]) -> Result<Reply, ProviderError> {
        let client_id = self.settings.client_id.as_str();
        let takes_basic = (metadata.token_endpoint_auth_methods_supported.as_ref())
            .is_none_or(|methods| methods.iter().any(|method| method == "client_secret_basic"));
        let reply = self.http.send(Method::POST, endpoint, |request| {
            match self.settings.client_secret.as_deref() {
                // RFC 6749 has both halves form-encoded before they are joined.
                Some(secret) if takes_basic => {
                    request.basic_auth(form_encode(client_id), Some(form_encode(secret))).form(form)
                }
                Some(secret) => request.form(&[form, &[("client_id", client_id), ("client_secret", secret)]].concat()),
                None => request.form(&[form, &[("client_id", client_id)]].concat()),
            }
        });
        let reply = reply.await?;
        if reply.status.is_success() { Ok(reply) } else { Err(refusal(&reply)) }
    }
}

fn form_encode(text: &str) -> String {
    form_urlencoded::byte_serialize(text.as_bytes()).collect()
}

fn refusal(reply: &Reply) -> ProviderError {
    #[derive(Deserialize)]
    struct OAuthError {
        error: String,
    }
    let is_code = |code: &str| code.len() <= 64 && code.bytes().all(|byte| byte.is_ascii_graphic());
    match serde_json::from_slice(&reply.body) {
        Ok(OAuthError { error }) if matches!(&*error, "invalid_client" | "unauthorized_client") => {
            ProviderError::Unusable(format!("it does not accept our client id and secret ({error})"))
        }
        Ok(OAuthError { error }) if is_code(&error) => ProviderError::Refused(error),
        _ => ProviderError::Unusable(format!("it answered {}", reply.status)),
    }
}
