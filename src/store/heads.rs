//! Reads and locks the heads of logs.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use sqlx::{PgConnection, Postgres, QueryBuilder, Row};
use tenure_aggregates::LogId;
use tenure_projections::Columns;
use tenure_projections::facts::Head;
use tokio::sync::{mpsc, oneshot};
use uuid::Uuid;

use super::Connections;
use super::cache::Cache;
use crate::{Error, Result};

const MOST_PER_READ: usize = 1024;
/// A database that has gone silent must not hold up every request for as long as TCP would.
const PATIENCE: Duration = Duration::from_secs(4);

type Request = (LogId, oneshot::Sender<Result<()>>);

/// Confirms cached facts. Requests that arrive during one read share the next.
pub(super) struct HeadReader(mpsc::Sender<Request>);

impl HeadReader {
    pub fn start(connections: Connections, cache: Arc<Cache>) -> Self {
        let (sender, mut receiver) = mpsc::channel::<Request>(MOST_PER_READ);
        tokio::spawn(async move {
            let mut waiting = Vec::new();
            while receiver.recv_many(&mut waiting, MOST_PER_READ).await > 0 {
                let mut logs: Vec<_> = waiting.iter().map(|(log, _)| log.0).chain([LogId::PLATFORM.0]).collect();
                logs.sort_unstable();
                logs.dedup();
                let read = tokio::time::timeout(PATIENCE, confirm(&connections, &cache, logs)).await;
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

async fn confirm(connections: &Connections, cache: &Cache, logs: Vec<Uuid>) -> sqlx::Result<()> {
    let (mut db, began) = (connections.take().await?, Instant::now());
    let sql = "SELECT log_id, leaf_hash, generation FROM log_heads WHERE log_id = ANY($1)";
    for row in sqlx::query(sql).bind(logs).fetch_all(&mut db).await? {
        cache.confirm(LogId(row.try_get(0)?), row.try_get(1)?, row.try_get(2)?, began);
    }
    connections.give_back(db);
    Ok(())
}

/// The heads that a batch took from the cache, without a lock. A leaf's hash stands for its position too.
#[derive(Default)]
pub struct Assumed {
    to_lock: Vec<(LogId, Head)>,
    /// The platform's, if it is only read.
    pub platform: Option<Head>,
}

impl Assumed {
    /// The condition that [`check`](Self::check) defines.
    pub const HOLDS: &str = "(TABLE as_assumed)";

    pub fn lock(&mut self, log: LogId, head: &Head) {
        self.to_lock.push((log, head.clone()));
    }

    pub fn heads(&self) -> impl Iterator<Item = (LogId, &Head)> {
        let platform = self.platform.iter().map(|head| (LogId::PLATFORM, head));
        self.to_lock.iter().map(|(log, head)| (*log, head)).chain(platform)
    }

    /// Begins a `WITH` list by locking the heads, if they are free and as assumed.
    pub fn check(&self) -> QueryBuilder<Postgres> {
        let mut sql = QueryBuilder::new("WITH as_assumed AS MATERIALIZED (SELECT true");
        if let Some(Head { leaf_hash, generation, .. }) = &self.platform {
            sql.push(" AND EXISTS (SELECT FROM log_heads WHERE (log_id, leaf_hash, generation) = (");
            sql.separated(", ").push_bind(LogId::PLATFORM.0).push_bind(leaf_hash).push_bind(generation);
            sql.push("))");
        }
        sql.push(" AND NOT EXISTS (SELECT FROM (");
        Columns::select(&mut sql, self.to_lock.iter())
            .column(|(log, _)| log.0)
            .column(|(_, head)| head.leaf_hash.as_slice())
            .column(|(_, head)| head.generation);
        sql.push(
            ") a (log_id, leaf_hash, generation) WHERE (SELECT true FROM log_heads h \
             WHERE (h.log_id, h.leaf_hash, h.generation) = (a.log_id, a.leaf_hash, a.generation) \
             FOR UPDATE SKIP LOCKED) IS NULL))",
        );
        sql
    }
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
        log_id: Uuid,
        #[sqlx(flatten)]
        head: Head,
        locked: bool,
    }
    let sql = if locking == Locking::Wait { sql!("") } else { sql!("SKIP LOCKED") };
    let (mut heads, mut platform) = (HashMap::new(), Head::default());
    for Found { log_id, head, locked } in sqlx::query_as(sql).bind(logs).fetch_all(db).await? {
        if locked {
            heads.insert(LogId(log_id), head);
        } else {
            platform = head;
        }
    }
    Ok((heads, platform))
}
