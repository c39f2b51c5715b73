//! Fetches what a provider publishes: its discovery document and its signing keys.

use jsonwebtoken::jwk::{Jwk, KeyOperations, PublicKeyUse, ThumbprintHash};
use jsonwebtoken::{Algorithm, AlgorithmFamily, DecodingKey};
use reqwest::Method;
use serde::Deserialize;
use serde_json::Value;
use url::Url;

use super::{Outbound, ProviderError};

const WELL_KNOWN: &str = "/.well-known/openid-configuration";

/// Bounds the signature checks that a token with no `kid` can cost.
const MAX_KEYS: usize = 64;

#[derive(Clone, Deserialize)]
pub(super) struct Metadata {
    issuer: String,
    jwks_uri: Url,
    // An issuer that only mints bearer tokens has none of the rest.
    authorization_endpoint: Option<Url>,
    token_endpoint: Option<Url>,
    pub userinfo_endpoint: Option<Url>,
    pub revocation_endpoint: Option<Url>,
    pub token_endpoint_auth_methods_supported: Option<Vec<String>>,
}

impl Metadata {
    pub fn authorization_endpoint(&self) -> Result<&Url, ProviderError> {
        required(self.authorization_endpoint.as_ref(), "authorization_endpoint")
    }

    pub fn token_endpoint(&self) -> Result<&Url, ProviderError> {
        required(self.token_endpoint.as_ref(), "token_endpoint")
    }
}

fn required<'a>(endpoint: Option<&'a Url>, name: &str) -> Result<&'a Url, ProviderError> {
    endpoint.ok_or_else(|| ProviderError::Unusable(format!("its discovery document has no `{name}`")))
}

pub(super) struct SigningKey {
    /// The provider's name for the key, or else its RFC 7638 thumbprint.
    pub kid: String,
    pub decoding: DecodingKey,
    /// Entra's keys name no algorithm.
    algorithm: Option<Algorithm>,
    jwk: Jwk,
}

impl SigningKey {
    /// `None` for all but an asymmetric signing key, such as the encryption key in Keycloak's set.
    fn parse(entry: Value) -> Option<Self> {
        let algorithm = match entry["alg"].as_str() {
            Some("Ed25519") => Some(Algorithm::EdDSA),
            Some(name) => Some(name.parse().ok()?),
            None => None,
        };
        let jwk: Jwk = serde_json::from_value(entry).ok()?;
        let about = &jwk.common;
        let decoding = DecodingKey::from_jwk(&jwk).ok()?;
        let signs = decoding.family() != AlgorithmFamily::Hmac
            && matches!(about.public_key_use, None | Some(PublicKeyUse::Signature))
            && about.key_operations.as_ref().is_none_or(|ops| ops.contains(&KeyOperations::Verify));
        let kid = about.key_id.clone().or_else(|| jwk.thumbprint(ThumbprintHash::SHA256).ok())?;
        signs.then_some(Self { kid, decoding, algorithm, jwk })
    }

    pub fn allows(&self, algorithm: Algorithm) -> bool {
        self.algorithm.is_none_or(|own| own == algorithm)
    }
}

impl PartialEq for SigningKey {
    fn eq(&self, other: &Self) -> bool {
        self.jwk == other.jwk
    }
}

pub(super) struct Published {
    pub metadata: Metadata,
    /// Never empty, and in `kid` order.
    pub keys: Vec<SigningKey>,
}

pub(super) struct Source {
    pub issuer: String,
    pub discovery_url: Option<Url>,
    pub http: Outbound,
}

impl Source {
    pub async fn fetch(&self) -> Result<Published, ProviderError> {
        let metadata = self.metadata().await?;
        let keys = self.keys(&metadata.jwks_uri).await?;
        Ok(Published { metadata, keys })
    }

    async fn metadata(&self) -> Result<Metadata, ProviderError> {
        let base = self.discovery_url.as_ref().map_or(self.issuer.as_str(), Url::as_str);
        let base = base.trim_end_matches('/').trim_end_matches(WELL_KNOWN);
        let url = Url::parse(&format!("{base}{WELL_KNOWN}"))
            .map_err(|_| ProviderError::Unusable("its issuer is not a URL".into()))?;
        let reply = self.http.send(Method::GET, &url, |request| request).await?;
        let metadata: Metadata = reply.json("discovery document")?;
        if !same_issuer(&self.issuer, &metadata.issuer) {
            return Err(ProviderError::Unusable(format!(
                "its discovery document gives the issuer as {:.200}, not {}",
                metadata.issuer, self.issuer
            )));
        }
        Ok(metadata)
    }

    async fn keys(&self, url: &Url) -> Result<Vec<SigningKey>, ProviderError> {
        #[derive(Deserialize)]
        struct KeySet {
            keys: Vec<Value>,
        }
        let reply = self.http.send(Method::GET, url, |request| request).await?;
        let entries = reply.json::<KeySet>("key set")?.keys.into_iter();
        let mut keys: Vec<_> = entries.filter_map(SigningKey::parse).take(MAX_KEYS).collect();
        if keys.is_empty() {
            return Err(ProviderError::Unusable("its key set has no public signing key".into()));
        }
        keys.sort_by(|a, b| a.kid.cmp(&b.kid));
        Ok(keys)
    }
}

/// People add and drop a final slash when they copy an issuer, and Google may leave out its scheme.
pub(super) fn same_issuer(configured: &str, claimed: &str) -> bool {
    let configured = configured.trim_end_matches('/');
    configured == claimed.trim_end_matches('/')
        || (configured, claimed) == ("https://accounts.google.com", "accounts.google.com")
}
