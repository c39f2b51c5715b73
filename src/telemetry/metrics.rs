//! The process's Prometheus metrics.
//!
//! Recording is a few atomic additions. No label takes a value that a caller chooses, so the number
//! of series grows with neither traffic nor tenants.

use std::sync::LazyLock;
use std::time::{Duration, Instant};

use prometheus::core::Collector;
use prometheus::{
    Gauge, Histogram, HistogramVec, IntCounter, IntCounterVec, IntGauge, Registry, TextEncoder, histogram_opts, opts,
};
use tenure_aggregates::Code;

use super::Answered;
use crate::store::database::within;
use crate::workers::relay::Lag;
use crate::{App, Error};

pub static METRICS: LazyLock<Metrics> = LazyLock::new(|| Metrics::new().expect("the metrics are well named"));

const SECONDS: [f64; 14] = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 5.0, 10.0];
const COMMANDS: [f64; 10] = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0, 256.0, 512.0];

/// A scrape matters most when the database is down, so it does not wait long for it.
const PATIENCE: Duration = Duration::from_secs(2);

pub struct Metrics {
    pub batch_size: Histogram,
    pub queue_depth: IntGauge,
    pub events_committed: IntCounter,
    pub events_relayed: IntCounter,
    pub relay_failures: IntCounter,
    pub cache_hits: IntCounter,
    pub cache_misses: IntCounter,
    pub connections: IntGauge,
    pub connections_refused: IntCounter,
    pub spans_dropped: IntCounter,
    requests: IntCounterVec,
    request_seconds: HistogramVec,
    command_seconds: HistogramVec,
    body_bytes: IntGauge,
    relay_lag: Gauge,
    relay_backlog: IntGauge,
    jwks_age: Gauge,
    database_up: IntGauge,
    database_connections: IntGauge,
    registry: Registry,
}

fn add<M: Collector + Clone + 'static>(registry: &Registry, metric: M) -> prometheus::Result<M> {
    registry.register(Box::new(metric.clone())).map(|()| metric)
}

impl Metrics {
    fn new() -> prometheus::Result<Self> {
        let registry = Registry::new_custom(Some("tenure".to_owned()), None)?;
        let counter = |name: &str, help: &str| add(&registry, IntCounter::new(name, help)?);
        let count = |name: &str, help: &str| add(&registry, IntGauge::new(name, help)?);
        let age = |name: &str, help: &str| add(&registry, Gauge::new(name, help)?);
        let latency = |name: &str, help: &str, labels: &[&str]| {
            add(&registry, HistogramVec::new(histogram_opts!(name, help, SECONDS.to_vec()), labels)?)
        };
        let build = opts!("build_info", "The version that runs").const_label("version", env!("CARGO_PKG_VERSION"));
        add(&registry, IntGauge::with_opts(build)?)?.set(1);
        let requests = opts!("http_requests_total", "Requests answered");
        let batch_size = histogram_opts!("command_batch_size", "Commands in one transaction", COMMANDS.to_vec());
        Ok(Self {
            requests: add(&registry, IntCounterVec::new(requests, &["method", "route", "status"])?)?,
            request_seconds: latency("http_request_duration_seconds", "Time to a response", &["method", "route"])?,
            connections: count("http_connections", "Open connections")?,
            connections_refused: counter("http_connections_refused_total", "Connections past the limit")?,
            body_bytes: count("http_buffered_bytes", "Memory that large request bodies hold")?,
            command_seconds: latency("command_duration_seconds", "Time from queueing to the answer", &["outcome"])?,
            batch_size: add(&registry, Histogram::with_opts(batch_size)?)?,
            queue_depth: count("command_queue_depth", "Commands that wait for a lane")?,
            events_committed: counter("events_committed_total", "Events that this replica committed")?,
            events_relayed: counter("relay_published_total", "Messages of this replica's that NATS acknowledged")?,
            relay_failures: counter("relay_failures_total", "Times that the relay had to start again")?,
            relay_lag: age("relay_lag_seconds", "Age of the oldest commit that NATS lacks")?,
            relay_backlog: count("relay_backlog_commits", "Commits that NATS lacks, counted up to 100,000")?,
            cache_hits: counter("cache_hits_total", "Times that the cached facts were current")?,
            cache_misses: counter("cache_misses_total", "Times that facts were loaded or caught up")?,
            jwks_age: age("jwks_age_seconds", "Time since the platform provider's keys were fetched")?,
            database_up: count("database_up", "Whether PostgreSQL answered this scrape")?,
            database_connections: count("database_connections", "Connections in the pool")?,
            spans_dropped: counter("otlp_spans_dropped_total", "Spans that did not reach the collector")?,
            registry,
        })
    }

    pub fn request_ended(&self, Answered { method, route, status, took, .. }: &Answered) {
        self.requests.with_label_values(&[method, route, status.as_str()]).inc();
        self.request_seconds.with_label_values(&[method, route]).observe(took.as_secs_f64());
    }

    pub fn command_ended(&self, error: Option<&Error>, queued_at: Instant) {
        let outcome = match error.map(Error::code) {
            None => "done",
            Some(Code::Unavailable | Code::Internal) => "failed",
            Some(_) => "refused",
        };
        self.command_seconds.with_label_values(&[outcome]).observe(queued_at.elapsed().as_secs_f64());
    }

    /// Reads the gauges that nothing keeps current, and gives all in the text format.
    pub async fn scrape(&self, app: &App) -> String {
        let lag = within(PATIENCE, Lag::read(&app.pool)).await.ok();
        self.database_up.set(lag.is_some().into());
        if let Some(lag) = lag {
            self.relay_lag.set(lag.seconds);
            self.relay_backlog.set(lag.commits);
        }
        self.database_connections.set(app.pool.size().into());
        self.body_bytes.set(app.bodies.held() as i64);
        self.jwks_age.set(app.provider.keys_age().as_secs_f64());
        TextEncoder::new().encode_to_string(&self.registry.gather()).unwrap_or_default()
    }
}
