//! What an operator relies on, mostly tested on the real binary.

mod backup;
mod clock;
mod cluster;
mod consumers;
mod database;
mod dev;
mod later_release;
mod lifecycle;
mod limits;
mod nats_keys;
mod security;
mod shares;
mod telemetry;
mod workers;
