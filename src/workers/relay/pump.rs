//! The relay's round: check the stream, send what is queued, record it, rest.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use sqlx::PgPool;
use tenure_aggregates::LogId;
use tenure_store::followers::queue::RELAY;
use tenure_store::followers::{Follower, Lease, Next};
use tokio::sync::Notify;
use tokio::time::{Instant, sleep};

use super::STEP_TIMEOUT;
use super::backlog::{self, BATCH, Page, Span};
use super::message::Message;
use super::progress::{self, Moves};
use super::publish::{Published, publish};
use super::replay::Replay;
use super::stream::{Mark, Stream};
use crate::telemetry::METRICS;
use tenure_store::database::within;

/// How soon the commits of other replicas are noticed.
const POLL: Duration = Duration::from_millis(100);

/// How soon a lost stream, or a request to republish, is noticed when nothing else happens.
const INSPECT_EVERY: Duration = Duration::from_secs(1);

/// How often a stalled log is tried again.
const RETRY_EVERY: Duration = Duration::from_secs(1);

const TIDY_EVERY: Duration = Duration::from_secs(60);

/// How a round ended, the most pressing last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Round {
    Idle,
    CaughtUp,
    MoreWaiting,
    /// The stream is not where we left it: it has lost messages.
    Interrupted,
}

pub struct Pump {
    pool: PgPool,
    stream: Stream,
    wake: Arc<Notify>,
    inspect_at: Instant,
    tidy_at: Instant,
    furthest: Option<Mark>,
    replay: Option<Replay>,
    stalled: BTreeMap<LogId, Stall>,
    /// Why NATS will not take the next event of the range to republish.
    replay_refusal: Option<String>,
}

/// A log whose next event NATS will not take.
struct Stall {
    why: String,
    retry_at: Instant,
}

impl Follower for Pump {
    const NAME: &'static str = RELAY;
    const DRAINS: bool = true;
    /// Each step has its own, and refilling a stream can take any number of steps.
    const ROUND_TIMEOUT: Duration = Duration::MAX;

    async fn round(&mut self, lease: &Lease) -> Result<Next> {
        if Instant::now() >= self.inspect_at || self.stream.has_reconnected() {
            self.inspect(lease).await?;
            self.inspect_at = Instant::now() + INSPECT_EVERY;
        }
        if Instant::now() >= self.tidy_at {
            within(STEP_TIMEOUT, progress::forget_old_batches(&self.pool)).await?;
            self.tidy_at = Instant::now() + TIDY_EVERY;
        }

        let started = Instant::now();
        let round = match self.send_queued(lease).await? {
            Round::Interrupted => Round::Interrupted,
            round => round.max(self.send_replay().await?),
        };
        METRICS.relay_stalled_logs.set(self.stalled.len() as i64 + i64::from(self.replay_refusal.is_some()));
        // Resting for longer than the round took lets batches grow with the load, and leaves
        // the database to commands. An event after a quiet time does not wait.
        let rest = (started.elapsed() * 10).min(POLL);
        Ok(match round {
            Round::Idle => Next::Idle(POLL),
            Round::CaughtUp => Next::After(rest),
            Round::MoreWaiting => Next::Now,
            Round::Interrupted => {
                self.inspect_at = started;
                sleep(rest).await;
                Next::Now
            }
        })
    }

    fn trouble(&self) -> Option<String> {
        self.stalled.values().next().map(|stall| stall.why.clone()).or_else(|| self.replay_refusal.clone())
    }

    async fn woken(&mut self) {
        self.wake.notified().await;
    }
}

impl Pump {
    pub fn new(pool: PgPool, stream: Stream, wake: Arc<Notify>) -> Self {
        let now = Instant::now();
        Self {
            pool,
            stream,
            wake,
            inspect_at: now,
            tidy_at: now,
            furthest: None,
            replay: None,
            stalled: BTreeMap::new(),
            replay_refusal: None,
        }
    }

    async fn inspect(&mut self, lease: &Lease) -> Result<()> {
        let contents = self.stream.inspect().await?;
        self.furthest = progress::reconcile(&self.pool, lease, &contents).await?;
        self.replay = within(STEP_TIMEOUT, Replay::next(&self.pool)).await?;
        self.replay_refusal.take_if(|_| self.replay.is_none());
        Ok(())
    }

    async fn send_queued(&mut self, lease: &Lease) -> Result<Round> {
        let Some(page) = within(STEP_TIMEOUT, Page::read(&self.pool)).await? else {
            self.stalled.clear();
            return Ok(Round::Idle);
        };
        let (due, mut left): (Vec<Span>, Vec<Span>) = page.spans.iter().partition(|span| !self.is_waiting(span.log));
        if due.is_empty() && page.commits.len() <= left.len() {
            return Ok(Round::Idle);
        }
        let (mut due, mut has_more) = (due.into_iter().peekable(), page.is_full());
        while due.peek().is_some() {
            let (mut spans, mut places) = (Vec::new(), Vec::new());
            while let Some(span) = due.next_if(|_| places.len() < BATCH) {
                places.extend(spans.push_mut(span).places());
            }
            let messages = within(STEP_TIMEOUT, backlog::messages(&self.pool, &places)).await?;
            let Some(published) = self.publish(&messages).await? else { return Ok(Round::Interrupted) };
            let moves = Moves::of(&places, &published.sequences);
            within(STEP_TIMEOUT, progress::record(&self.pool, lease, &moves, self.furthest.as_ref())).await?;
            published.failure.map_or(Ok(()), Err)?;

            let mut sequences = published.sequences.into_iter();
            for span in spans {
                let first = span.first + sequences.by_ref().take(span.places().count()).flatten().count() as i64;
                let refusal = published.refused.iter().find(|(log, _)| *log == span.log).map(|(_, why)| why);
                self.note_stall(span.log, refusal);
                has_more |= first <= span.last && refusal.is_none();
                left.extend((first <= span.last).then_some(Span { first, ..span }));
            }
        }
        within(STEP_TIMEOUT, progress::finish(&self.pool, lease, &page.commits, &left)).await?;
        Ok(if has_more { Round::MoreWaiting } else { Round::CaughtUp })
    }

    /// `None` if the stream may have lost what it had acknowledged. Sending after that would put later
    /// events first, and recording a later message would hide the loss.
    async fn publish(&mut self, messages: &[Message]) -> Result<Option<Published>> {
        if !self.is_intact().await? {
            return Ok(None);
        }
        let mut published = publish(&self.stream.jetstream, messages).await;
        if !self.is_intact().await? {
            return Ok(None);
        }
        self.furthest =
            self.furthest.take().into_iter().chain(published.furthest.take()).max_by_key(|mark| mark.stream_sequence);
        Ok(Some(published))
    }

    async fn is_intact(&mut self) -> Result<bool> {
        match &self.furthest {
            _ if self.stream.has_reconnected() => Ok(false),
            Some(mark) => self.stream.inspect().await?.reaches(mark).await,
            None => Ok(true),
        }
    }

    fn is_waiting(&self, log: LogId) -> bool {
        self.stalled.get(&log).is_some_and(|stall| stall.retry_at > Instant::now())
    }

    fn note_stall(&mut self, log: LogId, refusal: Option<&String>) {
        let Some(why) = refusal else { return drop(self.stalled.remove(&log)) };
        let before = self.stalled.insert(log, Stall { why: why.clone(), retry_at: Instant::now() + RETRY_EVERY });
        if before.is_none_or(|before| before.why != *why) {
            tracing::warn!(error = why, "a log's events wait in PostgreSQL; the other logs go on");
        }
    }

    /// One batch a round, so that a long replay does not hold up new events.
    async fn send_replay(&mut self) -> Result<Round> {
        let Some(replay) = self.replay.take() else { return Ok(Round::Idle) };
        let messages = within(STEP_TIMEOUT, replay.messages(&self.pool)).await?;
        let Published { sequences, refused, failure, .. } = publish(&self.stream.jetstream, &messages).await;
        within(STEP_TIMEOUT, replay.advance(&self.pool, sequences.iter().flatten().count())).await?;
        failure.map_or(Ok(()), Err)?;
        if let Some((_, why)) = refused.into_iter().next() {
            if self.replay_refusal.replace(why.clone()).is_none() {
                tracing::warn!(error = why, "a range cannot be republished, and it and later ones wait");
            }
            return Ok(Round::Idle);
        }
        self.replay_refusal = None;
        self.replay = within(STEP_TIMEOUT, Replay::next(&self.pool)).await?;
        Ok(Round::MoreWaiting)
    }
}

impl Drop for Pump {
    fn drop(&mut self) {
        METRICS.relay_stalled_logs.set(0);
    }
}
