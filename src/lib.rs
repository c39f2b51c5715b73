//! The Tenure service.

pub mod auth;
pub mod dev;
pub mod workers;
