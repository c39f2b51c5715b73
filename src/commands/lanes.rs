//! Runs batches: a few lanes that never wait for a lock, and side lanes for the logs that must.
//!
//! A lane takes whatever is waiting, with no timer, so batches grow only when commands arrive faster
//! than they commit. Lanes are tasks of their own: a caller that hangs up cancels nothing.

use std::convert::Infallible;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use sqlx::{Connection, PgPool};
use tenure_aggregates::{Envelope, Region};
use tenure_projections::refusal_for;
use tokio::sync::{Notify, watch};
use tokio_util::task::TaskTracker;

use super::ahead::Ahead;
use super::batch::Batch;
use super::commit::{self, Committed, Failure};
use super::job::{Decide, Done, Group, Job, Needs, Prepare};
use super::queues::Queues;
use crate::error::is_outage;
use crate::store::{Locking, Store};
use crate::telemetry::{METRICS, logs};
use crate::{Error, Result};

/// While one batch waits for the disk, another is being decided.
const LANES: usize = 2;
/// A transaction costs as much as several commands in it, so a second one starts only for this
/// many, or when the first is taking long.
const WORTH_A_LANE: usize = 20;
const SLOW: Duration = Duration::from_millis(20);
const SIDE_LANES: usize = 8;
/// While other replicas write to the same logs, deciding from the cache would mostly be wasted.
const AFTER_A_MISS: Duration = Duration::from_millis(250);
const MOST_FAILURES: u8 = 4;
/// Longer than the database waits for a lock. It ends a batch whose database has gone silent.
const PATIENCE: Duration = Duration::from_secs(12);

#[derive(Clone)]
pub struct Lanes(Arc<Shared>);

struct Shared {
    store: Arc<Store>,
    region: Region,
    state: Mutex<State>,
    tasks: TaskTracker,
    /// Notified of each command that is queued.
    arrivals: Notify,
    relay: Arc<Notify>,
    commits: watch::Sender<()>,
}

#[derive(Default)]
struct State {
    queues: Queues,
    lanes: usize,
    side_lanes: usize,
    /// When a batch last found the cache behind.
    missed_at: Option<Instant>,
    /// The lanes whose batch has been running for longer than [`SLOW`].
    slow_lanes: usize,
}

impl State {
    fn running(&mut self, locking: Locking) -> &mut usize {
        if locking == Locking::Wait { &mut self.side_lanes } else { &mut self.lanes }
    }

    fn wants_another_lane(&self, locking: Locking) -> bool {
        let has_room = match (locking, self.lanes) {
            (Locking::Wait, _) => self.side_lanes < SIDE_LANES,
            (_, 0) => true,
            (_, LANES..) => false,
            _ => self.queues.waiting >= WORTH_A_LANE || self.slow_lanes > 0,
        };
        has_room && self.queues.has_work(locking)
    }
}

impl Lanes {
    pub fn new(store: Arc<Store>, region: Region) -> Self {
        let (state, tasks, arrivals, relay, commits) = Default::default();
        Self(Arc::new(Shared { store, region, state, tasks, arrivals, relay, commits }))
    }

    pub(super) fn pool(&self) -> &PgPool {
        self.0.store.pool()
    }

    /// Changes whenever this replica commits events.
    pub fn commits(&self) -> watch::Receiver<()> {
        self.0.commits.subscribe()
    }

    /// Notified whenever this replica commits events. It has one listener, the relay.
    pub fn relay_signal(&self) -> Arc<Notify> {
        self.0.relay.clone()
    }

    /// Waits until every accepted command has ended.
    pub async fn drain(&self) {
        self.0.tasks.close();
        self.0.tasks.wait().await;
    }

    pub(super) async fn submit(
        &self,
        needs: Needs,
        prepare: Option<Box<Prepare>>,
        decide: Box<Decide>,
    ) -> Result<Done> {
        let (job, answer) = Job::new(needs, prepare, decide);
        {
            let mut state = self.state();
            state.queues.push(job);
            self.open_lanes(&mut state);
        }
        self.0.arrivals.notify_waiters();
        answer.await.map_err(Error::internal)?
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn open_lanes(&self, state: &mut State) {
        METRICS.queue_depth.set(state.queues.waiting as i64);
        for locking in [Locking::SkipLocked, Locking::Wait] {
            if state.wants_another_lane(locking) {
                *state.running(locking) += 1;
                self.0.tasks.spawn(self.clone().lane(locking));
            }
        }
    }

    /// Runs one batch, and more for as long as it has decided some of the next ahead.
    async fn lane(self, locking: Locking) {
        let mut next = None;
        loop {
            let (mut groups, begun) = self.take(next, locking);
            let mut ahead = Ahead::of(&groups);
            tokio::select! {
                biased;
                () = self.run_watched(&mut groups, begun, locking) => {}
                Some(never) = self.decide_ahead(ahead.as_mut().filter(|_| self.trusts_cache(locking))) => match never {},
            }
            next = ahead.and_then(|ahead| ahead.follow(&mut groups));
            let mut state = self.state();
            groups.into_iter().for_each(|group| state.queues.give_back(group));
            if next.is_none() {
                *state.running(locking) -= 1;
                return self.open_lanes(&mut state);
            }
        }
    }

    /// Whatever is waiting, after what was decided ahead.
    fn take(&self, ahead: Option<(Group, Batch)>, locking: Locking) -> (Vec<Group>, Batch) {
        let (first, begun) = ahead.unzip();
        let mut state = self.state();
        let groups = match first {
            Some(first) => state.queues.take_after(first),
            None => state.queues.take(locking),
        };
        self.open_lanes(&mut state);
        (groups, begun.unwrap_or_default())
    }

    /// Goes on until it is dropped.
    async fn decide_ahead(&self, ahead: Option<&mut Ahead>) -> Option<Infallible> {
        let ahead = ahead?;
        loop {
            let arrival = self.0.arrivals.notified();
            ahead.take_arrivals(&self.0.store, &mut self.state().queues);
            ahead.decide(&self.0.region);
            arrival.await;
        }
    }

    fn trusts_cache(&self, locking: Locking) -> bool {
        locking == Locking::SkipLocked && self.state().missed_at.is_none_or(|at| at.elapsed() > AFTER_A_MISS)
    }

    /// As [`run`](Self::run), and lets the other lane start if this one takes long.
    async fn run_watched(&self, groups: &mut [Group], begun: Batch, locking: Locking) {
        if groups.is_empty() {
            return;
        }
        let mut running = Box::pin(self.run(groups, begun, locking));
        if locking == Locking::Wait {
            return running.await;
        }
        if tokio::time::timeout(SLOW, &mut running).await.is_ok() {
            return;
        }
        self.state().slow_lanes += 1;
        self.open_lanes(&mut self.state());
        running.await;
        self.state().slow_lanes -= 1;
    }

    async fn commit(&self, groups: &[Group], begun: Batch, locking: Locking) -> Result<Committed, Failure> {
        let Shared { store, region, .. } = &*self.0;
        let mut db = store.for_lanes.take().await?;
        let mut outcome = None;
        if self.trusts_cache(locking) {
            outcome = commit::from_cache(&mut db, store, region, groups, begun).await.transpose();
            match outcome {
                Some(Ok(_)) => METRICS.cache_hits.inc_by(groups.len() as u64),
                Some(Err(_)) => {}
                None => self.state().missed_at = Some(Instant::now()),
            }
        }
        let outcome = match outcome {
            Some(outcome) => outcome,
            None => Box::pin(commit::under_lock(&mut db, store, region, groups, locking)).await,
        };
        // The ping also sends the rollback of a failed transaction.
        if outcome.is_ok() || (matches!(outcome, Err(Failure::RolledBack(_))) && db.ping().await.is_ok()) {
            store.for_lanes.give_back(db);
        }
        outcome
    }

    /// Answers the jobs that it can, and leaves in each group those that have to run again.
    async fn run(&self, groups: &mut [Group], begun: Batch, locking: Locking) {
        METRICS.batch_size.observe(groups.iter().map(|group| group.jobs.len()).sum::<usize>() as f64);
        let attempt = tokio::time::timeout(PATIENCE, self.commit(groups, begun, locking));
        match attempt.await.unwrap_or(Err(Failure::Uncertain(sqlx::Error::PoolTimedOut))) {
            Ok(mut committed) => {
                if !committed.events.is_empty() {
                    self.announce(committed.events);
                }
                for group in groups {
                    let answers = committed.answers.remove(&group.log);
                    group.contended = answers.is_none();
                    if let Some(answers) = answers {
                        group.jobs.drain(..).zip(answers).for_each(|(job, answer)| job.answer(answer));
                    }
                }
            }
            Err(Failure::Uncertain(error)) => {
                let error = Error::from(error);
                let jobs = groups.iter_mut().flat_map(|group| group.jobs.drain(..));
                jobs.for_each(|job| job.answer(Err(error.clone())));
            }
            Err(Failure::RolledBack(error)) => {
                let had_company = groups.iter().map(|group| group.jobs.len()).sum::<usize>() > 1;
                let error = Arc::new(error);
                for group in groups {
                    group.jobs = group.jobs.drain(..).filter_map(|job| retry(job, &error, had_company)).collect();
                }
            }
        }
    }

    /// Wakes the relay and the placer, and logs the events, in a task that the answers do not wait for.
    fn announce(&self, events: Vec<Envelope>) {
        METRICS.events_committed.inc_by(events.len() as u64);
        let shared = self.0.clone();
        self.0.tasks.spawn(async move {
            shared.relay.notify_one();
            shared.commits.send_replace(());
            logs::together(|| events.iter().for_each(log_commit));
        });
    }
}

fn log_commit(event: &Envelope) {
    tracing::info!(
        event = event.event_type,
        resource_name = event.subject,
        correlation_id = event.correlationid,
        position = event.sequence,
        "committed"
    );
}

/// What becomes of a job whose transaction was rolled back: it is answered, or returned to run again.
fn retry(mut job: Job, error: &Arc<sqlx::Error>, had_company: bool) -> Option<Job> {
    let code = error.as_database_error().and_then(|error| error.code());
    let is_deadlock = code.as_deref() == Some("40P01");
    let has_waited = code.as_deref() == Some("55P03") || matches!(**error, sqlx::Error::PoolTimedOut);
    job.failures += 1;
    if had_company && (is_deadlock || !is_outage(error)) {
        // One of the batch is at fault. Alone, only that one fails.
        job.alone = true;
        return Some(job);
    }
    match refusal_for(error) {
        Some(refusal) if job.needs.key.is_some() && job.refusal.is_none() => {
            job.refusal = Some(refusal);
            return Some(job);
        }
        Some(refusal) => job.answer(Err(refusal.into())),
        None if is_outage(error) && !has_waited && job.failures < MOST_FAILURES => return Some(job),
        None => job.answer(Err(Error::Database(error.clone()))),
    }
    None
}
