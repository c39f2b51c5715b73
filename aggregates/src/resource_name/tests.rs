use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use uuid::Uuid;

use super::*;
use crate::{Code, Id};

const TENANT: &str = "2babaf31-19cb-4af7-8065-e676f9e9f6d3";
const PROJECT: &str = "50ab9f5e-cf0c-4d5c-9f78-67dc91b0c8c0";

fn in_project(rest: &str) -> String {
    format!("core42:aicloud:region-1:{TENANT}:{PROJECT}:{rest}")
}

fn name(text: &str) -> ResourceName {
    text.parse().unwrap()
}

#[test]
fn a_fault_names_its_segment() {
    for (text, segment) in [
        (String::new(), "namespace"),
        ("core42:cloud".into(), "platform"),
        ("core42:aicloud:a b".into(), "region"),
        ("core42:aicloud:us-buffalo-1:acme:default:allocation:3a8b2f".into(), "tenant_id"),
        ("core42:aicloud:r:platform:gpuaas/allocation:x".into(), "tenant_id"),
        (format!("core42:aicloud:r:{}:{PROJECT}:a/b:x", TENANT.replace('-', "")), "tenant_id"),
        (format!("core42:aicloud:r:{TENANT}::a/b:x"), "project_id"),
        (format!("core42:aicloud:r:{TENANT}:gpuaas/allocation:x"), "project_id"),
        (in_project("allocation:x"), "resource_type"),
        (in_project("a/b/c:x"), "resource_type"),
        (in_project("a/b"), "resource_id"),
        (in_project("a/b:x/y"), "resource_id"),
        (in_project("a/b:x:y"), "resource_id"),
        (in_project("a/b:*"), "resource_id"),
    ] {
        let refusal = text.parse::<ResourceName>().unwrap_err();
        assert_eq!(refusal.code, Code::InvalidRequest, "{text}");
        assert_eq!(refusal.details["segment"], segment, "{text}");
    }
}

#[test]
fn one_object_has_one_name() {
    let (tenant, project) = (TENANT.to_uppercase(), PROJECT.to_uppercase());
    let loud = format!("CORE42:AiCloud:region-1:{tenant}:{project}:storage/object:{project}%2fKey%c3%a9");
    assert_eq!(name(&loud).to_string(), in_project(&format!("storage/object:{PROJECT}%2FKey%C3%A9")));
    assert_eq!(name(&loud).native_id().unwrap(), format!("{PROJECT}/Keyé"));
}

#[test]
fn an_id_that_does_not_decode_is_still_a_name() {
    for id in ["%", "%zz", "%FF", "a%2"] {
        assert_eq!(name(&in_project(&format!("a/b:{id}"))).native_id(), None, "{id}");
    }
}

#[test]
fn an_unregistered_type_parses_and_says_so() {
    let refusal = name(&in_project("a/b:x")).registered_type().unwrap_err();
    assert_eq!(refusal.code, Code::ValidationError);
}

#[test]
fn a_prefix_matches_on_boundaries_only() {
    let object = name(&in_project("storage/object:data%2Fa"));
    let matches = |rest: &str| in_project(rest).parse::<NamePattern>().map(|p| p.matches(&object));
    for rest in ["*", "storage/object:*", "storage/object:data%2f*", "storage/object:data%2Fa"] {
        assert_eq!(matches(rest), Ok(true), "{rest}");
    }
    for rest in ["storage/obj:*", "storage/object:dat%2F*", "storage/object:data"] {
        assert_eq!(matches(rest), Ok(false), "{rest}");
    }
    for rest in ["storage/object:dat*", "storage/*", "*:*", "storage/object:a:*"] {
        assert!(matches(rest).is_err(), "{rest}");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(42), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_native_id_round_trips_in_any_scope(
        region in "[A-Za-z0-9_-]{1,12}",
        kind in prop::sample::select(ResourceType::ALL),
        pick: prop::sample::Index,
        (org, project) in any::<(u128, u128)>(),
        native in ".{1,40}",
    ) {
        let (org, project) = (Id::new(Uuid::from_u128(org)), Id::new(Uuid::from_u128(project)));
        let scope = match pick.get(kind.scopes()) {
            ScopeKind::Platform => Scope::Platform,
            ScopeKind::Tenant => Scope::Tenant(org),
            ScopeKind::Project => Scope::Project(org, project),
        };
        let made = ResourceName::new(&region.parse().unwrap(), scope, kind, &native);
        let read = name(&made.to_string());
        prop_assert_eq!(read.native_id(), Some(native));
        prop_assert_eq!(read, made);
    }

    #[test]
    fn whatever_parses_is_canonical_once_written(rest in "(storage/object|a/b):[a-fA-F0-9%:*é~]{0,44}") {
        let text = in_project(&rest);
        if let Ok(read) = text.parse::<ResourceName>() {
            prop_assert_eq!(name(&read.to_string()), read);
        }
        if let Ok(read) = text.parse::<NamePattern>() {
            prop_assert_eq!(read.to_string().parse::<NamePattern>().unwrap(), read);
        }
    }
}
