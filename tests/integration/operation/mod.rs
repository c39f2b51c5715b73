//! What an operator relies on, mostly tested on the real binary.

mod backup;
mod clock;
mod cluster;
mod dev;
mod later_release;
mod lifecycle;
mod limits;
mod security;
mod telemetry;
mod workers;
