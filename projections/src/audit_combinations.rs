//! Which stretches of a log have each combination of actor, project, action, target type and result.
//!
//! A search with several filters reads only the stretches in which they all meet.

use std::ops::RangeInclusive;

use sqlx::{Connection, PgConnection, PgPool, QueryBuilder};
use tenure_aggregates::LogId;

use crate::audit_log::Search;

/// The length of the shortest stretch.
pub const STRETCH: u64 = 1000;

/// The combinations among the events of log `$1` after position `$2` and up to `$3`.
macro_rules! found {
    () => {
        "SELECT log_id, actor_id, coalesce(project_id, '00000000-0000-0000-0000-000000000000'), action, target_type, result,
                range_agg(DISTINCT int8range((position - 1) / 1000 * 1000, (position - 1) / 1000 * 1000 + 1000, '(]'))
         FROM events WHERE log_id = $1 AND position > $2 AND position <= $3 GROUP BY 1, 2, 3, 4, 5, 6"
    };
}

/// Covers up to `most` more events of the log, as far as `end`. Says whether any are left.
pub async fn advance(db: &mut PgConnection, log: LogId, end: u64, most: u64) -> sqlx::Result<bool> {
    let mut tx = db.begin().await?;
    // The row's lock keeps out another worker, and a rebuild.
    let cursor = sqlx::query_scalar(
        "INSERT INTO audit_combination_cursors AS cursor (log_id, position) VALUES ($1, 0)
         ON CONFLICT (log_id) DO UPDATE SET position = cursor.position RETURNING position",
    );
    let after = i64::cast_unsigned(cursor.bind(log.0).fetch_one(&mut *tx).await?);
    let whole = end / STRETCH * STRETCH;
    let last = whole.min(after + most).max(after);
    let add = sqlx::query(concat!(
        "WITH moved AS (UPDATE audit_combination_cursors SET position = $3 WHERE log_id = $1)
         INSERT INTO audit_combinations AS known (log_id, actor_id, project_id, action, target_type, result, positions) ",
        found!(),
        " ON CONFLICT ON CONSTRAINT audit_combinations_pkey DO UPDATE SET positions = known.positions + excluded.positions"
    ));
    add.bind(log.0).bind(after.cast_signed()).bind(last.cast_signed()).execute(&mut *tx).await?;
    tx.commit().await?;
    Ok(last < whole)
}

/// The logs that have a whole stretch which is not covered, and where each ends.
pub async fn behind(pool: &PgPool) -> sqlx::Result<Vec<(LogId, u64)>> {
    let query = sqlx::query_as(
        "SELECT log_id, h.position FROM log_heads h LEFT JOIN audit_combination_cursors c USING (log_id)
         WHERE h.position >= coalesce(c.position, 0) + $1",
    );
    let rows: Vec<(_, i64)> = query.bind(STRETCH.cast_signed()).fetch_all(pool).await?;
    Ok(rows.into_iter().map(|(log, end)| (LogId(log), end.cast_unsigned())).collect())
}

/// Whether what is stored is what the events say.
pub async fn are_right(db: &mut PgConnection, log: LogId) -> sqlx::Result<bool> {
    let mut tx = db.begin_with("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY").await?;
    let cursor = sqlx::query_scalar("SELECT position FROM audit_combination_cursors WHERE log_id = $1");
    let covered: Option<i64> = cursor.bind(log.0).fetch_optional(&mut *tx).await?;
    let compare = sqlx::query_scalar(concat!(
        "WITH found AS (",
        found!(),
        "), stored AS (SELECT log_id, actor_id, project_id, action, target_type, result, positions
                       FROM audit_combinations WHERE log_id = $1)
         SELECT NOT EXISTS ((TABLE found EXCEPT TABLE stored) UNION ALL (TABLE stored EXCEPT TABLE found))"
    ));
    let are_equal = compare.bind(log.0).bind(0_i64).bind(covered.unwrap_or(0)).fetch_one(&mut *tx).await?;
    tx.commit().await.map(|()| are_equal)
}

pub async fn discard(db: &mut PgConnection, log: LogId) -> sqlx::Result<()> {
    let mut tx = db.begin().await?;
    for sql in
        ["DELETE FROM audit_combination_cursors WHERE log_id = $1", "DELETE FROM audit_combinations WHERE log_id = $1"]
    {
        sqlx::query(sql).bind(log.0).execute(&mut *tx).await?;
    }
    tx.commit().await
}

/// Where in the log the search's filters may all be met, newest first.
pub(crate) async fn stretches(pool: &PgPool, log: LogId, search: &Search) -> sqlx::Result<Vec<RangeInclusive<i64>>> {
    let mut sql = QueryBuilder::new("SELECT lower(stretch), upper(stretch) FROM unnest(int8multirange(int8range(");
    sql.push("coalesce((SELECT position FROM audit_combination_cursors WHERE log_id = ").push_bind(log.0);
    sql.push("), 0), NULL, '(]')) + coalesce((SELECT range_agg(positions) FROM audit_combinations WHERE log_id = ");
    sql.push_bind(log.0);
    search.match_columns(&mut sql);
    sql.push("), '{}')) AS stretch ORDER BY 1 DESC");
    let rows: Vec<(i64, Option<i64>)> = sql.build_query_as().fetch_all(pool).await?;
    Ok(rows.into_iter().map(|(first, past)| first..=past.map_or(i64::MAX, |past| past - 1)).collect())
}
