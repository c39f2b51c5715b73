use serde_json::json;

use super::*;
use crate::access::{Principal, RealmRoles};
use crate::allocation::RequestAllocation;
use crate::platform::{DisableUser, RegisterUser};
use crate::testing::{World, input, person, staff, user_id};
use crate::{Decision, Emitted, Facts};

fn created() -> Emitted<Tenant> {
    Emitted(TenantEvent::Created { name: "Acme".into(), slug: "acme".into() })
}

fn set_role(who: Principal, role: Role) -> impl FnOnce(&mut Transaction) -> Result<Record<Membership>, Refusal> {
    move |tx| tx.change(tx.membership(user_id(who))?.id, &SetRole { role })
}

fn invite(role: Role) -> impl FnOnce(&mut Transaction) -> Result<Record<Invitation>, Refusal> {
    move |tx| tx.create(tx.org()?.scope(), &Invite { role, expires_at: None })
}

#[test]
fn signing_up_makes_a_tenant_its_default_project_and_an_owner_of_both() {
    let world = World::new();
    assert_eq!(
        world.last_events(4),
        ["iam.tenant.created", "iam.member.added", "iam.project.created", "iam.project_member.added"]
    );
    let owner = user_id(world.owner);
    assert_eq!(world.cx.tenant_role(owner), Some(Role::Owner));
    assert_eq!(world.cx.project_membership(owner, world.project).unwrap().role, Role::Owner);
    assert_eq!(world.cx.default_project().unwrap().scope(), world.scope());
}

#[test]
fn a_slug_that_was_left_out_is_made_from_the_name_and_is_valid() {
    for (name, stem) in [("Acme, Inc.", "acme-inc-"), ("株式会社", "org-"), (&"a ".repeat(64), "a-a-")] {
        let mut world = World::new();
        world.cx.tenant = Facts::empty(crate::LogId(Uuid::now_v7()));
        let sign_up: SignUp = input(json!({ "name": name }));
        let slug = world.run(person(), |tx| sign_up.run(tx)).unwrap().org.state.slug;
        assert!(slug.starts_with(stem) && slug.parse::<crate::Slug>().is_ok(), "{slug}");
    }
}

#[test]
fn only_an_unconfined_user_can_sign_up() {
    let mut world = World::new();
    world.cx.tenant = Facts::empty(crate::LogId(Uuid::now_v7()));
    let confined = Principal::User { id: user_id(person()), roles: RealmRoles::USER, confined_to: Some(world.org) };
    for who in [confined, staff("auditor"), staff("provisioner"), staff("none")] {
        assert_eq!(world.refusal(who, |tx| SignUp::default().run(tx)), Code::InsufficientPermissions);
    }
}

#[test]
fn an_update_keeps_what_it_does_not_name_and_a_repeat_makes_no_event() {
    let world = World::new();
    let update = |body| Decision::change(Address::tenant(world.org), input::<UpdateTenant>(body));
    let given = || world.aggregate::<Tenant>().given(vec![created()]);
    given()
        .when(update(json!({ "slug": "ACME-2" })))
        .then_expect_events(vec![Emitted(TenantEvent::Updated { name: "Acme".into(), slug: "acme-2".into() })]);
    given().when(update(json!({ "name": " Acme " }))).then_expect_events(vec![]);
}

#[test]
fn suspending_and_resuming_happen_once_each() {
    let world = World::new();
    let address = Address::tenant(world.org);
    let suspend = || Decision::change(address, SuspendTenant { reason: None });
    let resume = || Decision::change(address, ResumeTenant { reason: None });
    let suspended = || Emitted(TenantEvent::Suspended { reason: None });
    let given = |events| world.aggregate::<Tenant>().given(events);
    given(vec![created()]).when(suspend()).then_expect_events(vec![suspended()]);
    given(vec![created()]).when(resume()).then_expect_events(vec![]);
    given(vec![created(), suspended()]).when(suspend()).then_expect_events(vec![]);
    given(vec![created(), suspended()])
        .when(resume())
        .then_expect_events(vec![Emitted(TenantEvent::Resumed { reason: None })]);
}

#[test]
fn a_deleted_tenant_takes_no_more_commands() {
    let world = World::new();
    world
        .aggregate::<Tenant>()
        .given(vec![created(), Emitted(TenantEvent::Deleted {})])
        .when(Decision::change(Address::tenant(world.org), SuspendTenant { reason: None }))
        .then_expect_error(Refusal::not_found());
}

#[test]
fn deleting_a_tenant_ends_its_memberships_and_invitations() {
    let mut world = World::new();
    let (org, admin) = (world.org, world.member(Role::Admin));
    world.run(staff("admin"), invite(Role::Member)).unwrap();
    assert_eq!(world.refusal(admin, |tx| tx.change(org, &DeleteTenant)), Code::InsufficientPermissions);
    world.run(world.owner, |tx| tx.change(org, &DeleteTenant)).unwrap();
    assert_eq!(world.cx.tenant.all::<Membership>().count(), 0);
    assert_eq!(world.cx.tenant.all::<Invitation>().count(), 0);
}

#[test]
fn a_tenant_in_which_something_runs_cannot_be_deleted() {
    let mut world = World::new();
    let (org, request) = (world.org, input::<RequestAllocation>(json!({ "sku": "h100", "gpus": 1 })));
    world.run(world.owner, |tx| request.run(tx)).unwrap();
    assert_eq!(world.refusal(world.owner, |tx| tx.change(org, &DeleteTenant)), Code::NotEmpty);
}

#[test]
fn the_last_owner_can_neither_leave_nor_step_down() {
    let mut world = World::new();
    let owner = world.owner;
    assert_eq!(world.refusal(owner, |tx| remove_member(user_id(owner), tx)), Code::LastOwner);
    assert_eq!(world.refusal(owner, set_role(owner, Role::Admin)), Code::LastOwner);
    assert_eq!(world.refusal(staff("admin"), |tx| remove_member(user_id(owner), tx)), Code::LastOwner);
    world.member(Role::Owner);
    world.run(owner, |tx| remove_member(user_id(owner), tx)).unwrap();
}

#[test]
fn only_an_owner_makes_or_unmakes_an_owner() {
    let mut world = World::new();
    let (admin, second) = (world.member(Role::Admin), world.member(Role::Owner));
    assert_eq!(world.refusal(admin, set_role(admin, Role::Owner)), Code::InsufficientPermissions);
    assert_eq!(world.refusal(admin, set_role(second, Role::Member)), Code::InsufficientPermissions);
    assert_eq!(world.refusal(admin, |tx| remove_member(user_id(second), tx)), Code::InsufficientPermissions);
    assert_eq!(world.refusal(admin, invite(Role::Owner)), Code::InsufficientPermissions);
    assert_eq!(world.run(second, set_role(admin, Role::Owner)).unwrap().role, Role::Owner);
}

#[test]
fn members_and_viewers_can_leave_but_change_no_role() {
    for role in [Role::Member, Role::Viewer] {
        let mut world = World::new();
        let (who, other) = (world.member(role), world.member(Role::Member));
        assert_eq!(world.refusal(who, set_role(who, Role::Admin)), Code::InsufficientPermissions);
        assert_eq!(world.refusal(who, |tx| remove_member(user_id(other), tx)), Code::InsufficientPermissions);
        world.run(who, |tx| remove_member(user_id(who), tx)).unwrap();
        assert_eq!(world.cx.tenant_role(user_id(who)), None);
    }
}

#[test]
fn a_role_change_is_audited_with_both_roles() {
    let mut world = World::new();
    let member = world.member(Role::Member);
    world.run(world.owner, set_role(member, Role::Admin)).unwrap();
    let audit = &world.events.last().unwrap().data.audit;
    assert_eq!((audit.action.as_str(), audit.actor_role.as_str()), ("member.write", "owner"));
    assert_eq!(json!(audit.metadata), json!({ "old_value": "member", "new_value": "admin" }));
}

#[test]
fn leaving_ends_project_roles_and_coming_back_does_not_restore_them() {
    let mut world = World::new();
    let project = world.new_project("ml");
    let who = world.project_member(project, Role::Admin);
    world.run(who, |tx| remove_member(user_id(who), tx)).unwrap();
    assert_eq!(world.last_events(2), ["iam.member.removed", "iam.project_member.removed"]);

    let invitation = world.run(world.owner, invite(Role::Member)).unwrap();
    world.run(who, |tx| accept_invitation(invitation.id, tx)).unwrap();
    assert_eq!(world.cx.project_role(user_id(who), project), None);
}

#[test]
fn an_invitation_works_once_and_not_after_it_expires() {
    let mut world = World::new();
    let [first, second] = [(); 2].map(|()| world.run(world.owner, invite(Role::Viewer)).unwrap());
    assert_eq!(world.run(person(), |tx| accept_invitation(first.id, tx)).unwrap().role, Role::Viewer);
    assert_eq!(world.refusal(person(), |tx| accept_invitation(first.id, tx)), Code::NotFound);
    world.cx.now = second.expires_at;
    assert_eq!(world.refusal(person(), |tx| accept_invitation(second.id, tx)), Code::NotFound);
}

#[test]
fn an_invitation_lasts_at_most_thirty_days() {
    let world = World::new();
    for seconds in [0, 30 * 24 * 60 * 60 + 1] {
        let command = Invite { role: Role::Member, expires_at: Some(world.cx.now.plus_seconds(seconds)) };
        world
            .aggregate::<Invitation>()
            .given_no_previous_events()
            .when(Decision::create(Address::collection(Scope::Tenant(world.org), Invitation::TYPE), command))
            .then_expect_error(Refusal::invalid("expires_at", "must be within the next 30 days"));
    }
}

#[test]
fn accepting_never_changes_an_existing_membership() {
    let mut world = World::new();
    let viewer = world.member(Role::Viewer);
    let invitation = world.run(world.owner, invite(Role::Owner)).unwrap();
    assert_eq!(world.run(viewer, |tx| accept_invitation(invitation.id, tx)).unwrap().role, Role::Viewer);
    assert_eq!(world.last_events(1), ["iam.invitation.created"]);
}

#[test]
fn an_invitation_is_void_once_its_maker_could_no_longer_give_its_role() {
    let mut world = World::new();
    let maker = world.member(Role::Owner);
    let [as_owner, as_admin] = [Role::Owner, Role::Admin].map(|role| world.run(maker, invite(role)).unwrap().id);
    world.run(world.owner, set_role(maker, Role::Admin)).unwrap();
    assert!(world.cx.get(as_owner).is_err() && world.cx.get(as_admin).is_ok());
    world.run(world.owner, |tx| remove_member(user_id(maker), tx)).unwrap();
    assert!(world.cx.get(as_admin).is_err());
}

#[test]
fn the_invitation_of_a_disabled_user_cannot_be_accepted() {
    let mut world = World::new();
    let (owner, invitation) = (world.owner, world.run(world.owner, invite(Role::Member)).unwrap());
    world.run(owner, |tx| tx.create_as(user_id(owner), Scope::Platform, &RegisterUser)).unwrap();
    world.run(staff("admin"), |tx| tx.change(user_id(owner), &DisableUser::default())).unwrap();
    assert_eq!(world.refusal(person(), |tx| accept_invitation(invitation.id, tx)), Code::NotFound);
}
