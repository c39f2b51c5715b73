//! What an operator relies on, mostly tested on the real binary.

mod backup;
mod cluster;
mod dev;
mod lifecycle;
mod limits;
mod security;
mod telemetry;
