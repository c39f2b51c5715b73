//! A command as it waits in a queue, with its types erased.

use std::any::Any;
use std::time::{Duration, Instant};

use futures_util::future::BoxFuture;
use serde_json::Value;
use sqlx::PgConnection;
use tenure_aggregates::access::{Caller, Principal};
use tenure_aggregates::{LogId, OrgId, Origin, Refusal, ResourceType};
use tokio::sync::oneshot;
use uuid::Uuid;

use super::idempotency::Key;
use super::{Outcome, Work};
use crate::telemetry::METRICS;
use crate::{Error, Result};

/// A command that has waited this long is not started: its caller has probably gone.
const LONGEST_WAIT: Duration = Duration::from_secs(10);

pub(super) type Prepare =
    dyn for<'c> Fn(&'c mut PgConnection) -> BoxFuture<'c, sqlx::Result<Box<dyn Any + Send>>> + Send + Sync;
pub(super) type Decide = dyn Fn(&mut Work, Option<&dyn Any>) -> Result<Box<dyn AnyOutcome>, Refusal> + Send + Sync;

pub(super) trait AnyOutcome: Any + Send {
    fn to_json(&self) -> serde_json::Result<Value>;
}

impl<T: Outcome> AnyOutcome for T {
    fn to_json(&self) -> serde_json::Result<Value> {
        serde_json::to_value(self)
    }
}

pub(super) struct Done {
    pub value: Box<dyn AnyOutcome>,
    pub position: u64,
}

/// Who sends a command, and what has to be held and loaded for it.
pub(super) struct Needs {
    pub caller: Caller,
    pub origin: Origin,
    pub key: Option<Key>,
    pub tenant: Option<OrgId>,
    pub holds_platform: bool,
    pub is_new_log: bool,
    pub needs_standing: bool,
    /// The rate limit that let the request in, if it was read from facts that may have been behind.
    pub assumed_rate_limit: Option<i64>,
    pub records: Vec<(LogId, ResourceType, Uuid)>,
}

impl Needs {
    pub fn new(caller: Caller, origin: Origin, tenant: Option<OrgId>) -> Self {
        let holds_platform = tenant.is_none();
        Self {
            caller,
            origin,
            key: None,
            tenant,
            holds_platform,
            is_new_log: false,
            needs_standing: true,
            assumed_rate_limit: None,
            records: Vec::new(),
        }
    }

    pub fn is_background_across_logs(&self) -> bool {
        self.caller.principal == Principal::System && self.holds_platform && self.tenant.is_some()
    }

    /// Whether its sender will ask again, on fresh facts, if it is refused.
    fn is_first_try(&self) -> bool {
        self.assumed_rate_limit.is_some()
    }

    /// The log in whose queue it waits.
    pub fn log(&self) -> LogId {
        self.tenant.into()
    }
}

pub(super) struct Job {
    pub needs: Needs,
    pub prepare: Option<Box<Prepare>>,
    pub decide: Box<Decide>,
    /// Whether it gets a transaction to itself.
    pub alone: bool,
    pub failures: u8,
    /// What the database refused. The job runs once more, only to store that under its key.
    pub refusal: Option<Refusal>,
    queued_at: Instant,
    reply: oneshot::Sender<Result<Done>>,
}

impl Job {
    pub fn new(
        needs: Needs,
        prepare: Option<Box<Prepare>>,
        decide: Box<Decide>,
    ) -> (Self, oneshot::Receiver<Result<Done>>) {
        let (reply, answer) = oneshot::channel();
        // A read would miss the writes of its own batch, and a second lock would hold up the others.
        let alone = prepare.is_some() || (needs.holds_platform && needs.tenant.is_some());
        (Self { needs, prepare, decide, alone, failures: 0, refusal: None, queued_at: Instant::now(), reply }, answer)
    }

    pub fn is_overdue(&self) -> bool {
        self.queued_at.elapsed() > LONGEST_WAIT
    }

    /// Nobody may be listening any more, which changes nothing about the command.
    pub fn answer(self, answer: Result<Done>) {
        if !(self.needs.is_first_try() && answer.as_ref().is_err_and(Error::is_verdict)) {
            METRICS.command_ended(answer.as_ref().err(), self.queued_at);
        }
        let _ = self.reply.send(answer);
    }
}

/// Consecutive jobs of one log.
pub(super) struct Group {
    pub log: LogId,
    pub jobs: Vec<Job>,
    /// Whether someone else held the log when it was last tried.
    pub contended: bool,
}

impl Group {
    pub fn new(log: LogId) -> Self {
        Self { log, jobs: Vec::new(), contended: false }
    }
}
