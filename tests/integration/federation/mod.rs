//! Tenants' own providers, each of which is an independent one on loopback.

mod broker;
mod erasure;
mod linking;
mod providers;
mod sessions;

use tenure::dev::issuer::Identity;

use crate::support::sso::SsoOrg;
use crate::support::*;

/// A user of the platform's provider who has this verified email.
fn platform_user(app: &TestApp, sub: &str, email: &str) -> Client {
    app.signed_in(&Identity::new(sub).with_email(email))
}

/// The employee `name`, as a member who so far knows only the platform's provider.
async fn invited(app: &TestApp, tenant: &SsoOrg, name: &str, role: &str) -> Client {
    let client = platform_user(app, name, &text(&tenant.claims(name), "email"));
    client.post("/invitations/accept", json!({ "token": tenant.org.invite(role).await })).await.ok();
    client
}

/// The body with which the user who has the employee's email can link them.
async fn link_offer(tenant: &SsoOrg, name: &str) -> Value {
    json!({ "link_token": tenant.sign_in(name).await.refused(409, "link_required")["link_token"] })
}

async fn merge(survivor: &Client, other: &Client) -> Reply {
    survivor.post("/me/merge", json!({ "access_token": other.token })).await
}
