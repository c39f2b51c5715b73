use serde_json::{Value, json};

use super::*;
use crate::access::Principal;
use crate::prelude::*;
use crate::tenant::{AssignPlan, remove_member};
use crate::testing::{World, input, staff, user_id};

const TIMEOUT: &Spec = keys::PLACEMENT_TIMEOUT_SECONDS.0;

/// A world whose tenant is on a plan, and its five scopes, the least specific first.
fn world_and_scopes() -> (World, [PolicyScope; 5]) {
    let mut world = World::new();
    let (org, plan) = (world.org, "pro".parse().unwrap());
    world.run(staff("admin"), |tx| DefinePlan {}.run(&plan, tx)).unwrap();
    world.run(staff("admin"), |tx| tx.change(org, &input::<AssignPlan>(json!({ "plan": "pro" })))).unwrap();
    let (project, user) = (PolicyScope::Project(world.project), PolicyScope::User(org, user_id(world.owner)));
    (world, [PolicyScope::Global, PolicyScope::Plan(plan), PolicyScope::Tenant(org), project, user])
}

fn set(world: &mut World, who: Principal, scope: &PolicyScope, key: &str, value: Value) -> Result<(), Refusal> {
    world.run(who, |tx| SetPolicy { value, reason: None }.run(scope, key, tx)).map(drop)
}

fn owners_policy(world: &World) -> Policy<'_> {
    world.cx.policy().in_project(Some(world.project)).for_principal(Some(world.owner.id()))
}

#[test]
fn the_most_specific_value_wins_in_every_combination_and_clearing_falls_back() {
    for combination in 0..32 {
        let (mut world, scopes) = world_and_scopes();
        let chosen: Vec<_> = (1..).zip(&scopes).filter(|(n, _)| combination >> (n - 1) & 1 == 1).collect();
        for (value, scope) in &chosen {
            set(&mut world, staff("admin"), scope, TIMEOUT.key, json!(value)).unwrap();
        }
        for (value, scope) in chosen.into_iter().rev() {
            let effective = owners_policy(&world).explain(TIMEOUT);
            assert_eq!((effective.value, effective.scope), (json!(value), scope.level()));
            assert_eq!(owners_policy(&world).get(keys::PLACEMENT_TIMEOUT_SECONDS), value);
            world.run(staff("admin"), |tx| clear_policy(scope, TIMEOUT.key, tx)).unwrap();
        }
        let effective = owners_policy(&world).explain(TIMEOUT);
        assert_eq!((effective.value, effective.scope), (json!(900), Level::Global));
    }
}

#[test]
fn the_chain_shows_every_level_and_where_the_key_can_be_set() {
    let (mut world, [_, plan, ..]) = world_and_scopes();
    set(&mut world, staff("admin"), &plan, keys::MAX_GPUS_PER_TENANT.0.key, json!(128)).unwrap();
    let chain = owners_policy(&world).explain(keys::MAX_GPUS_PER_TENANT.0).chain;
    assert_eq!(
        json!(chain.iter().map(|link| (link.scope, &link.value, link.settable)).collect::<Vec<_>>()),
        json!([
            ["user", null, false],
            ["project", null, false],
            ["tenant", null, true],
            ["plan", 128, true],
            ["global", 64, true]
        ])
    );
}

#[test]
fn every_default_is_within_its_own_bounds() {
    for spec in Spec::ALL {
        assert_eq!(spec.check_value(&spec.default_value()), Ok(()), "{}", spec.key);
    }
}

#[test]
fn a_tenant_can_neither_set_nor_clear_the_platforms_limits_at_any_scope() {
    let (mut world, scopes) = world_and_scopes();
    let owner = world.owner;
    for key in [keys::MAX_GPUS_PER_TENANT, keys::REQUESTS_PER_MINUTE, keys::PROVISIONING_TIMEOUT_SECONDS] {
        let name = key.0.key;
        set(&mut world, staff("admin"), &scopes[2], name, json!(60)).unwrap();
        for scope in &scopes {
            let expected = if scope.level() <= Level::Tenant { Code::AdminRequired } else { Code::ValidationError };
            assert_eq!(set(&mut world, owner, scope, name, json!(1000)).unwrap_err().code, expected);
            assert_eq!(world.refusal(owner, |tx| clear_policy(scope, name, tx)), expected);
        }
        assert_eq!(owners_policy(&world).get(key), 60);
    }
}

#[test]
fn a_project_admin_sets_the_projects_timeout_but_not_its_quota_or_the_tenants_values() {
    let (mut world, [_, _, tenant, project, _]) = world_and_scopes();
    let admin = world.project_member(world.project, Role::Admin);
    let mut attempt = |scope, key| set(&mut world, admin, scope, key, json!(5)).map_err(|refusal| refusal.code);
    assert_eq!(attempt(&project, TIMEOUT.key), Ok(()));
    assert_eq!(attempt(&project, keys::MAX_GPUS_PER_PROJECT.0.key), Err(Code::InsufficientPermissions));
    assert_eq!(attempt(&project, keys::MAX_CONCURRENT_PER_USER.0.key), Err(Code::InsufficientPermissions));
    assert_eq!(attempt(&tenant, TIMEOUT.key), Err(Code::InsufficientPermissions));
}

#[test]
fn a_bad_key_plan_scope_or_value_is_refused_with_what_is_allowed() {
    let (mut world, [global, .., user]) = world_and_scopes();
    let (isolation, no_plan) = (keys::ISOLATION_MODEL.0.key, PolicyScope::Plan("gold".parse().unwrap()));
    let bad_values = [json!(0), json!(604_801), json!("60"), json!(1.5), json!(null), json!(u64::MAX)];
    let cases = bad_values.map(|value| (&global, TIMEOUT.key, value, "value", "from 1 to 604800")).into_iter().chain([
        (&global, isolation, json!("none"), "value", "user-revoke, full-reimage"),
        (&global, "allocation.colour", json!(1), "key", TIMEOUT.key),
        (&user, isolation, json!("user-revoke"), "scope", "global, plan, tenant, project"),
        (&no_plan, TIMEOUT.key, json!(1), "plan", "pro"),
    ]);
    for (scope, key, value, field, says) in cases {
        let refusal = set(&mut world, staff("admin"), scope, key, value).unwrap_err();
        assert_eq!((refusal.code, &refusal.details["field"]), (Code::ValidationError, &json!(field)));
        assert!(refusal.message.contains(says), "{refusal}");
    }
}

#[test]
fn each_change_is_audited_with_both_values_and_a_repeat_is_no_change() {
    let (mut world, [_, _, tenant, ..]) = world_and_scopes();
    let (owner, before) = (world.owner, world.events.len());
    for value in [10, 20, 20] {
        set(&mut world, owner, &tenant, TIMEOUT.key, json!(value)).unwrap();
    }
    for _ in 0..2 {
        world.run(owner, |tx| clear_policy(&tenant, TIMEOUT.key, tx)).unwrap();
    }
    let change = |old: Value, new: Value| json!({ "policy_key": TIMEOUT.key, "old_value": old, "new_value": new });
    assert_eq!(
        world.events[before..].iter().map(|event| json!(event.data.audit.metadata)).collect::<Vec<_>>(),
        [change(json!(null), json!(10)), change(json!(10), json!(20)), change(json!(20), json!(null))]
    );
}

#[test]
fn a_removed_members_overrides_go_with_them() {
    let mut world = World::new();
    let (org, owner, member) = (world.org, world.owner, world.member(Role::Member));
    let scope = PolicyScope::User(org, user_id(member));
    set(&mut world, owner, &scope, TIMEOUT.key, json!(5)).unwrap();
    world.run(owner, |tx| remove_member(user_id(member), tx)).unwrap();
    assert_eq!(world.cx.policy().for_principal(Some(member.id())).get(keys::PLACEMENT_TIMEOUT_SECONDS), 900);
    assert_eq!(set(&mut world, owner, &scope, TIMEOUT.key, json!(5)).unwrap_err().code, Code::NotFound);
}
