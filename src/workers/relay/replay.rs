//! Sends a range of one log again, for a consumer that has lost it.
//!
//! The request is a row, and whichever relay holds the lease serves it. A second writer could put
//! an event in the stream ahead of those before it.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use sqlx::PgPool;
use tenure_store::clock;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;
use uuid::Uuid;

use super::backlog::{self, PER_LOG};
use super::message::Message;
use super::{Settings, run};

/// Publishes the log's events at `positions` again, in order and under fresh message ids, and
/// returns how many there were. The range may run past the end of the log.
///
/// It waits until the stream has them all, and relays by itself if no replica is running. If the
/// caller gives up waiting, the next relay finishes the work.
pub async fn republish(
    pool: &PgPool,
    settings: &Settings,
    log_id: Uuid,
    positions: RangeInclusive<i64>,
) -> Result<u64> {
    let (first, last) = positions.into_inner();
    ensure!(first >= 1, "positions start at 1, not {first}");
    ensure!(first <= last, "the range {first} to {last} runs backwards");
    let end: Option<i64> =
        sqlx::query_scalar("SELECT max(position) FROM events WHERE log_id = $1").bind(log_id).fetch_one(pool).await?;
    let last = match end {
        None => bail!("the log {log_id} has no events"),
        Some(end) if end < first => bail!("the log ends at position {end}, before {first}"),
        Some(end) => last.min(end),
    };
    // Better an error now than a silent wait.
    settings.connect().await?;

    let id = clock::new_id();
    sqlx::query(
        "INSERT INTO relay_replays (id, log_id, next_position, last_position)
         VALUES ($1, $2, $3, $4)",
    )
    .bind(id)
    .bind(log_id)
    .bind(first)
    .bind(last)
    .execute(pool)
    .await?;

    let done = CancellationToken::new();
    let relay = run(pool.clone(), settings.clone(), Arc::default(), done.clone());
    let served = async {
        let _stop_relaying = done.drop_guard();
        let pending = || sqlx::query("SELECT FROM relay_replays WHERE id = $1").bind(id);
        while pending().fetch_optional(pool).await?.is_some() {
            sleep(Duration::from_millis(50)).await;
        }
        Ok(last.abs_diff(first) + 1)
    };
    tokio::join!(relay, served).1
}

/// What is left of one request.
#[derive(sqlx::FromRow)]
pub struct Replay {
    id: Uuid,
    log_id: Uuid,
    next_position: i64,
    last_position: i64,
}

impl Replay {
    /// The oldest request whose events have all had their first copy.
    pub async fn next(pool: &PgPool) -> Result<Option<Self>> {
        let next = sqlx::query_as(
            "SELECT id, log_id, next_position, last_position
             FROM relay_replays JOIN relay_cursors USING (log_id)
             WHERE last_position <= position ORDER BY id LIMIT 1",
        );
        Ok(next.fetch_optional(pool).await?)
    }

    /// The next batch. Its ids are new to the stream, yet the same if the batch has to be retried.
    pub async fn messages(&self, pool: &PgPool) -> Result<Vec<Message>> {
        let positions = (self.next_position..=self.last_position).take(PER_LOG as usize);
        let places: Vec<_> = positions.map(|position| (self.log_id, position)).collect();
        let mut messages = backlog::messages(pool, &places).await?;
        for message in &mut messages {
            message.id = format!("{}.{}", message.id, self.id);
        }
        Ok(messages)
    }

    pub async fn advance(&self, pool: &PgPool, sent: usize) -> Result<()> {
        sqlx::query(
            "WITH finished AS (DELETE FROM relay_replays WHERE id = $1 AND $2 > last_position)
             UPDATE relay_replays SET next_position = $2 WHERE id = $1 AND $2 <= last_position",
        )
        .bind(self.id)
        .bind(self.next_position + sent as i64)
        .execute(pool)
        .await?;
        Ok(())
    }
}
