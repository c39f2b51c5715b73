//! Takes a replica out of service when it meets stored data that it does not understand.
//!
//! During an upgrade that is a later release's work, and a later release's replicas can serve it.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use sqlx::PgPool;
use tenure_aggregates::{Code, Refusal};

use crate::{Error, Result, schema};

/// With no later schema to explain it, the cause may be one damaged row, which every replica would
/// meet. So they come back.
const PAUSE: Duration = Duration::from_secs(30);

/// When the last unknown event or value was met.
#[derive(Default)]
pub struct Readiness(Mutex<Option<Instant>>);

impl Readiness {
    pub fn observe(&self, error: &Error) {
        if error.is_unknown_value() && self.met_at().replace(Instant::now()).is_none() {
            tracing::error!(%error, "this replica met data that it does not know, and is not ready; upgrade it");
        }
    }

    pub async fn check(&self, pool: &PgPool) -> Result<()> {
        let Some(met_at) = *self.met_at() else { return Ok(()) };
        if met_at.elapsed() < PAUSE || schema::is_newer(pool).await? {
            let why = "this replica has met data that only a later release can read; upgrade it";
            return Err(Refusal::new(Code::Unavailable, why).into());
        }
        self.met_at().take_if(|at| *at == met_at);
        Ok(())
    }

    fn met_at(&self) -> MutexGuard<'_, Option<Instant>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
