//! The checks that every kind of JWT must pass: signature, `iss`, `aud`, `exp` and `nbf`.
//!
//! `jsonwebtoken`'s defaults let a missing `iss` or `aud` through and ignore `nbf`, so nothing
//! else calls its `decode`.

use std::borrow::Cow;

use jsonwebtoken::errors::{Error, ErrorKind};
use jsonwebtoken::{AlgorithmFamily, DecodingKey, Header, Validation};
use serde::Deserialize;
use serde::de::DeserializeOwned;

/// How far ahead of ours a signer's clock may run. Expiry gets no such grace.
const CLOCK_SKEW_SECONDS: u64 = 30;

/// Why a token was not accepted. The text never quotes the token.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum TokenError {
    /// Good in every way but its age.
    #[error("the token has expired")]
    Expired,
    #[error("the token is not valid: {0}")]
    Invalid(Cow<'static, str>),
    #[error("the identity provider's keys cannot be fetched, so the token cannot be checked")]
    Unavailable,
}

impl TokenError {
    pub(super) fn invalid(reason: impl Into<Cow<'static, str>>) -> Self {
        Self::Invalid(reason.into())
    }
}

/// Seconds since the epoch.
pub fn now() -> i64 {
    chrono::Utc::now().timestamp()
}

/// A token whose header has been read, and of which nothing is believed yet.
pub(super) struct Unverified<'a> {
    token: &'a str,
    pub header: Header,
}

/// The values of which a token's `iss` and `aud` must each hold one.
pub(super) struct Expected<'a> {
    pub issuers: &'a [&'a str],
    pub audiences: &'a [&'a str],
}

pub(super) struct Verified<Claims, Signer> {
    pub claims: Claims,
    pub exp: i64,
    /// The label of the key that signed.
    pub signer: Signer,
}

#[derive(Deserialize)]
struct Expiring<Claims> {
    // RFC 7519 allows fractions of a second, and some libraries send them.
    exp: Option<f64>,
    #[serde(flatten)]
    claims: Claims,
}

impl<'a> Unverified<'a> {
    pub fn parse(token: &'a str) -> Result<Self, TokenError> {
        match jsonwebtoken::decode_header(token) {
            Ok(header) if header.alg.family() != AlgorithmFamily::Hmac => Ok(Self { token, header }),
            _ => Err(TokenError::invalid("it is not a JWT signed with RS*, PS*, ES256, ES384 or EdDSA")),
        }
    }

    /// Who the token says made it: good for choosing keys, and for nothing else.
    pub fn claimed_issuer(&self) -> Option<String> {
        #[derive(Deserialize)]
        struct Claims {
            iss: String,
        }
        let claims: Claims = jsonwebtoken::dangerous::insecure_decode_claims(self.token).ok()?;
        Some(claims.iss)
    }

    /// Checks the token against whichever of the labelled `keys` signed it.
    pub fn verify<'k, Claims: DeserializeOwned, Signer>(
        &self,
        keys: impl IntoIterator<Item = (Signer, &'k DecodingKey)>,
        expected: &Expected,
    ) -> Result<Verified<Claims, Signer>, TokenError> {
        let mut validation = Validation::new(self.header.alg);
        validation.set_required_spec_claims(&["iss", "aud", "sub"]);
        validation.set_issuer(expected.issuers);
        validation.set_audience(expected.audiences);
        validation.validate_nbf = true;
        validation.validate_exp = false;
        validation.leeway = CLOCK_SKEW_SECONDS;

        for (signer, key) in keys {
            if key.family() != self.header.alg.family() {
                continue;
            }
            let Expiring { exp, claims } = match jsonwebtoken::decode(self.token, key, &validation) {
                Ok(data) => data.claims,
                Err(error) if matches!(error.kind(), ErrorKind::InvalidSignature) => continue,
                Err(error) => return Err(explain(&error, expected)),
            };
            let exp = exp.ok_or(TokenError::invalid("it has no `exp` claim"))? as i64;
            if exp <= now() {
                return Err(TokenError::Expired);
            }
            return Ok(Verified { claims, exp, signer });
        }
        Err(TokenError::invalid("no known key signed it"))
    }
}

fn explain(error: &Error, expected: &Expected) -> TokenError {
    TokenError::invalid(match error.kind() {
        ErrorKind::MissingRequiredClaim(claim) => format!("it has no `{claim}` claim"),
        ErrorKind::InvalidClaimFormat(claim) => format!("its `{claim}` claim is malformed"),
        ErrorKind::InvalidIssuer => format!("`iss` must be {}", expected.issuers.join(" or ")),
        ErrorKind::InvalidAudience => format!("`aud` must be {}", expected.audiences.join(" or ")),
        ErrorKind::ImmatureSignature => "its `nbf` time has not come yet".into(),
        ErrorKind::Json(_) => "a claim is missing or has the wrong type".into(),
        _ => "it is malformed".into(),
    })
}
