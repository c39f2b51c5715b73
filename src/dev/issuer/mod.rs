//! The development token issuer, which stands in for Keycloak in `tenure dev` and in tests.
//!
//! It vouches for anyone who asks. The service gives it no special trust: its tokens are verified
//! like any provider's, against keys fetched over HTTP.

mod code_flow;
#[cfg(test)]
mod tests;
mod token;

use std::path::Path;
use std::sync::Arc;
use std::{fs, io};

use anyhow::Context;
use aws_lc_rs::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair};
use axum::extract::State;
use axum::routing::{get, post};
use axum::{Json, Router};
use jsonwebtoken::jwk::{Jwk, PublicKeyUse, ThumbprintHash};
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use uuid::Uuid;

use crate::auth::jwt;
use crate::auth::keys::{create_private_dir, write_private};

/// A working day, so that a token pasted into a shell outlasts the work done there.
const TOKEN_SECONDS: i64 = 12 * 60 * 60;

/// Whom a token is for: the body of `POST /dev/token`.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Identity {
    pub sub: String,
    pub email: Option<String>,
    pub name: Option<String>,
    /// Realm roles; `None` means `["user"]`.
    pub roles: Option<Vec<String>>,
    pub org_id: Option<Uuid>,
}

impl Identity {
    pub fn new(sub: impl Into<String>) -> Self {
        Self { sub: sub.into(), ..Self::default() }
    }

    pub fn with_email(self, email: impl Into<String>) -> Self {
        Self { email: Some(email.into()), ..self }
    }

    pub fn with_roles(self, roles: &[&str]) -> Self {
        Self { roles: Some(roles.iter().map(|&role| role.into()).collect()), ..self }
    }
}

/// Clones share one issuer.
#[derive(Clone)]
pub struct DevIssuer(Arc<Inner>);

struct Inner {
    url: String,
    audience: String,
    key: EncodingKey,
    jwk: Jwk,
    sign_ins: code_flow::SignIns,
}

impl DevIssuer {
    /// The issuer at `{public_url}/dev`. Its key is kept in `data_dir`, so tokens survive a restart.
    pub fn open(data_dir: &Path, public_url: &str, audience: &str) -> anyhow::Result<Self> {
        let path = data_dir.join("dev-issuer.pem");
        let load = || {
            let pem = match fs::read_to_string(&path) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => {
                    let pem = generate_key()?;
                    create_private_dir(data_dir)?;
                    write_private(&path, pem.as_bytes())?;
                    pem
                }
                read => read?,
            };
            Self::with_key(&pem, public_url, audience)
        };
        load().with_context(|| format!("cannot use {}; if it is damaged, delete it", path.display()))
    }

    /// The issuer at `{public_url}/dev`, with a key that is kept nowhere.
    pub fn ephemeral(public_url: &str, audience: &str) -> anyhow::Result<Self> {
        Self::with_key(&generate_key()?, public_url, audience)
    }

    fn with_key(pem: &str, public_url: &str, audience: &str) -> anyhow::Result<Self> {
        let key = EncodingKey::from_ec_pem(pem.as_bytes())?;
        let mut jwk = Jwk::from_encoding_key(&key, Algorithm::ES256)?;
        jwk.common.key_id = Some(jwk.thumbprint(ThumbprintHash::SHA256)?);
        jwk.common.public_key_use = Some(PublicKeyUse::Signature);
        let url = format!("{}/dev", public_url.trim_end_matches('/'));
        let sign_ins = code_flow::SignIns::new();
        Ok(Self(Arc::new(Inner { url, audience: audience.into(), key, jwk, sign_ins })))
    }

    /// The issuer URL: what `KEYCLOAK_ISSUER_URL` would be.
    pub fn url(&self) -> &str {
        &self.0.url
    }

    /// The routes, to be nested at `/dev`.
    pub fn router<S>(&self) -> Router<S> {
        Router::new()
            .route("/.well-known/openid-configuration", get(discovery))
            .route("/jwks.json", get(jwks))
            .route("/token", post(token::issue))
            .route("/oauth/authorize", get(code_flow::authorize))
            .route("/oauth/token", post(code_flow::token))
            .route("/oauth/revoke", post(code_flow::revoke))
            .with_state(self.clone())
    }

    /// An access token, as `POST /dev/token` gives.
    pub fn mint(&self, identity: &Identity) -> String {
        self.sign(&self.claims(identity))
    }

    /// The claims that `mint` signs, for a test to change and pass to `sign`.
    pub fn claims(&self, identity: &Identity) -> Value {
        let now = jwt::now();
        let mut claims = json!({
            "iss": self.url(),
            "aud": [self.0.audience, "account"],
            "typ": "Bearer",
            "iat": now,
            "exp": now + TOKEN_SECONDS,
            "jti": Uuid::now_v7(),
            "sid": Uuid::now_v7(),
            "scope": "openid email profile",
            "sub": identity.sub,
            "preferred_username": identity.sub,
            "realm_access": {"roles": identity.roles.clone().unwrap_or_else(|| vec!["user".into()])},
            "email_verified": identity.email.is_some(),
        });
        let org_id = identity.org_id.map(String::from);
        for (claim, value) in [("email", &identity.email), ("name", &identity.name), ("org_id", &org_id)] {
            if let Some(value) = value {
                claims[claim] = json!(value);
            }
        }
        claims
    }

    pub fn sign(&self, claims: &Value) -> String {
        let header = Header { kid: self.0.jwk.common.key_id.clone(), ..Header::new(Algorithm::ES256) };
        jsonwebtoken::encode(&header, claims, &self.0.key).expect("the key was checked when it was loaded")
    }
}

fn generate_key() -> anyhow::Result<String> {
    let der = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING)?.to_pkcs8v1()?;
    Ok(pem::encode(&pem::Pem::new("PRIVATE KEY", der.as_ref())))
}

async fn discovery(State(issuer): State<DevIssuer>) -> Json<Value> {
    let url = issuer.url();
    Json(json!({
        "issuer": url,
        "jwks_uri": format!("{url}/jwks.json"),
        "authorization_endpoint": format!("{url}/oauth/authorize"),
        "token_endpoint": format!("{url}/oauth/token"),
        "revocation_endpoint": format!("{url}/oauth/revoke"),
        "response_types_supported": ["code"],
        "grant_types_supported": ["authorization_code", "refresh_token"],
        "code_challenge_methods_supported": ["S256"],
        "subject_types_supported": ["public"],
        "id_token_signing_alg_values_supported": ["ES256"],
        "token_endpoint_auth_methods_supported": ["none"],
    }))
}

async fn jwks(State(issuer): State<DevIssuer>) -> Json<Value> {
    Json(json!({"keys": [issuer.0.jwk]}))
}
