//! Signing up: a tenant, its default project, and ownership of both.

use super::{Membership, MembershipEvent, Tenant, TenantEvent};
use crate::Slug;
use crate::prelude::*;
use crate::project::{Project, ProjectEvent, ProjectMembership, ProjectMembershipEvent};

#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SignUp {
    /// The tenant's name.
    pub name: Option<Name>,
    /// Made from the name and the tenant's id if it is left out.
    pub slug: Option<Slug>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct SignedUp {
    pub org: Record<Tenant>,
    pub project: Record<Project>,
}

impl SignUp {
    /// Runs in the new tenant's empty log. That the slug is free and the user has no other tenant
    /// spans logs, so the database guards both.
    pub fn run(&self, tx: &mut Transaction) -> Result<SignedUp, Refusal> {
        let org: OrgId = Id::new(tx.tenant.log.0);
        let (Some(user_id), None) = (tx.caller.user_id(), tx.caller.principal.confined_to()) else {
            return Err(Refusal::new(
                Code::InsufficientPermissions,
                "a token that is bound to a tenant cannot sign up",
            ));
        };
        tx.permit(Action::TenantCreate, Address::tenant(org))?;
        let name = self.name.as_deref().or(self.slug.as_deref()).unwrap_or("My organization").to_owned();
        let slug = self.slug.as_deref().map_or_else(|| slug_for(self.name.as_deref(), org), str::to_owned);
        let tenant = tx.emit_at(Address::tenant(org), TenantEvent::Created { name, slug })?;
        tx.start::<Membership>(Scope::Tenant(org), MembershipEvent::Added { user_id, role: Role::Owner })?;

        let id = tx.new_id();
        let scope = Scope::Project(org, id);
        let created = ProjectEvent::Created { name: "default".into(), is_default: true };
        tx.permit(Action::ProjectCreate, Address::new(scope, Project::TYPE, id))?;
        let project = tx.emit_at(Address::new(scope, Project::TYPE, id), created)?;
        tx.permit(Action::MemberWrite, &project)?;
        tx.start::<ProjectMembership>(scope, ProjectMembershipEvent::Added { user_id, role: Role::Owner })?;
        Ok(SignedUp { org: tenant, project })
    }
}

/// Ends in random bits of the id, so that nobody is refused for a slug that they did not choose.
fn slug_for(name: Option<&str>, org: OrgId) -> String {
    let words = name.unwrap_or_default().split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut stem = words.collect::<Vec<_>>().join("-").to_ascii_lowercase();
    stem.truncate(40);
    let stem = if stem.is_empty() { "org" } else { stem.trim_end_matches('-') };
    format!("{stem}-{:010x}", org.uuid().as_u128() & 0xff_ffff_ffff)
}
