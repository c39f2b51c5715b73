//! Removes what has expired. Each chore is safe to repeat, and to run on several replicas at once.

use std::time::Duration;

use tenure_projections::sign_ins;

use super::ROUND;
use crate::{App, Result};
use tenure_store::commands::idempotency;
use tenure_store::database::within;

const INTERVAL: Duration = Duration::from_secs(30);

pub async fn run(app: App) {
    loop {
        tokio::time::sleep(INTERVAL).await;
        report("sign-ins", within(ROUND, sign_ins::forget_expired(&app.pool)).await.map_err(Into::into));
        report("idempotency keys", within(ROUND, idempotency::forget_expired(&app.pool)).await.map_err(Into::into));
        report("expired resources", within(ROUND, super::expiry::sweep(&app)).await);
    }
}

fn report(chore: &str, outcome: Result<()>) {
    if let Err(error) = outcome {
        tracing::warn!(chore, %error, "clean-up failed, and will try again");
    }
}
