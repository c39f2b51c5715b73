//! Reads what is waiting to be sent, a bounded piece at a time.

use std::collections::HashMap;

use anyhow::{Result, ensure};
use sqlx::PgPool;
use tenure_aggregates::LogId;
use tenure_store::followers::queue::{self, RELAY};
use uuid::Uuid;

use super::message::Message;

/// The most commits that one page of the queue holds.
const PAGE: usize = 1000;

/// The most events in memory and in flight at once.
pub const BATCH: usize = 1000;

/// An event's log and position.
pub type Place = (Uuid, i64);

/// The most of one log's events that are sent for one page, so that a long backlog holds up no other log.
pub const PER_LOG: i64 = 250;

/// The oldest commits in the queue, and the events that they leave unsent.
pub struct Page {
    pub commits: Vec<i64>,
    /// The longest waiting first.
    pub spans: Vec<Span>,
}

/// A log's unsent events.
#[derive(Clone, Copy)]
pub struct Span {
    pub log: LogId,
    pub first: i64,
    pub last: i64,
}

impl Span {
    /// Those that are sent for one page.
    pub fn places(self) -> impl Iterator<Item = Place> {
        (self.first..=self.last.min(self.first + PER_LOG - 1)).map(move |position| (self.log.0, position))
    }
}

impl Page {
    pub async fn read(pool: &PgPool) -> Result<Option<Self>> {
        let queue::Page { ids, logs } = queue::read(pool, RELAY, PAGE).await?;
        if ids.is_empty() {
            return Ok(None);
        }
        let cursors = sqlx::query_as("SELECT log_id, position FROM relay_cursors WHERE log_id = ANY ($1)");
        let cursors = cursors.bind(logs.iter().map(|(log, _)| log.0).collect::<Vec<_>>()).fetch_all(pool).await?;
        let sent: HashMap<Uuid, i64> = cursors.into_iter().collect();
        let span = |(log, last): (LogId, u64)| Span {
            log,
            first: 1 + sent.get(&log.0).unwrap_or(&0),
            last: last.cast_signed(),
        };
        let spans = logs.into_iter().map(span).filter(|span| span.first <= span.last).collect();
        Ok(Some(Self { commits: ids, spans }))
    }

    pub fn is_full(&self) -> bool {
        self.commits.len() == PAGE
    }
}

/// How far NATS is behind. Any replica can tell, whether or not it relays.
#[derive(sqlx::FromRow)]
pub struct Lag {
    /// Counted up to 100,000.
    pub commits: i64,
    /// The age of the oldest of them.
    pub seconds: f64,
}

impl Lag {
    pub async fn read(pool: &PgPool) -> sqlx::Result<Self> {
        sqlx::query_as(
            "WITH queued AS NOT MATERIALIZED (SELECT log_ids, positions FROM follower_queue WHERE follower = 'relay' ORDER BY id)
             SELECT (SELECT count(*) FROM (SELECT FROM queued LIMIT 100000) AS counted) AS commits,
                    greatest(0, (SELECT extract(epoch FROM now() - occurred_at)
                                 FROM (SELECT log_ids, positions FROM queued LIMIT 1) AS oldest
                                 JOIN events ON log_id = log_ids[1] AND position = positions[1]))::float8 AS seconds",
        )
        .fetch_one(pool)
        .await
    }
}

/// The messages for these events, in the same order.
pub async fn messages(pool: &PgPool, places: &[Place]) -> Result<Vec<Message>> {
    if places.is_empty() {
        return Ok(Vec::new());
    }
    let runs = places.chunk_by(|a, b| (a.0, a.1 + 1) == *b).map(|run| (run[0].0, run[0].1, run.len() as i64));
    let (log_ids, firsts, lengths): (Vec<_>, Vec<_>, Vec<_>) = runs.collect();
    // The LIMIT keeps this a look-up by key for each run, whatever the planner's statistics say.
    let mut rows: Vec<(i64, i64, Uuid, String, String)> = sqlx::query_as(
        "SELECT run.n, event.*
         FROM unnest($1::uuid[], $2::bigint[], $3::bigint[]) WITH ORDINALITY AS run (log_id, first, length, n),
              LATERAL (SELECT position, id, type, body FROM events
                       WHERE log_id = run.log_id AND position >= run.first AND position < run.first + run.length
                       ORDER BY position LIMIT run.length) AS event",
    )
    .bind(log_ids)
    .bind(firsts)
    .bind(lengths)
    .fetch_all(pool)
    .await?;
    ensure!(rows.len() == places.len(), "events that are queued for NATS are missing from the database");
    rows.sort_by_key(|(run, position, ..)| (*run, *position));
    let messages = rows.into_iter().zip(places).map(|((_, _, id, subject, body), &(log_id, position))| Message {
        log_id,
        position,
        id: id.to_string(),
        subject: subject.into(),
        body: body.into(),
    });
    Ok(messages.collect())
}
