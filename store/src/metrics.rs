//! The store's Prometheus metrics. No label takes a value that a caller chooses.

use std::sync::LazyLock;
use std::time::Instant;

use prometheus::core::Collector;
use prometheus::{Histogram, HistogramVec, IntCounter, IntCounterVec, IntGauge, Registry, histogram_opts, opts};
use tenure_aggregates::Code;

use crate::Error;

pub static METRICS: LazyLock<Metrics> = LazyLock::new(|| Metrics::new().expect("the metrics are well named"));

/// The buckets of a latency histogram.
pub const SECONDS: [f64; 14] = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 5.0, 10.0];
const COMMANDS: [f64; 10] = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0, 256.0, 512.0];

pub struct Metrics {
    pub batch_size: Histogram,
    pub queue_depth: IntGauge,
    pub events_committed: IntCounter,
    pub cache_hits: IntCounter,
    pub cache_misses: IntCounter,
    pub(crate) logs_gone_back: IntCounter,
    pub(crate) panics: IntCounterVec,
    pub(crate) worker_rounds: IntCounterVec,
    pub(crate) worker_failures: IntCounterVec,
    command_seconds: HistogramVec,
    /// Holds them all. Each name gets the prefix `tenure_`.
    pub registry: Registry,
}

/// Registers a metric, and gives it back.
pub fn register<M: Collector + Clone + 'static>(registry: &Registry, metric: M) -> prometheus::Result<M> {
    registry.register(Box::new(metric.clone())).map(|()| metric)
}

impl Metrics {
    fn new() -> prometheus::Result<Self> {
        let registry = Registry::new_custom(Some("tenure".to_owned()), None)?;
        let counter = |name: &str, help: &str| register(&registry, IntCounter::new(name, help)?);
        let by_worker =
            |name: &str, help: &str| register(&registry, IntCounterVec::new(opts!(name, help), &["worker"])?);
        let batch_size = histogram_opts!("command_batch_size", "Commands in one transaction", COMMANDS.to_vec());
        let seconds = histogram_opts!("command_duration_seconds", "Time from queueing to the answer", SECONDS.to_vec());
        let panics = IntCounterVec::new(opts!("panics_total", "Pieces of work that panicked"), &["task"])?;
        // An alert on a counter's increase misses the first, unless the series begins at zero.
        for task in ["batch", "command", "read", "request", "worker"] {
            panics.with_label_values(&[task]).reset();
        }
        Ok(Self {
            batch_size: register(&registry, Histogram::with_opts(batch_size)?)?,
            queue_depth: register(&registry, IntGauge::new("command_queue_depth", "Commands that wait for a lane")?)?,
            events_committed: counter("events_committed_total", "Events that this replica committed")?,
            cache_hits: counter("cache_hits_total", "Times that the cached facts were current")?,
            cache_misses: counter("cache_misses_total", "Times that facts were loaded or caught up")?,
            logs_gone_back: counter("logs_gone_back_total", "Times that a log turned out to have lost events")?,
            panics: register(&registry, panics)?,
            worker_rounds: by_worker("worker_rounds_total", "Rounds of background work that this replica finished")?,
            worker_failures: by_worker("worker_failures_total", "Times that a worker had to start again")?,
            command_seconds: register(&registry, HistogramVec::new(seconds, &["outcome"])?)?,
            registry,
        })
    }

    pub fn command_ended(&self, error: Option<&Error>, queued_at: Instant) {
        let outcome = match error.map(Error::code) {
            None => "done",
            Some(Code::Unavailable | Code::Internal) => "failed",
            Some(_) => "refused",
        };
        self.command_seconds.with_label_values(&[outcome]).observe(queued_at.elapsed().as_secs_f64());
    }
}
