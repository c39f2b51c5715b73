//! A tenant, as its own people manage it.

use tenure_aggregates::tenant::{DeleteTenant, Tenant, UpdateTenant};
use tenure_projections::tenants::billing_anchors;

use crate::http::prelude::*;

pub fn routes(api: &mut Api) {
    api.get("/orgs/{org_id}", Action::TenantRead, "Read a tenant", read);
    api.patch("/orgs/{org_id}", Action::TenantUpdate, "Change a tenant's name or slug", update);
    api.delete("/orgs/{org_id}", Action::TenantDelete, "Delete a tenant", delete)
        .describe("Ends all memberships. Refused with `not_empty` while anything runs. The log stays, for auditors.");
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Tenant")]
pub struct TenantView {
    #[serde(flatten)]
    pub tenant: Resource<Tenant>,
    /// The billing anchor. Only owners and the platform's staff get this field.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stripe_customer_id: Option<Option<String>>,
}

pub async fn show_tenant(call: &Call, tenant: Record<Tenant>, with_billing: bool) -> Result<TenantView> {
    let mut stripe_customer_id = None;
    if with_billing {
        stripe_customer_id = Some(billing_anchors(&call.app.pool, [tenant.id]).await?.remove(&tenant.id));
    }
    Ok(TenantView { tenant: call.resource(tenant), stripe_customer_id })
}

/// The tenant as a response, with as much as the caller may see.
pub async fn reply(call: &Call, tenant: Record<Tenant>) -> Result<Reply<TenantView>> {
    let with_billing = call.context(tenant.id).await?.allows(Action::BillingRead, &tenant);
    Ok(Reply::versioned(tenant.version, show_tenant(call, tenant, with_billing).await?))
}

async fn read(call: Call, org: OrgId) -> Result<Reply<TenantView>> {
    let cx = call.enter(org, Action::TenantRead).await?;
    reply(&call, cx.tenant.get_even_deleted(org).ok_or_else(Refusal::not_found)?.clone()).await
}

async fn update(call: Call, org: OrgId, Body(command): Body<UpdateTenant>) -> Result<Reply<TenantView>> {
    let tenant = call.command(org).run(move |tx| tx.change(org, &command)).await?;
    reply(&call, tenant).await
}

async fn delete(call: Call, org: OrgId) -> Result<NoContent> {
    call.command(org).run(move |tx| tx.change(org, &DeleteTenant)).await?;
    Ok(NoContent)
}
