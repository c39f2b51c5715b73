//! Publishes committed events to NATS JetStream: each at least once, and each log's first copies
//! in order.
//!
//! PostgreSQL is the truth: each term starts by comparing the relay's records with the stream. Two
//! relays that overlap do no harm, since every write of progress names the lease's holder, and each
//! sends an event only after the one before it is stored. The relay opens no transactions, so one
//! that freezes holds no locks.

mod backlog;
mod message;
mod progress;
mod publish;
mod pump;
mod replay;
mod stream;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use sqlx::PgPool;
use tenure_store::followers::Runner;
use tokio::sync::Notify;
use tokio_util::sync::CancellationToken;

pub use backlog::Lag;
use pump::Pump;
pub use replay::republish;
use stream::Stream;
pub use stream::{STREAM, SUBJECTS};

pub use crate::config::nats::{Options, Retention, Settings, Tls};
pub use crate::config::values::nats_servers as servers;
use crate::telemetry::METRICS;

/// For each step. The lease may be renewed over a sound connection while a step
/// waits on one that a failover has stranded.
const STEP_TIMEOUT: Duration = Duration::from_secs(10);

/// Relays until `shutdown`, whatever happens to NATS or PostgreSQL meanwhile.
///
/// Notify `wake` after a commit on this replica. The commits of others are found by polling.
pub async fn run(pool: PgPool, settings: Settings, wake: Arc<Notify>, shutdown: CancellationToken) {
    follow(Runner { pool, replica: super::host_name().into(), shutdown }, settings, wake).await;
}

pub(crate) async fn follow(runner: Runner, settings: Settings, wake: Arc<Notify>) {
    let (pool, has_started) = (runner.pool.clone(), AtomicBool::new(false));
    let start = || async {
        METRICS.relay_failures.inc_by(has_started.swap(true, Ordering::Relaxed).into());
        let stream = Stream::new(settings.connect_for_one_term().await?, settings.options.retention);
        Ok(Pump::new(pool.clone(), stream, wake.clone()))
    };
    runner.run(start).await;
}
