//! Decides a busy log's next commands while its last ones are with the database.
//!
//! One log's batches run in turn, so whatever a lane does between two of them limits that tenant.
//! These commands are decided on facts that are not committed yet. That is safe, because they are
//! answered only after their own statement has found the head that they assumed.

use tenure_aggregates::Region;

use super::batch::Batch;
use super::job::Group;
use super::queues::Queues;
use crate::store::Store;

/// A log with fewer commands in a batch is not what limits its callers.
const BUSY: usize = 4;

pub(super) struct Ahead {
    group: Group,
    /// Begun once it is known what the running batch makes of the log.
    batch: Option<Batch>,
}

impl Ahead {
    /// For the busiest log of a batch, if any is busy.
    pub fn of(running: &[Group]) -> Option<Self> {
        let busiest = running.iter().max_by_key(|group| group.jobs.len()).filter(|group| group.jobs.len() >= BUSY)?;
        Some(Self { group: Group::new(busiest.log), batch: None })
    }

    /// Takes the log's waiting jobs, up to the first that needs the database.
    pub fn take_arrivals(&mut self, store: &Store, queues: &mut Queues) {
        self.batch = self.batch.take().or_else(|| Batch::after_commit(store, self.group.log));
        if let Some(batch) = &self.batch {
            queues.top_up(&mut self.group, |job| batch.has_all_for(job));
        }
    }

    pub fn decide(&mut self, region: &Region) {
        if let Some(batch) = &mut self.batch {
            batch.decide_ahead(&self.group, region);
        }
    }

    /// Gives the start of the lane's next batch, and takes that log's group out of `ran`.
    ///
    /// Gives nothing if it has no jobs, if they have waited too long, or if earlier ones have to run
    /// again. Its jobs then join that group, to go back to the queue undecided.
    pub fn follow(self, ran: &mut Vec<Group>) -> Option<(Group, Batch)> {
        let place = ran.iter().position(|group| group.log == self.group.log)?;
        if ran[place].jobs.is_empty() && self.group.jobs.first().is_some_and(|oldest| !oldest.is_overdue()) {
            ran.remove(place);
            return Some((self.group, self.batch.unwrap_or_default()));
        }
        ran[place].jobs.extend(self.group.jobs);
        None
    }
}
