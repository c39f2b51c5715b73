//! Connections for the lanes and the head reader, apart from the pool.
//!
//! However busy queries keep the pool, commands and freshness checks get through. They also save the
//! round trip with which the pool tests a connection that it takes back, and plan each statement once.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use sqlx::postgres::PgConnectOptions;
use sqlx::{ConnectOptions, Connection, PgConnection, PgPool};

use crate::database::{CONNECT_TIMEOUT, TRUSTED_FOR, within};

pub struct Connections {
    options: PgConnectOptions,
    /// With when each was last used. There are never more than their users once needed at a time.
    idle: Mutex<Vec<(PgConnection, Instant)>>,
}

impl Connections {
    pub(crate) fn like(pool: &PgPool) -> Self {
        let options = PgConnectOptions::clone(&pool.connect_options());
        Self { options: options.options([("plan_cache_mode", "force_generic_plan")]), idle: Mutex::default() }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<(PgConnection, Instant)>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Dropping the connection closes it, which ends its transaction too.
    pub async fn take(&self) -> sqlx::Result<PgConnection> {
        let taking = async {
            loop {
                let Some((mut db, used_at)) = self.idle().pop() else { break Box::pin(self.options.connect()).await };
                if used_at.elapsed() < TRUSTED_FOR || db.ping().await.is_ok() {
                    break Ok(db);
                }
            }
        };
        // After a failover the other idle ones are dead too, and each would cost a batch its turn.
        within(CONNECT_TIMEOUT, taking).await.inspect_err(|_| self.idle().clear())
    }

    /// Takes back a connection that has just worked.
    pub fn give_back(&self, db: PgConnection) {
        self.idle().push((db, Instant::now()));
    }
}
