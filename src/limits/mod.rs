//! What one client may cost this replica: its tenant's share, requests, memory for bodies, and events about refusals.

pub mod refusals;
pub mod turns;

mod bodies;
mod rate;
mod shares;

pub use self::bodies::Bodies;
pub use self::rate::{Client, RateLimiter};
pub use self::refusals::Refusals;
pub use self::shares::{Cost, Shares};
