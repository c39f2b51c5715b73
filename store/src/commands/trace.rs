//! The spans of a command whose request is traced: `queue`, `decide` and `commit`.

use tracing::{Span, info_span};

/// `None` for a command that is not traced.
pub(super) struct Trace(Option<Spans>);

struct Spans {
    request: Span,
    queue: Option<Span>,
}

impl Trace {
    /// Continues the current span, if there is one.
    pub fn current() -> Self {
        Self(Some(Span::current()).filter(|span| !span.is_disabled()).map(|request| Spans { request, queue: None }))
    }

    pub fn enter_queue(&mut self) {
        if let Some(spans) = &mut self.0 {
            spans.queue = Some(info_span!(parent: &spans.request, "queue"));
        }
    }

    pub fn leave_queue(&mut self) {
        if let Some(spans) = &mut self.0 {
            spans.queue = None;
        }
    }

    /// The span ends when it is dropped.
    pub fn decide(&self) -> Option<Span> {
        self.0.as_ref().map(|spans| info_span!(parent: &spans.request, "decide"))
    }

    /// The span ends when it is dropped.
    pub fn commit(&self) -> Option<Span> {
        self.0.as_ref().map(|spans| info_span!(parent: &spans.request, "commit"))
    }
}
