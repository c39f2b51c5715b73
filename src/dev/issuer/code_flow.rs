//! Just enough of the authorization code flow for the sign-in routes and the console.
//!
//! There are no passwords: `login_hint` says who signs in, and without it a form asks. Codes and
//! refresh tokens work once, and are forgotten when the process ends.

use std::collections::HashMap;
use std::time::Duration;

use askama::Template;
use axum::extract::{RawQuery, State};
use axum::http::StatusCode;
use axum::response::{Html, IntoResponse, Redirect, Response};
use axum::{Form, Json};
use serde::Deserialize;
use serde_json::{Value, json};
use url::{Host, Url};
use uuid::Uuid;

use super::token::{Problem, check};
use super::{DevIssuer, Identity, TOKEN_SECONDS};
use crate::auth::secret::{pkce_challenge, random_text};
use crate::expiring::ExpiringCache;

pub(super) struct SignIns {
    by_code: ExpiringCache<String, SignIn>,
    by_refresh_token: ExpiringCache<String, SignIn>,
}

impl SignIns {
    pub fn new() -> Self {
        let lasting = |seconds| ExpiringCache::new(100_000, Duration::from_secs(seconds));
        Self { by_code: lasting(300), by_refresh_token: lasting(7 * 24 * 60 * 60) }
    }
}

#[derive(Clone)]
struct SignIn {
    identity: Identity,
    sid: Uuid,
    request: Request,
}

#[derive(Clone, Deserialize)]
struct Request {
    client_id: String,
    redirect_uri: String,
    code_challenge: String,
    state: Option<String>,
    nonce: Option<String>,
    login_hint: Option<String>,
    /// Realm roles, separated by spaces.
    roles: Option<String>,
}

#[derive(Template)]
#[template(
    ext = "html",
    source = r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Development sign-in</title>
<style>
  body { font: 16px/1.5 system-ui, sans-serif; max-width: 22rem; margin: 15vh auto; padding: 0 1rem }
  input, select, button { display: block; box-sizing: border-box; width: 100%; margin: .25rem 0 1rem; padding: .5rem; font: inherit }
</style>
<h1>Development sign-in</h1>
<p>Be anyone: the name is the token's <code>sub</code>.</p>
<form>
  {% for (name, value) in carried %}<input type="hidden" name="{{ name }}" value="{{ value }}">{% endfor %}
  <label>Name or email <input name="login_hint" required autofocus></label>
  <label>Realm role
    <select name="roles"><option>user<option>admin<option>auditor<option>provisioner</select>
  </label>
  <button>Sign in</button>
</form>
</html>"#
)]
struct SignInForm {
    carried: Vec<(String, String)>,
}

pub(super) async fn authorize(State(issuer): State<DevIssuer>, RawQuery(query): RawQuery) -> Result<Response, Problem> {
    let query = query.unwrap_or_default();
    let request: Request =
        serde_urlencoded::from_str(&query).map_err(|error| Problem::unreadable(error.to_string()))?;
    let mut callback = (Url::parse(&request.redirect_uri).ok())
        .filter(|url| is_local(&issuer, url))
        .ok_or_else(|| Problem::field("redirect_uri", "must be on loopback or at the public URL"))?;

    let Some(name) = request.login_hint.as_deref().map(str::trim).filter(|name| !name.is_empty()) else {
        let fields = url::form_urlencoded::parse(query.as_bytes()).into_owned();
        let carried = fields.filter(|(name, _)| name != "login_hint" && name != "roles").collect();
        return Ok(Html(SignInForm { carried }.to_string()).into_response());
    };
    let identity = Identity {
        email: name.contains('@').then(|| name.to_owned()),
        roles: request.roles.as_ref().map(|roles| roles.split_whitespace().map(Into::into).collect()),
        ..Identity::new(name)
    };
    check(&identity)?;

    let code = random_text();
    let state = request.state.as_ref().map(|state| ("state", state));
    callback.query_pairs_mut().append_pair("code", &code).extend_pairs(state);
    issuer.0.sign_ins.by_code.insert(code, SignIn { identity, sid: Uuid::now_v7(), request });
    Ok(Redirect::to(callback.as_str()).into_response())
}

fn is_local(issuer: &DevIssuer, url: &Url) -> bool {
    let loopback = match url.host() {
        Some(Host::Domain(name)) => name == "localhost",
        Some(Host::Ipv4(ip)) => ip.is_loopback(),
        Some(Host::Ipv6(ip)) => ip.is_loopback(),
        None => false,
    };
    loopback || Url::parse(issuer.url()).is_ok_and(|own| own.origin() == url.origin())
}

pub(super) async fn token(
    State(issuer): State<DevIssuer>,
    Form(form): Form<HashMap<String, String>>,
) -> Result<Json<Value>, (StatusCode, Json<Value>)> {
    let refuse = |error| (StatusCode::BAD_REQUEST, Json(json!({"error": error})));
    let field = |name| form.get(name).map_or("", String::as_str);
    let sign_ins = &issuer.0.sign_ins;
    let sign_in = match field("grant_type") {
        "authorization_code" => sign_ins.by_code.take(field("code")).filter(|SignIn { request, .. }| {
            request.redirect_uri == field("redirect_uri")
                && request.code_challenge == pkce_challenge(field("code_verifier"))
        }),
        "refresh_token" => sign_ins.by_refresh_token.take(field("refresh_token")),
        _ => return Err(refuse("unsupported_grant_type")),
    };
    let sign_in = sign_in.ok_or_else(|| refuse("invalid_grant"))?;

    let mut access = issuer.claims(&sign_in.identity);
    access["sid"] = json!(sign_in.sid);
    access["azp"] = json!(sign_in.request.client_id);
    let mut id = access.clone();
    id["typ"] = json!("ID");
    id["aud"] = json!(sign_in.request.client_id);
    if let Some(nonce) = &sign_in.request.nonce {
        id["nonce"] = json!(nonce);
    }
    let refresh_token = random_text();
    sign_ins.by_refresh_token.insert(refresh_token.clone(), sign_in);
    Ok(Json(json!({
        "access_token": issuer.sign(&access),
        "id_token": issuer.sign(&id),
        "refresh_token": refresh_token,
        "token_type": "Bearer",
        "expires_in": TOKEN_SECONDS,
    })))
}

pub(super) async fn revoke(State(issuer): State<DevIssuer>, Form(form): Form<HashMap<String, String>>) {
    if let Some(token) = form.get("token") {
        issuer.0.sign_ins.by_refresh_token.take(token);
    }
}
