//! App instances and storage namespaces.

use super::column;
use crate::support::*;

#[tokio::test]
async fn an_app_instance_lives_in_its_project_whatever_becomes_of_a_runtime_of_the_same_app() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let project = org.new_project("lab").await;
    let controller = app.machine(&org.service_account(&project, &["app_instance.*"]).await).await;
    let all = format!("/projects/{project}/app-instances");
    let request = json!({ "app_slug": "slurm", "app_version": "1", "display_name": "Ours" });
    let id = text(&org.owner.post(&all, request).await.created(), "id");
    let one = format!("{all}/{id}");
    let report = async |status: &str| controller.post(&format!("{one}/status"), json!({ "status": status })).await;
    report("deleted").await.refused(409, "invalid_state");
    report("running").await.ok();
    let running = org.owner.patch(&one, json!({ "app_version": "2" })).await.ok();
    assert_eq!(
        running["resource_name"],
        format!("core42:aicloud:region-1:{}:{project}:apps/app-instance:{id}", org.id)
    );

    let rt = app.runtime(&org, "slurm", json!({ "attached_project_ids": [project] })).await;
    org.owner.post(&rt.all("force-delete"), json!({ "reason": "not needed" })).await.ok();
    assert_eq!(controller.list(&all).await, [running]);
    let misplaced = one.replace(&project, &org.project);
    org.owner.get(&misplaced).await.not_found();
    org.owner.delete(&misplaced).await.not_found();

    assert_eq!(org.owner.delete(&one).await.expect(202)["status"], "deleting");
    org.owner.delete(&format!("/projects/{project}")).await.refused(409, "not_empty");
    assert_eq!(report("deleted").await.ok(), report("deleted").await.ok());
    assert!(org.owner.list(&all).await.is_empty());
    org.owner.delete(&format!("/projects/{project}")).await.expect(204);
}

#[tokio::test]
async fn a_grant_of_a_namespaces_prefix_opens_its_objects_and_no_others() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let guests = org.new_project("guests").await;
    let guest = app.project_member(&org, &guests, "guest", "member").await;
    let all = format!("/projects/{}/storage-namespaces", org.project);
    let shared = org.owner.post(&all, json!({ "name": "shared" })).await.created();
    let private = org.owner.post(&all, json!({ "name": "private" })).await.created();
    let id = text(&shared, "id");
    let prefix = format!("core42:aicloud:region-1:{}:{}:storage/object:{id}%2F*", org.id, org.project);
    assert_eq!(shared["object_prefix"], prefix);
    let grant = json!({ "grantee_project_id": guests, "actions": ["storage.read"], "resource": prefix });
    org.owner.post(&format!("/projects/{}/grants", org.project), grant).await.created();

    for (namespace, action, allowed) in
        [(&shared, "storage.read", true), (&shared, "storage.write", false), (&private, "storage.read", false)]
    {
        let object = text(namespace, "object_prefix").replace('*', "train%2Fpart-0.parquet");
        let answer = guest.post("/authorize", json!({ "action": action, "resource_name": object })).await.ok();
        assert_eq!(answer["allowed"], allowed, "{answer}");
    }
}

#[tokio::test]
async fn renaming_or_deleting_a_namespace_frees_its_name() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let all = format!("/projects/{}/storage-namespaces", org.project);
    let create = async |name: &str| org.owner.post(&all, json!({ "name": name })).await;
    let one = format!("{all}/{}", text(&create("data").await.created(), "id"));
    create("DATA").await.refused(409, "name_taken");
    assert_eq!(org.owner.patch(&one, json!({ "name": "old" })).await.ok(), org.owner.get(&one).await.ok());
    create("data").await.created();
    org.owner.delete(&one).await.expect(204);
    org.owner.get(&one).await.not_found();
    create("old").await.created();
    assert_eq!(column(&org.owner.list(&all).await, "name"), ["data", "old"]);
}
