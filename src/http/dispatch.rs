//! What happens to every request before and after its handler.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::time::{Duration, Instant};

use axum::Router;
use axum::body::{Body, Bytes};
use axum::extract::{ConnectInfo, RawPathParams};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue, header};
use axum::middleware::{Next, from_fn};
use axum::response::Response;
use futures_util::StreamExt;
use tenure_aggregates::access::{Action, Principal};
use tenure_aggregates::policy::keys;
use tenure_aggregates::{Address, Code, Refusal, ResourceType, Scope, holds_secret};
use uuid::Uuid;

use super::call::Conditions;
use super::{Call, Client, Request, Route, Visit, problem};
use crate::auth::caller::identify;
use crate::commands::idempotency::Key;
use crate::{App, Error, Result};

const MAX_BODY_BYTES: usize = 1024 * 1024;
/// A client that is cut off while it sends may never see the refusal, so this much more is discarded.
const MAX_DISCARDED_BYTES: usize = 16 * MAX_BODY_BYTES;
const BODY_TIMEOUT: Duration = Duration::from_secs(10);

/// The request's `X-Correlation-Id`, as a request extension.
#[derive(Clone)]
pub struct CorrelationId(pub String);

/// Gives every response a correlation id, and every unknown route a problem document.
pub(super) fn with_conventions(router: Router) -> Router {
    let refuse = |code, message: &'static str| {
        move |axum::Extension(CorrelationId(id))| async move { problem::response(&Refusal::new(code, message).into(), &id) }
    };
    router
        .fallback(refuse(Code::NotFound, "no such route; GET /openapi.json lists them"))
        .method_not_allowed_fallback(refuse(Code::MethodNotAllowed, "this route does not take that method"))
        .layer(from_fn(correlate))
}

async fn correlate(mut request: axum::extract::Request, next: Next) -> Response {
    // It goes into events, which are permanent, so one that looks like an email or a secret is replaced.
    let is_fit = |id: &&str| {
        (1..=128).contains(&id.len())
            && id.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'@')
            && !holds_secret(id)
    };
    let sent = request.headers().get("x-correlation-id").and_then(|id| id.to_str().ok()).filter(is_fit);
    let id = sent.map_or_else(|| Uuid::now_v7().to_string(), str::to_owned);
    let header = HeaderValue::from_str(&id).expect("a correlation id is visible ASCII");
    request.extensions_mut().insert(CorrelationId(id));
    let mut response = next.run(request).await;
    response.headers_mut().insert("x-correlation-id", header);
    response
}

pub(super) async fn dispatch(
    app: App,
    route: &Route,
    mut parts: Parts,
    params: Option<RawPathParams>,
    body: Body,
) -> Response {
    let peer =
        parts.extensions.get::<ConnectInfo<SocketAddr>>().map_or(IpAddr::V4(Ipv4Addr::LOCALHOST), |peer| peer.ip());
    let correlation_id =
        parts.extensions.remove::<CorrelationId>().map_or_else(|| Uuid::now_v7().to_string(), |id| id.0);
    let visit = Visit::new(app, correlation_id, peer, parts.headers, Instant::now());
    let answered = async {
        let body = read(body).await?;
        let request = Request::new(visit.clone(), params, parts.uri.query(), body);
        match route.action {
            Some(action) => with_token(route, action, request, &parts.uri).await,
            None => without_token(route, request).await,
        }
    };
    let mut response = match answered.await {
        Ok(response) => response,
        Err(error) => problem::response(&error, &visit.correlation_id),
    };
    if let Some(receipt) = visit.receipt() {
        if response.status().is_success() {
            response.headers_mut().insert("x-log-position", receipt.position.into());
        }
        if receipt.repeated {
            response.headers_mut().insert("idempotent-replayed", HeaderValue::from_static("true"));
        }
    }
    response.headers_mut().entry(header::CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
    let (method, status) = (route.method.as_str(), response.status().as_u16());
    tracing::debug!(method, route = route.path, status, correlation_id = visit.correlation_id, "answered");
    response
}

async fn read(body: Body) -> Result<Bytes, Refusal> {
    let (mut chunks, mut kept, mut size) = (body.into_data_stream(), Vec::new(), 0);
    let reading = async {
        while size <= MAX_DISCARDED_BYTES
            && let Some(chunk) = chunks.next().await.transpose()?
        {
            size += chunk.len();
            if size <= MAX_BODY_BYTES {
                kept.extend_from_slice(&chunk);
            }
        }
        Ok::<_, axum::Error>(())
    };
    match tokio::time::timeout(BODY_TIMEOUT, reading).await {
        _ if size > MAX_BODY_BYTES => Err(Refusal::new(Code::PayloadTooLarge, "the body must be at most 1 MiB")),
        Ok(Ok(())) => Ok(kept.into()),
        Ok(Err(_)) => Err(Refusal::new(Code::InvalidRequest, "the body broke off before its end")),
        Err(_) => Err(Refusal::new(Code::RequestTimeout, "the body did not arrive within 10 seconds")),
    }
}

async fn handle(route: &Route, request: &mut Request) -> Result<Response> {
    request.check(&route.entry)?;
    let answering = (route.handler)(request)?;
    answering.await
}

async fn without_token(route: &Route, mut request: Request) -> Result<Response> {
    let visit = request.visit.clone();
    let cx = visit.app.context(Principal::System.into(), None, visit.arrived).await?;
    let (client, limit) = (Client::address(visit.peer), cx.policy().get(keys::REQUESTS_PER_MINUTE));
    let limiter = &visit.app.rate_limiter;
    if !route.counts_only_failures {
        limiter.admit(client, limit)?;
        return handle(route, &mut request).await;
    }
    // A machine with a good credential gets its token whatever its neighbours at that address do.
    let outcome = handle(route, &mut request).await;
    let status = outcome.as_ref().map_or_else(|error| problem::status(error.code()), Response::status);
    if status.is_client_error() && status != problem::status(Code::RateLimitExceeded) {
        limiter.admit(client, limit)?;
    }
    outcome
}

async fn with_token(route: &Route, action: Action, mut request: Request, uri: &axum::http::Uri) -> Result<Response> {
    let visit = request.visit.clone();
    let (app, headers) = (&visit.app, &visit.headers);
    let who = identify(app, visit.bearer_token()?, visit.arrived, &visit.correlation_id).await?;
    let caller = who.cx.caller.id();
    app.rate_limiter.admit(Client::Caller(caller), who.cx.policy().get(keys::REQUESTS_PER_MINUTE))?;

    let mut conditions = Conditions::default();
    if route.is_command {
        conditions.expected_versions = if_match(headers);
        if let Some(key) = idempotency_key(headers)? {
            let key = Key::new(caller, key, &request.fingerprint(&route.method, uri.path()));
            conditions.first_answer = key.first_answer(&app.pool).await?.map(Into::into);
            conditions.key = Some(key);
        }
    }
    let call = Call::new(visit.clone(), who, conditions);
    request.call = Some(call.clone());

    // These do not depend on what they are done to, so they are decided before anything is looked up.
    let rule = action.rule();
    let decided_here = rule.is_for_admins() || rule.people || route.path.starts_with("/admin/");
    let platform = Address::collection(Scope::Platform, ResourceType::Tenant);
    let let_in = if action.is_personal() { Ok(()) } else { call.cx.check_sso() };
    let outcome = match let_in.and_then(|()| decided_here.then(|| call.cx.require(action, platform)).transpose()) {
        Err(refusal) => Err(refusal.into()),
        Ok(_) => handle(route, &mut request).await,
    };
    if let Err(Error::Refused(refusal)) = &outcome {
        app.refusals.record(&visit, (&call.cx.caller, call.home), action, refusal, request.scope(route)).await;
    }
    outcome
}

/// The versions that `If-Match` names. A tag that is no version matches nothing.
fn if_match(headers: &HeaderMap) -> Option<Vec<u64>> {
    let values = headers.get_all(header::IF_MATCH).iter().map(|value| value.to_str().unwrap_or_default());
    let tags: Vec<_> = values.flat_map(|value| value.split(',')).map(str::trim).collect();
    let version = |tag: &&str| tag.trim_start_matches("W/").trim_matches('"').parse().ok();
    (!tags.is_empty() && !tags.contains(&"*")).then(|| tags.iter().filter_map(version).collect())
}

fn idempotency_key(headers: &HeaderMap) -> Result<Option<&[u8]>, Refusal> {
    match headers.get("idempotency-key").or_else(|| headers.get("x-idempotency-key")) {
        Some(key) if !(1..=255).contains(&key.len()) => {
            Err(Refusal::invalid("Idempotency-Key", "must be 1 to 255 bytes"))
        }
        key => Ok(key.map(HeaderValue::as_bytes)),
    }
}
