//! The log, which goes to standard error.

use std::cell::RefCell;
use std::io::{self, IsTerminal, Write};

use tracing_subscriber::EnvFilter;
use tracing_subscriber::filter::{FilterExt, filter_fn};
use tracing_subscriber::prelude::*;

use super::otlp;

/// A pipe takes this much in one piece, so lines stay whole beside another writer's.
const MOST_AT_ONCE: usize = 4096;

thread_local! {
    /// The lines that [`together`] holds back.
    static HELD: RefCell<Option<Vec<u8>>> = const { RefCell::new(None) };
}

/// Starts logging, at the levels that `RUST_LOG` names, and passes spans on to the [`Tracer`](super::Tracer).
pub fn start(as_json: bool) {
    let levels = std::env::var("RUST_LOG").unwrap_or_default();
    let filter = EnvFilter::new(Some(levels.trim()).filter(|levels| !levels.is_empty()).unwrap_or("warn,tenure=info"));
    let logs = tracing_subscriber::fmt::layer().with_writer(|| Lines).with_target(false);
    // Otherwise a log that cannot be written is reported on standard error, which panics.
    let logs = logs.log_internal_errors(false);
    let logs = match as_json {
        true => logs.json().flatten_event(true).boxed(),
        false => logs.with_ansi(io::stderr().is_terminal()).boxed(),
    };
    let logs = logs.with_filter(filter.and(filter_fn(|metadata| !otlp::is_exported(metadata))));
    tracing_subscriber::registry().with(logs).with(otlp::span_layer()).init();
    if as_json {
        std::panic::set_hook(Box::new(|panic| tracing::error!(%panic, "a task panicked")));
    }
}

/// Writes the lines that `log` makes with a few system calls, and not one each.
pub fn together(log: impl FnOnce()) {
    HELD.set(Some(Vec::with_capacity(MOST_AT_ONCE)));
    let _even_after_a_panic = WriteHeld;
    log();
}

struct WriteHeld;

impl Drop for WriteHeld {
    fn drop(&mut self) {
        let _ = io::stderr().write_all(&HELD.take().unwrap_or_default());
    }
}

/// Takes one whole line at a time.
struct Lines;

impl Write for Lines {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        HELD.with_borrow_mut(|held| {
            let Some(held) = held else { return io::stderr().write_all(line) };
            if held.len() + line.len() > MOST_AT_ONCE {
                io::stderr().write_all(held.drain(..).as_slice())?;
            }
            held.write_all(line)
        })?;
        Ok(line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
