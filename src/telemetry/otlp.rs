//! Exports the spans of traced requests to an OpenTelemetry collector, as OTLP's JSON over HTTP.
//!
//! Spans wait in a bounded queue and are dropped when it is full, so a slow collector never slows a
//! request.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use anyhow::{Context as _, Result};
use axum::http::StatusCode;
use opentelemetry::trace::{SpanBuilder, TraceContextExt};
use opentelemetry::{Context, KeyValue, global};
use opentelemetry_otlp::{Protocol, WithExportConfig, WithHttpConfig};
use opentelemetry_sdk::Resource;
use opentelemetry_sdk::error::OTelSdkResult;
use opentelemetry_sdk::trace::{
    BatchConfigBuilder, BatchSpanProcessor, Sampler, SdkTracerProvider, SpanData, SpanExporter, SpanProcessor,
};
use tenure_aggregates::Region;
use tracing::field::Empty;
use tracing::{Metadata, Span, Subscriber};
use tracing_opentelemetry::OpenTelemetrySpanExt;
use tracing_subscriber::Layer;
use tracing_subscriber::filter::{LevelFilter, filter_fn};
use tracing_subscriber::registry::LookupSpan;

use super::METRICS;
use super::trace::TraceParent;
use crate::config::Tracing;

const QUEUE: usize = 16 * 1024;
/// How long a span waits for others to be sent with.
const BATCH_DELAY: Duration = Duration::from_secs(1);
const EXPORT_TIMEOUT: Duration = Duration::from_secs(5);

/// A request that has its response.
pub struct Answered<'a> {
    pub method: &'a str,
    /// The route's pattern, which holds no ids.
    pub route: &'a str,
    pub status: StatusCode,
    pub correlation_id: &'a str,
    pub took: Duration,
}

/// `None` while export is off.
pub struct Tracer(Option<SdkTracerProvider>);

impl Tracer {
    /// Spans reach it through the subscriber that [`logs::start`](super::logs::start) installs, or any with the [`span_layer`].
    pub fn start(settings: &Tracing, region: &Region) -> Result<Self> {
        let Some(endpoint) = &settings.otlp_endpoint else { return Ok(Self(None)) };
        let headers = settings.otlp_headers.iter().cloned().collect();
        let http = reqwest::blocking::Client::builder().no_proxy().default_headers(headers).timeout(EXPORT_TIMEOUT);
        // A blocking client cannot be made on the runtime's threads.
        let http = std::thread::spawn(|| http.build()).join().ok().context("cannot start the exporter's thread")?;
        let exporter = opentelemetry_otlp::SpanExporter::builder()
            .with_http()
            .with_http_client(http.context("cannot make a client for TENURE_OTLP_ENDPOINT")?)
            .with_protocol(Protocol::HttpJson)
            .with_timeout(EXPORT_TIMEOUT)
            .with_endpoint(format!("{}/v1/traces", endpoint.trim_end_matches('/').trim_end_matches("/v1/traces")))
            .build()?;
        let resource = Resource::builder_empty().with_service_name("tenure").with_attributes([
            KeyValue::new("service.version", env!("CARGO_PKG_VERSION")),
            KeyValue::new("cloud.region", region.to_string()),
        ]);
        let provider = SdkTracerProvider::builder()
            .with_sampler(Sampler::ParentBased(Box::new(Sampler::TraceIdRatioBased(settings.trace_ratio))))
            .with_span_processor(Queue::new(exporter))
            .with_resource(resource.build())
            .build();
        global::set_tracer_provider(provider.clone());
        Ok(Self(Some(provider)))
    }

    /// The request's span and its context, if it will be exported. A caller's decision to sample or not holds.
    pub(crate) fn request(&self, parent: Option<TraceParent>) -> Option<(Span, TraceParent)> {
        self.0.as_ref()?;
        let span = tracing::info_span!(parent: None, "request", otel.kind = "server", otel.status_code = Empty);
        if let Some(parent) = parent {
            span.set_parent(Context::new().with_remote_span_context(parent.span_context())).ok()?;
        }
        let own = TraceParent::of(span.context().span().span_context());
        own.sampled.then_some((span, own))
    }

    /// Sends what is waiting, unless the collector is too slow.
    pub async fn flush(&self) {
        if let Some(provider) = self.0.clone() {
            let _ = tokio::task::spawn_blocking(move || provider.force_flush()).await;
        }
    }
}

impl Answered<'_> {
    /// Names the request's span, and says how it ended.
    pub(crate) fn describe(&self, span: &Span) {
        span.context().span().update_name(format!("{} {}", self.method, self.route));
        span.set_attribute("http.request.method", self.method.to_owned());
        span.set_attribute("http.route", self.route.to_owned());
        span.set_attribute("http.response.status_code", i64::from(self.status.as_u16()));
        span.set_attribute("tenure.correlation_id", self.correlation_id.to_owned());
        if self.status.is_server_error() {
            span.record("otel.status_code", "error");
        }
    }
}

/// Whether it is a span for the collector, and not for the log.
pub(super) fn is_exported(metadata: &Metadata) -> bool {
    metadata.is_span() && metadata.target().starts_with("tenure")
}

/// Passes spans on to the [`Tracer`]. A program with a subscriber of its own adds this to it.
pub fn span_layer<S: Subscriber + for<'a> LookupSpan<'a>>() -> impl Layer<S> {
    let layer = tracing_opentelemetry::layer().with_tracer(Started);
    let layer = layer.with_location(false).with_threads(false).with_tracked_inactivity(false).with_target(false);
    layer.with_filter(filter_fn(is_exported).with_max_level_hint(LevelFilter::INFO))
}

/// The tracer that [`Tracer::start`] sets, which comes later than the subscriber does.
struct Started;

impl opentelemetry::trace::Tracer for Started {
    type Span = global::BoxedSpan;

    fn build_with_context(&self, builder: SpanBuilder, parent: &Context) -> Self::Span {
        global::tracer("tenure").build_with_context(builder, parent)
    }
}

/// The SDK's batching, with a count of the spans that are lost, which it does not give.
#[derive(Debug)]
struct Queue {
    batches: BatchSpanProcessor,
    waiting: Arc<AtomicUsize>,
}

#[derive(Debug)]
struct Exporter {
    otlp: opentelemetry_otlp::SpanExporter,
    waiting: Arc<AtomicUsize>,
    is_failing: AtomicBool,
}

impl Queue {
    fn new(otlp: opentelemetry_otlp::SpanExporter) -> Self {
        let waiting = Arc::<AtomicUsize>::default();
        let exporter = Exporter { otlp, waiting: waiting.clone(), is_failing: false.into() };
        let config = BatchConfigBuilder::default().with_max_queue_size(QUEUE).with_scheduled_delay(BATCH_DELAY);
        Self { batches: BatchSpanProcessor::builder(exporter).with_batch_config(config.build()).build(), waiting }
    }
}

impl SpanProcessor for Queue {
    fn on_start(&self, _: &mut opentelemetry_sdk::trace::Span, _: &Context) {}

    fn on_end(&self, span: SpanData) {
        match self.waiting.fetch_update(Relaxed, Relaxed, |waiting| (waiting < QUEUE).then_some(waiting + 1)) {
            Ok(_) => self.batches.on_end(span),
            Err(_) => METRICS.spans_dropped.inc(),
        }
    }

    fn force_flush(&self) -> OTelSdkResult {
        self.batches.force_flush()
    }

    fn shutdown_with_timeout(&self, timeout: Duration) -> OTelSdkResult {
        self.batches.shutdown_with_timeout(timeout)
    }

    fn set_resource(&mut self, resource: &Resource) {
        self.batches.set_resource(resource);
    }
}

impl SpanExporter for Exporter {
    async fn export(&self, spans: Vec<SpanData>) -> OTelSdkResult {
        let count = spans.len();
        self.waiting.fetch_sub(count, Relaxed);
        let outcome = self.otlp.export(spans).await;
        let was_failing = self.is_failing.swap(outcome.is_err(), Relaxed);
        if let Err(error) = &outcome {
            METRICS.spans_dropped.inc_by(count as u64);
            if !was_failing {
                tracing::warn!(%error, "the OTLP collector takes no spans; they are dropped");
            }
        }
        outcome
    }

    fn set_resource(&mut self, resource: &Resource) {
        self.otlp.set_resource(resource);
    }
}
