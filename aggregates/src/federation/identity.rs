//! Linking and unlinking the ways in which a user signs in.
//!
//! An identity is a (provider, `sub`) pair. The pair is personal data and lives outside the log, so
//! these rules are given what they need to know of it.

use super::Arrival;
use crate::access::Caller;
use crate::platform::{Revocation, RevocationEvent, User, UserEvent, UserStatus};
use crate::prelude::*;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Identity {
    pub id: Uuid,
    /// The tenant whose provider it is from. `None` for the platform's.
    pub org_id: Option<OrgId>,
    /// False once its provider is deleted.
    pub is_usable: bool,
}

/// A tenant's provider can sign in as any of its people, so its token may rearrange only a user
/// who is nothing outside that tenant.
pub(super) fn require_authority(token: &Caller, over: &[Identity]) -> Result<(), Refusal> {
    let own = token.principal.confined_to();
    if token.sign_in.provider_id.is_some() && over.iter().any(|identity| identity.org_id != own) {
        return Err(Refusal::new(
            Code::InsufficientPermissions,
            "a token from a tenant's provider cannot link, unlink or merge a user who has an identity from \
             elsewhere; sign in with the platform's provider",
        ));
    }
    Ok(())
}

/// The caller's own user, opened for `action`. Of two users who merge each other at once, one
/// is refused here.
pub(super) fn open_self(action: Action, tx: &mut Transaction) -> Result<Record<User>, Refusal> {
    let id = UserId::new(tx.caller.id());
    tx.permit(action, Address::new(Scope::Platform, User::TYPE, id))?;
    let user = tx.get(id)?.clone();
    match user.status {
        UserStatus::Active => Ok(user),
        status => Err(Refusal::new(Code::TokenInvalid, format!("this user is {status}"))),
    }
}

/// Gives the caller an identity that they have proved at a tenant's provider, and admits them there.
pub struct Link {
    pub identity_id: Uuid,
    pub arrival: Arrival,
}

impl Link {
    pub fn run(&self, existing: &[Identity], tx: &mut Transaction) -> Result<(), Refusal> {
        let user = open_self(Action::IdentityLink, tx)?;
        require_authority(&tx.caller, existing)?;
        tx.require(Action::IdentityLink, tx.get(self.arrival.provider_id)?)?;
        let linked = UserEvent::IdentityLinked { identity_id: self.identity_id, provider_id: self.arrival.provider_id };
        tx.emit(user.id, linked)?;
        self.arrival.admit(Action::IdentityLink, tx).map(drop)
    }
}

/// Takes one of the caller's `identities` from them, and ends the tokens that came from it.
/// One must stay that still signs them in, which another tenant's than their `home` does not.
pub fn unlink_identity(
    identity_id: Uuid,
    identities: &[Identity],
    home: Option<OrgId>,
    tx: &mut Transaction,
) -> Result<(), Refusal> {
    let user = open_self(Action::IdentityUnlink, tx)?;
    if !identities.iter().any(|identity| identity.id == identity_id) {
        return Err(Refusal::not_found());
    }
    require_authority(&tx.caller, identities)?;
    let works = |other: &Identity| other.is_usable && (other.org_id.is_none() || other.org_id == home);
    if !identities.iter().any(|other| other.id != identity_id && works(other)) {
        return Err(Refusal::new(Code::InvalidState, "this is your last way to sign in; link another first"));
    }
    tx.emit(user.id, UserEvent::IdentityUnlinked { identity_id })?;
    let expires_at = tx.now.plus_seconds(Revocation::IDENTITY_SECONDS);
    tx.start::<Revocation>(Scope::Platform, RevocationEvent::IdentityRevoked { identity_id, expires_at }).map(drop)
}
