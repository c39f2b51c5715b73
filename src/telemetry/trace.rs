//! W3C trace context: read from a request, and kept with its task for the commands that it sends.
//!
//! `tracestate` is not passed on. It is free text, and what goes into an event stays for ever.

use std::fmt;

use opentelemetry::trace::{SpanContext, TraceFlags, TraceState};

tokio::task_local! {
    static CURRENT: Option<TraceParent>;
}

/// The `traceparent` of the request that this task answers, if it is traced.
pub fn current() -> Option<String> {
    CURRENT.try_get().ok().flatten().map(|context| context.to_string())
}

pub fn within<F: Future>(context: Option<TraceParent>, request: F) -> impl Future<Output = F::Output> {
    CURRENT.scope(context, request)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TraceParent {
    pub trace_id: u128,
    pub span_id: u64,
    pub sampled: bool,
}

impl TraceParent {
    /// `None` for what the standard says to ignore.
    pub fn parse(header: &str) -> Option<Self> {
        let mut fields = header.split('-');
        let mut hex = |digits| {
            let is_fit =
                |field: &&str| field.len() == digits && field.bytes().all(|b| matches!(b, b'0'..=b'9' | b'a'..=b'f'));
            u128::from_str_radix(fields.next().filter(is_fit)?, 16).ok()
        };
        let (version, trace_id, span_id, flags) = (hex(2)?, hex(32)?, hex(16)?, hex(2)?);
        // A later version may add fields.
        let is_known = version != 0xff && (version > 0 || fields.next().is_none());
        let context = Self { trace_id, span_id: span_id as u64, sampled: flags & 1 == 1 };
        (is_known && trace_id != 0 && span_id != 0).then_some(context)
    }

    pub(super) fn of(span: &SpanContext) -> Self {
        let trace_id = u128::from_be_bytes(span.trace_id().to_bytes());
        Self { trace_id, span_id: u64::from_be_bytes(span.span_id().to_bytes()), sampled: span.is_sampled() }
    }

    pub(super) fn span_context(self) -> SpanContext {
        let flags = TraceFlags::default().with_sampled(self.sampled);
        SpanContext::new(self.trace_id.into(), self.span_id.into(), flags, true, TraceState::NONE)
    }
}

impl fmt::Display for TraceParent {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "00-{:032x}-{:016x}-{:02x}", self.trace_id, self.span_id, u8::from(self.sampled))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const GOOD: &str = "00-0af7651916cd43dd8448eb211c80319c-00f067aa0ba902b7-01";

    #[test]
    fn a_header_is_written_as_it_was_read_and_a_later_version_as_ours() {
        for header in [GOOD.to_owned(), format!("01{}-more", &GOOD[2..])] {
            assert_eq!(TraceParent::parse(&header).unwrap().to_string(), GOOD);
        }
    }

    #[test]
    fn a_malformed_header_is_ignored() {
        let zeros = |range: std::ops::Range<usize>| GOOD.replace(&GOOD[range.clone()], &"0".repeat(range.len()));
        let (reserved, longer) = (format!("ff{}", &GOOD[2..]), format!("{GOOD}-more"));
        for header in [zeros(3..35), zeros(36..52), reserved, longer, GOOD.to_uppercase(), GOOD[..54].into(), "".into()]
        {
            assert_eq!(TraceParent::parse(&header), None, "{header}");
        }
    }
}
