//! The access decision as a question about a resource name, for other services and for auditors.

use super::{Action, Principal, RealmRoles, Target};
use crate::ResourceName;
use crate::machine::{Machine, OperatorIdentity, ServiceAccount};
use crate::prelude::*;

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "AccessAnswer")]
pub struct Answer {
    pub allowed: bool,
    /// The role, scope or grant that allows it, or what is missing.
    pub reason: String,
    /// The role in which the subject acts there. Null if it has none.
    pub effective_role: Option<&'static str>,
    pub input: Input,
}

/// What was decided on, as it was read from the name.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "AccessInput")]
pub struct Input {
    pub tenant_id: Option<OrgId>,
    pub project_id: Option<ProjectId>,
    pub resource_type: String,
    pub resource_id: String,
    pub resource_name: String,
}

/// May `subject_id`, or else the caller, do `action` to what `name` names?
#[derive(Debug, Clone)]
pub struct Question {
    action: Action,
    name: ResourceName,
    address: Address,
    subject_id: Option<Uuid>,
}

impl Question {
    pub fn new(action: Action, name: ResourceName, subject_id: Option<Uuid>) -> Result<Self, Refusal> {
        let id = name.resource_id().parse().unwrap_or(Uuid::nil());
        let address = Address::new(name.scope(), name.registered_type()?, id);
        Ok(Self { action, name, address, subject_id })
    }

    /// Where the named resource is, if it exists.
    pub fn address(&self) -> Address {
        self.address
    }

    /// The log whose readers may ask about other subjects, and about the past.
    pub fn log(&self) -> Address {
        let platform = Address::collection(Scope::Platform, self.address.kind);
        self.address.scope.org_id().map_or(platform, Address::tenant)
    }

    /// The subject, if it is not the caller.
    pub fn other_subject(&self, cx: &Context) -> Option<Uuid> {
        self.subject_id.filter(|id| *id != cx.caller.id())
    }

    /// Refuses a caller who asks about someone else and may not.
    pub fn admit(&self, cx: &Context) -> Result<(), Refusal> {
        if self.other_subject(cx).is_some() {
            cx.require(Action::AuditRead, self.log())?;
        }
        Ok(())
    }

    /// Whether the answer turns on whose the resource is, and `cx` does not hold its record.
    pub fn needs_record(&self, cx: &Context) -> bool {
        if !self.action.rule().own_only || cx.tenant.any(self.address.kind, self.address.id).is_some() {
            return false;
        }
        let allows = |principal, owner| cx.decide(principal, self.action, &Target { owner, ..self.target(cx) }).is_ok();
        self.subject(cx).is_ok_and(|principal| allows(principal, None) && !allows(principal, Some(Uuid::max())))
    }

    /// The answer that `cx`'s facts give, which may be those of the past.
    pub fn answer(&self, cx: &Context) -> Answer {
        let answer = |allowed, reason, effective_role| Answer { allowed, reason, effective_role, input: self.input() };
        if *self.name.region() != cx.region {
            return answer(false, format!("the name is of another region; this is {}", cx.region), None);
        }
        let subject = match self.subject(cx) {
            Ok(subject) => subject,
            Err(why) => return answer(false, why.to_owned(), None),
        };
        match cx.decide(subject, self.action, &self.target(cx)) {
            Ok(permit) => answer(true, permit.to_string(), Some(permit.role)),
            Err(denial) if denial.code != Code::NotFound => {
                answer(false, denial.reason, cx.role_of(subject, self.address.scope))
            }
            Err(denial) if self.other_subject(cx).is_some() || cx.allows(Action::AuditRead, self.log()) => {
                answer(false, denial.reason, None)
            }
            Err(_) => {
                let action = self.action;
                answer(false, format!("{action} needs a role in the resource's tenant and project, or a grant"), None)
            }
        }
    }

    /// Realm roles are only in tokens, so another person is judged by their memberships alone.
    fn subject(&self, cx: &Context) -> Result<Principal, &'static str> {
        let Some(id) = self.other_subject(cx) else { return Ok(cx.caller.principal) };
        if !cx.is_user_active(id) {
            return Err("the user is disabled or erased");
        }
        let member = cx.tenant_role(Id::new(id)).map(|_| Principal::user(Id::new(id), RealmRoles::USER));
        member
            .or_else(|| machine::<ServiceAccount>(id, cx))
            .or_else(|| machine::<OperatorIdentity>(id, cx))
            .ok_or("the subject is not a member, service account or operator of the tenant")
    }

    fn target(&self, cx: &Context) -> Target {
        let Address { kind, id, .. } = self.address;
        let name = self.name.to_string();
        match cx.tenant.any(kind, id) {
            Some(record) if record.address().name(&cx.region) == self.name => Target::of(&**record),
            _ => {
                let runtime = (kind == ResourceType::SharedRuntime).then_some(id);
                Target { address: self.address, owner: None, runtime, name: Some(name) }
            }
        }
    }

    fn input(&self) -> Input {
        Input {
            tenant_id: self.address.scope.org_id(),
            project_id: self.address.scope.project_id(),
            resource_type: self.name.resource_type().to_owned(),
            resource_id: self.name.resource_id().to_owned(),
            resource_name: self.name.to_string(),
        }
    }
}

fn machine<M: Machine>(id: Uuid, cx: &Context) -> Option<Principal> {
    let record = cx.tenant.get::<M>(Id::new(id))?;
    Some(M::principal(record.id, record.org_id?))
}
