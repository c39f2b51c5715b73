//! Commands on the tenant itself.

use super::{Tenant, TenantEvent, TenantStatus};
use crate::Slug;
use crate::policy::Plan;
use crate::prelude::*;

type Decision = Result<Option<TenantEvent>, Refusal>;

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UpdateTenant {
    pub name: Option<Name>,
    pub slug: Option<Slug>,
}

impl Change for UpdateTenant {
    type Of = Tenant;
    const ACTION: Action = Action::TenantUpdate;

    fn decide(&self, tenant: &Record<Tenant>, _: &Context) -> Decision {
        let name = self.name.as_deref().unwrap_or(&tenant.name).to_owned();
        let slug = self.slug.as_deref().unwrap_or(&tenant.slug).to_owned();
        Ok((name != tenant.name || slug != tenant.slug).then_some(TenantEvent::Updated { name, slug }))
    }
}

pub struct DeleteTenant;

impl Change for DeleteTenant {
    type Of = Tenant;
    const ACTION: Action = Action::TenantDelete;

    fn decide(&self, _: &Record<Tenant>, cx: &Context) -> Decision {
        cx.require_idle(None)?;
        Ok(Some(TenantEvent::Deleted {}))
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SuspendTenant {
    pub reason: Option<Reason>,
}

impl Change for SuspendTenant {
    type Of = Tenant;
    const ACTION: Action = Action::TenantSuspend;

    fn decide(&self, tenant: &Record<Tenant>, _: &Context) -> Decision {
        let reason = self.reason.as_deref().map(str::to_owned);
        Ok((tenant.status == TenantStatus::Active).then_some(TenantEvent::Suspended { reason }))
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ResumeTenant {
    pub reason: Option<Reason>,
}

impl Change for ResumeTenant {
    type Of = Tenant;
    const ACTION: Action = Action::TenantResume;

    fn decide(&self, tenant: &Record<Tenant>, _: &Context) -> Decision {
        let reason = self.reason.as_deref().map(str::to_owned);
        Ok((tenant.status == TenantStatus::Suspended).then_some(TenantEvent::Resumed { reason }))
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SetBillingAnchor {
    /// Null clears it.
    #[serde(deserialize_with = "Option::deserialize")]
    pub stripe_customer_id: Option<Name>,
}

impl Change for SetBillingAnchor {
    type Of = Tenant;
    const ACTION: Action = Action::BillingWrite;

    fn decide(&self, _: &Record<Tenant>, _: &Context) -> Decision {
        Ok(Some(TenantEvent::BillingChanged {}))
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AssignPlan {
    /// Null takes the tenant off its plan.
    #[serde(deserialize_with = "Option::deserialize")]
    pub plan: Option<Slug>,
}

impl Change for AssignPlan {
    type Of = Tenant;
    const ACTION: Action = Action::PlanAssign;

    fn decide(&self, tenant: &Record<Tenant>, cx: &Context) -> Decision {
        let plan = self.plan.as_ref().map(|plan| Plan::named(&cx.platform, plan)).transpose()?;
        let (old_value, new_value) = (tenant.plan.clone(), plan.map(|plan| plan.name.clone()));
        Ok((old_value != new_value).then_some(TenantEvent::PlanAssigned { old_value, new_value }))
    }
}
