//! What one client may cost this replica: requests, memory for bodies, and events about refusals.

pub mod refusals;

mod bodies;
mod rate;

pub use self::bodies::Bodies;
pub use self::rate::{Client, RateLimiter};
pub use self::refusals::Refusals;
