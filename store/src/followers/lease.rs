//! The right to be the one replica at a piece of work. Its renewal also stores the work's status.
//!
//! It is a lease and not a lock, because a frozen holder keeps its connection and so its locks, and
//! because connection poolers break session locks. Time only decides when another replica may take
//! over, so safety must not rest on it: a write that two holders must not both make names
//! [`Lease::holder`] in its condition.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Error, Result, ensure};
use sqlx::PgPool;
use tokio::time::sleep;
use uuid::Uuid;

use super::{Next, Runner};
use crate::clock;
use crate::database::within;

const TERM: Duration = Duration::from_secs(4);
pub(super) const RENEW_EVERY: Duration = Duration::from_secs(1);
const ASK_EVERY: Duration = Duration::from_millis(250);
const MAX_ERROR_CHARS: i32 = 500;

pub struct Lease {
    /// New for each term.
    pub holder: Uuid,
    pool: PgPool,
    name: &'static str,
    replica: Arc<str>,
    /// Whether it is always granted, and serves only to store the status.
    is_shared: bool,
    rounds: Mutex<Rounds>,
}

#[derive(Default)]
struct Rounds {
    any_succeeded: bool,
    /// When the last good one ended and how long the pause after it is, until that is stored.
    unstored: Option<(Instant, Duration)>,
    trouble: Option<String>,
}

impl Lease {
    /// A candidate, which holds nothing until `acquire` returns.
    pub(super) fn new(runner: &Runner, name: &'static str, is_shared: bool) -> Self {
        let (pool, replica) = (runner.pool.clone(), runner.replica.clone());
        Self { holder: clock::new_id(), pool, name, replica, is_shared, rounds: Mutex::default() }
    }

    pub(super) async fn acquire(&self) -> Result<()> {
        // The test comes first, since even a conflict that updates nothing would lock the row.
        let sql = "INSERT INTO workers (name, holder, replica, expires_at) SELECT $1, $2, $3, now() + $4
                   WHERE NOT EXISTS (SELECT FROM workers WHERE name = $1 AND expires_at >= now())
                   ON CONFLICT (name) DO UPDATE SET holder = $2, replica = $3, expires_at = excluded.expires_at
                   WHERE workers.expires_at < now()";
        loop {
            let take = sqlx::query(sql).bind(self.name).bind(self.holder).bind(&*self.replica).bind(TERM);
            if within(TERM, take.execute(&self.pool)).await?.rows_affected() == 1 || self.is_shared {
                return Ok(());
            }
            sleep(ASK_EVERY).await;
        }
    }

    /// Renews the lease for as long as it can, and then says why it could not.
    pub(super) async fn keep(&self) -> Error {
        loop {
            sleep(RENEW_EVERY).await;
            if let Err(error) = self.renew().await {
                return error;
            }
        }
    }

    async fn renew(&self) -> Result<()> {
        let (ended, pause) = self.rounds().unstored.take().unzip();
        let renew = sqlx::query(
            "UPDATE workers SET holder = $2, replica = $3, expires_at = now() + $4,
                 last_run_at = coalesce(now() - $6, last_run_at), due_at = coalesce(now() - $6 + $7, due_at),
                 last_error = CASE WHEN $6 IS NULL THEN last_error ELSE left($8, $9) END
             WHERE name = $1 AND (holder = $2 OR $5)",
        );
        let renew = renew.bind(self.name).bind(self.holder).bind(&*self.replica).bind(TERM).bind(self.is_shared);
        // PostgreSQL takes no finer interval than a microsecond.
        let micros = |time: Duration| Duration::from_micros(time.as_micros() as u64);
        let renew = renew.bind(ended.map(|ended| micros(ended.elapsed()))).bind(pause.map(micros));
        let renew = renew.bind(self.rounds().trouble.clone()).bind(MAX_ERROR_CHARS);
        still_held(within(TERM, renew.execute(&self.pool)).await?.rows_affected() == 1)
    }

    /// Hands over at once. If that fails, the lease runs out by itself.
    ///
    /// An error is stored unless another replica is doing the work, and so has the last word.
    pub(super) async fn release(self, error: Option<&str>) {
        let release = sqlx::query(
            "INSERT INTO workers (name, expires_at, last_error) VALUES ($1, 'epoch', left($3, $5))
             ON CONFLICT (name) DO UPDATE SET holder = NULL, replica = NULL, expires_at = 'epoch',
                 last_error = coalesce(excluded.last_error, workers.last_error)
             WHERE workers.holder = $2 OR ($3 IS NOT NULL AND (workers.expires_at < now() OR $4))",
        );
        let release = release.bind(self.name).bind(self.holder).bind(error).bind(self.is_shared).bind(MAX_ERROR_CHARS);
        let _ = within(RENEW_EVERY, release.execute(&self.pool)).await;
    }

    pub(super) fn note_round(&self, next: Next, trouble: Option<String>) {
        let pause = match next {
            Next::Now => Duration::ZERO,
            Next::After(pause) | Next::Idle(pause) => pause,
        };
        *self.rounds() = Rounds { any_succeeded: true, unstored: Some((Instant::now(), pause)), trouble };
    }

    pub(super) fn has_worked(&self) -> bool {
        self.rounds().any_succeeded
    }

    fn rounds(&self) -> MutexGuard<'_, Rounds> {
        self.rounds.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Turns a statement's report on the lease into the end of this term, if it was lost.
pub fn still_held(held: bool) -> Result<()> {
    ensure!(held, "another replica has taken over");
    Ok(())
}
