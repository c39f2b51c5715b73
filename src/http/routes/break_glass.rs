//! Disabling users and revoking signing keys. Both take effect at once, on every replica.

use tenure_aggregates::platform::{DisableUser, EnableUser, Revocation, RevokeSigningKey, Revoked, User};
use tenure_aggregates::project::SshKey;
use tenure_aggregates::{Change, LogId, Scope, UserId};
use tenure_projections::tenants;

use super::me::{UserView, user_view};
use crate::http::prelude::*;

pub fn routes(api: &mut Api) {
    api.get("/admin/users/{user_id}", Action::UserList, "Read a user", read);
    api.post("/admin/users/{user_id}/disable", Action::UserDisable, "Disable a user", change::<DisableUser>)
        .describe("Their tokens and invitations are refused, and their SSH keys may not log in.");
    api.post("/admin/users/{user_id}/enable", Action::UserEnable, "Enable a user", change::<EnableUser>);
    api.post("/admin/oidc/revoked-keys", Action::SigningKeyRevoke, "Revoke a signing key", revoke_key)
        .describe("Every token signed with it is refused, for good: your own too, so rotate the key first.");
    api.get("/admin/oidc/revoked-keys", Action::RevocationRead, "List the revoked signing keys", revoked_keys);
}

async fn read(call: Call, id: UserId) -> Result<Reply<UserView>> {
    let user = user_view(&call, id).await?;
    Ok(Reply::versioned(user.user.record.version, user))
}

async fn change<C>(call: Call, id: UserId, Body(change): Body<C>) -> Result<Reply<UserView>>
where
    C: Change<Of = User> + Send + Sync + 'static,
{
    // The tenant's log is held only if its allocations may have to announce a change of keys.
    let home = tenants::of_user(&call.app.pool, id).await?;
    let cx = call.app.context(call.cx.caller.clone(), home, call.arrived).await?;
    let command = match home.filter(|_| cx.tenant.all::<SshKey>().any(|key| key.user_id == id)) {
        Some(org) => call.command(org).with_platform(),
        None => call.platform_command(),
    };
    command.load_from(LogId::PLATFORM, id).run(move |tx| tx.change(id, &change)).await?;
    read(call, id).await
}

#[derive(Serialize, JsonSchema)]
struct RevokedKey {
    #[serde(flatten)]
    revocation: Resource<Revocation>,
    kid: String,
}

impl From<Resource<Revocation>> for RevokedKey {
    fn from(revocation: Resource<Revocation>) -> Self {
        Self { kid: revocation.record.value.clone(), revocation }
    }
}

async fn revoke_key(call: Call, Body(command): Body<RevokeSigningKey>) -> Result<Created<RevokedKey>> {
    let revocation = call.platform_command().run(move |tx| tx.create(Scope::Platform, &command)).await?;
    Ok(Reply::versioned(revocation.version, call.resource(revocation).into()))
}

async fn revoked_keys(call: Call, paging: Paging) -> Result<Page<RevokedKey>> {
    let keys = Select::<Revocation>::in_log(LogId::PLATFORM).text("revokes", Some(Revoked::SigningKey));
    Ok(call.list(&call.cx, keys, &paging).await?.map(RevokedKey::from))
}
