//! One bounded queue for each log that has commands waiting, served in turn.
//!
//! A log with a queue is in exactly one place: in line for a lane, in line for a side lane, or in
//! a running batch. So its commands run in order, and one batch at a time.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, VecDeque};

use tenure_aggregates::{Code, LogId, Refusal};

use super::job::{Group, Job};
use crate::store::Locking;

/// A tenant that floods fills its own queue long before it fills the replica's.
const MOST_FOR_ONE_LOG: usize = 1024;
const MOST_IN_ALL: usize = 8192;
/// A batch takes no further log from the line once it has this many.
const MOST_IN_A_BATCH: usize = 256;
const MOST_OF_ONE_LOG_IN_A_BATCH: usize = 128;

#[derive(Default)]
pub(super) struct Queues {
    jobs: HashMap<LogId, VecDeque<Job>>,
    /// Logs whose next jobs can share a batch.
    ready: VecDeque<LogId>,
    /// Logs that someone else holds, or whose next job runs alone.
    aside: VecDeque<LogId>,
    pub waiting: usize,
}

fn too_busy() -> Refusal {
    Refusal::new(Code::Unavailable, "too many commands are waiting, so this one was not run; try again shortly")
}

impl Queues {
    pub fn push(&mut self, job: Job) {
        let log = job.needs.log();
        if self.waiting >= MOST_IN_ALL || self.jobs.get(&log).is_some_and(|queue| queue.len() >= MOST_FOR_ONE_LOG) {
            return job.answer(Err(too_busy().into()));
        }
        self.waiting += 1;
        match self.jobs.entry(log) {
            Entry::Occupied(queue) => queue.into_mut().push_back(job),
            Entry::Vacant(place) => {
                place.insert(VecDeque::from([job]));
                self.line_up(log, false);
            }
        }
    }

    pub fn has_work(&self, locking: Locking) -> bool {
        !(if locking == Locking::Wait { &self.aside } else { &self.ready }).is_empty()
    }

    /// The next batch: many logs for a lane that skips locked ones, one for a lane that waits.
    pub fn take(&mut self, locking: Locking) -> Vec<Group> {
        if locking == Locking::Wait {
            return self.aside.pop_front().map(|log| self.take_from(log)).into_iter().collect();
        }
        let (mut groups, mut size) = (Vec::new(), 0);
        while size < MOST_IN_A_BATCH
            && let Some(log) = self.ready.pop_front()
        {
            let group = self.take_from(log);
            size += group.jobs.len();
            groups.push(group);
        }
        groups
    }

    /// The next batch of a lane that has kept a log. Those in line join it, so no log can keep them out.
    pub fn take_after(&mut self, mut kept: Group) -> Vec<Group> {
        self.top_up(&mut kept, |_| true);
        std::iter::once(kept).chain(self.take(Locking::SkipLocked)).collect()
    }

    fn take_from(&mut self, log: LogId) -> Group {
        let mut group = Group::new(log);
        if self.jobs.get(&log).and_then(VecDeque::front).is_some_and(|next| next.alone) {
            self.shift(&mut group, 1);
        } else {
            self.top_up(&mut group, |_| true);
        }
        group
    }

    /// Adds its log's next jobs to a group that was taken, for as long as they fit.
    pub fn top_up(&mut self, group: &mut Group, fits: impl Fn(&Job) -> bool) {
        let next = self.jobs.get(&group.log).into_iter().flatten().take(MOST_OF_ONE_LOG_IN_A_BATCH - group.jobs.len());
        self.shift(group, next.take_while(|job| !job.alone && fits(job)).count());
    }

    fn shift(&mut self, group: &mut Group, count: usize) {
        self.waiting -= count;
        for job in self.jobs.entry(group.log).or_default().drain(..count) {
            if job.is_overdue() { job.answer(Err(too_busy().into())) } else { group.jobs.push(job) }
        }
    }

    /// Takes back a log from a batch, with the jobs that still have to run.
    pub fn give_back(&mut self, Group { log, jobs, contended }: Group) {
        self.waiting += jobs.len();
        let queue = self.jobs.entry(log).or_default();
        jobs.into_iter().rev().for_each(|job| queue.push_front(job));
        self.line_up(log, contended);
    }

    fn line_up(&mut self, log: LogId, contended: bool) {
        match self.jobs.get(&log).and_then(VecDeque::front) {
            Some(next) if next.alone || contended => self.aside.push_back(log),
            Some(_) => self.ready.push_back(log),
            None => drop(self.jobs.remove(&log)),
        }
    }
}

#[cfg(test)]
mod tests {
    use tenure_aggregates::access::Principal;
    use tenure_aggregates::{OrgId, Origin};
    use tokio::sync::oneshot::Receiver;
    use uuid::Uuid;

    use super::*;
    use crate::commands::job::{Done, Needs};

    fn push(queues: &mut Queues, tenant: u128, name: &str) -> Receiver<crate::Result<Done>> {
        let origin = Origin { correlation_id: name.into(), ..Origin::default() };
        let mut needs = Needs::new(Principal::System.into(), origin, Some(OrgId::new(Uuid::from_u128(tenant))));
        needs.holds_platform = name == "alone";
        let (job, answer) = Job::new(needs, None, Box::new(|_, _| Ok(Box::new(()))));
        queues.push(job);
        answer
    }

    fn names(groups: &[Group]) -> Vec<&str> {
        groups.iter().flat_map(|group| &group.jobs).map(|job| job.needs.origin.correlation_id.as_str()).collect()
    }

    #[test]
    fn a_contended_log_keeps_its_order_and_steps_out_of_the_way() {
        let mut queues = Queues::default();
        push(&mut queues, 1, "first");
        let mut running = queues.take(Locking::SkipLocked);
        push(&mut queues, 1, "second");
        push(&mut queues, 2, "other");
        queues.give_back(Group { contended: true, ..running.remove(0) });
        assert_eq!(names(&queues.take(Locking::SkipLocked)), ["other"]);
        assert_eq!(names(&queues.take(Locking::Wait)), ["first", "second"]);
    }

    #[test]
    fn a_job_that_runs_alone_keeps_its_place() {
        let mut queues = Queues::default();
        for name in ["before", "alone", "after"] {
            push(&mut queues, 1, name);
        }
        for (locking, name) in
            [(Locking::SkipLocked, "before"), (Locking::Wait, "alone"), (Locking::SkipLocked, "after")]
        {
            let mut groups = queues.take(locking);
            assert_eq!(names(&groups), [name]);
            queues.give_back(Group { jobs: Vec::new(), ..groups.remove(0) });
        }
        assert!(queues.jobs.is_empty());
    }

    #[test]
    fn a_log_that_a_lane_keeps_shares_the_next_batch_with_those_in_line() {
        let mut queues = Queues::default();
        push(&mut queues, 1, "running");
        let mut kept = Group::new(queues.take(Locking::SkipLocked)[0].log);
        for (tenant, name) in [(1, "ahead"), (2, "other"), (1, "needs a read"), (1, "behind it"), (1, "alone")] {
            push(&mut queues, tenant, name);
        }
        queues.top_up(&mut kept, |job| job.needs.origin.correlation_id != "needs a read");
        assert_eq!(kept.jobs.len(), 1);
        assert_eq!(names(&queues.take_after(kept)), ["ahead", "needs a read", "behind it", "other"]);
        assert_eq!(queues.waiting, 1);
    }

    #[test]
    fn a_flooding_tenant_is_refused_while_another_gets_into_the_next_batch() {
        let mut queues = Queues::default();
        for _ in 0..MOST_FOR_ONE_LOG {
            push(&mut queues, 1, "flood");
        }
        let refused = push(&mut queues, 1, "flood").try_recv().unwrap().err().unwrap();
        assert_eq!(refused.code(), Code::Unavailable);
        push(&mut queues, 2, "other");
        assert!(names(&queues.take(Locking::SkipLocked)).contains(&"other"));
    }
}
