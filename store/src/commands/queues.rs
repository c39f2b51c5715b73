//! One bounded queue for each log that has commands waiting, served in turn.
//!
//! A log with a queue is in exactly one place: in line for a shared lane, in line for a side lane, or in
//! a running batch. So its commands run in order, and one batch at a time.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, VecDeque};
use std::time::{Duration, Instant};

use tenure_aggregates::{Code, LogId, Refusal};

use super::job::{Group, Job, Route};
use crate::Locking;

/// A tenant that floods fills its own queue long before it fills the replica's.
const MOST_FOR_ONE_LOG: usize = 1024;
const MOST_IN_ALL: usize = 8192;
/// A batch takes no further log from the line once it has this many.
const MOST_IN_A_BATCH: usize = 256;
const MOST_OF_ONE_LOG_IN_A_BATCH: usize = 128;
/// How long a log that made a batch fail is kept out of shared ones.
const ISOLATION: Duration = Duration::from_secs(10);

#[derive(Default)]
pub(super) struct Queues {
    jobs: HashMap<LogId, VecDeque<Job>>,
    /// Logs whose next jobs can share a batch.
    ready: VecDeque<LogId>,
    /// Logs that need a side lane.
    aside: VecDeque<LogId>,
    isolated_until: HashMap<LogId, Instant>,
    pub waiting: usize,
}

fn too_busy() -> Refusal {
    Refusal::new(Code::Unavailable, "too many commands are waiting, so this one was not run; try again shortly")
}

impl Queues {
    pub fn push(&mut self, mut job: Job) {
        let log = job.needs.log();
        if self.waiting >= MOST_IN_ALL || self.jobs.get(&log).is_some_and(|queue| queue.len() >= MOST_FOR_ONE_LOG) {
            return job.answer(Err(too_busy().into()));
        }
        self.waiting += 1;
        job.trace.enter_queue();
        match self.jobs.entry(log) {
            Entry::Occupied(queue) => queue.into_mut().push_back(job),
            Entry::Vacant(place) => {
                place.insert(VecDeque::from([job]));
                self.line_up(log, Route::SharedLane);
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

    /// The log's next job if that runs alone, or else its jobs up to one that does.
    fn take_from(&mut self, log: LogId) -> Group {
        let queue = self.jobs.entry(log).or_default();
        let sharing = queue.iter().take(MOST_OF_ONE_LOG_IN_A_BATCH).take_while(|job| !job.alone).count();
        let count = sharing.max(1).min(queue.len());
        self.waiting -= count;
        let mut group = Group::new(log);
        for mut job in queue.drain(..count) {
            job.trace.leave_queue();
            if job.is_overdue() { job.answer(Err(too_busy().into())) } else { group.jobs.push(job) }
        }
        group
    }

    /// Takes back a log from a batch, with the jobs that still have to run.
    pub fn give_back(&mut self, Group { log, jobs, route }: Group) {
        if route == Route::Isolated {
            let now = Instant::now();
            self.isolated_until.retain(|_, until| *until > now);
            self.isolated_until.insert(log, now + ISOLATION);
        }
        self.waiting += jobs.len();
        let queue = self.jobs.entry(log).or_default();
        for mut job in jobs.into_iter().rev() {
            job.trace.enter_queue();
            queue.push_front(job);
        }
        self.line_up(log, route);
    }

    fn line_up(&mut self, log: LogId, route: Route) {
        let is_isolated = self.isolated_until.get(&log).is_some_and(|until| *until > Instant::now());
        match self.jobs.get(&log).and_then(VecDeque::front) {
            Some(next) if next.alone || is_isolated || route != Route::SharedLane => self.aside.push_back(log),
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
        queues.give_back(Group { route: Route::SideLane, ..running.remove(0) });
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
    fn a_log_that_made_a_batch_fail_is_kept_out_of_the_next_shared_ones() {
        let mut queues = Queues::default();
        push(&mut queues, 1, "fails");
        let log = queues.take(Locking::SkipLocked)[0].log;
        queues.give_back(Group { route: Route::Isolated, ..Group::new(log) });
        push(&mut queues, 1, "next");
        push(&mut queues, 2, "other");
        assert_eq!(names(&queues.take(Locking::SkipLocked)), ["other"]);
        assert_eq!(names(&queues.take(Locking::Wait)), ["next"]);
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
