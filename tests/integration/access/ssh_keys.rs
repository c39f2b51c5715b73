//! SSH keys, and which of them may log in.

use super::types;
use crate::support::access::SSH_KEY;
use crate::support::*;

#[tokio::test]
async fn a_pasted_key_is_tidied_and_kept_out_of_events_and_a_private_key_is_never_echoed() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let keys = format!("/projects/{}/ssh-keys", acme.project);
    let add = async |name: &str, key: &str| acme.owner.post(&keys, json!({ "name": name, "public_key": key })).await;
    let key = add("laptop", &format!("  {SSH_KEY}  owner@laptop \r\n")).await.created();
    assert_eq!(key["public_key"], SSH_KEY);
    assert_eq!(acme.owner.list(&keys).await, std::slice::from_ref(&key));
    add("again", SSH_KEY).await.refused(409, "already_exists");

    let private = add("oops", "-----BEGIN OPENSSH PRIVATE KEY-----\nc2VjcmV0\n-----END OPENSSH PRIVATE KEY-----").await;
    assert!(!private.text.contains("c2VjcmV0"));
    private.invalid("public_key");
    let log = app.stored(&acme.id).await.concat();
    assert!(log.contains(&text(&key, "fingerprint")) && !log.contains(&SSH_KEY[12..]) && !log.contains("c2VjcmV0"));

    let elsewhere = format!("/projects/{}/ssh-keys/{}", acme.new_project("other").await, text(&key, "id"));
    acme.owner.get(&elsewhere).await.not_found();
    acme.owner.delete(&elsewhere).await.not_found();
}

#[tokio::test]
async fn a_key_stops_logging_in_while_its_user_is_disabled_and_once_they_have_left() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let member = app.project_member(&acme, &acme.project, "member", "member").await;
    let key = json!({ "name": "laptop", "public_key": SSH_KEY });
    let key = member.post(&format!("/projects/{}/ssh-keys", acme.project), key).await.created();
    app.admin().post("/admin/nodes", json!({ "name": "n1", "sku": "h100" })).await.created();
    let request = json!({ "sku": "h100", "gpus": 1, "ssh_key_ids": [key["id"]] });
    let path = format!("/allocations/{}", text(&member.post("/allocations", request).await.created(), "id"));
    let provisioner = app.staff("provisioner");
    eventually("it is placed", async || provisioner.get(&path).await.ok()["node_id"].as_str().map(drop)).await;

    // The keys that may log in, and how many changes have been announced.
    let state = async || {
        let announced = types(&app.events(&acme.id).await).iter().filter(|t| t.ends_with("ssh_keys_changed")).count();
        (provisioner.list(&format!("{path}/ssh-keys")).await, announced)
    };
    assert_eq!(state().await, (vec![key.clone()], 0));
    app.admin().post(&format!("/admin/users/{}/disable", member.id), json!({})).await.ok();
    assert_eq!(state().await, (vec![], 1));
    app.admin().post(&format!("/admin/users/{}/enable", member.id), json!({})).await.ok();
    assert_eq!(state().await, (vec![key], 2));
    member.delete(&format!("{}/members/{}", acme.path, member.id)).await.expect(204);
    assert_eq!(state().await, (vec![], 3));
}
