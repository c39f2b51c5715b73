//! Moves on the allocations whose deadlines have passed. Replicas may race: a command that comes
//! second finds nothing overdue, and changes nothing.

use std::time::Duration;

use futures_util::future::join_all;
use tenure_aggregates::allocation::Expire;
use tenure_projections::placement;
use tenure_store::clock;

use super::ROUND;
use crate::{App, Result};
use tenure_store::database::within;

/// A timeout can be as short as a second.
const INTERVAL: Duration = Duration::from_millis(500);
const RETRY_DELAY: Duration = Duration::from_secs(3);
const BATCH: usize = 256;

pub async fn run(app: App) {
    loop {
        match within(ROUND, expire(&app)).await {
            Ok(BATCH) => {}
            Ok(_) => tokio::time::sleep(INTERVAL).await,
            Err(error) => {
                tracing::warn!(%error, "timeouts were not enforced, and will be tried again");
                tokio::time::sleep(RETRY_DELAY).await;
            }
        }
    }
}

/// How many were overdue.
async fn expire(app: &App) -> Result<usize> {
    let overdue = placement::overdue(&app.pool, clock::now(), BATCH).await?;
    let commands = overdue.into_iter().map(|(org, ids)| {
        let command = ids.iter().fold(app.system_command(Some(org)), |command, id| command.load(*id));
        command.run(move |tx| ids.iter().try_for_each(|id| tx.change(*id, &Expire).map(drop)).map(|()| ids.len()))
    });
    join_all(commands).await.into_iter().sum()
}
