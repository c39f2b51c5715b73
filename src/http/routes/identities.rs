//! The ways in which a user signs in: linking and unlinking them, merging two users, and erasure.
//!
//! Identities are in a side table, which changes only under the platform's lock. So each of these
//! commands holds that lock, and reads them under it.

use std::time::Duration;

use tenure_aggregates::access::Caller;
use tenure_aggregates::allocation::{Allocation, AllocationStatus};
use tenure_aggregates::federation::{Arrival, Link, Merge, unlink_identity};
use tenure_aggregates::platform::erase_user;
use tenure_aggregates::{Code, LogId, Timestamp, UserId};
use tenure_projections::identities::{Identity, PLATFORM_PROVIDER};
use tenure_projections::linking::{self, Linked, Offer, identities_of};
use tenure_projections::tenants;
use uuid::Uuid;

use super::me::{UserView, user_view};
use crate::Error;
use crate::auth::caller::identify;
use crate::auth::jwt;
use crate::auth::secret::sha256;
use crate::commands::Command;
use crate::http::prelude::*;

/// How old the token that proves the other user of a merge may be.
const FRESH_SECONDS: i64 = 5 * 60;

pub fn routes(api: &mut Api) {
    api.post("/me/identities", Action::IdentityLink, "Link an identity", link)
        .describe("Redeems the `link_token` of a `link_required` answer, and joins that provider's tenant.");
    api.get("/me/identities", Action::UserRead, "List one's own identities", list);
    api.delete("/me/identities/{identity_id}", Action::IdentityUnlink, "Unlink an identity", unlink)
        .describe("Ends its tokens. The last identity stays.");
    api.post("/me/merge", Action::UserMerge, "Merge another user into one's own", merge)
        .describe("Identities, memberships, overrides, SSH keys, invitations and quota use move. It cannot be undone.");
    api.post("/admin/users/{user_id}/erase", Action::UserErase, "Erase a user's personal data", erase)
        .describe("Ends their sign-ins and their membership, even a last owner's. History and proofs stay valid.");
}

/// A way of signing in.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Identity")]
struct IdentityView {
    id: Uuid,
    user_id: Uuid,
    /// With `org_id`, null for the platform's provider.
    provider_id: Option<Uuid>,
    org_id: Option<Uuid>,
    issuer: String,
    subject: String,
    email: Option<String>,
    email_verified: bool,
    created_at: Timestamp,
}

fn own_id(call: &Call) -> UserId {
    Id::new(call.cx.caller.id())
}

/// Those that work. A tenant's provider learns nothing of a person's identities elsewhere.
async fn own_identities(call: &Call) -> Result<Vec<IdentityView>> {
    let caller = &call.cx.caller;
    let only = caller.sign_in.provider_id.and(caller.principal.confined_to()).map(Id::uuid);
    let mut all = Linked::of_user(&call.app.pool, own_id(call)).await?;
    all.retain(|linked| linked.is_usable && (only.is_none() || linked.org_id == only));
    let view = |Linked { identity, created_at, org_id, issuer, .. }| {
        let Identity { id, user_id, provider_id, subject, email, email_verified, .. } = identity;
        let provider_id = (provider_id != PLATFORM_PROVIDER).then_some(provider_id);
        let (issuer, created_at) = (issuer.unwrap_or_else(|| call.app.settings.issuer_url.clone()), created_at.into());
        IdentityView { id, user_id, provider_id, org_id, issuer, subject, email, email_verified, created_at }
    };
    Ok(all.into_iter().map(view).collect())
}

async fn list(call: Call, paging: Paging) -> Result<Page<IdentityView>> {
    Ok(paging.of_list(own_identities(&call).await?)?)
}

/// A command on `user` that holds the platform's log and, if there is one, the tenant's.
///
/// Linking and merging are how a member comes to meet `enforce_sso`, so it must not stop them. The
/// rules check for themselves that each user is still active.
fn command_on(user: UserId, org: Option<OrgId>, call: &Call) -> Command {
    let command = org.map_or_else(|| call.platform_command(), |org| call.joining_command(org).with_platform());
    command.whatever_the_standing().load_from(LogId::PLATFORM, user)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct LinkIdentity {
    link_token: String,
}

async fn link(call: Call, Body(body): Body<LinkIdentity>) -> Result<Created<IdentityView>> {
    let (user, token) = (own_id(&call), sha256(body.link_token.trim()));
    let org = Offer::find(&call.app.pool, token, user).await?.map(|offer| OrgId::new(offer.org_id));
    let linking = command_on(user, org, &call).read_then_run(
        move |db| {
            Box::pin(async move {
                let Some((offer, org)) = Offer::find(&mut *db, token, user).await?.zip(org) else { return Ok(None) };
                Ok(Some((offer, linking::was_removed(&mut *db, org, user).await?, identities_of(db, user).await?)))
            })
        },
        |tx, found| {
            let why = "this link_token is unknown, used, expired, or for another user; sign in again for a new one";
            let (offer, was_removed, existing) = found.as_ref().ok_or_else(|| Refusal::new(Code::NotFound, why))?;
            let arrival = Arrival { provider_id: Id::new(offer.identity.provider_id), was_removed: *was_removed };
            Link { identity_id: offer.identity.id, arrival }.run(existing, tx)?;
            tx.also(offer.identity.insert());
            tx.also(offer.close());
            Ok(offer.identity.id)
        },
    );
    let id = linking.await?;
    let linked = own_identities(&call).await?.into_iter().find(|identity| identity.id == id);
    Ok(Reply::new(linked.ok_or_else(Refusal::not_found)?))
}

async fn unlink(call: Call, id: Id<Identity>) -> Result<NoContent> {
    let user = own_id(&call);
    let unlinking = command_on(user, None, &call).read_then_run(
        move |db| Box::pin(identities_of(db, user)),
        move |tx, identities| {
            unlink_identity(id.uuid(), identities, tx)?;
            let now = tx.now;
            tx.also(linking::retire(id.uuid(), now));
            Ok(now)
        },
    );
    outlast_second(unlinking.await?).await;
    Ok(NoContent)
}

/// A retired identity's tokens are told from a new sign-in's by `iat`, which counts whole seconds.
/// Answering only in the next second means that a sign-in which follows the answer always works.
async fn outlast_second(retired_at: Timestamp) {
    let (retired_at, now) = (retired_at.utc(), Timestamp::now().utc());
    if now.timestamp() == retired_at.timestamp() {
        tokio::time::sleep(Duration::from_secs(1) - Duration::from_nanos(now.timestamp_subsec_nanos().into())).await;
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct MergeUser {
    /// An access token of the other user, issued in the last five minutes.
    access_token: String,
}

/// The caller whom `token` proves, or why it proves nobody.
async fn prove(token: &str, call: &Call) -> Result<Result<Caller, Refusal>> {
    let refuse = |why: &str| {
        Err(Refusal::new(Code::InvalidCredentials, format!("access_token: {why}")).with("field", "access_token"))
    };
    Ok(match identify(&call.app, token.trim(), call.arrived, &call.correlation_id).await {
        Ok(who) if who.issued_at.is_some_and(|issued| jwt::now() - issued <= FRESH_SECONDS) => Ok(who.cx.caller),
        Ok(_) => refuse("must be from the last five minutes; sign in as the other user again"),
        Err(Error::Refused(refusal)) if refusal.code != Code::Unavailable => refuse(&refusal.message),
        Err(fault) => return Err(fault),
    })
}

async fn merge(call: Call, Body(body): Body<MergeUser>) -> Result<Reply<UserView>> {
    let (pool, survivor, home) = (&call.app.pool, own_id(&call), call.home);
    let proof = prove(&body.access_token, &call).await?;
    let merged = proof.as_ref().ok().and_then(Caller::user_id).unwrap_or(survivor);
    let org = tenants::of_user(pool, merged).await?;

    let mut command = command_on(survivor, org, &call).load_from(LogId::PLATFORM, merged);
    if let Some(org) = org {
        let theirs = Select::<Allocation>::in_log(org).id("requested_by", merged);
        let queued = theirs.text("status", Some(AllocationStatus::Requested)).page(pool, None, usize::MAX).await?;
        command = queued.iter().fold(command, |command, allocation| command.load(allocation.id));
    }
    let merging = command.read_then_run(
        move |db| {
            Box::pin(async move {
                let found = tenants::of_user(&mut *db, merged).await?;
                Ok((found, identities_of(&mut *db, survivor).await?, identities_of(db, merged).await?))
            })
        },
        move |tx, (found, own_identities, merged_identities)| {
            let proof = proof.as_ref().map_err(Refusal::clone)?;
            require_unmoved(org, *found)?;
            if home.zip(org).is_some_and(|(own, theirs)| own != theirs) {
                return Err(Refusal::already_in_tenant());
            }
            tx.also(linking::hand_over(merged, survivor));
            Merge { proof, own_identities, merged_identities }.run(tx)
        },
    );
    merging.await?;
    show_user(&call, survivor).await
}

/// A command chooses its tenant before it has a lock, so it looks again once it has.
fn require_unmoved(held: Option<OrgId>, found: Option<OrgId>) -> Result<(), Refusal> {
    match found {
        Some(_) if found != held => {
            Err(Refusal::new(Code::Unavailable, "the user has just joined a tenant; try again"))
        }
        _ => Ok(()),
    }
}

async fn erase(call: Call, user: UserId) -> Result<Reply<UserView>> {
    let org = tenants::of_user(&call.app.pool, user).await?;
    let erasing = command_on(user, org, &call).read_then_run(
        move |db| {
            Box::pin(async move { Ok((tenants::of_user(&mut *db, user).await?, identities_of(db, user).await?)) })
        },
        move |tx, (found, identities)| {
            require_unmoved(org, *found)?;
            erase_user(user, tx)?;
            let now = tx.now;
            identities.iter().for_each(|identity| tx.also(linking::retire(identity.id, now)));
            tx.also(linking::forget(user));
            Ok(now)
        },
    );
    outlast_second(erasing.await?).await;
    show_user(&call, user).await
}

async fn show_user(call: &Call, id: UserId) -> Result<Reply<UserView>> {
    let view = user_view(call, id).await?;
    Ok(Reply::versioned(view.user.record.version, view))
}
