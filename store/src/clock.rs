//! The time for events, ids, tokens and deadlines. It is PostgreSQL's, which all replicas share.
//!
//! A log's time never goes back, so one event from a replica whose clock ran ahead would stop that
//! log's time, and with it billing and every expiry. Each read of the heads brings the database's
//! time along, and between reads the monotonic clock carries it forward. Until the first reading
//! the machine's own clock stands in.

use std::sync::{LazyLock, Mutex, PoisonError, RwLock};
use std::time::Instant;

use chrono::{DateTime, Utc};
use sqlx::PgExecutor;
use tenure_aggregates::Timestamp;
use uuid::{ContextV7, Uuid};

struct Reading {
    time: DateTime<Utc>,
    asked_at: Instant,
    answered_at: Instant,
}

static LATEST: RwLock<Option<Reading>> = RwLock::new(None);

/// Never later than the database's time, and never earlier than when it was last asked.
pub fn now() -> Timestamp {
    let latest = LATEST.read().unwrap_or_else(PoisonError::into_inner);
    latest.as_ref().map_or_else(Timestamp::now, |reading| (reading.time + reading.answered_at.elapsed()).into())
}

/// A version 7 UUID. Lists are in the order of their ids, so those take this clock's time too.
pub fn new_id() -> Uuid {
    static ORDER: LazyLock<Mutex<ContextV7>> = LazyLock::new(|| Mutex::new(ContextV7::new()));
    let time = now().utc();
    Uuid::new_v7(uuid::Timestamp::from_unix(&*ORDER, time.timestamp().cast_unsigned(), time.timestamp_subsec_nanos()))
}

/// Reads the database's time. A process does so before it makes its first id.
pub async fn synchronize(db: impl PgExecutor<'_>) -> sqlx::Result<()> {
    let asked_at = Instant::now();
    set(sqlx::query_scalar("SELECT clock_timestamp()").fetch_one(db).await?, asked_at);
    Ok(())
}

/// Takes the time from the answer to a query that was sent at `asked_at`.
pub(crate) fn set(time: DateTime<Utc>, asked_at: Instant) {
    let mut latest = LATEST.write().unwrap_or_else(PoisonError::into_inner);
    // An answer that was long on its way would put the clock back.
    if latest.as_ref().is_none_or(|latest| latest.asked_at < asked_at) {
        *latest = Some(Reading { time, asked_at, answered_at: Instant::now() });
    }
}
