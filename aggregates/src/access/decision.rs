//! The access decision.

use std::fmt;

use super::{Action, Effect, Principal, RealmRoles, Role, Target};
use crate::machine::{Machine, OperatorIdentity, ServiceAccount};
use crate::project::{Grant, Project};
use crate::tenant::{Tenant, TenantStatus};
use crate::{Aggregate, Code, Context, Id, NamePattern, ProjectId, Record, Refusal, ResourceType, Scope, UserId};

/// An action is allowed. Displays as the reason.
#[derive(Debug, Clone, PartialEq)]
pub struct Permit {
    /// The role in which the principal acts.
    pub role: &'static str,
    basis: Basis,
}

#[derive(Debug, Clone, PartialEq)]
enum Basis {
    System,
    SignedIn,
    RealmRole(&'static str),
    TenantRole(Role),
    ProjectRole(Role),
    Scope(String),
    Operator,
    Grant(Id<Grant>, ProjectId),
}

impl fmt::Display for Permit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.basis {
            Basis::System => f.write_str("Tenure does this itself"),
            Basis::SignedIn => f.write_str("allowed to anyone who is signed in"),
            Basis::RealmRole(role) => write!(f, "allowed by the realm role {role}"),
            Basis::TenantRole(role) => write!(f, "allowed by the tenant role {role}"),
            Basis::ProjectRole(role) => write!(f, "allowed by the project role {role}"),
            Basis::Scope(scope) => write!(f, "allowed by the scope {scope}"),
            Basis::Operator => f.write_str("allowed to the operator of this runtime"),
            Basis::Grant(grant, project) => write!(f, "allowed by grant {grant} to project {project}"),
        }
    }
}

/// An action is not allowed.
#[derive(Debug, Clone, PartialEq)]
pub struct Denial {
    /// `not_found` when the principal may not even see the target.
    pub code: Code,
    /// What is missing. For `not_found` it is shown only to those who can read the audit log.
    pub reason: String,
}

impl From<Denial> for Refusal {
    fn from(denial: Denial) -> Self {
        if denial.code == Code::NotFound { Self::not_found() } else { Self::new(denial.code, denial.reason) }
    }
}

type Verdict = Result<Permit, Denial>;

fn allow(role: &'static str, basis: Basis) -> Verdict {
    Ok(Permit { role, basis })
}

fn deny<T>(code: Code, reason: impl Into<String>) -> Result<T, Denial> {
    Err(Denial { code, reason: reason.into() })
}

impl Context {
    /// The caller's permit, or the refusal to send them.
    pub fn require(&self, action: Action, target: impl Into<Target>) -> Result<Permit, Refusal> {
        let target = target.into();
        self.decide(self.caller.principal, action, &target)
            .map_err(|denial| Refusal::from(denial).about(target.address))
    }

    /// As [`require`](Self::require), but a person who may not read the record is told that it does not exist.
    pub fn require_on<A: Aggregate>(&self, action: Action, record: &Record<A>) -> Result<Permit, Refusal> {
        self.require(action, record).map_err(|refusal| {
            let hidden =
                self.caller.user_id().is_some() && refusal.code != Code::AdminRequired && !self.allows(A::READ, record);
            if hidden { Refusal::not_found() } else { refusal }
        })
    }

    pub fn allows(&self, action: Action, target: impl Into<Target>) -> bool {
        self.decide(self.caller.principal, action, &target.into()).is_ok()
    }

    /// May `principal` do `action` to `target`? The target's tenant must be this context's.
    pub fn decide(&self, principal: Principal, action: Action, target: &Target) -> Verdict {
        let rule = action.rule();
        let suspended = self.locate(principal, action, target)?;
        let permit = match principal {
            Principal::System => return allow("system", Basis::System),
            Principal::User { id, roles, .. } => match by_realm_role(roles, action) {
                Some(permit) => return Ok(permit),
                None => self.for_person(id, roles, action, target)?,
            },
            Principal::ServiceAccount { .. } | Principal::Operator { .. } if rule.machines => {
                allow(principal.actor_type().as_str(), Basis::SignedIn)?
            }
            Principal::ServiceAccount { id, .. } => self.for_service_account(id, action, target)?,
            Principal::Operator { id, .. } => self.for_operator(id, action, target)?,
        };
        let carries_on = match principal {
            Principal::User { .. } => rule.effect != Effect::Write,
            _ => rule.report || action == Action::TokenIssue,
        };
        if suspended && !carries_on {
            return deny(
                Code::TenantSuspended,
                "the tenant is suspended: its people can only read, release, revoke and leave",
            );
        }
        Ok(permit)
    }

    /// Checks that the target's tenant and project exist for this principal, and says whether the
    /// tenant is suspended.
    fn locate(&self, principal: Principal, action: Action, target: &Target) -> Result<bool, Denial> {
        let scope = target.address.scope;
        let Some(org) = scope.org_id() else { return Ok(false) };
        if principal.confined_to().is_some_and(|own| own != org) {
            return deny(Code::NotFound, "the token is for another tenant");
        }
        if action == Action::TenantCreate {
            return Ok(false);
        }
        let Some(tenant) = self.tenant.get_even_deleted::<Tenant>(org) else {
            return deny(Code::NotFound, "no such tenant");
        };
        let roles = principal.realm_roles();
        let reads_all = (roles.admin || roles.auditor) && action.rule().effect == Effect::Read;
        // The platform's nodes outlast the tenant that they were dedicated to.
        if tenant.status == TenantStatus::Deleted
            && !reads_all
            && action != Action::NodeWrite
            && principal != Principal::System
        {
            return deny(Code::NotFound, "the tenant is deleted");
        }
        // What a deleted project once lent or submitted stays part of its runtime's record.
        let needs_project = action != Action::ProjectCreate && target.runtime.is_none();
        if needs_project && scope.project_id().is_some_and(|id| self.tenant.get::<Project>(id).is_none()) {
            return deny(Code::NotFound, "no such project");
        }
        Ok(tenant.status == TenantStatus::Suspended)
    }

    fn for_person(&self, user: UserId, roles: RealmRoles, action: Action, target: &Target) -> Verdict {
        let rule = action.rule();
        let scope = target.address.scope;
        if roles == RealmRoles::default() {
            return deny(
                Code::InsufficientPermissions,
                "the token has none of the realm roles user, admin, auditor and provisioner",
            );
        }
        if rule.people && (roles.user || rule.effect != Effect::Write) {
            return allow("user", Basis::SignedIn);
        }
        if rule.is_for_staff() || (scope == Scope::Platform && !rule.people) {
            return deny(Code::AdminRequired, format!("{action} needs {}", staff_for(action)));
        }
        let Some(tenant_role) = self.tenant_role(user).filter(|_| roles.user) else {
            let sees_it =
                roles.auditor || rule.people || (roles.provisioner && target.address.kind == ResourceType::Allocation);
            return if sees_it {
                deny(Code::InsufficientPermissions, format!("{action} needs the realm role user and a membership"))
            } else {
                deny(Code::NotFound, "not a member of the tenant")
            };
        };
        if let (Some(project), Some(_)) = (scope.project_id(), rule.project) {
            return self.in_project(user, tenant_role, project, action, target);
        }
        match rule.tenant {
            Some(who) if who.admits(tenant_role) => allow(tenant_role.as_str(), Basis::TenantRole(tenant_role)),
            Some(who) => {
                deny(Code::InsufficientPermissions, format!("{action} needs {}, not {tenant_role}", who.describe()))
            }
            None if rule.operator => {
                deny(Code::InsufficientPermissions, format!("only the runtime's operator may {action}"))
            }
            None => deny(Code::InsufficientPermissions, format!("{action} applies only within a project")),
        }
    }

    fn in_project(
        &self,
        user: UserId,
        tenant_role: Role,
        project: ProjectId,
        action: Action,
        target: &Target,
    ) -> Verdict {
        let rule = action.rule();
        let is_own = target.owner.is_none_or(|owner| self.survivor_of(owner) == user.uuid());
        let least = if rule.own_only && !is_own { Role::Admin } else { rule.project.unwrap_or(Role::Owner) };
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
        let mut sees_it = own_role.is_some();
        for grant in self.grants_on(project, target) {
            let Some(role) = self.project_role(user, grant.grantee_project_id) else { continue };
            sees_it = true;
            if role >= least && rule.is_grantable() && action.among(&grant.actions).is_some() {
                return allow(role.as_str(), Basis::Grant(grant.id, grant.grantee_project_id));
            }
        }
        let whose = if least == rule.project.unwrap_or(least) { "" } else { " on what is someone else's" };
        let held =
            own_role.map_or("no role there and no grant that covers it".to_owned(), |role| format!("the role {role}"));
        let code = if sees_it { Code::InsufficientPermissions } else { Code::NotFound };
        deny(code, format!("{action}{whose} needs the project role {least} or higher; the subject has {held}"))
    }

    fn for_service_account(&self, id: Id<ServiceAccount>, action: Action, target: &Target) -> Verdict {
        let rule = action.rule();
        let Some(account) = self.tenant.get(id).filter(|account| account.is_active()) else {
            return deny(Code::NotFound, "no such active service account");
        };
        let Some(project) = target.address.scope.project_id().filter(|_| rule.is_scope()) else {
            return deny(
                Code::TokenScopeInvalid,
                format!(
                    "a service account cannot {action} here: it acts only within a project, and never changes access or policy"
                ),
            );
        };
        let mut grant = None;
        if account.project_id != Some(project) {
            let mut grants =
                self.grants_on(project, target).filter(|g| Some(g.grantee_project_id) == account.project_id).peekable();
            let code = if grants.peek().is_some() { Code::TokenScopeInvalid } else { Code::NotFound };
            grant = grants.find(|grant| rule.is_grantable() && action.among(&grant.actions).is_some());
            if grant.is_none() {
                return deny(code, format!("the account belongs to another project, and no grant gives it {action}"));
            }
        }
        let Some(scope) = action.among(&account.scopes) else {
            return deny(Code::TokenScopeInvalid, format!("the service account lacks the scope {action}"));
        };
        let basis = grant.map_or_else(|| Basis::Scope(scope.to_owned()), |g| Basis::Grant(g.id, g.grantee_project_id));
        allow("service_account", basis)
    }

    fn for_operator(&self, id: Id<OperatorIdentity>, action: Action, target: &Target) -> Verdict {
        let own = self.tenant.get(id).and_then(|operator| operator.shared_runtime_id);
        if target.runtime.is_some() && target.runtime != own {
            deny(Code::NotFound, "the operator serves another runtime")
        } else if target.runtime.is_some() && action.rule().operator {
            allow("shared_runtime_operator", Basis::Operator)
        } else {
            deny(Code::TokenScopeInvalid, "an operator may only read its own runtime and report on it")
        }
    }

    /// The unexpired grants of `project` whose resource covers the target.
    fn grants_on(&self, project: ProjectId, target: &Target) -> impl Iterator<Item = &Record<Grant>> {
        let name = target.name.clone().unwrap_or_else(|| target.address.name(&self.region).to_string());
        self.tenant.all::<Grant>().filter(move |grant| {
            grant.project_id == Some(project)
                && grant.expires_at.is_none_or(|end| end > self.now)
                && NamePattern::covers(&grant.resource, &name)
        })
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

fn by_realm_role(roles: RealmRoles, action: Action) -> Option<Permit> {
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
    Some(Permit { role, basis: Basis::RealmRole(name) })
}

fn staff_for(action: Action) -> &'static str {
    match action.rule() {
        rule if rule.provisioner => "the realm role admin or provisioner",
        rule if rule.effect == Effect::Read => "the realm role admin or auditor",
        _ => "the realm role admin",
    }
}
