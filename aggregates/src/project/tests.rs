use serde_json::{Value, json};

use super::*;
use crate::access::Principal;
use crate::allocation::RequestAllocation;
use crate::tenant::remove_member;
use crate::testing::{World, input, person, user_id};
use crate::{Decision, Emitted};

fn add_key(world: &mut World, who: Principal, project: ProjectId, name: &str) -> Result<Record<SshKey>, Refusal> {
    let command = AddSshKey { name: name.parse().unwrap(), fingerprint: format!("SHA256:{name}") };
    world.run(who, |tx| tx.create(tx.get(project)?.scope(), &command))
}

fn terms(world: &World, actions: Value) -> Value {
    json!({ "actions": actions, "resource": format!("core42:aicloud:region-1:{}:*", world.scope()) })
}

#[test]
fn the_default_project_can_be_renamed_and_not_deleted() {
    let world = World::new();
    let address = Address::new(world.scope(), Project::TYPE, world.project);
    let created = || Emitted(ProjectEvent::Created { name: "default".into(), is_default: true });
    let given = || world.aggregate::<Project>().given(vec![created()]);
    given()
        .when(Decision::change(address, input::<UpdateProject>(json!({ "name": "main" }))))
        .then_expect_events(vec![Emitted(ProjectEvent::Updated { name: "main".into() })]);
    given()
        .when(Decision::change(address, DeleteProject))
        .then_expect_error_message("the default project cannot be deleted");
}

#[test]
fn a_name_is_unique_ignoring_case_until_a_delete_frees_it() {
    let mut world = World::new();
    let (org, project) = (world.org, world.new_project("Café"));
    let same: CreateProject = input(json!({ "name": "CAFE\u{301}" }));
    assert_eq!(world.refusal(world.owner, |tx| same.run(org, tx)), Code::NameTaken);
    world.run(world.owner, |tx| tx.change(project, &DeleteProject)).unwrap();
    world.run(world.owner, |tx| same.run(org, tx)).unwrap();
}

#[test]
fn deleting_a_project_ends_all_that_was_in_it_and_nothing_can_be_added_after() {
    let mut world = World::new();
    let project = world.new_project("ml");
    let member = world.project_member(project, Role::Owner);
    add_key(&mut world, member, project, "laptop").unwrap();
    world.service_account(project, &["allocation.read"]);
    let grant = world.grant(project, terms(&world, json!(["allocation.read"]))).unwrap();
    world.run(member, |tx| tx.change(project, &DeleteProject)).unwrap();

    assert!(world.cx.tenant.residents().all(|record| record.address().scope.project_id() != Some(project)));
    assert!(world.cx.get(grant.id).is_err());
    let owner = world.owner;
    assert_eq!(add_key(&mut world, owner, project, "late").unwrap_err().code, Code::NotFound);
}

#[test]
fn a_project_in_which_something_runs_cannot_be_deleted() {
    let mut world = World::new();
    let (busy, idle) = (world.new_project("busy"), world.new_project("idle"));
    let request: RequestAllocation = input(json!({ "project_id": busy, "sku": "h100", "gpus": 1 }));
    world.run(world.owner, |tx| request.run(tx)).unwrap();
    assert_eq!(world.refusal(world.owner, |tx| tx.change(busy, &DeleteProject)), Code::NotEmpty);
    world.run(world.owner, |tx| tx.change(idle, &DeleteProject)).unwrap();
}

#[test]
fn a_project_admin_neither_deletes_it_nor_changes_its_owners() {
    let mut world = World::new();
    let project = world.new_project("ml");
    let (admin, owner) = (world.project_member(project, Role::Admin), world.project_member(project, Role::Owner));
    let set = |who, role| move |tx: &mut Transaction| set_project_role(project, user_id(who), role, tx);
    let refusals = [
        world.refusal(admin, |tx| tx.change(project, &DeleteProject)),
        world.refusal(admin, set(admin, Role::Owner)),
        world.refusal(admin, set(owner, Role::Viewer)),
        world.refusal(admin, |tx| remove_project_member(project, user_id(owner), tx)),
    ];
    assert_eq!(refusals, [Code::InsufficientPermissions; 4]);
    assert_eq!(world.run(owner, set(admin, Role::Owner)).unwrap().version, 2);
}

#[test]
fn only_members_of_the_tenant_get_a_project_role() {
    let mut world = World::new();
    let project = world.project;
    let refusal = world.run(world.owner, |tx| set_project_role(project, user_id(person()), Role::Viewer, tx));
    assert_eq!(refusal.unwrap_err().details["field"], "user_id");
}

#[test]
fn a_key_is_revoked_and_kept_when_whoever_added_it_can_no_longer_use_the_project() {
    type Loss = fn(ProjectId, UserId, &mut Transaction) -> Result<(), Refusal>;
    let losses: [Loss; 3] = [
        |_, user, tx| remove_member(user, tx).map(drop),
        |project, user, tx| remove_project_member(project, user, tx).map(drop),
        |project, user, tx| set_project_role(project, user, Role::Viewer, tx).map(drop),
    ];
    for lose in losses {
        let mut world = World::new();
        let (project, owner) = (world.project, world.owner);
        let member = world.project_member(project, Role::Member);
        let keys = [(member, "a"), (owner, "b")].map(|(who, name)| add_key(&mut world, who, project, name).unwrap().id);
        world.run(owner, |tx| lose(project, user_id(member), tx)).unwrap();
        assert_eq!(keys.map(|id| world.cx.get(id).unwrap().may_log_in(&world.cx)), [false, true]);
    }
}

#[test]
fn a_project_has_a_key_once_and_a_member_deletes_only_their_own() {
    let mut world = World::new();
    let project = world.project;
    let [member, other] = [(); 2].map(|()| world.project_member(project, Role::Member));
    let key = add_key(&mut world, member, project, "laptop").unwrap();
    let same_name = AddSshKey { name: "Laptop".parse().unwrap(), fingerprint: "another".into() };
    assert_eq!(world.refusal(other, |tx| tx.create(key.scope(), &same_name)), Code::NameTaken);
    let same_key = AddSshKey { name: "desk".parse().unwrap(), fingerprint: key.fingerprint.clone() };
    assert_eq!(world.refusal(other, |tx| tx.create(key.scope(), &same_key)), Code::AlreadyExists);
    assert_eq!(world.refusal(other, |tx| tx.change(key.id, &DeleteSshKey)), Code::InsufficientPermissions);
    world.run(member, |tx| tx.change(key.id, &DeleteSshKey)).unwrap();
}

#[test]
fn a_grant_names_no_iam_policy_or_staff_action() {
    let mut world = World::new();
    let other = world.new_project("other");
    for actions in [
        json!([]),
        json!(["member.*"]),
        json!(["policy.read"]),
        json!(["worker.*"]),
        json!(["allocation.force_release"]),
    ] {
        assert_eq!(world.grant(other, terms(&world, actions)).unwrap_err().details["field"], "actions");
    }
}

#[test]
fn a_grant_is_of_this_projects_resources_and_to_another_project_of_the_tenant() {
    let mut world = World::new();
    let (other, good) = (world.new_project("other"), terms(&world, json!(["storage.read"])));
    for grantee in [world.project, Id::new(Uuid::now_v7())] {
        assert_eq!(world.grant(grantee, good.clone()).unwrap_err().details["field"], "grantee_project_id");
    }
    let (org, project) = (world.org, world.project);
    for resource in [format!("region-1:{org}:{other}:*"), format!("region-1:{org}:*"), format!("r2:{org}:{project}:*")]
    {
        let terms = json!({ "actions": ["storage.read"], "resource": format!("core42:aicloud:{resource}") });
        assert_eq!(world.grant(other, terms).unwrap_err().details["field"], "resource");
    }
}

#[test]
fn an_expired_grant_is_kept_for_a_week() {
    let mut world = World::new();
    let (other, mut terms) = (world.new_project("other"), terms(&world, json!(["storage.read"])));
    terms["expires_at"] = json!(world.cx.now.plus_seconds(60));
    let id = world.grant(other, terms).unwrap().id;
    for (days, is_ended) in [(7, false), (1, true)] {
        world.cx.now = world.cx.now.plus_seconds(days * 24 * 60 * 60);
        let grant = world.run(crate::access::Principal::System, |tx| tx.change(id, &crate::EndExpired::default()));
        assert_eq!(grant.unwrap().deleted_at.is_some(), is_ended);
    }
}

#[test]
fn an_update_clears_a_grants_expiry_with_null_and_keeps_it_when_silent() {
    let world = World::new();
    let grant = Grant {
        grantee_project_id: Id::new(Uuid::now_v7()),
        actions: vec!["storage.read".into()],
        resource: "*".into(),
        expires_at: Some(world.cx.now.plus_seconds(60)),
    };
    let when = |body| {
        let update = Decision::change(Address::collection(world.scope(), Grant::TYPE), input::<UpdateGrant>(body));
        world.aggregate::<Grant>().given(vec![Emitted(GrantEvent::Created(grant.clone()))]).when(update)
    };
    when(json!({})).then_expect_events(vec![]);
    when(json!({ "expires_at": world.cx.now })).then_expect_error_message("expires_at: must be in the future");
    when(json!({ "expires_at": null }))
        .then_expect_events(vec![Emitted(GrantEvent::Updated(Grant { expires_at: None, ..grant.clone() }))]);
}
