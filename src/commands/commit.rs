//! The two ways to commit a batch.
//!
//! Usually this replica's cache is current, so it decides first and sends one statement, which locks
//! the heads and writes only if they are as assumed. Otherwise it locks the heads first, in a
//! transaction, and loads what it lacks.

use std::time::Instant;

use sqlx::{Connection, PgConnection};
use tenure_aggregates::{Envelope, Region};

use super::batch::{Answers, Batch};
use super::job::Group;
use crate::error::is_outage;
use crate::store::{Locking, Store};

pub(super) struct Committed {
    pub answers: Answers,
    pub events: Vec<Envelope>,
}

pub(super) enum Failure {
    /// Nothing was stored.
    RolledBack(sqlx::Error),
    /// It may have been stored or not, so it must not run again.
    Uncertain(sqlx::Error),
}

impl From<sqlx::Error> for Failure {
    fn from(error: sqlx::Error) -> Self {
        Self::RolledBack(error)
    }
}

impl Failure {
    /// Of a statement that commits. A lost connection or a stopping server leaves the outcome open.
    fn at_commit(error: sqlx::Error) -> Self {
        let code = error.as_database_error().and_then(|error| error.code());
        let is_certain = code.is_some_and(|code| !is_outage(&error) || code.starts_with("40") || code == "55P03");
        if is_certain { Self::RolledBack(error) } else { Self::Uncertain(error) }
    }
}

/// `None`, and nothing is stored, if the cache was behind or someone else holds one of the logs.
/// `begun` has what was decided ahead.
pub(super) async fn from_cache(
    db: &mut PgConnection,
    store: &Store,
    region: &Region,
    groups: &[Group],
    begun: Batch,
) -> Result<Option<Committed>, Failure> {
    let Some(mut batch) = begun.assume(store, groups) else { return Ok(None) };
    batch.decide_all(db, groups, region, Locking::SkipLocked).await?;
    let sent_at = Instant::now();
    if batch.has_side_writes() {
        let mut tx = db.begin().await?;
        let written = batch.write(store, &mut tx).await?;
        tx.commit().await.map_err(Failure::at_commit)?;
        return Ok(written.then(|| batch.publish(store, sent_at)));
    }
    let written = batch.write(store, db).await.map_err(Failure::at_commit)?;
    Ok(written.then(|| batch.publish(store, sent_at)))
}

pub(super) async fn under_lock(
    db: &mut PgConnection,
    store: &Store,
    region: &Region,
    groups: &[Group],
    locking: Locking,
) -> Result<Committed, Failure> {
    let mut tx = db.begin().await?;
    let mut batch = Batch::lock(store, &mut tx, groups, locking).await?;
    batch.decide_all(&mut tx, groups, region, locking).await?;
    batch.write(store, &mut tx).await?;
    let locked_at = Instant::now();
    tx.commit().await.map_err(Failure::at_commit)?;
    Ok(batch.publish(store, locked_at))
}
