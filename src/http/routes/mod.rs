//! The handlers, one module for each kind of resource.

mod allocations;
mod me;
mod projects;
mod resource_names;
mod skus;
mod tenants;

use super::Api;

pub fn all() -> Api {
    let mut api = Api::default();
    api.section("Users", me::routes);
    api.section("Tenants", tenants::routes);
    api.section("Projects", projects::routes);
    api.section("SKUs", skus::routes);
    api.section("Allocations", allocations::routes);
    api.section("Resource names", resource_names::routes);
    api
}
