//! A private PostgreSQL and `nats-server`, run as child processes on loopback.
//!
//! `tenure dev` and the integration tests both use them. Each keeps its files in a folder of its
//! own under the directory that it is given, so the two can share one. Neither belongs to an async
//! runtime, and neither outlives this process, however it ends.

mod binaries;
mod nats;
mod postgres;
mod process;
mod server;

pub use nats::Nats;
pub use postgres::{Durability, Postgres};
pub use server::free_port;
