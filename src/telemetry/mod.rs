//! What the service tells its operators: Prometheus metrics and traces.

pub mod trace;

mod metrics;
mod otlp;

pub use self::metrics::METRICS;
pub use self::otlp::{Answered, Tracer};
