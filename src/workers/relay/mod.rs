//! Publishes committed events to NATS JetStream: each at least once, and each log's first copies
//! in order.
//!
//! Every replica runs a relay, and the one that holds the lease works. PostgreSQL is the truth:
//! after any fault the relay forgets all that it had in memory, gives up the lease, and starts
//! again by comparing its records with the stream.

mod backlog;
mod lease;
mod message;
mod progress;
mod pump;
mod replay;
mod stream;

use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use sqlx::PgPool;
use tokio::sync::Notify;
use tokio::time::{Instant, sleep};
use tokio_util::sync::CancellationToken;

pub use backlog::Lag;
use lease::Lease;
use pump::Pump;
pub use replay::republish;
use stream::Stream;
pub use stream::{STREAM, SUBJECTS};

pub use crate::config::nats::{Options, Retention, Settings, Tls};
pub use crate::config::values::nats_servers as servers;
use crate::telemetry::METRICS;

const RETRY_DELAY: Duration = Duration::from_millis(500);

/// For each step. The lease may be renewed over a sound connection while a step
/// waits on one that a failover has stranded.
const STEP_TIMEOUT: Duration = Duration::from_secs(10);

/// How often a lasting fault is logged again.
const REMINDER: Duration = Duration::from_secs(30);

/// How long a shutdown waits for the last events to be sent.
const GRACE: Duration = Duration::from_secs(2);

/// Relays until `shutdown`, whatever happens to NATS or PostgreSQL meanwhile.
///
/// Notify `wake` after a commit on this replica. The commits of others are found by polling.
pub async fn run(pool: PgPool, settings: Settings, wake: Arc<Notify>, shutdown: CancellationToken) {
    let mut warned_at: Option<Instant> = None;
    while !shutdown.is_cancelled() {
        let lease = Lease::new(pool.clone());
        let outcome = serve_a_term(&pool, &settings, &lease, &wake, &shutdown).await;
        lease.release().await;
        METRICS.relay_failures.inc_by(outcome.is_err().into());
        if let Err(error) = outcome
            && warned_at.is_none_or(|at| at.elapsed() >= REMINDER)
        {
            let error = format!("{error:#}");
            tracing::warn!(error, "the relay will try again; events wait in PostgreSQL");
            warned_at = Some(Instant::now());
        }
        shutdown.run_until_cancelled(sleep(RETRY_DELAY)).await;
    }
}

async fn serve_a_term(
    pool: &PgPool,
    settings: &Settings,
    lease: &Lease,
    wake: &Notify,
    shutdown: &CancellationToken,
) -> Result<()> {
    // NATS first: a replica that cannot reach it leaves the lease to one that can.
    let elected = shutdown.run_until_cancelled(async {
        let stream = Stream::new(settings.connect().await?, settings.options.retention);
        lease.acquire().await.map(|()| stream)
    });
    let Some(stream) = elected.await.transpose()? else {
        return Ok(());
    };
    tracing::debug!("this replica now relays events to NATS");
    tokio::select! {
        outcome = Pump::new(pool, lease, stream).run(wake, shutdown) => outcome,
        lost = lease.keep() => Err(lost),
        () = async { shutdown.cancelled().await; sleep(GRACE).await } => Ok(()),
    }
}
