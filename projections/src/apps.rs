//! What projects lent to and used of shared runtimes in a window of time. Workers and submissions
//! keep their rows and their own `billing_policy_ref`, so no detach or delete changes a figure.

use sqlx::PgExecutor;
use tenure_aggregates::{OrgId, ProjectId};
use uuid::Uuid;

use crate::usage::{Window, near_period, used_near_period};

#[derive(sqlx::FromRow)]
pub struct RuntimeUsage {
    pub shared_runtime_id: Uuid,
    pub app_slug: String,
    pub environment: String,
    pub project_id: Uuid,
    /// Its last name, if it is deleted.
    pub project_name: String,
    pub billing_policy_ref: Option<String>,
    pub lent_gpu_seconds: f64,
    pub submitted_gpu_seconds: f64,
}

/// By runtime, project and billing policy, leaving out what has none.
pub async fn usage(
    db: impl PgExecutor<'_>,
    org: OrgId,
    project: Option<ProjectId>,
    Window { from, to, now }: Window,
) -> sqlx::Result<Vec<RuntimeUsage>> {
    let query = sqlx::query_as(concat!(
        "WITH parts (shared_runtime_id, project_id, billing_policy_ref, lent, submitted) AS (
             SELECT shared_runtime_id, project_id, billing_policy_ref, gpus * extract(epoch FROM stop - start), 0
             FROM ",
        used_near_period!("shared_runtime_workers"),
        ",
                 LATERAL (SELECT greatest(active_at, $3), least(coalesce(stopped_at, $5), $4)) part (start, stop)
             WHERE start < stop
             UNION ALL
             SELECT shared_runtime_id, project_id, billing_policy_ref, 0, charge.gpu_seconds
             FROM (",
        near_period!("submissions", "created_at", "updated_at"),
        ") AS submissions,
                 json_to_recordset(charges) charge (at timestamptz, gpu_seconds bigint)
             WHERE at >= $3 AND at < $4
         ), totals AS (
             SELECT shared_runtime_id, project_id, billing_policy_ref,
                 sum(lent)::float8 AS lent_gpu_seconds, sum(submitted)::float8 AS submitted_gpu_seconds
             FROM parts WHERE $2::uuid IS NULL OR project_id = $2
             GROUP BY shared_runtime_id, project_id, billing_policy_ref
         )
         SELECT totals.*, app_slug, environment, projects.name AS project_name
         FROM totals
         JOIN shared_runtimes ON shared_runtimes.log_id = $1 AND shared_runtimes.id = totals.shared_runtime_id
         JOIN projects ON projects.log_id = $1 AND projects.id = totals.project_id
         ORDER BY totals.shared_runtime_id, totals.project_id, billing_policy_ref",
    ));
    let query = query.bind(org.uuid()).bind(project.map(ProjectId::uuid));
    query.bind(from.utc()).bind(to.utc()).bind(now.utc()).fetch_all(db).await
}
