//! Keeps this replica's copy of the platform provider's signing keys fresh.

use std::time::Duration;

use anyhow::{Context, Result};
use tenure_store::followers::{Follower, Lease, Next};

use crate::App;
use crate::auth::oidc::{REFRESH_EVERY, RETRY_EVERY};

pub struct ProviderKeys(pub App);

impl Follower for ProviderKeys {
    const NAME: &'static str = "provider_keys";
    const ON_EVERY_REPLICA: bool = true;
    const LONGEST_BACK_OFF: Duration = RETRY_EVERY;

    async fn round(&mut self, _: &Lease) -> Result<Next> {
        self.0.provider.refresh_keys().await.context("cannot fetch the provider's signing keys")?;
        Ok(Next::After(REFRESH_EVERY))
    }
}
