//! The commands of one transaction: decided in order, and written together.
//!
//! Jobs work on copies of the cached facts, and the cache takes in the result only after the commit.
//! So nobody reads what is not committed, and a failure leaves nothing to undo.

use std::any::Any;
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Instant;

use anyhow::anyhow;
use sqlx::PgConnection;
use tenure_aggregates::policy::keys;
use tenure_aggregates::{Code, Context, Facts, LogId, Refusal, Region, ResourceType, Timestamp, Transaction};
use tenure_projections::facts::{Snapshot, load_records};
use tenure_projections::{Changes, Statement};
use uuid::Uuid;

use super::Work;
use super::commit::Committed;
use super::idempotency::{self, Answer, Key};
use super::job::{Done, Group, Job, Needs};
use crate::store::{Append, Assumed, Locking, Store, lock_heads};
use crate::{Error, Result};

/// For each log its jobs' answers, in order. A log that someone else holds has no entry.
pub(super) type Answers = HashMap<LogId, Vec<Result<Done>>>;

#[derive(Default)]
pub(super) struct Batch {
    /// The logs that it may append to: each one's head as it was found, and its facts as they stand.
    held: HashMap<LogId, Snapshot>,
    /// The platform's facts, unless it is held.
    platform: Facts,
    assumed: Assumed,
    append: Append,
    changes: Changes,
    statements: Vec<Statement>,
    answers: Answers,
    /// The answers to store under idempotency keys.
    keyed: Vec<(Key, String)>,
    /// Each log that grows, as it will be. Filled when the batch is written.
    grown: Arc<Vec<Snapshot>>,
}

fn needs(groups: &[Group]) -> impl Iterator<Item = &Needs> {
    groups.iter().flat_map(|group| &group.jobs).map(|job| &job.needs)
}

impl Batch {
    fn with_new_logs(mut self, groups: &[Group]) -> Self {
        let new = needs(groups).filter(|needs| needs.is_new_log).map(Needs::log);
        self.held.extend(new.map(|log| (log, Snapshot::empty(log))));
        self
    }

    /// Starts from what the commit that is under way will make of the log, if there is one.
    pub fn after_commit(store: &Store, log: LogId) -> Option<Self> {
        let mut batch = Self::default();
        batch.assume_log(store.expected(log)?);
        batch.assume_platform(store)?;
        Some(batch)
    }

    /// Goes on from the cache, if that has all the logs. The write checks that it was current.
    /// What was decided ahead is dropped unless the cache has come to be as it assumed.
    pub fn assume(self, store: &Store, groups: &[Group]) -> Option<Self> {
        let is_cached = |(log, head): (_, &_)| store.last_known(log).is_some_and(|known| known.head == *head);
        let came_true = self.assumed.heads().all(is_cached);
        let mut batch = if came_true { self } else { Self::default() }.with_new_logs(groups);
        for group in groups {
            if !batch.held.contains_key(&group.log) {
                batch.assume_log(store.last_known(group.log)?);
            }
        }
        batch.assume_platform(store)?;
        Some(batch)
    }

    fn assume_log(&mut self, snapshot: Snapshot) {
        self.assumed.lock(snapshot.facts.log, &snapshot.head);
        self.held.insert(snapshot.facts.log, snapshot);
    }

    fn assume_platform(&mut self, store: &Store) -> Option<()> {
        if self.assumed.platform.is_none() && !self.held.contains_key(&LogId::PLATFORM) {
            let Snapshot { head, facts } = store.last_known(LogId::PLATFORM)?;
            (self.assumed.platform, self.platform) = (Some(head), facts);
        }
        Some(())
    }

    /// Starts from the logs that it can lock.
    pub async fn lock(store: &Store, db: &mut PgConnection, groups: &[Group], locking: Locking) -> sqlx::Result<Self> {
        let platform = needs(groups).any(|needs| needs.holds_platform).then_some(LogId::PLATFORM);
        if needs(groups).any(Needs::is_background_across_logs) {
            // It waits for its tenant with the platform's log in hand, and will be tried again anyway.
            sqlx::raw_sql("SET LOCAL lock_timeout = '500ms'").execute(&mut *db).await?;
        }
        let logs = groups.iter().map(|group| group.log).chain(platform).map(Uuid::from).collect();
        let (heads, platform_head) = lock_heads(db, logs, locking).await?;
        let mut batch = Self::default().with_new_logs(groups);
        for (log, head) in &heads {
            batch.held.insert(*log, store.at(db, *log, head).await?);
        }
        if !heads.contains_key(&LogId::PLATFORM) {
            batch.platform = store.at(db, LogId::PLATFORM, &platform_head).await?.facts;
        }
        Ok(batch)
    }

    pub async fn decide_all(
        &mut self,
        db: &mut PgConnection,
        groups: &[Group],
        region: &Region,
        locking: Locking,
    ) -> sqlx::Result<()> {
        let wanted: Vec<_> = needs(groups).flat_map(|needs| self.absent(needs)).collect();
        for record in load_records(db, wanted).await? {
            self.held.get_mut(&record.log()).map_or(&mut self.platform, |log| &mut log.facts).insert(record);
        }
        for group in groups {
            // A lane that waited and still has no head was asked for a tenant that does not exist.
            if !self.held.contains_key(&group.log) && locking == Locking::SkipLocked {
                continue;
            }
            for job in self.undecided(group) {
                let read = match &job.prepare {
                    Some(prepare) => Some(prepare(db).await?),
                    None => None,
                };
                self.answer(job, read.as_deref().map(|read| read as &dyn Any), region);
            }
        }
        Ok(())
    }

    /// The records that the job needs and that have to be loaded.
    fn absent(&self, needs: &Needs) -> impl Iterator<Item = (LogId, ResourceType, Uuid)> {
        let is_absent =
            |(log, kind, id): &(LogId, _, _)| self.facts(*log).is_some_and(|facts| facts.any(*kind, *id).is_none());
        needs.records.iter().copied().filter(is_absent)
    }

    /// Whether the job can be decided without the database.
    pub fn has_all_for(&self, job: &Job) -> bool {
        job.prepare.is_none() && self.absent(&job.needs).next().is_none()
    }

    /// Decides the jobs that the group has gained, which it must [have all for](Self::has_all_for).
    pub fn decide_ahead(&mut self, group: &Group, region: &Region) {
        self.undecided(group).iter().for_each(|job| self.answer(job, None, region));
    }

    fn undecided<'g>(&mut self, group: &'g Group) -> &'g [Job] {
        &group.jobs[self.answers.entry(group.log).or_default().len()..]
    }

    fn answer(&mut self, job: &Job, read: Option<&dyn Any>, region: &Region) {
        let answer = self.decide(job, read, region);
        self.answers.entry(job.needs.log()).or_default().push(answer);
    }

    fn facts(&self, log: LogId) -> Option<&Facts> {
        self.held.get(&log).map(|held| &held.facts).or((log == LogId::PLATFORM).then_some(&self.platform))
    }

    fn decide(&mut self, job: &Job, read: Option<&dyn Any>, region: &Region) -> Result<Done> {
        let facts = |log| self.facts(log).cloned().ok_or_else(Refusal::not_found);
        let cx = Context {
            region: region.clone(),
            now: Timestamp::now(),
            caller: job.needs.caller.clone(),
            platform: facts(LogId::PLATFORM)?,
            tenant: job.needs.tenant.map_or_else(|| Ok(Facts::default()), |org| facts(org.into()))?,
        };
        // The token was good when the request arrived, and may have been revoked since. A machine's
        // standing can be told only from its own tenant's facts.
        let can_tell = cx.caller.principal.confined_to().is_none_or(|own| job.needs.tenant == Some(own));
        if job.needs.needs_standing && can_tell {
            cx.check_standing()?;
        }
        if job.needs.assumed_rate_limit.is_some_and(|limit| limit != cx.policy().get(keys::REQUESTS_PER_MINUTE)) {
            return Err(Refusal::new(Code::RateLimitExceeded, "the rate limit has changed").into());
        }
        let outcome = match &job.refusal {
            Some(refusal) => Err(refusal.clone().into()),
            None => self.apply(job, read, cx),
        };
        if let Some(key) = &job.needs.key {
            let answer = match &outcome {
                Ok(done) => Answer { position: done.position, outcome: Ok(done.value.to_json()?) },
                // One that says to try again must not be the answer to that try.
                Err(Error::Refused(refusal)) if refusal.code != Code::Unavailable => {
                    Answer { position: 0, outcome: Err(refusal.clone()) }
                }
                Err(_) => return outcome,
            };
            self.keyed.push((key.clone(), serde_json::to_string(&answer)?));
        }
        outcome
    }

    /// Takes in all that the job does, or nothing.
    fn apply(&mut self, job: &Job, read: Option<&dyn Any>, cx: Context) -> Result<Done> {
        let mut work =
            Work { tx: Transaction::new(cx, job.needs.origin.clone(), Uuid::now_v7), statements: Vec::new() };
        let value = match catch_unwind(AssertUnwindSafe(|| (job.decide)(&mut work, read))) {
            Ok(Ok(value)) => value,
            Ok(Err(refusal)) if refusal.code == Code::Internal => return Err(Error::internal(refusal)),
            Ok(Err(refusal)) => return Err(refusal.into()),
            Err(_) => return Err(Error::internal(anyhow!("a command panicked"))),
        };
        let decided = work.tx.finish();
        let only_platform = decided.events.iter().all(|event| event.log() == Some(LogId::PLATFORM));
        let in_platform = job.needs.tenant.is_none() || (only_platform && !decided.events.is_empty());
        let position = if in_platform { decided.platform.position } else { decided.tenant.position };

        let may_append = |log: &LogId| *log != LogId::PLATFORM || job.needs.holds_platform;
        self.append
            .push(decided.events, |log| self.held.get(&log).filter(|_| may_append(&log)).map(|held| &held.head))?;
        decided.applied.iter().for_each(|applied| self.changes.project(applied));
        self.statements.extend(work.statements);
        for facts in job.needs.tenant.map(|_| decided.tenant).into_iter().chain([decided.platform]) {
            if let Some(held) = self.held.get_mut(&facts.log) {
                held.facts = facts;
            }
        }
        Ok(Done { value, position })
    }

    pub fn has_side_writes(&self) -> bool {
        !self.statements.is_empty()
    }

    /// False, and nothing is written, if the heads are not as assumed.
    pub async fn write(&mut self, store: &Store, db: &mut PgConnection) -> sqlx::Result<bool> {
        let mut sql = self.assumed.check();
        self.append.write(&mut sql, Assumed::HOLDS);
        idempotency::write(&mut sql, &self.keyed, Assumed::HOLDS);
        self.changes.write(&mut sql, Assumed::HOLDS, |log| self.facts(log))?;
        let grown = self.held.drain().filter_map(|(log, Snapshot { mut facts, .. })| {
            facts.settle();
            Some(Snapshot { head: self.append.head(log)?.clone(), facts })
        });
        self.grown = Arc::new(grown.collect());
        store.expect(&self.grown);
        if !sql.push(" SELECT ").push(Assumed::HOLDS).build_query_scalar::<bool>().fetch_one(&mut *db).await? {
            return Ok(false);
        }
        for statement in std::mem::take(&mut self.statements) {
            statement.execute(&mut *db).await?;
        }
        Ok(true)
    }

    /// Makes a committed batch known. It held its logs at some time after `locked_at`.
    pub fn publish(self, store: &Store, locked_at: Instant) -> Committed {
        self.grown.iter().for_each(|snapshot| store.remember(snapshot.clone(), locked_at));
        Committed { answers: self.answers, events: self.append.into_envelopes() }
    }
}
