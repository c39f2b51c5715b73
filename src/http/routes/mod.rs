//! The handlers, one module for each kind of resource.

mod allocations;
mod apps;
mod audit_logs;
mod events;
mod me;
mod projects;
mod proofs;
mod resource_names;
mod skus;
mod state;
mod tenants;

use super::Api;

pub fn all() -> Api {
    let mut api = Api::default();
    api.section("Users", me::routes);
    api.section("Tenants", tenants::routes);
    api.section("Projects", projects::routes);
    api.section("SKUs", skus::routes);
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
    api.section("Resource names", resource_names::routes);
    api
}
