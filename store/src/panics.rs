//! Keeps a panic to the piece of work that caused it.

use std::panic::AssertUnwindSafe;

use anyhow::anyhow;
use futures_util::FutureExt;

use crate::metrics::METRICS;
use crate::{Error, Result};

/// Turns a panic into an error, and counts it. `task` is the metric's label, such as `request`.
pub async fn catch<T>(task: &'static str, work: impl Future<Output = T>) -> Result<T> {
    AssertUnwindSafe(work).catch_unwind().await.map_err(|_| count(task))
}

/// As [`catch`], for work that does not wait.
pub(crate) fn catch_sync<T>(task: &'static str, work: impl FnOnce() -> T) -> Result<T> {
    std::panic::catch_unwind(AssertUnwindSafe(work)).map_err(|_| count(task))
}

/// The panic's own message is left to the log, since it could quote anything.
fn count(task: &'static str) -> Error {
    METRICS.panics.with_label_values(&[task]).inc();
    Error::internal(anyhow!("a {task} panicked"))
}
