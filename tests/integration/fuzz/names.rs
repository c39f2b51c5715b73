//! Resource names, and the patterns that grants hold.

use proptest::prelude::*;
use tenure_aggregates::{Code, NamePattern, Refusal, ResourceName};

use super::{damage, seeded};

const TENANT: &str = "2babaf31-19cb-4af7-8065-e676f9e9f6d3";
const PROJECT: &str = "50ab9f5e-cf0c-4d5c-9f78-67dc91b0c8c0";
const SEGMENTS: [&str; 7] =
    ["namespace", "platform", "region", "tenant_id", "project_id", "resource_type", "resource_id"];

fn names() -> [String; 4] {
    [
        format!("core42:aicloud:region-1:platform:iam/user:{PROJECT}"),
        format!("core42:aicloud:region-1:{TENANT}:iam/tenant:{TENANT}"),
        format!("core42:aicloud:region-1:{TENANT}:{PROJECT}:storage/object:{TENANT}%2Fa%2Fcaf%C3%A9"),
        format!("CORE42:AiCloud:region-1:{}:{PROJECT}:some/kind:a%2fb", TENANT.to_uppercase()),
    ]
}

/// Each name, and each prefix of it that ends on a boundary.
fn patterns() -> Vec<String> {
    let prefixes = |name: String| {
        let ends = name.match_indices(':').skip(3).chain(name.match_indices("%2F"));
        ends.map(|(at, mark)| format!("{}*", &name[..at + mark.len()])).collect::<Vec<_>>()
    };
    names().into_iter().flat_map(prefixes).chain(names()).collect()
}

fn assert_names_a_segment(refusal: &Refusal) {
    assert_eq!(refusal.code, Code::InvalidRequest);
    assert!(SEGMENTS.iter().any(|segment| refusal.details["segment"] == *segment), "{refusal:?}");
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_name_round_trips_with_only_its_case_changed_or_is_refused_by_segment(text in damage::text(names())) {
        match text.parse::<ResourceName>() {
            Ok(name) => {
                let written = name.to_string();
                prop_assert!(written.eq_ignore_ascii_case(&text), "{written}");
                prop_assert_eq!(&written.parse::<ResourceName>().unwrap(), &name);
                prop_assert!(name.native_id().is_none_or(|id| id.len() <= name.resource_id().len()));
                prop_assert!(text.parse::<NamePattern>().unwrap().matches(&name));
            }
            Err(refusal) => assert_names_a_segment(&refusal),
        }
    }

    #[test]
    fn a_pattern_round_trips_and_matches_nothing_of_another_tenant(text in damage::text(patterns())) {
        match text.parse::<NamePattern>() {
            Ok(pattern) => {
                prop_assert!(pattern.to_string().eq_ignore_ascii_case(&text), "{pattern}");
                prop_assert_eq!(&pattern.to_string().parse::<NamePattern>().unwrap(), &pattern);
                for name in names().map(|name| name.parse::<ResourceName>().unwrap()) {
                    let is_near = name.region() == pattern.region() && name.scope().org_id() == pattern.scope().org_id();
                    prop_assert!(is_near || !pattern.matches(&name), "{name}");
                }
            }
            Err(refusal) => assert_names_a_segment(&refusal),
        }
    }
}
