//! Who is calling: tokens, keys and credentials.

pub mod caller;
pub mod issued;
pub mod jwt;
pub mod keys;
pub mod machine;
pub mod oidc;
pub mod secret;
pub mod ssh;
