//! Moves on the allocations whose deadlines have passed. Replicas may race: a command that comes
//! second finds nothing overdue, and changes nothing.

use std::time::Duration;

use futures_util::future::join_all;
use tenure_aggregates::allocation::Expire;
use tenure_projections::placement;
use tenure_store::clock;

use crate::{App, Result};
use tenure_store::followers::{Follower, Lease, Next};

/// A timeout can be as short as a second.
const INTERVAL: Duration = Duration::from_millis(500);
const BATCH: usize = 256;

pub struct Timeouts(pub App);

impl Follower for Timeouts {
    const NAME: &'static str = "timeouts";

    async fn round(&mut self, _: &Lease) -> anyhow::Result<Next> {
        Ok(if expire(&self.0).await? == BATCH { Next::Now } else { Next::After(INTERVAL) })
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
