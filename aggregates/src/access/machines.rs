//! What a machine holds: a service account its scopes, and an operator its one runtime.

use super::verdict::{Basis, allow, deny};
use super::{Action, Denial, Target, Verdict};
use crate::machine::{Machine, OperatorIdentity, ServiceAccount};
use crate::{ActorType, Code, Context, Id};

const SERVICE_ACCOUNT: &str = ActorType::ServiceAccount.as_str();
const OPERATOR: &str = ActorType::SharedRuntimeOperator.as_str();

impl Context {
    pub(super) fn for_service_account(&self, id: Id<ServiceAccount>, action: Action, target: &Target) -> Verdict {
        let rule = action.rule();
        let Some(account) = self.tenant.get(id).filter(|account| account.is_active()) else {
            return deny(Code::NotFound, "the service account is disabled or deleted");
        };
        self.check_suspension(action, || Action::AppInstanceReport.among(&account.scopes).is_some())?;
        if rule.machines {
            return allow(SERVICE_ACCOUNT, Basis::SignedIn);
        }
        let Some(project) = target.address.scope.project_id().filter(|_| action != Action::ProjectCreate) else {
            return deny(Code::TokenScopeInvalid, "a service account acts only within a project");
        };
        let mut grant = None;
        if account.project_id != Some(project) {
            let mut grants =
                self.grants_on(project, target).filter(|g| Some(g.grantee_project_id) == account.project_id).peekable();
            let code = if grants.peek().is_some() { Code::TokenScopeInvalid } else { Code::NotFound };
            grant = grants.find(|grant| grant.gives(action));
            if grant.is_none() {
                return deny(code, format!("the account belongs to another project, and no grant gives it {action}"));
            }
        }
        if !rule.is_scope() {
            return deny(Code::TokenScopeInvalid, format!("no service account can {action}, whatever its scopes"));
        }
        let Some(scope) = action.among(&account.scopes) else {
            return deny(Code::TokenScopeInvalid, format!("the service account lacks the scope {action}"));
        };
        let basis = grant.map_or_else(|| Basis::Scope(scope.to_owned()), |g| Basis::Grant(g.id, g.grantee_project_id));
        allow(SERVICE_ACCOUNT, basis)
    }

    pub(super) fn for_operator(&self, id: Id<OperatorIdentity>, action: Action, target: &Target) -> Verdict {
        let Some(operator) = self.tenant.get(id) else {
            return deny(Code::NotFound, "the operator identity is deleted");
        };
        self.check_suspension(action, || true)?;
        match target.runtime {
            _ if action.rule().machines => allow(OPERATOR, Basis::SignedIn),
            Some(runtime) if Some(runtime) != operator.shared_runtime_id => {
                deny(Code::NotFound, "the operator does not serve this runtime")
            }
            Some(_) if action.rule().operator => allow(OPERATOR, Basis::Operator),
            _ => deny(Code::TokenScopeInvalid, "an operator may only read its own runtime and report on it"),
        }
    }

    /// A suspended tenant's machines can only report, and get the token that a report takes.
    fn check_suspension(&self, action: Action, can_report: impl FnOnce() -> bool) -> Result<(), Denial> {
        if !self.is_suspended() || action.rule().report || (action == Action::TokenIssue && can_report()) {
            return Ok(());
        }
        deny(Code::TenantSuspended, "the tenant is suspended: its machines can only report a teardown")
    }
}
