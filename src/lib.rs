//! The Tenure service.
//!
//! A request flows one way: [`http`] authenticates it and calls a handler, which reads through the
//! [`store`] or sends a command down the [`commands`] lanes. The rules live in `tenure-aggregates`,
//! and the read models in `tenure-projections`.

pub mod asyncapi;
pub mod audit;
pub mod auth;
pub mod cli;
pub mod commands;
pub mod config;
pub mod dev;
pub mod federation;
pub mod http;
pub mod service;
pub mod store;
pub mod telemetry;
pub mod workers;

mod app;
mod console;
mod error;

pub use app::App;
pub use error::{Error, Result};
