//! Fair shares: what one tenant may take of a replica, however many callers it has.
//!
//! Every route that takes a token passes through here, and says only how costly it is.

use std::time::Duration;

use tenure_aggregates::{Code, Refusal};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::timeout;

use super::turns::{PerId, Sender, Turn, Turns};
use crate::config::Capacity;
use crate::telemetry::METRICS;

const LONGEST_WAIT: Duration = Duration::from_secs(10);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cost {
    /// It waits in its tenant's queue, which is its share.
    Command,
    /// A few rows, by an index.
    Query,
    /// A report or a search, which may read many rows.
    Report,
    /// A response that lasts as long as its client takes to read it.
    Download,
    /// A download that holds all of a tenant's live records in memory.
    Replay,
    /// A response that has no end.
    Stream,
}

pub struct Shares {
    /// Requests of any cost that have no response yet.
    open: PerId,
    queries: Turns,
    reports: Turns,
    downloads: PerId,
    replays: PerId,
    streams: PerId,
    large_bodies: PerId,
}

/// A request's part of its tenant's share.
pub struct Admitted {
    /// To be held until the response begins.
    pub open: (OwnedSemaphorePermit, Option<OwnedSemaphorePermit>),
    /// To be held while the handler runs.
    pub turn: Option<Turn>,
    /// To be held until the response's body has ended.
    pub place: Option<OwnedSemaphorePermit>,
}

impl Shares {
    pub fn new(capacity: &Capacity) -> Self {
        let count = |setting: u32| setting as usize;
        Self {
            open: PerId::new(count(capacity.tenant_requests)),
            queries: Turns::new(count(capacity.tenant_queries), Semaphore::MAX_PERMITS),
            reports: Turns::new(count(capacity.tenant_reports), capacity.slow_queries()),
            downloads: PerId::new(count(capacity.tenant_downloads)),
            replays: PerId::new(count(capacity.tenant_reports)),
            streams: PerId::new(count(capacity.tenant_streams)),
            large_bodies: PerId::new(count(capacity.tenant_downloads)),
        }
    }

    /// Waits for the sender's turn, or refuses with 429.
    pub async fn admit(&self, sender: Sender, cost: Cost, has_large_body: bool) -> Result<Admitted, Refusal> {
        let now =
            |places: &PerId, what| places.of(sender.tenant).try_acquire_owned().map_err(|_| over(what, places.permits));
        let body = has_large_body.then(|| now(&self.large_bodies, "uploads")).transpose()?;
        let mut admitted = Admitted { open: (now(&self.open, "requests")?, body), turn: None, place: None };
        match cost {
            Cost::Command => {}
            Cost::Query => admitted.turn = Some(self.query(sender).await?),
            Cost::Report => admitted.turn = Some(turn(&self.reports, sender, "reports").await?),
            Cost::Download => admitted.place = Some(self.download(sender).await?),
            Cost::Replay => admitted.place = Some(place(&self.replays, sender, "replays").await?),
            Cost::Stream => admitted.place = Some(now(&self.streams, "streams")?),
        }
        Ok(admitted)
    }

    pub async fn query(&self, sender: Sender) -> Result<Turn, Refusal> {
        turn(&self.queries, sender, "queries").await
    }

    pub async fn download(&self, sender: Sender) -> Result<OwnedSemaphorePermit, Refusal> {
        place(&self.downloads, sender, "downloads").await
    }
}

async fn turn(turns: &Turns, sender: Sender, share: &'static str) -> Result<Turn, Refusal> {
    timeout(LONGEST_WAIT, turns.wait(sender)).await.map_err(|_| over(share, turns.per_tenant()))
}

async fn place(places: &PerId, sender: Sender, share: &'static str) -> Result<OwnedSemaphorePermit, Refusal> {
    let waited = timeout(LONGEST_WAIT, places.of(sender.tenant).acquire_owned()).await;
    waited.ok().and_then(Result::ok).ok_or_else(|| over(share, places.permits))
}

fn over(share: &'static str, limit: usize) -> Refusal {
    METRICS.over_share.with_label_values(&[share]).inc();
    let why = format!("your tenant has too many {share} under way; it may have {limit} at a time on a replica");
    Refusal::new(Code::RateLimitExceeded, why).with("share", share).with("limit", limit)
}
