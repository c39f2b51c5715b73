//! Ends invitations and revocations whose time has passed, so that replicas can forget them.
//!
//! Nothing depends on when this runs: an expired invitation or assertion is refused in any case.

use futures_util::future::join_all;
use tenure_aggregates::platform::ExpireRevocation;
use tenure_aggregates::tenant::ExpireInvitation;
use tenure_aggregates::{Change, Code};
use tenure_projections::{Select, one_time};

use crate::{App, Result};

const AT_ONCE: usize = 100;

pub async fn sweep(app: &App) -> Result<()> {
    one_time::forget_expired(&app.pool).await?;
    expire(app, &ExpireRevocation).await?;
    expire(app, &ExpireInvitation).await
}

async fn expire<C: Change + Sync>(app: &App, command: &'static C) -> Result<()> {
    let (due, mut after) = (Select::<C::Of>::everywhere().such_that("expires_at <= now()"), None);
    loop {
        let records = due.page(&app.pool, after, AT_ONCE).await?;
        let Some(last) = records.last() else { return Ok(()) };
        after = Some(last.id.uuid());
        let commands = records.iter().map(|record| (app.system_command(record.org_id), record.id));
        let outcomes =
            join_all(commands.map(|(system, id)| system.run(move |tx| tx.change(id, command).map(drop)))).await;
        // What is not found was ended by another replica.
        if let Some(error) = outcomes.into_iter().filter_map(Result::err).find(|error| error.code() != Code::NotFound) {
            return Err(error);
        }
    }
}
