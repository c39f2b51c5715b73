//! The right to be the one relay at work.
//!
//! Time only decides when another replica may take over. Safety does not rest on it: every write of
//! progress names its holder, and the stream refuses messages chained to a past that has moved on.
//! The relay opens no transactions, so one that freezes holds no locks.

use std::time::Duration;

use anyhow::{Error, Result, anyhow, ensure};
use sqlx::PgPool;
use tenure_store::clock;
use tokio::time::{sleep, timeout};
use uuid::Uuid;

const TERM: Duration = Duration::from_secs(4);
const RENEW_EVERY: Duration = Duration::from_secs(1);
const ASK_EVERY: Duration = Duration::from_millis(200);

pub struct Lease {
    pool: PgPool,
    pub holder: Uuid,
}

impl Lease {
    /// A candidate, which holds nothing until `acquire` returns.
    pub fn new(pool: PgPool) -> Self {
        let holder = clock::new_id();
        Self { pool, holder }
    }

    pub async fn acquire(&self) -> Result<()> {
        let take = "UPDATE relay_lease SET holder = $1, expires_at = now() + $2
                    WHERE expires_at < now()";
        while !self.extend(take).await? {
            sleep(ASK_EVERY).await;
        }
        Ok(())
    }

    /// Renews the lease for as long as it can, and then says why it could not.
    pub async fn keep(&self) -> Error {
        let renew = "UPDATE relay_lease SET expires_at = now() + $2 WHERE holder = $1";
        loop {
            sleep(RENEW_EVERY).await;
            if let Err(error) = self.extend(renew).await.and_then(still_held) {
                return error;
            }
        }
    }

    /// Hands over at once. If that fails, the lease runs out by itself.
    pub async fn release(self) {
        let release = sqlx::query("UPDATE relay_lease SET holder = NULL, expires_at = 'epoch' WHERE holder = $1");
        let _ = timeout(RENEW_EVERY, release.bind(self.holder).execute(&self.pool)).await;
    }

    async fn extend(&self, update: &'static str) -> Result<bool> {
        let update = sqlx::query(update).bind(self.holder).bind(TERM);
        let done = timeout(TERM, update.execute(&self.pool))
            .await
            .map_err(|_| anyhow!("PostgreSQL did not answer in time"))??;
        Ok(done.rows_affected() == 1)
    }
}

/// Turns a statement's report on the lease into the end of this term, if it was lost.
pub fn still_held(held: bool) -> Result<()> {
    ensure!(held, "another replica has taken over the relay");
    Ok(())
}
