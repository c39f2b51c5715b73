//! What earlier releases exported and nothing here uses any more.

use tenure_aggregates::{Facts, LogId};
use tenure_projections::facts::Snapshot;

use crate::Store;
use crate::commands::Command;

impl Command {
    #[deprecated(since = "0.2.0", note = "use `even_if_revoked`")]
    pub fn whatever_the_standing(self) -> Self {
        self.even_if_revoked()
    }
}

impl Store {
    #[deprecated(since = "0.2.0", note = "use `last_known`")]
    pub fn last_facts(&self, log: LogId) -> Option<Facts> {
        Some(self.last_known(log)?.facts)
    }

    /// The log as a commit that is under way would leave it. That commit may yet fail.
    #[deprecated(since = "0.2.0", note = "commands are decided on committed facts alone; use `last_known`")]
    pub fn expected(&self, log: LogId) -> Option<Snapshot> {
        self.cache.find_expected(|snapshot| snapshot.facts.log == log)
    }
}
