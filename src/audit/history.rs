//! Reading history without getting in the way of commands.
//!
//! A long read is a series of short queries. Only a few run at once, so they can never use up the
//! pool, and none holds a lock, or a connection while a client reads.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::Duration;

use futures_util::{Stream, stream};
use sqlx::PgPool;
use tenure_aggregates::{Code, LogId, Refusal};
use tenure_projections::events;
use tokio::sync::OwnedSemaphorePermit;
use uuid::Uuid;

use crate::config::Capacity;
use crate::limits::turns::{PerId, Sender, Turns};
use crate::{Error, Result};
use tenure_store::database::within;

/// How many events one query reads.
pub const PAGE: u64 = 500;
/// About how much of a download is in memory while its client is not reading.
const DOWNLOAD_BYTES: usize = 512 * 1024;

pub struct History {
    /// Downloads, searches and replays.
    pub exports: Readers,
    /// Live streams, which must not wait behind those.
    pub streams: Readers,
}

impl History {
    pub fn new(pool: &PgPool) -> Self {
        Self::with_capacity(pool, &Capacity::default())
    }

    pub(crate) fn with_capacity(pool: &PgPool, capacity: &Capacity) -> Self {
        let readers = |what, per_caller, longest_wait| Readers {
            pool: pool.clone(),
            turns: Arc::new(Turns::new(capacity.tenant_reports as usize, capacity.slow_queries())),
            callers: PerId::new(per_caller),
            what,
            longest_wait,
        };
        Self {
            exports: readers("downloads and replays", 8, Duration::from_secs(10)),
            streams: readers("event streams", 64, Duration::from_secs(1)),
        }
    }
}

/// One kind of reader, and the limits that all of that kind share.
pub struct Readers {
    pool: PgPool,
    turns: Arc<Turns>,
    callers: PerId,
    what: &'static str,
    longest_wait: Duration,
}

impl Readers {
    /// As [`admit_in`](Self::admit_in), for a caller who shares with nobody.
    pub async fn admit(&self, caller: Uuid) -> Result<Reader> {
        self.admit_in(caller, caller).await
    }

    /// A caller who has too many open waits a little for one to end, and is then refused. Their queries
    /// take turns with the rest of their tenant's.
    pub async fn admit_in(&self, tenant: Uuid, caller: Uuid) -> Result<Reader> {
        let Ok(Ok(place)) = tokio::time::timeout(self.longest_wait, self.callers.of(caller).acquire_owned()).await
        else {
            let limit = self.callers.permits;
            let why = format!("you have {limit} {} open, which is the limit; end one first", self.what);
            return Err(Refusal::new(Code::RateLimitExceeded, why).with("limit", limit).into());
        };
        let (pool, turns) = (self.pool.clone(), self.turns.clone());
        Ok(Reader { pool, turns, sender: Sender { tenant, caller }, _place: Arc::new(place) })
    }
}

/// One of a caller's places, held until the last clone is dropped.
#[derive(Clone)]
pub struct Reader {
    pool: PgPool,
    turns: Arc<Turns>,
    sender: Sender,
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
            let _turn = reader.turns.wait(reader.sender).await;
            within(Duration::from_secs(30), query).await
        });
        Ok(task.await.map_err(Error::internal)??)
    }

    /// The stored bytes of at most a [`PAGE`] of events, all of which exist.
    pub async fn page(&self, log: LogId, positions: RangeInclusive<u64>) -> Result<Vec<String>> {
        let (first, last) = (*positions.start(), *positions.end());
        let bodies = self.query(|pool| async move { events::bodies(&pool, log, positions).await }).await?;
        if bodies.len() as u64 == last + 1 - first { Ok(bodies) } else { Err(gap(log, first, last)) }
    }

    /// As [`page`](Self::page), but it ends with the event that takes it past `bytes`.
    pub async fn page_within(&self, log: LogId, positions: RangeInclusive<u64>, bytes: usize) -> Result<Vec<String>> {
        let (first, last) = (*positions.start(), *positions.end());
        let rows = self.query(|pool| async move { events::bodies_within(&pool, log, positions, bytes).await }).await?;
        if rows.last().is_none_or(|(position, _)| position.cast_unsigned() != first + rows.len() as u64 - 1) {
            return Err(gap(log, first, last));
        }
        Ok(rows.into_iter().map(|(_, body)| body).collect())
    }

    /// The events after one position and up to another, a page at a time.
    pub fn pages(self, log: LogId, after: u64, last: u64) -> impl Stream<Item = Result<Vec<String>>> {
        stream::try_unfold((self, after), move |(reader, after)| async move {
            if after >= last {
                return Ok(None);
            }
            let page = reader.page_within(log, after + 1..=last.min(after + PAGE), DOWNLOAD_BYTES).await?;
            let after = after + page.len() as u64;
            Ok(Some((page, (reader, after))))
        })
    }
}

fn gap(log: LogId, first: u64, last: u64) -> Error {
    Error::internal(anyhow::anyhow!("{} has a gap between positions {first} and {last}", log.source()))
}

/// Cuts the positions after `after` and up to `last` into ranges of `size`.
pub fn windows(after: u64, last: u64, size: u64) -> impl Iterator<Item = RangeInclusive<u64>> {
    (after..last).step_by(size as usize).map(move |before| before + 1..=last.min(before + size))
}
