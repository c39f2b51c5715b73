//! A project's identity for CI, agents and other machinery. It can do what its scopes name.

use super::Machine;
use crate::AnyRecord;
use crate::access::{ActionPattern, Principal, Rule};
use crate::prelude::*;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ServiceAccount {
    pub name: String,
    pub scopes: Vec<String>,
    pub status: ServiceAccountStatus,
}

vocabulary! {
    pub enum ServiceAccountStatus {
        Active = "active",
        Disabled = "disabled",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum ServiceAccountEvent {
    /// A service account was created.
    #[serde(rename = "iam.service_account.created")]
    Created { name: String, scopes: Vec<String> },
    /// Its name or scopes changed. Tokens already issued get the new scopes at once.
    #[serde(rename = "iam.service_account.updated")]
    Updated { name: String, scopes: Vec<String> },
    /// Its tokens and credentials are refused.
    #[serde(rename = "iam.service_account.disabled")]
    Disabled { reason: Option<String> },
    /// It works again.
    #[serde(rename = "iam.service_account.enabled")]
    Enabled { reason: Option<String> },
    /// It was deleted. What it made stays with the project.
    #[serde(rename = "iam.service_account.deleted")]
    Deleted {},
}

type Decision = Result<Option<ServiceAccountEvent>, Refusal>;

impl Aggregate for ServiceAccount {
    const NAME: &str = "service_account";
    const TYPE: ResourceType = ResourceType::ServiceAccount;
    const READ: Action = Action::ServiceAccountRead;
    type Event = ServiceAccountEvent;

    fn start(event: &Self::Event, _: Timestamp) -> Option<Self> {
        let ServiceAccountEvent::Created { name, scopes } = event.clone() else { return None };
        Some(Self { name, scopes, status: ServiceAccountStatus::Active })
    }

    fn apply(account: &mut Record<Self>, event: &Self::Event) {
        match event.clone() {
            ServiceAccountEvent::Created { .. } => {}
            ServiceAccountEvent::Updated { name, scopes } => {
                (account.state.name, account.state.scopes) = (name, scopes)
            }
            ServiceAccountEvent::Disabled { .. } => account.status = ServiceAccountStatus::Disabled,
            ServiceAccountEvent::Enabled { .. } => account.status = ServiceAccountStatus::Active,
            ServiceAccountEvent::Deleted {} => account.delete(),
        }
    }

    fn react(applied: &Applied, tx: &mut Transaction) -> Result<(), Refusal> {
        tx.follow_project::<Self>(applied, |_| ServiceAccountEvent::Deleted {})
    }

    fn key(account: &Record<Self>) -> Option<Key> {
        Some(Key::name_in(account.project_id, &account.name))
    }

    fn status(&self) -> Option<&'static str> {
        Some(self.status.as_str())
    }
}

impl Machine for ServiceAccount {
    const CREDENTIAL: (&str, ResourceType) = ("service_account_credential", ResourceType::ServiceAccountCredential);

    fn is_active(&self) -> bool {
        self.status == ServiceAccountStatus::Active
    }

    fn principal(id: Id<Self>, org_id: OrgId) -> Principal {
        Principal::ServiceAccount { id, org_id }
    }
}

fn scopes(patterns: &[ActionPattern], account: Address, cx: &Context) -> Result<Vec<String>, Refusal> {
    ActionPattern::delegate(patterns, "scopes", Rule::is_scope, account, cx)
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreateServiceAccount {
    pub project_id: ProjectId,
    pub name: Name,
    /// What it may do in its project. No IAM or policy write can be a scope.
    pub scopes: Vec<ActionPattern>,
}

impl Create for CreateServiceAccount {
    type Of = ServiceAccount;
    const ACTION: Action = Action::ServiceAccountCreate;

    fn decide(&self, new: Address, cx: &Context) -> Result<ServiceAccountEvent, Refusal> {
        Ok(ServiceAccountEvent::Created { name: self.name.to_string(), scopes: scopes(&self.scopes, new, cx)? })
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UpdateServiceAccount {
    pub name: Option<Name>,
    pub scopes: Option<Vec<ActionPattern>>,
}

impl Change for UpdateServiceAccount {
    type Of = ServiceAccount;
    const ACTION: Action = Action::ServiceAccountUpdate;

    fn decide(&self, account: &Record<ServiceAccount>, cx: &Context) -> Decision {
        let name = self.name.as_deref().unwrap_or(&account.name).to_owned();
        let scopes = match &self.scopes {
            Some(patterns) => scopes(patterns, account.address(), cx)?,
            None => account.scopes.clone(),
        };
        Ok((name != account.name || scopes != account.scopes).then_some(ServiceAccountEvent::Updated { name, scopes }))
    }
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DisableServiceAccount {
    pub reason: Option<Reason>,
}

impl Change for DisableServiceAccount {
    type Of = ServiceAccount;
    const ACTION: Action = Action::ServiceAccountDisable;

    fn decide(&self, account: &Record<ServiceAccount>, _: &Context) -> Decision {
        Ok(account
            .is_active()
            .then_some(ServiceAccountEvent::Disabled { reason: self.reason.as_deref().map(str::to_owned) }))
    }
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EnableServiceAccount {
    pub reason: Option<Reason>,
}

impl Change for EnableServiceAccount {
    type Of = ServiceAccount;
    const ACTION: Action = Action::ServiceAccountUpdate;

    fn decide(&self, account: &Record<ServiceAccount>, _: &Context) -> Decision {
        Ok((!account.is_active())
            .then_some(ServiceAccountEvent::Enabled { reason: self.reason.as_deref().map(str::to_owned) }))
    }
}

pub struct DeleteServiceAccount;

impl Change for DeleteServiceAccount {
    type Of = ServiceAccount;
    const ACTION: Action = Action::ServiceAccountDelete;

    fn decide(&self, _: &Record<ServiceAccount>, _: &Context) -> Decision {
        Ok(Some(ServiceAccountEvent::Deleted {}))
    }
}
