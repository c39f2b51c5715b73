//! Tenure from the outside, against a real PostgreSQL and NATS.

mod support;

mod oidc_client;
mod relay;
mod servers;
