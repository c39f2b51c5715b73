//! What `tenure dev` adds to the service: private servers and a token issuer.

pub mod issuer;
pub mod servers;
