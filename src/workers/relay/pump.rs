//! The relay's round: check the stream, send what is queued, record it, rest.

use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use sqlx::PgPool;
use tenure_store::followers::queue::RELAY;
use tenure_store::followers::{Follower, Lease, Next};
use tokio::sync::Notify;
use tokio::time::{Instant, sleep};

use super::STEP_TIMEOUT;
use super::backlog::{self, BATCH, Page};
use super::message::Message;
use super::progress::{self, Moves};
use super::replay::Replay;
use super::stream::{Mark, Stream};
use tenure_store::database::within;

/// How soon the commits of other replicas are noticed.
const POLL: Duration = Duration::from_millis(100);

/// How soon a lost stream, or a request to republish, is noticed when nothing else happens.
const INSPECT_EVERY: Duration = Duration::from_secs(1);

const TIDY_EVERY: Duration = Duration::from_secs(60);

/// How a round ended, the most pressing last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Round {
    Idle,
    CaughtUp,
    MoreWaiting,
    /// The stream is not where we left it: it has lost messages, or someone else has written.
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
}

impl Follower for Pump {
    const NAME: &'static str = RELAY;
    const DRAINS: bool = true;
    /// Each step has its own, and refilling a stream can take any number of steps.
    const ROUND_TIMEOUT: Duration = Duration::MAX;

    async fn round(&mut self, lease: &Lease) -> Result<Next> {
        if Instant::now() >= self.inspect_at {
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
            round => round.max(within(STEP_TIMEOUT, self.send_replay()).await?),
        };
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

    async fn woken(&mut self) {
        self.wake.notified().await;
    }
}

impl Pump {
    pub fn new(pool: PgPool, stream: Stream, wake: Arc<Notify>) -> Self {
        let now = Instant::now();
        Self { pool, stream, wake, inspect_at: now, tidy_at: now, furthest: None, replay: None }
    }

    async fn inspect(&mut self, lease: &Lease) -> Result<()> {
        let contents = self.stream.inspect().await?;
        self.furthest = progress::reconcile(&self.pool, lease, &contents).await?;
        self.replay = within(STEP_TIMEOUT, Replay::next(&self.pool)).await?;
        Ok(())
    }

    async fn send_queued(&mut self, lease: &Lease) -> Result<Round> {
        let Some(page) = within(STEP_TIMEOUT, Page::read(&self.pool)).await? else {
            return Ok(Round::Idle);
        };
        let mut unsent = page.places().peekable();
        let mut was_large = page.is_full();
        loop {
            let places: Vec<_> = unsent.by_ref().take(BATCH).collect();
            let messages = within(STEP_TIMEOUT, backlog::messages(&self.pool, &places)).await?;
            let sequences = self.stream.publish(&messages).await?;
            self.note_furthest(&messages, &sequences);

            let all_stored = sequences.iter().all(Option::is_some);
            let page_done = all_stored && unsent.peek().is_none();
            let finished = if page_done { &page.commits[..] } else { &[] };
            let (moves, furthest) = (Moves::of(&places, &sequences), self.furthest.as_ref());
            within(STEP_TIMEOUT, progress::record(&self.pool, lease, &moves, furthest, finished)).await?;
            match (all_stored, page_done) {
                (false, _) => return Ok(Round::Interrupted),
                (true, false) => was_large = true,
                (true, true) if was_large => return Ok(Round::MoreWaiting),
                (true, true) => return Ok(Round::CaughtUp),
            }
        }
    }

    fn note_furthest(&mut self, messages: &[Message], sequences: &[Option<u64>]) {
        let acks = messages.iter().zip(sequences);
        let stored = acks.filter_map(|(message, ack)| Some((ack.as_ref()?.cast_signed(), &message.id)));
        // A log's messages may all carry the sequence of the last, and `max_by_key` gives the last of equals.
        if let Some((stream_sequence, id)) = stored.max_by_key(|(sequence, _)| *sequence)
            && (self.furthest.as_ref()).is_none_or(|mark| mark.stream_sequence < stream_sequence)
        {
            self.furthest = Some(Mark { stream_sequence, message_id: id.clone() });
        }
    }

    /// One batch a round, so that a long replay does not hold up new events.
    async fn send_replay(&mut self) -> Result<Round> {
        let Some(replay) = self.replay.take() else {
            return Ok(Round::Idle);
        };
        let messages = replay.messages(&self.pool).await?;
        let sequences = self.stream.publish(&messages).await?;
        let stored = sequences.iter().take_while(|ack| ack.is_some()).count();
        replay.advance(&self.pool, stored).await?;
        if stored < messages.len() {
            return Ok(Round::Interrupted);
        }
        self.replay = Replay::next(&self.pool).await?;
        Ok(Round::MoreWaiting)
    }
}
