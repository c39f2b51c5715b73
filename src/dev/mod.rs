//! What `tenure dev` adds to the service: private servers, a token issuer and the demo.

pub mod demo;
pub mod issuer;
pub mod servers;

use axum::Router;
use tokio::net::TcpListener;

use self::issuer::DevIssuer;
use crate::config::{Capacity, Settings};
use crate::service::Service;

/// Starts a replica that also serves the issuer, and whose console offers the demo's people.
pub async fn serve(settings: Settings, listener: TcpListener, issuer: &DevIssuer) -> anyhow::Result<Service> {
    Service::start_offering(
        settings,
        &Capacity::default(),
        listener,
        Router::new().nest("/dev", issuer.router()),
        demo::PEOPLE,
    )
    .await
}
