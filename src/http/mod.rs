//! The HTTP API.
//!
//! A route is declared once, with its action, and its OpenAPI entry comes from its handler's types.
//! A request passes `server` (connections), `edge` (correlation, metrics, traces) and `dispatch`
//! (limits, authentication, idempotency, errors, the recording of refusals) to a handler in `routes`.

pub mod csv;
pub mod media;
pub mod routes;
pub mod server;

pub(crate) mod problem;

mod api;
mod body;
mod call;
mod dispatch;
mod edge;
mod in_project;
mod input;
mod json;
mod meta;
mod openapi;
mod output;
mod paging;
mod rate_limit;
mod refusals;
mod shortcut;

use axum::Router;

pub use self::api::{Api, Route};
pub use self::body::Bodies;
pub use self::call::{Call, Visit};
pub use self::edge::CorrelationId;
pub use self::input::{Body, Input, Query, Request};
pub use self::openapi::Operation;
pub use self::output::{Accepted, Created, NoContent, Output, Reply, Resource};
pub use self::paging::{Page, Paging};
pub use self::rate_limit::{Client, RateLimiter};
pub use self::refusals::Refusals;
use crate::App;

/// What every module of routes needs.
pub(crate) mod prelude {
    pub use schemars::JsonSchema;
    pub use serde::{Deserialize, Serialize};
    pub use tenure_aggregates::access::Action;
    pub use tenure_aggregates::{Address, Id, OrgId, ProjectId, Record, Refusal};
    pub use tenure_projections::Select;

    pub use super::{Accepted, Api, Body, Call, Created, NoContent, Page, Paging, Query, Reply, Resource};
    pub use crate::Result;
}

/// Everything that the service answers, with `extra`'s routes.
pub fn router(app: &App, extra: Router) -> Router {
    let api = routes::all();
    let meta = meta::router(app, &api.document());
    let api = api.into_router(app);
    let console = crate::console::router(app, edge::around(app, api.clone()));
    edge::around(app, api.merge(meta).merge(console).merge(extra))
}
