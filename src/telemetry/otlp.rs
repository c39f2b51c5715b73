//! Sends a span for each traced request to an OpenTelemetry collector, as OTLP's JSON over HTTP.
//!
//! Spans wait in a bounded queue and are dropped when it is full, so a slow collector never slows a
//! request.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use anyhow::{Context, Result};
use axum::http::StatusCode;
use serde_json::{Value, json};
use tenure_aggregates::Region;
use tokio::sync::{mpsc, oneshot};
use tokio::time::{Instant, timeout, timeout_at};

use super::METRICS;
use super::trace::TraceParent;
use crate::config::Tracing;

const QUEUE: usize = 8192;
const BATCH: usize = 512;
/// How long a span waits for company.
const LINGER: Duration = Duration::from_secs(1);
const PATIENCE: Duration = Duration::from_secs(5);
const KIND_SERVER: u8 = 2;
const STATUS_ERROR: u8 = 2;

/// A request that has its response.
pub struct Answered<'a> {
    pub method: &'a str,
    /// The route's pattern, which holds no ids.
    pub route: &'a str,
    pub status: StatusCode,
    pub correlation_id: &'a str,
    pub took: Duration,
}

enum Item {
    Span(Value),
    Flush(oneshot::Sender<()>),
}

pub struct Tracer {
    /// `None` while export is off.
    queue: Option<mpsc::Sender<Item>>,
    ratio: f64,
}

impl Tracer {
    pub fn start(settings: &Tracing, region: &Region) -> Result<Self> {
        let Some(endpoint) = &settings.otlp_endpoint else { return Ok(Self { queue: None, ratio: 0.0 }) };
        let headers = settings.otlp_headers.iter().cloned().collect();
        let http = reqwest::Client::builder().no_proxy().default_headers(headers).timeout(PATIENCE).build();
        let collector = Collector {
            http: http.context("cannot make a client for TENURE_OTLP_ENDPOINT")?,
            url: format!("{}/v1/traces", endpoint.trim_end_matches('/').trim_end_matches("/v1/traces")),
            resource: json!({ "attributes": [
                text("service.name", "tenure"),
                text("service.version", env!("CARGO_PKG_VERSION")),
                text("cloud.region", &region.to_string()),
            ]}),
        };
        let (queue, items) = mpsc::channel(QUEUE);
        tokio::spawn(collector.export(items));
        Ok(Self { queue: Some(queue), ratio: settings.trace_ratio })
    }

    /// The request's own span, if it will be exported. A caller's decision to sample or not holds.
    pub fn begin(&self, parent: Option<TraceParent>) -> Option<TraceParent> {
        self.queue.as_ref()?;
        parent.map_or_else(|| fastrand::f64() < self.ratio, |parent| parent.sampled).then(|| TraceParent::under(parent))
    }

    pub fn end(&self, span: TraceParent, parent: Option<TraceParent>, request: &Answered) {
        let Some(place) = self.queue.as_ref().and_then(|queue| queue.try_reserve().ok()) else {
            return METRICS.spans_dropped.inc();
        };
        let end = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        place.send(Item::Span(json!({
            "traceId": format!("{:032x}", span.trace_id),
            "spanId": format!("{:016x}", span.span_id),
            "parentSpanId": parent.map(|parent| format!("{:016x}", parent.span_id)).unwrap_or_default(),
            "name": format!("{} {}", request.method, request.route),
            "kind": KIND_SERVER,
            "startTimeUnixNano": end.saturating_sub(request.took).as_nanos().to_string(),
            "endTimeUnixNano": end.as_nanos().to_string(),
            "attributes": [
                text("http.request.method", request.method),
                text("http.route", request.route),
                { "key": "http.response.status_code", "value": { "intValue": request.status.as_str() } },
                text("tenure.correlation_id", request.correlation_id),
            ],
            "status": { "code": if request.status.is_server_error() { STATUS_ERROR } else { 0 } },
        })));
    }

    /// Sends what is waiting, unless the collector is too slow.
    pub async fn flush(&self) {
        let Some(queue) = &self.queue else { return };
        let (flushed, done) = oneshot::channel();
        let _ = timeout(PATIENCE, async { (queue.send(Item::Flush(flushed)).await.is_ok(), done.await) }).await;
    }
}

fn text(key: &str, value: &str) -> Value {
    json!({ "key": key, "value": { "stringValue": value } })
}

struct Collector {
    http: reqwest::Client,
    url: String,
    resource: Value,
}

impl Collector {
    async fn export(self, mut items: mpsc::Receiver<Item>) {
        let mut was_failing = false;
        while let Some(first) = items.recv().await {
            let (mut spans, mut next, until) = (Vec::new(), Some(first), Instant::now() + LINGER);
            while let Some(Item::Span(span)) = next {
                spans.push(span);
                next = if spans.len() < BATCH { timeout_at(until, items.recv()).await.ok().flatten() } else { None };
            }
            let (count, outcome) = (spans.len() as u64, self.send(spans).await);
            if let Err(error) = &outcome {
                METRICS.spans_dropped.inc_by(count);
                if !was_failing {
                    tracing::warn!(error = format!("{error:#}"), "the OTLP collector takes no spans; they are dropped");
                }
            }
            was_failing = outcome.is_err();
            if let Some(Item::Flush(flushed)) = next {
                let _ = flushed.send(());
            }
        }
    }

    async fn send(&self, spans: Vec<Value>) -> Result<()> {
        if !spans.is_empty() {
            let scopes = json!([{ "scope": { "name": "tenure" }, "spans": spans }]);
            let body = json!({ "resourceSpans": [{ "resource": self.resource, "scopeSpans": scopes }] });
            self.http.post(&self.url).json(&body).send().await?.error_for_status()?;
        }
        Ok(())
    }
}
