//! What the tests share.

pub mod oidc_provider;
