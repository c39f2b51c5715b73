//! Merges new events into the audit log's inverted index, so that no command has to.
//!
//! Queries read the entries that wait too. Without this worker they would be slower, but still correct.

use std::time::Duration;

use tenure_projections::audit_log;

use super::ROUND;
use crate::App;
use tenure_store::database::within;

/// Short, because every filtered audit query reads the whole list.
const INTERVAL: Duration = Duration::from_millis(500);

pub async fn run(app: App) {
    let mut commits = app.lanes.commits();
    while commits.changed().await.is_ok() {
        tokio::time::sleep(INTERVAL).await;
        commits.mark_unchanged();
        if let Err(error) = within(ROUND, audit_log::merge_new_entries(&app.pool)).await {
            tracing::warn!(%error, "the audit index was not merged, and will be after the next commit");
        }
    }
}
