//! GPU-seconds in a window of time. An allocation's row has the times of the two events that began
//! and ended its usage, so a rebuild from the log gives the same figures.

use sqlx::PgExecutor;
use tenure_aggregates::{OrgId, ProjectId, Timestamp};
use uuid::Uuid;

/// From `from` up to, and not including, `to`.
#[derive(Debug, Clone, Copy)]
pub struct Window {
    pub from: Timestamp,
    pub to: Timestamp,
    /// Where what is still running is cut off.
    pub now: Timestamp,
}

#[derive(sqlx::FromRow)]
pub struct AllocationUsage {
    pub project_id: Uuid,
    /// Its last name, if it is deleted.
    pub project_name: String,
    pub sku: String,
    pub gpu_seconds: f64,
}

/// A subquery: the rows of log `$1` that have both times, and that may overlap the period from `$3` to `$4`.
/// It reads one short range of an index for each number of digits that their length in seconds can have.
macro_rules! near_period {
    ($table:literal, $start:literal, $stop:literal) => {
        concat!(
            "SELECT near.* FROM generate_series(1, 11) AS digits, LATERAL (SELECT * FROM ",
            $table,
            " WHERE log_id = $1 AND ",
            $start,
            " IS NOT NULL AND digits_of_length(",
            $start,
            ", ",
            $stop,
            ") = digits AND ",
            $stop,
            " >= $3 AND ",
            $stop,
            " < $4 + make_interval(secs => 10 ^ digits) OFFSET 0) AS near"
        )
    };
}

/// As `near_period`, for a table of things that are in use from `active_at`, with those that still are.
macro_rules! used_near_period {
    ($table:literal) => {
        concat!(
            "(SELECT * FROM ",
            $table,
            " WHERE log_id = $1 AND active_at IS NOT NULL AND coalesce(stopped_at, 'infinity') = 'infinity' UNION ALL ",
            near_period!($table, "active_at", "stopped_at"),
            ") AS used"
        )
    };
}
pub(crate) use {near_period, used_near_period};

/// By project and SKU, leaving out what has none.
pub async fn of_allocations(
    db: impl PgExecutor<'_>,
    org: OrgId,
    project: Option<ProjectId>,
    window: Window,
) -> sqlx::Result<Vec<AllocationUsage>> {
    let query = sqlx::query_as(concat!(
        "SELECT used.project_id, projects.name AS project_name, sku, gpu_seconds::float8
         FROM (SELECT project_id, sku, sum(gpus * extract(epoch FROM stop - start)) AS gpu_seconds
               FROM ",
        used_near_period!("allocations"),
        ",
                   LATERAL (SELECT greatest(active_at, $3), least(coalesce(stopped_at, $5), $4)) part (start, stop)
               WHERE start < stop AND ($2::uuid IS NULL OR project_id = $2)
               GROUP BY project_id, sku) used
         JOIN projects ON projects.log_id = $1 AND projects.id = used.project_id
         ORDER BY used.project_id, sku",
    ));
    let query = query.bind(org.uuid()).bind(project.map(ProjectId::uuid));
    query.bind(window.from.utc()).bind(window.to.utc()).bind(window.now.utc()).fetch_all(db).await
}
