//! Reading history without getting in the way of commands.
//!
//! A long read is a series of short queries. Only a few run at once, so they can never use up the
//! pool, and none holds a lock, or a connection while a client reads.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, PoisonError, Weak};
use std::time::Duration;

use futures_util::{Stream, StreamExt, stream};
use sqlx::PgPool;
use tenure_aggregates::{Code, LogId, Refusal};
use tenure_projections::events;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use uuid::Uuid;

use crate::{Error, Result};
use tenure_store::database::within;

/// How many events one query reads.
pub const PAGE: u64 = 500;
const QUERIES_AT_ONCE: usize = 4;

pub struct History {
    /// Downloads, searches and replays.
    pub exports: Readers,
    /// Live streams, which must not wait behind those.
    pub streams: Readers,
}

impl History {
    pub fn new(pool: &PgPool) -> Self {
        Self {
            exports: Readers::new(pool, "downloads and replays", 8, Duration::from_secs(10)),
            streams: Readers::new(pool, "event streams", 64, Duration::from_secs(1)),
        }
    }
}

/// One kind of reader, and the limits that all of that kind share.
pub struct Readers {
    pool: PgPool,
    turns: Arc<Semaphore>,
    what: &'static str,
    per_caller: usize,
    longest_wait: Duration,
    callers: Mutex<HashMap<Uuid, Weak<Semaphore>>>,
}

impl Readers {
    fn new(pool: &PgPool, what: &'static str, per_caller: usize, longest_wait: Duration) -> Self {
        let turns = Arc::new(Semaphore::new(QUERIES_AT_ONCE));
        Self { pool: pool.clone(), turns, what, per_caller, longest_wait, callers: Mutex::default() }
    }

    /// A caller who has too many open waits a little for one to end, and is then refused.
    pub async fn admit(&self, caller: Uuid) -> Result<Reader> {
        let Ok(Ok(place)) = tokio::time::timeout(self.longest_wait, self.places_of(caller).acquire_owned()).await
        else {
            let why = format!("you have {} {} open, which is the limit; end one first", self.per_caller, self.what);
            return Err(Refusal::new(Code::RateLimitExceeded, why).with("limit", self.per_caller).into());
        };
        Ok(Reader { pool: self.pool.clone(), turns: self.turns.clone(), _place: Arc::new(place) })
    }

    fn places_of(&self, caller: Uuid) -> Arc<Semaphore> {
        let mut callers = self.callers.lock().unwrap_or_else(PoisonError::into_inner);
        callers.get(&caller).and_then(Weak::upgrade).unwrap_or_else(|| {
            if callers.len() == callers.capacity() {
                callers.retain(|_, places| places.strong_count() > 0);
            }
            let places = Arc::new(Semaphore::new(self.per_caller));
            callers.insert(caller, Arc::downgrade(&places));
            places
        })
    }
}

/// One of a caller's places, held until the last clone is dropped.
#[derive(Clone)]
pub struct Reader {
    pool: PgPool,
    turns: Arc<Semaphore>,
    _place: Arc<OwnedSemaphorePermit>,
}

impl Reader {
    /// Runs a query in its turn. It is a task, so that it ends even if the response is polled no more.
    pub async fn query<T: Send + 'static, Query>(&self, query: impl FnOnce(PgPool) -> Query) -> Result<T>
    where
        Query: Future<Output = sqlx::Result<T>> + Send + 'static,
    {
        let (reader, query) = (self.clone(), query(self.pool.clone()));
        let task = tokio::spawn(async move {
            let _turn = reader.turns.acquire().await;
            within(Duration::from_secs(30), query).await
        });
        Ok(task.await.map_err(Error::internal)??)
    }

    /// The stored bytes of at most a [`PAGE`] of events, all of which exist.
    pub async fn page(&self, log: LogId, positions: RangeInclusive<u64>) -> Result<Vec<String>> {
        let (first, last) = (*positions.start(), *positions.end());
        let bodies = self.query(|pool| async move { events::bodies(&pool, log, positions).await }).await?;
        if bodies.len() as u64 != last + 1 - first {
            let source = log.source();
            return Err(Error::internal(anyhow::anyhow!("{source} has a gap between positions {first} and {last}")));
        }
        Ok(bodies)
    }

    /// The events after one position and up to another, a page at a time.
    pub fn pages(self, log: LogId, after: u64, last: u64) -> impl Stream<Item = Result<Vec<String>>> {
        stream::iter(windows(after, last, PAGE)).then(move |positions| {
            let reader = self.clone();
            async move { reader.page(log, positions).await }
        })
    }
}

/// Cuts the positions after `after` and up to `last` into ranges of `size`.
pub fn windows(after: u64, last: u64, size: u64) -> impl Iterator<Item = RangeInclusive<u64>> {
    (after..last).step_by(size as usize).map(move |before| before + 1..=last.min(before + size))
}
