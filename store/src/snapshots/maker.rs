//! The follower that makes snapshots.

use std::time::{Duration, Instant};

use anyhow::Context;
use sqlx::{PgConnection, PgPool};
use tenure_aggregates::{LogId, ResourceType};
use tenure_projections::events;
use tokio::task::spawn_blocking;

use super::{BULKY, Folded, INTERVAL, RELEASE, latest};
use crate::followers::{Follower, Lease, Next, queue};
use crate::{Error, Result};

const POLL: Duration = Duration::from_secs(1);
const LOGS_PER_ROUND: usize = 16;
/// A log that is far behind then goes to the end of the queue.
const TIME_PER_LOG: Duration = Duration::from_secs(1);

pub struct Maker {
    pool: PgPool,
    has_swept: bool,
}

impl Maker {
    pub fn new(pool: PgPool) -> Self {
        Self { pool, has_swept: false }
    }

    /// Queues the logs whose snapshots are due although no commit has said so, as after an upgrade.
    async fn sweep(&self) -> sqlx::Result<()> {
        let sweep = sqlx::query(
            "INSERT INTO follower_queue (follower, log_ids, positions)
             SELECT $1, ARRAY[log_id], ARRAY[position] FROM log_heads h
             WHERE position >= $3
               AND position >= coalesce((SELECT next FROM snapshots s WHERE s.log_id = h.log_id AND release = $2
                                         ORDER BY s.position DESC LIMIT 1), 0)
               AND log_id NOT IN (SELECT unnest(log_ids) FROM follower_queue WHERE follower = $1)",
        );
        sweep.bind(Self::NAME).bind(RELEASE).bind(INTERVAL.cast_signed()).execute(&self.pool).await.map(drop)
    }

    /// Makes the snapshots that are due up to `end`.
    async fn advance(&self, log: LogId, end: u64) -> Result<()> {
        let (db, began) = (&mut *self.pool.acquire().await?, Instant::now());
        let sql = "SELECT next FROM snapshots WHERE log_id = $1 AND release = $2 ORDER BY position DESC LIMIT 1";
        let due: Option<i64> = sqlx::query_scalar(sql).bind(log.0).bind(RELEASE).fetch_optional(&mut *db).await?;
        if due.is_some_and(|due| due.cast_unsigned() > end) {
            return Ok(());
        }
        let mut folded = match latest(&mut *db, log, end).await? {
            Some(stored) => blocking(move || Folded::from_snapshot(log, &stored)).await?,
            None => Folded::empty(log),
        };
        while next_position(&folded) <= end {
            let (previous, position) = (folded.facts.position, next_position(&folded));
            folded = fold_to(db, folded, position).await?;
            folded = store(db, folded, previous.cast_signed()).await?;
            if began.elapsed() > TIME_PER_LOG {
                return Ok(queue::push(db, Self::NAME, log, end).await?);
            }
        }
        let sql = "DELETE FROM snapshots WHERE log_id = $1 AND release <> $2";
        sqlx::query(sql).bind(log.0).bind(RELEASE).execute(db).await?;
        Ok(())
    }
}

impl Follower for Maker {
    const NAME: &'static str = "snapshots";
    const ROUND_TIMEOUT: Duration = Duration::from_secs(120);

    async fn round(&mut self, _: &Lease) -> anyhow::Result<Next> {
        if !std::mem::replace(&mut self.has_swept, true) {
            self.sweep().await?;
        }
        let page = queue::read(&self.pool, Self::NAME, LOGS_PER_ROUND).await?;
        if page.ids.is_empty() {
            return Ok(Next::After(POLL));
        }
        // A log that fails leaves the queue too, so that it holds up no other. The next term's sweep finds it.
        let mut outcome = Ok(Next::Now);
        for (log, end) in page.logs {
            let advanced = self.advance(log, end).await.with_context(|| format!("no snapshot of {}", log.source()));
            outcome = advanced.and(outcome);
        }
        queue::delete(&self.pool, Self::NAME, &page.ids).await?;
        outcome
    }
}

/// A snapshot follows at least as many events as the last one has records, so that all of them
/// together grow no faster than the log does.
fn next_position(folded: &Folded) -> u64 {
    folded.facts.position + (folded.records().len() as u64).max(1).next_multiple_of(INTERVAL)
}

pub(super) async fn fold_to(db: &mut PgConnection, mut folded: Folded, position: u64) -> Result<Folded> {
    while folded.facts.position < position {
        let (after, log) = (folded.facts.position, folded.facts.log);
        let last = position.min(after + INTERVAL);
        let page = events::changes(&mut *db, log, after + 1..=last, BULKY, &[]).await?;
        folded = blocking(move || {
            page.iter().try_for_each(|body| folded.fold(&serde_json::from_str(body)?))?;
            folded.facts.position = last;
            Ok(folded)
        })
        .await?;
    }
    Ok(folded)
}

pub(super) async fn has_allocations(db: &mut PgConnection, log: LogId, after: i64, last: i64) -> sqlx::Result<bool> {
    let query = sqlx::query_scalar(
        "SELECT EXISTS (SELECT FROM events WHERE log_id = $1 AND position > $2 AND position <= $3
                        AND target_type = $4 AND result = 'success')",
    );
    query.bind(log.0).bind(after).bind(last).bind(ResourceType::Allocation.as_str()).fetch_one(db).await
}

async fn store(db: &mut PgConnection, folded: Folded, previous: i64) -> Result<Folded> {
    let (log, position) = (folded.facts.log, folded.facts.position.cast_signed());
    let has_allocations = has_allocations(db, log, previous, position).await?;
    let (records, folded) = blocking(move || Ok((folded.to_json()?, folded))).await?;
    let insert = sqlx::query(
        "INSERT INTO snapshots (log_id, release, position, leaf_hash, previous, has_allocations, next, records)
         SELECT $1, $2, $3, substring(hashes FOR 32), $4, $5, $6, $7 FROM events WHERE log_id = $1 AND position = $3
         ON CONFLICT (log_id, release, position) DO UPDATE SET leaf_hash = excluded.leaf_hash, previous = $4,
             has_allocations = $5, next = $6, records = $7",
    );
    let insert = insert.bind(log.0).bind(RELEASE).bind(position).bind(previous).bind(has_allocations);
    insert.bind(next_position(&folded).cast_signed()).bind(records).execute(db).await?;
    Ok(folded)
}

/// Runs `work` away from the threads that serve requests.
async fn blocking<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    spawn_blocking(work).await.map_err(Error::internal)?
}
