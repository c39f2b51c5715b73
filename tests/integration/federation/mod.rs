//! Tenants' own providers, each of which is an independent one on loopback.

mod broker;
mod erasure;
mod linking;
mod providers;
mod sessions;

use sqlx::AssertSqlSafe;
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

/// The tables that hold `needle`, as text or as bytes.
async fn tables_holding(app: &TestApp, needle: &str) -> Vec<String> {
    let tables = sqlx::query_scalar("SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' ORDER BY 1");
    let (tables, mut holding): (Vec<String>, _) = (tables.fetch_all(&app.pool).await.unwrap(), Vec::new());
    for table in tables {
        let sql = format!(
            "SELECT EXISTS (SELECT FROM {table} r
             WHERE strpos(r::text, $1) + strpos(r::text, encode(convert_to($1, 'UTF8'), 'hex')) > 0)"
        );
        if sqlx::query_scalar(AssertSqlSafe(sql)).bind(needle).fetch_one(&app.pool).await.unwrap() {
            holding.push(table);
        }
    }
    holding
}
