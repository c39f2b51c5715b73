//! One transaction: lock the heads, decide the jobs in order, write all that they did, commit.
//!
//! Jobs work on copies of the cached facts, and the cache takes in the result only after the commit.
//! So nobody reads what is not committed, and a failure leaves nothing to undo.

use std::any::Any;
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use anyhow::anyhow;
use sqlx::PgConnection;
use tenure_aggregates::{Code, Context, Facts, LogId, Refusal, Region, Timestamp, Transaction};
use tenure_projections::facts::{Snapshot, load_records};
use tenure_projections::{Changes, Statement};
use uuid::Uuid;

use super::Work;
use super::idempotency::{self, Answer, Key};
use super::job::{Done, Group, Job};
use crate::store::{Append, Locking, Store, lock_heads};
use crate::telemetry::METRICS;
use crate::{Error, Result};

pub(super) struct Committed {
    /// For each group its jobs' answers, or `None` if someone else holds its log.
    pub answers: Vec<Option<Vec<Result<Done>>>>,
    pub appended: bool,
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

pub(super) async fn run(
    store: &Store,
    region: &Region,
    groups: &[Group],
    locking: Locking,
) -> Result<Committed, Failure> {
    let mut db = store.pool().begin().await?;
    let mut batch = Batch::lock(store, &mut db, groups, locking).await?;
    let mut answers = Vec::with_capacity(groups.len());
    for group in groups {
        // A lane that waited and still has no head was asked for a tenant that does not exist.
        if !batch.held.contains_key(&group.log) && locking == Locking::SkipLocked {
            answers.push(None);
            continue;
        }
        let mut decided = Vec::with_capacity(group.jobs.len());
        for job in &group.jobs {
            let read = match &job.prepare {
                Some(prepare) => Some(prepare(&mut db).await?),
                None => None,
            };
            decided.push(batch.decide(job, read.as_deref().map(|read| read as &dyn Any), region));
        }
        answers.push(Some(decided));
    }
    batch.write(&mut db).await?;
    let locked_at = Instant::now();
    db.commit().await.map_err(Failure::Uncertain)?;
    let appended = batch.append.envelopes().len() > 0;
    batch.publish(store, locked_at);
    Ok(Committed { answers, appended })
}

#[derive(Default)]
struct Batch {
    /// The logs that are locked: each one's head as it was found, and its facts as they stand.
    held: HashMap<LogId, Snapshot>,
    /// The platform's facts, unless it is held.
    platform: Facts,
    append: Append,
    changes: Changes,
    statements: Vec<Statement>,
    answers: Vec<(Key, String)>,
}

impl Batch {
    async fn lock(store: &Store, db: &mut PgConnection, groups: &[Group], locking: Locking) -> sqlx::Result<Self> {
        let needs = || groups.iter().flat_map(|group| &group.jobs).map(|job| &job.needs);
        let platform = needs().any(|needs| needs.holds_platform).then_some(LogId::PLATFORM);
        let logs = groups.iter().map(|group| group.log).chain(platform).map(Uuid::from).collect();
        let (heads, platform_head) = lock_heads(db, logs, locking).await?;

        let mut batch = Self::default();
        for needs in needs().filter(|needs| needs.is_new_log) {
            batch.held.insert(needs.log(), Snapshot::empty(needs.log()));
        }
        for (log, head) in &heads {
            batch.held.insert(*log, store.at(db, *log, head).await?);
        }
        if !heads.contains_key(&LogId::PLATFORM) {
            batch.platform = store.at(db, LogId::PLATFORM, &platform_head).await?.facts;
        }

        let absent =
            |(log, kind, id): &(LogId, _, _)| batch.facts(*log).is_some_and(|facts| facts.any(*kind, *id).is_none());
        let wanted: Vec<_> = needs().flat_map(|needs| needs.records.iter().copied()).filter(absent).collect();
        for record in load_records(db, wanted).await? {
            batch.held.get_mut(&record.log()).map_or(&mut batch.platform, |log| &mut log.facts).insert(record);
        }
        Ok(batch)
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
        let outcome = match &job.refusal {
            Some(refusal) => Err(refusal.clone().into()),
            None => self.apply(job, read, cx),
        };
        if let Some(key) = &job.needs.key {
            let answer = match &outcome {
                Ok(done) => Answer { position: done.position, outcome: Ok(done.value.to_json()?) },
                Err(Error::Refused(refusal)) => Answer { position: 0, outcome: Err(refusal.clone()) },
                Err(_) => return outcome,
            };
            self.answers.push((key.clone(), serde_json::to_string(&answer)?));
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

    async fn write(&mut self, db: &mut PgConnection) -> sqlx::Result<()> {
        if self.append.envelopes().len() > 0 || !self.answers.is_empty() {
            let mut sql = self.append.write();
            idempotency::write(&mut sql, &self.answers);
            self.changes.write(&mut sql, |log| self.facts(log))?;
            sql.push(" SELECT").build().execute(&mut *db).await?;
        }
        for statement in std::mem::take(&mut self.statements) {
            statement.execute(&mut *db).await?;
        }
        Ok(())
    }

    fn publish(self, store: &Store, locked_at: Instant) {
        for (log, Snapshot { mut facts, .. }) in self.held {
            if let Some(head) = self.append.head(log) {
                facts.settle();
                store.remember(Snapshot { head: head.clone(), facts }, locked_at);
            }
        }
        METRICS.events_committed.inc_by(self.append.envelopes().len() as u64);
        for event in self.append.envelopes() {
            tracing::info!(
                event = event.event_type,
                resource_name = event.subject,
                correlation_id = event.correlationid,
                position = event.sequence,
                "committed"
            );
        }
    }
}
