//! Takes a replica out of service when it meets stored data that it does not understand.
//!
//! During an upgrade that is a later release's work, and a later release's replicas can serve it.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use sqlx::PgPool;
use tenure_aggregates::{Code, Refusal};

use crate::{Error, Result, schema};

/// With no later schema to explain it, the cause may be one damaged row, which every replica would
/// meet. So they come back after this long, even if they go on meeting it.
const PAUSE: Duration = Duration::from_secs(30);
const FORGET_AFTER: Duration = Duration::from_secs(600);

#[derive(Default)]
pub struct Readiness(Mutex<Option<Met>>);

/// When an unknown event or value was met.
#[derive(Clone, Copy)]
struct Met {
    first: Instant,
    last: Instant,
}

impl Readiness {
    pub fn observe(&self, error: &Error) {
        if error.is_unknown_value() {
            let now = Instant::now();
            let mut met = self.met();
            let met = met.get_or_insert_with(|| {
                tracing::error!(%error, "this replica met data that it does not know, and is not ready; upgrade it");
                Met { first: now, last: now }
            });
            met.last = now;
        }
    }

    pub async fn check(&self, pool: &PgPool) -> Result<()> {
        let Some(met) = *self.met() else { return Ok(()) };
        if met.first.elapsed() < PAUSE || schema::is_newer(pool).await? {
            let why = "this replica has met data that only a later release can read; upgrade it";
            return Err(Refusal::new(Code::Unavailable, why).into());
        }
        self.met().take_if(|met| met.last.elapsed() > FORGET_AFTER);
        Ok(())
    }

    fn met(&self) -> MutexGuard<'_, Option<Met>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
