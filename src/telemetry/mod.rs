//! What the service tells its operators: logs, Prometheus metrics and traces.

pub mod logs;
pub mod trace;

mod metrics;
mod otlp;

pub use self::metrics::METRICS;
pub(crate) use self::metrics::Metrics;
pub use self::otlp::{Answered, Tracer, span_layer};
