//! The Tenure service.

pub mod asyncapi;
pub mod audit;
pub mod auth;
pub mod dev;
pub mod workers;
