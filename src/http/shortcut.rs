//! Runs a request without first reading the heads, for a route whose command checks them anyway.
//!
//! The caller is recalled from the facts as they were last seen. The command is decided on the true
//! facts, which settle the caller's standing, their access and their rate limit. So its success is
//! never stale. Any other verdict may be, and the request then takes the usual way.

use std::ops::ControlFlow::{self, Break, Continue};

use axum::response::Response;

use super::call::Conditions;
use super::dispatch::{handle, idempotency_key, if_match};
use super::rate_limit::Charge;
use super::{Call, Request, Route, Visit};
use crate::Result;
use crate::auth::caller::recall;

/// Breaks with the answer, or continues with what the try has cost the caller.
pub(super) async fn attempt(route: &Route, request: &mut Request) -> ControlFlow<Result<Response>, Option<Charge>> {
    let Some((call, charge)) = admit(route, &request.visit) else { return Continue(None) };
    request.begin(call);
    match handle(route, request).await {
        Ok(_) if request.visit.receipt().is_none() => Continue(Some(charge)),
        Err(error) if error.is_verdict() => Continue(Some(charge)),
        outcome => Break(outcome),
    }
}

fn admit(route: &Route, visit: &Visit) -> Option<(Call, Charge)> {
    // Under an idempotency key, a stale refusal would be stored.
    if !route.takes_shortcut || idempotency_key(&visit.headers) != Ok(None) {
        return None;
    }
    let who = recall(&visit.app, visit.bearer_token().ok()?)?;
    let charge = Charge::of(&who.cx);
    let conditions = Conditions {
        expected_versions: if_match(&visit.headers),
        assumed_rate_limit: Some(charge.per_minute),
        ..Conditions::default()
    };
    let call = Call::new(visit.clone(), who, conditions);
    // Staff can act in a tenant that is not their own, whose facts say nothing of their home or limit.
    if call.is_staff() {
        return None;
    }
    visit.app.rate_limiter.charge(charge, None).ok()?;
    Some((call, charge))
}
