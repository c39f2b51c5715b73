//! The one shape of background work: a name, a lease, rounds, back-off and a status.
//!
//! Every replica [runs](Runner::run) every follower, and the one that holds the lease works. After
//! an error or a panic, a follower forgets what it had in memory, gives up the lease, waits, and
//! starts again. A follower of logs reads its [`queue`], and so costs nothing for an idle tenant.

pub mod queue;

mod lease;
mod status;

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use sqlx::PgPool;
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

pub use self::lease::{Lease, still_held};
pub use self::status::Status;
use crate::metrics::METRICS;
use crate::panics;

const FIRST_BACK_OFF: Duration = Duration::from_millis(250);
/// How often a lasting fault is logged again.
const REMINDER: Duration = Duration::from_secs(30);
/// How long a shutdown waits for a follower that [drains](Follower::DRAINS). Any other is dropped at once.
const GRACE: Duration = Duration::from_secs(2);

pub trait Follower: Send {
    const NAME: &'static str;
    /// Whether each replica does this work for itself, with no lease.
    const ON_EVERY_REPLICA: bool = false;
    /// Whether it catches up once more when a shutdown begins.
    const DRAINS: bool = false;
    /// Ends a round that waits on a connection which a failover has stranded.
    const ROUND_TIMEOUT: Duration = Duration::from_secs(15);
    /// The pause after a failure doubles, up to this.
    const LONGEST_BACK_OFF: Duration = Duration::from_secs(2);

    /// Does a bounded piece of work. Two replicas may briefly overlap, so it must be safe to repeat.
    fn round(&mut self, lease: &Lease) -> impl Future<Output = Result<Next>> + Send;

    /// What is wrong although its rounds succeed. It shows as the last error.
    fn trouble(&self) -> Option<String> {
        None
    }

    /// Returns when this replica knows of new work, which ends a [`Next::Idle`] early.
    fn woken(&mut self) -> impl Future<Output = ()> + Send {
        std::future::pending()
    }
}

/// When the next round begins.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Next {
    /// More work is waiting.
    Now,
    After(Duration),
    /// When it is [woken](Follower::woken), and at the latest after this long.
    Idle(Duration),
}

#[derive(Clone)]
pub struct Runner {
    pub pool: PgPool,
    /// How operators know this replica.
    pub replica: Arc<str>,
    pub shutdown: CancellationToken,
}

impl Runner {
    /// Runs a follower until the shutdown. `start` makes it anew for each term, before the lease is
    /// asked for, so that a replica which cannot do the work leaves it to one that can.
    pub async fn run<F: Follower, Start: Future<Output = Result<F>>>(self, start: impl Fn() -> Start) {
        let failures = METRICS.worker_failures.with_label_values(&[F::NAME]);
        let (mut back_off, mut warned_at) = (FIRST_BACK_OFF, None::<Instant>);
        while !self.shutdown.is_cancelled() {
            let lease = Lease::new(&self, F::NAME, F::ON_EVERY_REPLICA);
            // Boxed, or a debug build copies these large futures until the stack overflows.
            let term = panics::catch("worker", Box::pin(self.term(Box::pin(start()), &lease))).await;
            let error = term.unwrap_or_else(|panic| Err(panic.into())).err().map(|error| with_causes(&error));
            if lease.has_worked() {
                back_off = FIRST_BACK_OFF;
            }
            lease.release(error.as_deref()).await;
            let Some(error) = error else { continue };
            failures.inc();
            if warned_at.is_none_or(|at| at.elapsed() >= REMINDER) {
                tracing::warn!(worker = F::NAME, error, "a worker failed, and will try again");
                warned_at = Some(Instant::now());
            }
            self.shutdown.run_until_cancelled(sleep(back_off)).await;
            back_off = F::LONGEST_BACK_OFF.min(2 * back_off);
        }
    }

    async fn term<F: Follower>(&self, start: impl Future<Output = Result<F>>, lease: &Lease) -> Result<()> {
        let elected = async {
            let follower = start.await?;
            lease.acquire().await.map(|()| follower)
        };
        let Some(follower) = self.shutdown.run_until_cancelled(elected).await.transpose()? else { return Ok(()) };
        tracing::debug!(worker = F::NAME, "this replica has taken up a worker");
        let cut_off = async {
            self.shutdown.cancelled().await;
            sleep(if F::DRAINS { GRACE } else { Duration::ZERO }).await;
        };
        tokio::select! {
            outcome = Box::pin(self.rounds(follower, lease)) => outcome,
            lost = lease.keep() => Err(lost),
            () = cut_off => Ok(()),
        }
    }

    async fn rounds<F: Follower>(&self, mut follower: F, lease: &Lease) -> Result<()> {
        let rounds = METRICS.worker_rounds.with_label_values(&[F::NAME]);
        loop {
            let is_last = self.shutdown.is_cancelled();
            let next = timeout(F::ROUND_TIMEOUT, follower.round(lease)).await.context("a round took too long")??;
            rounds.inc();
            lease.note_round(next, follower.trouble());
            match next {
                Next::Now => tokio::task::yield_now().await,
                _ if is_last => return Ok(()),
                Next::After(pause) => _ = self.shutdown.run_until_cancelled(sleep(pause)).await,
                Next::Idle(pause) => _ = self.shutdown.run_until_cancelled(timeout(pause, follower.woken())).await,
            }
            if self.shutdown.is_cancelled() && !F::DRAINS {
                return Ok(());
            }
        }
    }
}

/// The error and its causes, but for those that it quotes already.
fn with_causes(error: &anyhow::Error) -> String {
    let causes = error.chain().skip(1).map(ToString::to_string);
    causes.fold(error.to_string(), |text, cause| if text.contains(&cause) { text } else { format!("{text}: {cause}") })
}
