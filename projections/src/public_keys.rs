//! The text of SSH keys and of machines' signing keys. Events hold only their fingerprints.

use std::collections::HashMap;

use sqlx::PgExecutor;
use tenure_aggregates::{LogId, Record};
use uuid::Uuid;

use crate::Statement;

pub fn insert<A>(of: &Record<A>, public_key: &str) -> Statement {
    keyed("INSERT INTO public_keys (org_id, id, public_key) VALUES ($1, $2, $3)", of).bind(public_key.to_owned())
}

pub fn delete<A>(of: &Record<A>) -> Statement {
    keyed("DELETE FROM public_keys WHERE org_id = $1 AND id = $2", of)
}

fn keyed<A>(sql: &'static str, of: &Record<A>) -> Statement {
    sqlx::query(sql).bind(LogId::from(of.org_id).0).bind(of.id.uuid())
}

/// The keys of those of the records that have one, by the record's id. All must be of one tenant.
pub async fn of<A>(db: impl PgExecutor<'_>, records: &[Record<A>]) -> sqlx::Result<HashMap<Uuid, String>> {
    let Some(first) = records.first() else { return Ok(HashMap::new()) };
    let rows: Vec<(Uuid, String)> =
        sqlx::query_as("SELECT id, public_key FROM public_keys WHERE org_id = $1 AND id = ANY($2)")
            .bind(LogId::from(first.org_id).0)
            .bind(records.iter().map(|record| record.id.uuid()).collect::<Vec<_>>())
            .fetch_all(db)
            .await?;
    Ok(rows.into_iter().collect())
}
