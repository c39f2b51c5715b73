//! What `tenure dev` adds to the service: private servers, a token issuer and the demo.

pub mod demo;
pub mod issuer;
pub mod servers;
