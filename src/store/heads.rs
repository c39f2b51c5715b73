//! Reads and locks the heads of logs.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use sqlx::{PgConnection, PgPool};
use tenure_aggregates::LogId;
use tenure_projections::facts::Head;
use tokio::sync::{mpsc, oneshot};
use uuid::Uuid;

use super::cache::Cache;
use crate::{Error, Result};

const MOST_PER_READ: usize = 1024;
/// A database that has gone silent must not hold up every request for as long as TCP would.
const PATIENCE: Duration = Duration::from_secs(4);

#[derive(sqlx::FromRow)]
struct Row {
    log_id: Uuid,
    #[sqlx(flatten)]
    head: Head,
}

type Request = (LogId, oneshot::Sender<Result<()>>);

/// Confirms cached facts. Requests that arrive during one read share the next.
pub(super) struct HeadReader(mpsc::Sender<Request>);

impl HeadReader {
    pub fn start(pool: PgPool, cache: Arc<Cache>) -> Self {
        let (sender, mut receiver) = mpsc::channel::<Request>(MOST_PER_READ);
        tokio::spawn(async move {
            let mut waiting = Vec::new();
            while receiver.recv_many(&mut waiting, MOST_PER_READ).await > 0 {
                let mut logs: Vec<_> = waiting.iter().map(|(log, _)| log.0).chain([LogId::PLATFORM.0]).collect();
                logs.sort_unstable();
                logs.dedup();
                let read = tokio::time::timeout(PATIENCE, confirm(&pool, &cache, logs)).await;
                let outcome = read.unwrap_or(Err(sqlx::Error::PoolTimedOut)).map_err(Error::from);
                for (_, reply) in waiting.drain(..) {
                    let _ = reply.send(outcome.clone());
                }
            }
        });
        Self(sender)
    }

    /// Compares this log's head, and the platform's, with the cache.
    pub async fn confirm(&self, log: LogId) -> Result<()> {
        let (reply, answer) = oneshot::channel();
        self.0.send((log, reply)).await.map_err(|_| sqlx::Error::PoolClosed)?;
        answer.await.map_err(|_| sqlx::Error::PoolClosed)?
    }
}

async fn confirm(pool: &PgPool, cache: &Cache, logs: Vec<Uuid>) -> sqlx::Result<()> {
    let began = Instant::now();
    let rows: Vec<Row> =
        sqlx::query_as("SELECT * FROM log_heads WHERE log_id = ANY($1)").bind(logs).fetch_all(pool).await?;
    for Row { log_id, head } in rows {
        cache.confirm(LogId(log_id), &head, began);
    }
    Ok(())
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Locking {
    /// Leave out the logs that someone else holds.
    SkipLocked,
    Wait,
}

/// Locks the heads in id order, which takes the platform's first. Returns those that it got, and
/// the platform's head whether or not it was asked for.
pub async fn lock_heads(
    db: &mut PgConnection,
    logs: Vec<Uuid>,
    locking: Locking,
) -> sqlx::Result<(HashMap<LogId, Head>, Head)> {
    macro_rules! sql {
        ($wait:literal) => {
            concat!(
                "WITH locked AS (SELECT * FROM log_heads WHERE log_id = ANY($1) ORDER BY log_id FOR UPDATE ",
                $wait,
                ") SELECT *, true AS locked FROM locked
                 UNION ALL SELECT *, false FROM log_heads WHERE log_id = '00000000-0000-0000-0000-000000000000'"
            )
        };
    }
    #[derive(sqlx::FromRow)]
    struct Found {
        #[sqlx(flatten)]
        row: Row,
        locked: bool,
    }
    let sql = if locking == Locking::Wait { sql!("") } else { sql!("SKIP LOCKED") };
    let (mut heads, mut platform) = (HashMap::new(), Head::default());
    for Found { row, locked } in sqlx::query_as(sql).bind(logs).fetch_all(db).await? {
        if locked {
            heads.insert(LogId(row.log_id), row.head);
        } else {
            platform = row.head;
        }
    }
    Ok((heads, platform))
}
