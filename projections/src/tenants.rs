//! Which tenant something belongs to, and each tenant's billing anchor.

use std::collections::HashMap;

use sqlx::{AssertSqlSafe, PgExecutor};
use tenure_aggregates::{OrgId, ResourceType, UserId};
use uuid::Uuid;

use crate::{Statement, Table};

/// The tenant that the user is a member of.
pub async fn of_user(db: impl PgExecutor<'_>, user: UserId) -> sqlx::Result<Option<OrgId>> {
    let query = sqlx::query_scalar("SELECT log_id FROM tenant_memberships WHERE user_id = $1 AND deleted_at IS NULL");
    Ok(query.bind(user.uuid()).fetch_optional(db).await?.map(OrgId::new))
}

/// The tenant that has, or once had, this resource. Its table needs an index on `id`.
pub async fn of_resource(db: impl PgExecutor<'_>, kind: ResourceType, id: Uuid) -> sqlx::Result<Option<OrgId>> {
    let sql = format!("SELECT log_id FROM {} WHERE id = $1", Table::of(kind)?.name);
    Ok(sqlx::query_scalar(AssertSqlSafe(sql)).bind(id).fetch_optional(db).await?.map(OrgId::new))
}

/// The `stripe_customer_id` of those of the tenants that have one.
pub async fn billing_anchors(
    db: impl PgExecutor<'_>,
    orgs: impl IntoIterator<Item = OrgId>,
) -> sqlx::Result<HashMap<OrgId, String>> {
    let rows: Vec<(Uuid, String)> = sqlx::query_as(
        "SELECT org_id, stripe_customer_id FROM billing_anchors WHERE org_id = ANY($1) AND stripe_customer_id IS NOT NULL",
    )
    .bind(orgs.into_iter().map(OrgId::uuid).collect::<Vec<_>>())
    .fetch_all(db)
    .await?;
    Ok(rows.into_iter().map(|(org, anchor)| (OrgId::new(org), anchor)).collect())
}

pub fn set_billing_anchor(org: OrgId, stripe_customer_id: Option<&str>) -> Statement {
    sqlx::query(
        "INSERT INTO billing_anchors (org_id, stripe_customer_id) VALUES ($1, $2)
         ON CONFLICT (org_id) DO UPDATE SET stripe_customer_id = excluded.stripe_customer_id",
    )
    .bind(org.uuid())
    .bind(stripe_customer_id.map(str::to_owned))
}
