//! Tells whether a connection pooler gives each connection a session of its own.

use anyhow::{Result, bail};
use sqlx::{Connection, PgConnection, Row};

use super::connect;

/// Refuses a pooler in transaction or statement mode. The timeouts that free a frozen replica's locks,
/// the check that the server is the primary, and the lock of a migration all belong to a session.
pub async fn refuse_shared_sessions(url: &str) -> Result<()> {
    let (mut first, mut second) = (connect(url).await?, connect(url).await?);
    // Such a pooler gives the server that one client has just used to the other, or else takes turns.
    let mut seen = Vec::new();
    for _ in 0..3 {
        seen.push([backend(&mut first).await?, backend(&mut first).await?, backend(&mut second).await?]);
    }
    let [own, _, other] = seen[0];
    if own == other || seen.iter().any(|round| *round != [own, own, other]) {
        bail!(
            "DATABASE_URL leads to a pooler that shares sessions between connections, as PgBouncer does in transaction \
             and statement mode. Tenure's timeouts and locks would not hold there; use pool_mode = session, or connect directly"
        );
    }
    first.close().await?;
    Ok(second.close().await?)
}

async fn backend(db: &mut PgConnection) -> sqlx::Result<i32> {
    sqlx::raw_sql("SELECT pg_backend_pid()").fetch_one(db).await?.try_get(0)
}
