//! Cursors and the audit log's filters, all the way to PostgreSQL.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use proptest::prelude::*;
use reqwest::Method;

use super::times::MOMENTS;
use super::{damage, samples};
use crate::support::*;

async fn ask(client: &Client, path: &str, name: &str, value: &str) -> Reply {
    Reply::to(client.request(Method::GET, path).query(&[(name, value)])).await
}

#[tokio::test]
async fn a_damaged_cursor_gives_items_of_the_list_or_is_refused_by_name() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    acme.new_project("lab").await;
    app.org("rival").await;
    // One list for each kind of key: an id, a place in the logs, and an index in a registry.
    for list in [format!("{}/projects", acme.path), format!("{}/audit-logs", acme.path), "/actions".into()] {
        let all = acme.owner.list(&list).await;
        let cursor = text(&ask(&acme.owner, &list, "limit", "1").await.ok(), "next_cursor");
        let key = BASE64_URL_SAFE_NO_PAD.decode(&cursor).unwrap();
        let any_key = prop::collection::vec(prop_oneof![Just(0u8), Just(0x7F), Just(0xFF), any::<u8>()], key.len());
        let forged = prop_oneof![any_key, damage::bytes([key])].prop_map(|key| BASE64_URL_SAFE_NO_PAD.encode(key));
        for cursor in samples(120, prop_oneof![2 => forged, 1 => damage::text([cursor])]) {
            let Reply { status, json, .. } = ask(&acme.owner, &list, "cursor", &cursor).await;
            match json["items"].as_array() {
                Some(items) => assert!(items.iter().all(|item| all.contains(item)), "{list} {cursor:?}: {json}"),
                None => assert_eq!((status, &json["details"]["field"]), (400, &json!("cursor")), "{list} {cursor:?}"),
            }
        }
    }
}

#[tokio::test]
async fn a_damaged_filter_narrows_the_log_or_is_refused_by_name_however_it_is_spelled() {
    let app = TestApp::new().await;
    // The auditor's refusals go in the platform's log, so the tenant's stays as it is.
    let (acme, auditor) = (app.org("acme").await, app.staff("auditor"));
    let log = format!("{}/audit-logs", acme.path);
    let all = auditor.list(&log).await;
    let column = |name| all.iter().map(|row| text(row, name)).collect::<Vec<_>>();
    let times = [column("occurred_at"), MOMENTS.map(String::from).into()].concat();
    for (filter, valid) in [
        ("actor", column("actor_user_id")),
        ("action", column("action")),
        ("target_type", column("target_type")),
        ("target_id", column("target_id")),
        ("result", column("result")),
        ("correlation_id", column("correlation_id")),
        ("org_id", column("org_id")),
        ("from", times.clone()),
        ("to", times),
    ] {
        // An empty parameter counts as absent, which the other spelling has no way to say.
        for value in samples(30, damage::text(valid)).into_iter().filter(|value| !value.is_empty()) {
            let Reply { status, json, .. } = ask(&auditor, &log, filter, &value).await;
            let is_sound = match status {
                200 => json["items"].as_array().unwrap().iter().all(|row| all.contains(row)),
                400 => json["details"]["field"] == filter,
                _ => (status, filter) == (404, "org_id"),
            };
            assert!(is_sound, "{filter}={value:?}: {json}");
            let other = ask(&auditor, &log, "filter", &format!("{filter}={value}")).await;
            assert_eq!((other.status, &other.json["items"]), (status, &json["items"]), "{filter}={value:?}");
        }
    }
}
