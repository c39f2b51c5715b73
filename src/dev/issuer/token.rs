//! `POST /dev/token`: an access token for whoever the body describes.

use axum::Json;
use axum::body::Bytes;
use axum::extract::State;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::{Value, json};

use super::{DevIssuer, Identity, TOKEN_SECONDS};

/// Takes bytes, since `curl -d` labels its JSON as a form.
pub(super) async fn issue(State(issuer): State<DevIssuer>, body: Bytes) -> Result<Json<Value>, Problem> {
    let body = body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&body);
    let fields: serde_json::Map<_, _> = serde_json::from_slice(body).map_err(|error| {
        Problem::unreadable(format!(r#"the body must be JSON such as {{"sub": "owner"}}: {error}"#))
    })?;
    if !fields.contains_key("sub") {
        return Err(Problem::field("sub", "is required"));
    }
    let identity: Identity = serde_path_to_error::deserialize(Value::Object(fields))
        .map_err(|error| Problem { field: Some(error.path().to_string()), ..Problem::unreadable(error.to_string()) })?;
    check(&identity)?;
    let access_token = issuer.mint(&identity);
    Ok(Json(json!({"access_token": access_token, "token_type": "Bearer", "expires_in": TOKEN_SECONDS})))
}

/// Refuses now what the service would refuse or ignore in the token later.
pub(super) fn check(identity: &Identity) -> Result<(), Problem> {
    let texts = [("sub", &identity.sub)]
        .into_iter()
        .chain(identity.email.iter().map(|email| ("email", email)))
        .chain(identity.name.iter().map(|name| ("name", name)))
        .chain(identity.roles.iter().flatten().map(|role| ("roles", role)));
    for (field, text) in texts {
        if text.trim().is_empty() || text.len() > 255 || text.contains(char::is_control) {
            return Err(Problem::field(field, "must be 1 to 255 bytes of printable text"));
        }
    }
    Ok(())
}

/// A 400 in the API's own style.
pub(super) struct Problem {
    code: &'static str,
    detail: String,
    field: Option<String>,
}

impl Problem {
    pub fn unreadable(detail: String) -> Self {
        Self { code: "invalid_request", detail, field: None }
    }

    pub fn field(field: &str, fault: &str) -> Self {
        Self { code: "validation_error", detail: format!("`{field}` {fault}"), field: Some(field.into()) }
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let details = self.field.map_or(json!({}), |field| json!({"field": field}));
        let body = json!({
            "type": "about:blank", "title": "Bad Request", "status": 400,
            "code": self.code, "detail": self.detail, "details": details,
        });
        let content_type = [(header::CONTENT_TYPE, "application/problem+json")];
        (StatusCode::BAD_REQUEST, content_type, body.to_string()).into_response()
    }
}
