use std::sync::Arc;

use serde_json::json;

use super::*;
use crate::access::{Caller, Principal, SignIn};
use crate::prelude::*;
use crate::testing::{World, input, staff, user_id};

fn stands(world: &World, caller: Caller) -> bool {
    Context { caller, ..world.cx.clone() }.check_standing().is_ok()
}

fn register(world: &mut World, who: Principal) -> UserId {
    world.run(who, |tx| tx.create_as(user_id(who), Scope::Platform, &RegisterUser)).unwrap().id
}

#[test]
fn a_disabled_user_is_refused_until_an_admin_enables_them() {
    let mut world = World::new();
    let owner = world.owner;
    let id = register(&mut world, owner);
    assert_eq!(world.refusal(staff("auditor"), |tx| tx.change(id, &DisableUser::default())), Code::AdminRequired);
    world.run(staff("admin"), |tx| tx.change(id, &DisableUser::default())).unwrap();
    assert!(!stands(&world, owner.into()));
    world.run(staff("admin"), |tx| tx.change(id, &EnableUser::default())).unwrap();
    assert!(stands(&world, owner.into()));
}

#[test]
fn staff_are_registered_like_anyone_and_an_admin_cannot_disable_themselves() {
    let (mut world, admin) = (World::new(), staff("admin"));
    let [id, ..] = [admin, staff("auditor"), staff("provisioner")].map(|who| register(&mut world, who));
    assert_eq!(world.refusal(admin, |tx| tx.change(id, &DisableUser::default())), Code::ValidationError);
}

#[test]
fn a_revoked_key_is_matched_exactly_and_revoked_once() {
    let mut world = World::new();
    let revoke: RevokeSigningKey = input(json!({ "kid": "Key-1", "reason": "leaked" }));
    assert_eq!(world.refusal(world.owner, |tx| tx.create(Scope::Platform, &revoke)), Code::AdminRequired);
    world.run(staff("admin"), |tx| tx.create(Scope::Platform, &revoke)).unwrap();
    let signed_by = |kid: &str| stands(&world, Caller { kid: Some(kid.into()), ..world.owner.into() });
    assert_eq!(["Key-1", "key-1"].map(signed_by), [false, true]);
    assert_eq!(world.refusal(staff("admin"), |tx| tx.create(Scope::Platform, &revoke)), Code::AlreadyExists);
}

#[test]
fn an_ended_session_is_refused_and_forgotten_only_once_its_tokens_have_expired() {
    let mut world = World::new();
    let end = EndSession { session: "one".into(), expires_at: world.cx.now.plus_seconds(60) };
    let id = world.run(world.owner, |tx| tx.create(Scope::Platform, &end)).unwrap().id;
    let in_session = |world: &World, session: &str| {
        let sign_in = Arc::new(SignIn { session: Some(session.into()), ..SignIn::default() });
        stands(world, Caller { sign_in, ..world.owner.into() })
    };
    world.run(Principal::System, |tx| tx.change(id, &crate::EndExpired::default())).unwrap();
    assert!(!in_session(&world, "one") && in_session(&world, "two"));
    world.cx.now = end.expires_at;
    world.run(Principal::System, |tx| tx.change(id, &crate::EndExpired::default())).unwrap();
    assert_eq!(world.last_events(1), ["iam.revocation.expired"]);
}
