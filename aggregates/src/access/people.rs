//! What a person holds: realm roles from their token, and the stored roles and grants of their tenant.

use super::verdict::{Basis, allow, deny};
use super::{Action, Denial, Effect, Permit, Principal, RealmRoles, Role, Target, Verdict};
use crate::{Code, Context, ProjectId, ResourceType, Scope, UserId};

/// Refuses what no membership could allow to a token with these roles.
pub(super) fn check_realm_roles(roles: RealmRoles, action: Action, target: &Target) -> Result<(), Denial> {
    let rule = action.rule();
    if !roles.any() {
        return deny(
            Code::InsufficientPermissions,
            "the token has none of the realm roles user, admin, auditor and provisioner",
        );
    }
    let for_staff = rule.is_for_admins() || (target.address.scope == Scope::Platform && !rule.people);
    if for_staff && by_realm_role(roles, action).is_none() {
        let others = match (rule.effect == Effect::Read, rule.provisioner) {
            (true, true) => ", auditor or provisioner",
            (true, false) => " or auditor",
            (false, true) => " or provisioner",
            (false, false) => "",
        };
        return deny(Code::AdminRequired, format!("{action} needs the realm role admin{others}"));
    }
    Ok(())
}

pub(super) fn by_realm_role(roles: RealmRoles, action: Action) -> Option<Permit> {
    let rule = action.rule();
    let (role, name) = if roles.admin {
        ("platform_admin", "admin")
    } else if roles.auditor && rule.effect == Effect::Read {
        ("auditor", "auditor")
    } else if roles.provisioner && rule.provisioner {
        ("provisioner", "provisioner")
    } else {
        return None;
    };
    Some(Permit::new(role, Basis::RealmRole(name)))
}

impl Context {
    pub(super) fn for_person(&self, user: UserId, roles: RealmRoles, action: Action, target: &Target) -> Verdict {
        let rule = action.rule();
        let lacks = |what: String| deny(Code::InsufficientPermissions, format!("{action} {what}"));
        // Staff who are not also users still have to be given an id.
        if rule.people && (roles.user || rule.effect != Effect::Write || action == Action::UserRegister) {
            return allow("user", Basis::SignedIn);
        }
        if rule.people {
            return lacks("needs the realm role user".into());
        }
        let Some(tenant_role) = self.tenant_role(user).filter(|_| roles.user) else {
            let sees_it = roles.auditor || (roles.provisioner && target.address.kind == ResourceType::Allocation);
            return if sees_it {
                lacks("needs the realm role user and a membership".into())
            } else {
                deny(Code::NotFound, "the subject is not a member of the tenant")
            };
        };
        if let (Some(project), Some(least)) = (target.address.scope.project_id(), rule.project) {
            return self.in_project(user, tenant_role, (project, least), action, target);
        }
        match rule.tenant {
            Some(who) if who.admits(tenant_role) => allow(tenant_role.as_str(), Basis::TenantRole(tenant_role)),
            Some(who) => lacks(format!("needs {}, not {tenant_role}", who.describe())),
            None if rule.operator => lacks("is for the runtime's operator".into()),
            None if rule.provisioner => lacks("needs the realm role provisioner".into()),
            None => lacks("applies only within a project".into()),
        }
    }

    fn in_project(
        &self,
        user: UserId,
        tenant_role: Role,
        (project, least_for_own): (ProjectId, Role),
        action: Action,
        target: &Target,
    ) -> Verdict {
        let rule = action.rule();
        let is_own = target.owner.is_none_or(|owner| self.survivor_of(owner) == user.uuid());
        let least = if rule.own_only && !is_own { Role::Admin } else { least_for_own };
        let own_role = self.project_role(user, project);
        match own_role {
            Some(role) if role >= least && Some(role) == tenant_role.in_every_project() => {
                return allow(role.as_str(), Basis::TenantRole(tenant_role));
            }
            Some(role) if role >= least => return allow(role.as_str(), Basis::ProjectRole(role)),
            _ if tenant_role == Role::Viewer && rule.effect == Effect::Read => {
                return allow(tenant_role.as_str(), Basis::TenantRole(tenant_role));
            }
            _ => {}
        }
        let (mut sees_it, mut capped_at) = (own_role.is_some(), None);
        for grant in self.grants_on(project, target) {
            let Some(role) = self.project_role(user, grant.grantee_project_id) else { continue };
            sees_it = true;
            if grant.gives(action) {
                if role >= least {
                    return allow(role.as_str(), Basis::Grant(grant.id, grant.grantee_project_id));
                }
                capped_at = Some(role);
            }
        }
        let whose = if least == least_for_own { "" } else { " on what is someone else's" };
        let held = match (capped_at, own_role) {
            (Some(role), _) => format!("a grant, capped by the role {role} in the project that it was given to"),
            (None, Some(role)) => format!("the role {role}"),
            (None, None) => "no role there and no grant that covers it".to_owned(),
        };
        let code = if sees_it { Code::InsufficientPermissions } else { Code::NotFound };
        deny(code, format!("{action}{whose} needs the project role {least} or higher; the subject has {held}"))
    }

    /// The role that best describes the caller in `scope`, for events that no permit covers.
    pub fn role_in(&self, scope: Scope) -> &'static str {
        self.role_of(self.caller.principal, scope).unwrap_or("user")
    }

    /// The highest role that `principal` has in `scope`.
    pub fn role_of(&self, principal: Principal, scope: Scope) -> Option<&'static str> {
        let Principal::User { id, roles, .. } = principal else { return Some(principal.actor_type().as_str()) };
        let stored = scope.project_id().map_or_else(|| self.tenant_role(id), |project| self.project_role(id, project));
        let realm = by_realm_role(roles, Action::AllocationRead).map(|permit| permit.role);
        if roles.admin { realm } else { stored.map(Role::as_str).or(realm) }
    }
}
