//! The commits that a follower of logs has yet to handle.
//!
//! A commit adds its row in its own transaction, so none is missed. Ids commit out of order, so a
//! reader deletes the rows that it has handled, and never follows `id > cursor`.

use sqlx::{PgExecutor, PgPool};
use tenure_aggregates::LogId;
use uuid::Uuid;

/// The follower that is told of every commit.
pub const RELAY: &str = "relay";

/// The follower that keeps the indexes of the audit log. It is told of each thousandth event of a log.
pub const AUDIT_INDEX: &str = "audit_index";

/// The oldest rows of a follower's queue.
pub struct Page {
    /// To be deleted once they are handled.
    pub ids: Vec<i64>,
    /// Each log that they name and how far it had grown, the longest waiting first.
    pub logs: Vec<(LogId, u64)>,
}

pub async fn read(pool: &PgPool, follower: &str, most_rows: usize) -> sqlx::Result<Page> {
    let query = sqlx::query_as(
        "WITH page AS (SELECT id, log_ids, positions FROM follower_queue WHERE follower = $1 ORDER BY id LIMIT $2),
         logs AS (
             SELECT log_id, max(position) AS position, min(id) AS id
             FROM page, unnest(log_ids, positions) AS grown (log_id, position) GROUP BY log_id
         )
         SELECT ARRAY(SELECT id FROM page), ARRAY(SELECT log_id FROM logs ORDER BY id, log_id),
                ARRAY(SELECT position FROM logs ORDER BY id, log_id)",
    );
    let (ids, logs, positions): (_, Vec<Uuid>, Vec<i64>) =
        query.bind(follower).bind(most_rows as i64).fetch_one(pool).await?;
    Ok(Page { ids, logs: logs.into_iter().map(LogId).zip(positions.into_iter().map(i64::cast_unsigned)).collect() })
}

/// Puts a log at the end of the queue.
pub async fn push(db: impl PgExecutor<'_>, follower: &str, log: LogId, position: u64) -> sqlx::Result<()> {
    let sql = "INSERT INTO follower_queue (follower, log_ids, positions) VALUES ($1, ARRAY[$2], ARRAY[$3])";
    sqlx::query(sql).bind(follower).bind(log.0).bind(position.cast_signed()).execute(db).await.map(drop)
}

pub async fn delete(pool: &PgPool, follower: &str, ids: &[i64]) -> sqlx::Result<()> {
    let sql = "DELETE FROM follower_queue WHERE follower = $1 AND id = ANY ($2)";
    sqlx::query(sql).bind(follower).bind(ids).execute(pool).await.map(drop)
}
