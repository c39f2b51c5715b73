//! Errors as RFC 9457 problem documents. This is the only place that maps a code to a status.

use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Map, Value};
use tenure_aggregates::Code;

use crate::Error;

/// An error, as RFC 9457 has it.
#[derive(Serialize, JsonSchema)]
pub(crate) struct Problem<'a> {
    /// `urn:tenure:problem:` and the code.
    r#type: String,
    title: &'a str,
    status: u16,
    /// What is wrong, and what to do about it.
    detail: &'a str,
    code: Code,
    correlation_id: &'a str,
    /// Facts for programs, such as the `field` or `segment` at fault.
    details: &'a Map<String, Value>,
}

pub fn status(code: Code) -> StatusCode {
    use Code::*;
    match code {
        InvalidRequest | ValidationError => StatusCode::BAD_REQUEST,
        TokenMissing | TokenInvalid | TokenExpired | InvalidCredentials => StatusCode::UNAUTHORIZED,
        InsufficientPermissions | AdminRequired | TokenScopeInvalid | TenantSuspended => StatusCode::FORBIDDEN,
        NotFound => StatusCode::NOT_FOUND,
        MethodNotAllowed => StatusCode::METHOD_NOT_ALLOWED,
        RequestTimeout => StatusCode::REQUEST_TIMEOUT,
        NameTaken | AlreadyInTenant | AlreadyExists | LastOwner | QuotaExceeded | InvalidState | NotEmpty
        | LinkRequired => StatusCode::CONFLICT,
        VersionMismatch => StatusCode::PRECONDITION_FAILED,
        PayloadTooLarge => StatusCode::PAYLOAD_TOO_LARGE,
        IdempotencyKeyReused => StatusCode::UNPROCESSABLE_ENTITY,
        RateLimitExceeded => StatusCode::TOO_MANY_REQUESTS,
        Internal => StatusCode::INTERNAL_SERVER_ERROR,
        Unavailable => StatusCode::SERVICE_UNAVAILABLE,
    }
}

pub fn response(error: &Error, correlation_id: &str) -> Response {
    let refusal = error.refusal();
    let (code, status) = (refusal.code, status(refusal.code));
    match code {
        Code::Internal => tracing::error!(correlation_id, %error, "a request failed"),
        Code::Unavailable => tracing::warn!(correlation_id, %error, "a request could not be served"),
        _ => {}
    }
    let problem = Problem {
        r#type: format!("urn:tenure:problem:{code}"),
        title: status.canonical_reason().unwrap_or_default(),
        status: status.as_u16(),
        detail: &refusal.message,
        code,
        correlation_id,
        details: &refusal.details,
    };
    let body = serde_json::to_string(&problem).unwrap_or_default() + "\n";
    let mut response = (status, [(header::CONTENT_TYPE, "application/problem+json")], body).into_response();
    // Connections are shared too, and an idle one is nobody's.
    if refusal.details.contains_key("share") {
        response.headers_mut().insert(header::CONNECTION, HeaderValue::from_static("close"));
    }
    let extra = match code {
        Code::TokenMissing | Code::InvalidCredentials => (header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer")),
        Code::TokenInvalid | Code::TokenExpired => {
            (header::WWW_AUTHENTICATE, HeaderValue::from_static(r#"Bearer error="invalid_token""#))
        }
        Code::RateLimitExceeded | Code::Unavailable => (
            header::RETRY_AFTER,
            refusal.details.get("retry_after_seconds").and_then(Value::as_u64).unwrap_or(1).into(),
        ),
        _ => return response,
    };
    response.headers_mut().extend([extra]);
    response
}
