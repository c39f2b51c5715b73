//! The handlers, one module for each kind of resource.

mod admin_tenants;
mod allocations;
mod apps;
mod audit_logs;
mod authorize;
mod break_glass;
mod credentials;
mod domains;
mod events;
mod grants;
mod identities;
mod identity_providers;
mod invitations;
mod machine_tokens;
mod me;
mod members;
mod nodes;
mod oauth;
mod operator_identities;
mod plans;
mod policies;
mod projects;
mod proofs;
mod quota;
mod resource_names;
mod service_accounts;
mod sign_in;
mod skus;
mod ssh_keys;
mod state;
mod tenants;
mod usage;
mod user_endings;

use super::Api;

pub fn all() -> Api {
    let mut api = Api::default();
    api.section("Users", me::routes);
    api.section("Users", identities::routes);
    api.section("Users", user_endings::routes);
    api.section("Sign-in", sign_in::routes);
    api.section("Federation", domains::routes);
    api.section("Federation", identity_providers::routes);
    api.section("Tenants", tenants::routes);
    api.section("Projects", projects::routes);
    api.section("Members", members::routes);
    api.section("Invitations", invitations::routes);
    api.section("SSH keys", ssh_keys::routes);
    api.section("Grants", grants::routes);
    api.section("Access", authorize::routes);
    api.section("Service accounts", service_accounts::routes);
    api.section("Operator identities", operator_identities::routes);
    api.section("Machine tokens", machine_tokens::routes);
    api.section("Tenant administration", admin_tenants::routes);
    api.section("Break-glass", break_glass::routes);
    api.section("Policy", policies::routes);
    api.section("Policy", plans::routes);
    api.section("SKUs", skus::routes);
    api.section("Nodes", nodes::routes);
    api.section("Allocations", allocations::routes);
    api.section("Shared runtimes", apps::runtimes::routes);
    api.section("Attachments", apps::attachments::routes);
    api.section("Workers", apps::workers::routes);
    api.section("Submissions", apps::submissions::routes);
    api.section("App instances", apps::instances::routes);
    api.section("Storage namespaces", apps::storage::routes);
    api.section("Audit", audit_logs::routes);
    api.section("Audit", proofs::routes);
    api.section("Audit", state::routes);
    api.section("Events", events::routes);
    api.section("Quota and usage", quota::routes);
    api.section("Quota and usage", usage::routes);
    api.section("Resource names", resource_names::routes);
    api
}
