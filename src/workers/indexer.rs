//! Merges new events into the audit log's inverted index, so that no command has to.
//!
//! Queries read the entries that wait too. Without this worker they would be slower, but still correct.

use std::time::Duration;

use anyhow::Result;
use tenure_projections::{audit_log, placement};
use tenure_store::followers::{Follower, Lease, Next};

use crate::App;

/// Short, because every filtered audit query reads the whole list.
const INTERVAL: Duration = Duration::from_millis(500);

pub struct Indexer {
    app: App,
    /// The activity at the last two rounds. It shows before its commit does, so each change is merged twice.
    seen: [Option<i64>; 2],
}

impl Indexer {
    pub fn new(app: App) -> Self {
        Self { app, seen: [None; 2] }
    }
}

impl Follower for Indexer {
    const NAME: &'static str = "audit_index";

    async fn round(&mut self, _: &Lease) -> Result<Next> {
        let activity = Some(placement::activity(&self.app.pool).await?);
        if self.seen != [activity; 2] {
            audit_log::merge_new_entries(&self.app.pool).await?;
        }
        self.seen = [self.seen[1], activity];
        Ok(Next::After(INTERVAL))
    }
}
