//! Merges new events into the audit log's inverted index, and notes their combinations, so that no command has to.
//!
//! Searches read what waits too. Without this worker they would be slower, but still correct.

use std::time::Duration;

use anyhow::Result;
use tenure_projections::{audit_combinations, audit_log, placement};
use tenure_store::followers::queue::{self, AUDIT_INDEX};
use tenure_store::followers::{Follower, Lease, Next};

use crate::App;

/// Short, because every filtered audit query reads the whole list.
const INTERVAL: Duration = Duration::from_millis(500);
const LOGS_PER_ROUND: usize = 16;
const EVENTS_PER_LOG: u64 = 20 * audit_combinations::STRETCH;

pub struct Indexer {
    app: App,
    /// The activity at the last two rounds. It shows before its commit does, so each change is merged twice.
    seen: [Option<i64>; 2],
    has_swept: bool,
}

impl Indexer {
    pub fn new(app: App) -> Self {
        Self { app, seen: [None; 2], has_swept: false }
    }

    /// Says whether more logs are waiting.
    async fn note_combinations(&mut self) -> Result<bool> {
        let pool = &self.app.pool;
        // An earlier release's commits have queued nothing.
        if !std::mem::replace(&mut self.has_swept, true) {
            for (log, end) in audit_combinations::behind(pool).await? {
                queue::push(pool, AUDIT_INDEX, log, end).await?;
            }
        }
        let page = queue::read(pool, AUDIT_INDEX, LOGS_PER_ROUND).await?;
        for &(log, end) in &page.logs {
            let db = &mut *pool.acquire().await?;
            if audit_combinations::advance(db, log, end, EVENTS_PER_LOG).await? {
                queue::push(db, AUDIT_INDEX, log, end).await?;
            }
        }
        if !page.ids.is_empty() {
            queue::delete(pool, AUDIT_INDEX, &page.ids).await?;
        }
        Ok(page.ids.len() == LOGS_PER_ROUND)
    }
}

impl Follower for Indexer {
    const NAME: &'static str = AUDIT_INDEX;

    async fn round(&mut self, _: &Lease) -> Result<Next> {
        let activity = Some(placement::activity(&self.app.pool).await?);
        if self.seen != [activity; 2] {
            audit_log::merge_new_entries(&self.app.pool).await?;
        }
        self.seen = [self.seen[1], activity];
        Ok(if self.note_combinations().await? { Next::Now } else { Next::After(INTERVAL) })
    }
}
