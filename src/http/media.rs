//! Responses that are not one JSON value held in memory.

use axum::body::{Body, Bytes};
use axum::http::header::CONTENT_TYPE;
use axum::response::Response;
use futures_util::{Stream, StreamExt, TryStreamExt, stream};
use serde_json::json;

use super::{Operation, Output};
use crate::{Error, Result};

macro_rules! media {
    ($($(#[$doc:meta])* $name:ident = $media_type:literal $parameters:literal;)*) => {$(
        $(#[$doc])*
        pub struct $name(pub Response);

        impl Output for $name {
            fn describe(operation: &mut Operation) {
                operation.response(200, $media_type, json!({ "type": "string" }));
            }

            fn respond(mut self) -> Result<Response> {
                let content_type = const { axum::http::HeaderValue::from_static(concat!($media_type, $parameters)) };
                self.0.headers_mut().insert(CONTENT_TYPE, content_type);
                Ok(self.0)
            }
        }
    )*};
}

media! {
    PlainText = "text/plain" "; charset=utf-8";
    /// Made by [`download`](super::csv::download).
    Csv = "text/csv" "; charset=utf-8";
    Ndjson = "application/x-ndjson" "";
    EventStream = "text/event-stream" "";
}

/// Waits for the first part, so that an early failure is still a problem document. A later one can
/// only be logged, and break the connection.
pub async fn begun<T: Send + 'static, Parts: Stream<Item = Result<T>> + Send + 'static>(
    correlation_id: &str,
    parts: Parts,
) -> Result<impl Stream<Item = Result<T>> + Send + use<T, Parts>> {
    let (mut parts, correlation_id) = (Box::pin(parts.fuse()), correlation_id.to_owned());
    let first = parts.try_next().await?;
    let rest = parts.inspect_err(move |error: &Error| tracing::error!(correlation_id, %error, "a download broke off"));
    Ok(stream::iter(first.map(Ok)).chain(rest))
}

/// A response whose body is these parts.
pub fn streamed(parts: impl Stream<Item = Result<impl Into<Bytes> + 'static>> + Send + 'static) -> Response {
    Response::new(Body::from_stream(parts))
}
