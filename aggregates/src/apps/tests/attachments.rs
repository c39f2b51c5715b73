use super::*;
use crate::project::DeleteProject;

#[test]
fn by_default_a_project_may_submit_and_may_not_lend() {
    let mut scene = Scene::new();
    let project = scene.world.new_project("second");
    let attachment = scene.attach(json!({ "project_id": project })).unwrap();
    assert_eq!((attachment.status, attachment.project_id), (AttachmentStatus::Requested, Some(project)));
    assert!(attachment.submission_policy.allowed && !attachment.contribution_policy.allowed);
}

#[test]
fn a_project_can_be_attached_again_only_once_its_attachment_has_ended() {
    let mut scene = Scene::new();
    let terms = json!({ "project_id": scene.world.project });
    assert_eq!(scene.attach(terms.clone()).unwrap_err().code, Code::AlreadyExists);
    scene.change(scene.attachment, &Detach).unwrap();
    assert_eq!(scene.attach(terms.clone()).unwrap_err().code, Code::AlreadyExists);
    scene.report_attachment(scene.attachment, "detached").unwrap();
    let second = scene.attach(terms.clone()).unwrap().id;
    assert_eq!(scene.events_of(|scene| scene.report_attachment(second, "failed")), ["attachment.failed"]);
    assert_eq!(scene.change(second, &Detach).unwrap_err().code, Code::InvalidState);
    scene.attach(terms).unwrap();
}

#[test]
fn a_project_owner_cannot_attach_or_detach_their_own_project() {
    let Scene { mut world, runtime, attachment, .. } = Scene::new();
    let project = world.new_project("second");
    let who = world.project_member(project, Role::Owner);
    for runtime in [runtime, Id::new(Uuid::now_v7())] {
        assert_eq!(
            world.refusal(who, |tx| Attach::by_default(project).run(runtime, tx)),
            Code::InsufficientPermissions
        );
    }
    let who = world.project_member(world.project, Role::Owner);
    assert_eq!(world.refusal(who, |tx| tx.change(attachment, &Detach)), Code::NotFound);
}

#[test]
fn nothing_can_be_attached_to_a_deleting_runtime() {
    let mut scene = Scene::new();
    let project = scene.world.new_project("second");
    scene.change(scene.runtime, &DeleteRuntime).unwrap();
    assert_eq!(scene.attach(json!({ "project_id": project })).unwrap_err().code, Code::InvalidState);
}

#[test]
fn a_project_is_deleted_only_after_it_is_detached_and_cannot_be_attached_then() {
    let mut scene = Scene::new();
    let project = scene.world.new_project("second");
    let attachment = scene.attach(json!({ "project_id": project })).unwrap().id;
    scene.change(attachment, &Detach).unwrap();
    assert_eq!(scene.change(project, &DeleteProject).unwrap_err().code, Code::NotEmpty);
    scene.report_attachment(attachment, "detached").unwrap();
    scene.change(project, &DeleteProject).unwrap();
    assert_eq!(scene.attach(json!({ "project_id": project })).unwrap_err().code, Code::NotFound);
}

#[test]
fn a_report_on_an_attachment_cannot_skip_a_state() {
    let mut scene = Scene::new();
    for skipped in ["requested", "failed", "detaching", "detached"] {
        assert_eq!(scene.report_attachment(scene.attachment, skipped).unwrap_err().code, Code::InvalidState);
    }
    assert!(scene.events_of(|scene| scene.report_attachment(scene.attachment, "attached")).is_empty());
}

#[test]
fn a_change_of_terms_keeps_what_it_does_not_name_and_null_clears_the_billing_policy() {
    let mut scene = Scene::new();
    scene.set_terms(json!({ "metadata": { "qos": "high" } }));
    assert_eq!(scene.get(scene.attachment).billing_policy_ref.as_deref(), Some("lab"));
    scene.set_terms(json!({ "billing_policy_ref": null }));
    let attachment = scene.get(scene.attachment);
    assert_eq!((&attachment.billing_policy_ref, &attachment.metadata["qos"]), (&None, &json!("high")));
    let nothing: UpdateAttachment = input(json!({}));
    assert!(scene.events_of(|scene| scene.change(scene.attachment, &nothing)).is_empty());
}

#[test]
fn a_project_sees_its_own_attachment_and_no_configuration() {
    let mut scene = Scene::new();
    let other = scene.world.new_project("other");
    create_runtime(&mut scene.world, json!({ "app_slug": "ray", "attached_project_ids": [other] })).unwrap();
    let project = scene.world.project;
    let viewer = scene.world.project_member(project, Role::Viewer);
    let views = scene.world.run(viewer, |tx| ConsumerView::list(project, tx)).unwrap();
    let ids: Vec<_> = views.iter().map(|view| (view.id, view.attachment.id)).collect();
    assert_eq!(ids, [(scene.runtime, scene.attachment)]);
    assert_eq!(json!(views[0]).get("config"), None);
    assert_eq!(scene.world.refusal(viewer, |tx| ConsumerView::list(other, tx)), Code::NotFound);
}
