//! What becomes of the commands of a batch that failed.
//!
//! If one of them may be at fault, the batch is split: first by log, and then by command. So only
//! that command fails, and the other tenants lose one attempt.

use tenure_projections::refusal_for;

use super::commit::Failure;
use super::job::{Group, Job, Route, jobs};
use crate::Error;
use crate::error::is_outage;

const MOST_ATTEMPTS: u8 = 4;
const DEADLOCK: &str = "40P01";
pub(super) const LOCK_TIMEOUT: &str = "55P03";

/// Answers the jobs that it can, and leaves in each group those that have to run again.
pub(super) fn after(failure: Failure, groups: &mut [Group]) {
    let error = match failure {
        Failure::RolledBack(error) => error,
        Failure::Uncertain(error) => {
            let jobs = groups.iter_mut().flat_map(|group| group.jobs.drain(..));
            return jobs.for_each(|job| job.answer(Err(error.clone())));
        }
    };
    let has_culprit =
        error.database().is_none_or(|error| !is_outage(error)) || error.sql_state() == Some(DEADLOCK.into());
    if has_culprit && groups.len() > 1 {
        return groups.iter_mut().for_each(|group| group.route = Route::SideLane);
    }
    let had_company = jobs(groups).count() > 1;
    for group in groups {
        // A job that runs alone is never in a shared batch, so its failure says nothing of the log's others.
        if has_culprit && group.jobs.iter().any(|job| !job.alone) {
            group.route = Route::Isolated;
        }
        if has_culprit && had_company {
            group.jobs.iter_mut().for_each(|job| job.alone = true);
        } else {
            group.jobs = group.jobs.drain(..).filter_map(|job| again(job, &error)).collect();
        }
    }
}

/// Answers the job, or returns it to run again.
fn again(mut job: Job, error: &Error) -> Option<Job> {
    job.attempts += 1;
    let has_waited =
        error.sql_state() == Some(LOCK_TIMEOUT.into()) || matches!(error.database(), Some(sqlx::Error::PoolTimedOut));
    match error.database().and_then(refusal_for) {
        Some(refusal) if job.needs.key.is_some() && job.refusal.is_none() => {
            job.refusal = Some(refusal);
            return Some(job);
        }
        Some(refusal) => job.answer(Err(refusal.into())),
        None if error.database().is_some_and(is_outage) && !has_waited && job.attempts < MOST_ATTEMPTS => {
            return Some(job);
        }
        None => job.answer(Err(error.clone())),
    }
    None
}
