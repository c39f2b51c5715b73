//! Whether a token that verifies is still good. Checked against fresh facts on every request.

use super::Principal;
use crate::machine::{Credential, Machine};
use crate::platform::{Revocation, Revoked};
use crate::{Code, Context, Id, Refusal};

impl Context {
    /// Refuses a caller whose key, session, identity, user, account or credential has been revoked.
    /// For a machine, the context's tenant must be its own.
    pub fn check_standing(&self) -> Result<(), Refusal> {
        self.lapse().map_or(Ok(()), |why| Err(Refusal::new(Code::TokenInvalid, why)))
    }

    fn lapse(&self) -> Option<&'static str> {
        let caller = &self.caller;
        let revoked =
            |what, value: Option<&str>| value.is_some_and(|value| Revocation::holds(&self.platform, what, value));
        if revoked(Revoked::SigningKey, caller.kid.as_deref()) {
            return Some("the key that signed this token has been revoked");
        }
        if revoked(Revoked::Session, caller.sign_in.session.as_deref()) {
            return Some("this session has ended; sign in again");
        }
        match caller.principal {
            Principal::User { id, .. } => (!self.is_user_active(id)).then_some("this user is disabled"),
            Principal::ServiceAccount { id, .. } => self.machine_lapse(id),
            Principal::Operator { id, .. } => self.machine_lapse(id),
            Principal::System => None,
        }
    }

    fn machine_lapse<M: Machine>(&self, id: Id<M>) -> Option<&'static str> {
        let Some(machine) = self.tenant.get(id).filter(|machine| machine.is_active()) else {
            return Some("this machine identity is disabled or deleted");
        };
        if machine.org_id.and_then(|org| self.tenant.get(org)).is_none() {
            return Some("this machine identity's tenant is deleted");
        }
        let credential = self.caller.credential_id.and_then(|id| self.tenant.get::<Credential<M>>(Id::new(id)));
        let is_good =
            credential.is_some_and(|credential| credential.machine_id == id && credential.is_valid_at(self.now));
        (!is_good).then_some("the credential behind this token is revoked or has expired")
    }
}
