//! Background work. Every replica runs all of it, and PostgreSQL decides who does what.

pub mod expiry;
pub mod relay;

mod clean_up;
mod indexer;
mod placer;
mod timeouts;

use std::time::Duration;

use crate::App;

/// How long a round of work may take, so that a connection to a vanished database ends no worker.
const ROUND: Duration = Duration::from_secs(30);

/// Starts all but the relay, which outlasts them in a shutdown.
pub(crate) fn start(app: &App) {
    spawn(app, async |app| app.provider.keep_fresh(app.stopping.clone()).await);
    spawn(app, clean_up::run);
    spawn(app, indexer::run);
    spawn(app, placer::run);
    spawn(app, timeouts::run);
}

/// Runs a worker until a shutdown begins, and then drops it. A command that it has sent still ends.
pub fn spawn<F: Future<Output = ()> + Send + 'static>(app: &App, worker: impl FnOnce(App) -> F) {
    app.tasks.spawn(app.stopping.clone().run_until_cancelled_owned(worker(app.clone())));
}
