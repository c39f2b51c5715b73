//! What happens to every API request before and after its handler.

use std::ops::ControlFlow::{Break, Continue};
use std::time::{Duration, Instant};

use axum::body::Body;
use axum::extract::RawPathParams;
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue, Uri, header};
use axum::response::Response;
use tenure_aggregates::access::{Action, Principal};
use tenure_aggregates::policy::keys;
use tenure_aggregates::{Address, Code, Refusal, ResourceType, Scope};
use uuid::Uuid;

use super::call::Conditions;
use super::rate_limit::Charge;
use super::server::Peer;
use super::{Call, Client, CorrelationId, Request, Route, Visit, edge, problem, shortcut};
use crate::auth::caller::identify;
use crate::commands::idempotency::Key;
use crate::store::database::within;
use crate::{App, Error, Result};

/// How long a request may take. A stream is not held to this once it has begun.
const PATIENCE: Duration = Duration::from_secs(30);
const WATCH_EVERY: Duration = Duration::from_secs(2);

pub(super) async fn dispatch(
    app: App,
    route: &Route,
    mut parts: Parts,
    params: Option<RawPathParams>,
    body: Body,
) -> Response {
    let peer = parts.extensions.remove::<Peer>().unwrap_or(Peer::LOCAL);
    let client = edge::client_address(peer.address, &parts.headers, &app.settings.options.http.trusted_proxies);
    let correlation_id =
        parts.extensions.remove::<CorrelationId>().map_or_else(|| Uuid::now_v7().to_string(), |id| id.0);
    let visit = Visit::new(app, correlation_id, client, parts.headers, Instant::now());
    let answered = async {
        let (body, _room) = visit.app.bodies.read(body, &visit.headers).await?;
        if !peer.is_admitted {
            return Err(unavailable("this replica has too many connections, so the request was not run; try again"));
        }
        let mut request = Request::new(visit.clone(), params, parts.uri.query(), body);
        let paid = match shortcut::attempt(route, &mut request).await {
            Break(outcome) => return outcome,
            Continue(paid) => paid,
        };
        match route.action {
            Some(action) => Box::pin(with_token(route, action, request, &parts.uri, paid)).await,
            None => Box::pin(without_token(route, request)).await,
        }
    };
    let answered = tokio::select! {
        biased;
        answered = answered => answered,
        error = watchdog(&visit) => Err(error),
    };
    let mut response = match answered {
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
    response
}

/// Ends a slow request as soon as the database turns out to be silent, and any other in the end.
async fn watchdog(visit: &Visit) -> Error {
    while visit.arrived.elapsed() < PATIENCE {
        tokio::time::sleep(WATCH_EVERY).await;
        if let Err(error) = Box::pin(within(2 * WATCH_EVERY, visit.app.store.fresh(None, Instant::now()))).await {
            return error;
        }
    }
    unavailable("the request took too long; try again, and send an Idempotency-Key to repeat a command safely")
}

fn unavailable(why: &'static str) -> Error {
    Refusal::new(Code::Unavailable, why).into()
}

pub(super) async fn handle(route: &Route, request: &mut Request) -> Result<Response> {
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

async fn with_token(
    route: &Route,
    action: Action,
    mut request: Request,
    uri: &Uri,
    paid: Option<Charge>,
) -> Result<Response> {
    let visit = request.visit.clone();
    let (app, headers) = (&visit.app, &visit.headers);
    let who = identify(app, visit.bearer_token()?, visit.arrived, &visit.correlation_id).await?;
    app.rate_limiter.charge(Charge::of(&who.cx), paid)?;

    let mut conditions = Conditions::default();
    if route.is_command {
        conditions.expected_versions = if_match(headers);
        if let Some(key) = idempotency_key(headers)? {
            let key = Key::new(who.cx.caller.id(), key, &request.fingerprint(&route.method, uri.path()));
            conditions.first_answer = Box::pin(key.first_answer(&app.pool)).await?.map(Into::into);
            conditions.key = Some(key);
        }
    }
    let call = Call::new(visit.clone(), who, conditions);
    request.begin(call.clone());

    // These do not depend on what they are done to, so they are decided before anything is looked up.
    let rule = action.rule();
    let decided_here = rule.is_for_admins() || rule.people || route.path.starts_with("/admin/");
    let platform = Address::collection(Scope::Platform, ResourceType::Tenant);
    // Anyone may leave. Any other removal meets `enforce_sso` in its command.
    let let_in = if action.is_personal() || action == Action::MemberRemove { Ok(()) } else { call.cx.check_sso() };
    let outcome = match let_in.and_then(|()| decided_here.then(|| call.cx.require(action, platform)).transpose()) {
        Err(refusal) => Err(refusal.into()),
        Ok(_) => handle(route, &mut request).await,
    };
    if let Err(Error::Refused(refusal)) = &outcome {
        Box::pin(app.refusals.record(&visit, (&call.cx.caller, call.home), action, refusal, request.scope(route)))
            .await;
    }
    outcome
}

/// The versions that `If-Match` names. A tag that is no version matches nothing.
pub(super) fn if_match(headers: &HeaderMap) -> Option<Vec<u64>> {
    let values = headers.get_all(header::IF_MATCH).iter().map(|value| value.to_str().unwrap_or_default());
    let tags: Vec<_> = values.flat_map(|value| value.split(',')).map(str::trim).collect();
    let version = |tag: &&str| tag.trim_start_matches("W/").trim_matches('"').parse().ok();
    (!tags.is_empty() && !tags.contains(&"*")).then(|| tags.iter().filter_map(version).collect())
}

pub(super) fn idempotency_key(headers: &HeaderMap) -> Result<Option<&[u8]>, Refusal> {
    match headers.get("idempotency-key").or_else(|| headers.get("x-idempotency-key")) {
        Some(key) if !(1..=255).contains(&key.len()) => {
            Err(Refusal::invalid("Idempotency-Key", "must be 1 to 255 bytes"))
        }
        key => Ok(key.map(HeaderValue::as_bytes)),
    }
}
