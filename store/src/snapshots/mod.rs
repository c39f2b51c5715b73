//! Snapshots, which make a question about the past cost the distance from the last one.
//!
//! A snapshot holds a log's live records at one position, but for those of the [`BULKY`] types.
//! It is disposable: it is believed only if this release made it and the log's hash at its position
//! is the one that it names. Proofs and offline replay never use one.

mod folded;
mod maker;

use std::ops::RangeInclusive;

use chrono::{DateTime, Utc};
use sqlx::{PgConnection, PgExecutor};
use tenure_aggregates::LogId;

pub use self::folded::{BULKY, Folded, is_over};
pub use self::maker::Maker;
use crate::Result;
use crate::followers::{Follower, queue};

/// Snapshots are at multiples of this position.
pub(crate) const INTERVAL: u64 = 1000;
const RELEASE: &str = env!("CARGO_PKG_VERSION");

/// A snapshot as it is stored. [`Folded::from_snapshot`] reads it.
#[derive(sqlx::FromRow)]
pub struct Stored {
    #[sqlx(try_from = "i64")]
    pub position: u64,
    occurred_at: DateTime<Utc>,
    records: String,
}

/// The rows of `$1` that release `$2` made up to position `$3`, and that agree with the log.
macro_rules! believed {
    ($columns:literal, $rest:literal) => {
        concat!(
            "SELECT ",
            $columns,
            " FROM snapshots s, LATERAL (
                 SELECT hashes, occurred_at FROM events e WHERE (e.log_id, e.position) = (s.log_id, s.position) LIMIT 1
             ) e
             WHERE log_id = $1 AND release = $2 AND position <= $3 AND leaf_hash = substring(hashes FOR 32) ",
            $rest
        )
    };
}

/// The log's last snapshot at or before `position`.
pub async fn latest(db: impl PgExecutor<'_>, log: LogId, position: u64) -> sqlx::Result<Option<Stored>> {
    let query = sqlx::query_as(believed!("position, occurred_at, records", "ORDER BY position DESC LIMIT 1"));
    query.bind(log.0).bind(RELEASE).bind(position.cast_signed()).fetch_optional(db).await
}

/// The stretches of the log up to `position` in which an allocation may have changed.
pub async fn with_allocations(
    db: impl PgExecutor<'_>,
    log: LogId,
    position: u64,
) -> sqlx::Result<Vec<RangeInclusive<u64>>> {
    let query = sqlx::query_as(believed!("previous, position", "AND NOT has_allocations ORDER BY position"));
    let quiet: Vec<(i64, i64)> = query.bind(log.0).bind(RELEASE).bind(position.cast_signed()).fetch_all(db).await?;
    let (mut stretches, mut done) = (Vec::new(), 0);
    for (after, last) in quiet {
        stretches.push(done + 1..=after.cast_unsigned());
        done = last.cast_unsigned();
    }
    stretches.push(done + 1..=position);
    stretches.retain(|stretch| !stretch.is_empty());
    Ok(stretches)
}

/// Folds the log from its start. Gives the positions of this release's snapshots that differ.
pub async fn check(db: &mut PgConnection, log: LogId) -> Result<Vec<u64>> {
    let sql = "SELECT position, previous FROM snapshots WHERE log_id = $1 AND release = $2 ORDER BY position";
    let stored: Vec<(i64, i64)> = sqlx::query_as(sql).bind(log.0).bind(RELEASE).fetch_all(&mut *db).await?;
    let (mut folded, mut wrong) = (Folded::empty(log), Vec::new());
    for (position, previous) in stored {
        folded = maker::fold_to(db, folded, position.cast_unsigned()).await?;
        let has_allocations = maker::has_allocations(db, log, previous, position).await?;
        let query = sqlx::query_scalar(believed!("(records, has_allocations) = ($4, $5)", "AND position = $3"));
        let query = query.bind(log.0).bind(RELEASE).bind(position).bind(folded.to_json()?).bind(has_allocations);
        if query.fetch_optional(&mut *db).await? != Some(true) {
            wrong.push(position.cast_unsigned());
        }
    }
    Ok(wrong)
}

/// Deletes the log's snapshots, those of other releases too, and has a running service make them again.
pub async fn discard(db: &mut PgConnection, log: LogId) -> sqlx::Result<()> {
    sqlx::query("DELETE FROM snapshots WHERE log_id = $1").bind(log.0).execute(&mut *db).await?;
    match tenure_projections::events::head(&mut *db, log).await?.position {
        end @ INTERVAL.. => queue::push(db, Maker::NAME, log, end).await,
        _ => Ok(()),
    }
}
