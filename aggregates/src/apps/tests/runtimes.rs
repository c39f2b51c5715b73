use super::*;
use crate::tenant::DeleteTenant;
use crate::{AnyRecord, Facts, Root};

#[test]
fn a_runtime_is_created_with_all_of_its_projects_or_not_at_all() {
    let mut world = World::new();
    let (first, second) = (world.project, world.new_project("second"));
    for (projects, code) in
        [(json!([first, Uuid::now_v7()]), Code::NotFound), (json!([first, first]), Code::AlreadyExists)]
    {
        let refusal = create_runtime(&mut world, json!({ "attached_project_ids": projects })).unwrap_err();
        assert_eq!((refusal.code, &refusal.details["field"]), (code, &json!("attached_project_ids")));
        assert_eq!(world.cx.tenant.all::<SharedRuntime>().count(), 0);
    }
    create_runtime(&mut world, json!({ "attached_project_ids": [first, second] })).unwrap();
    let attachment = "apps.shared_runtime.attachment.requested";
    assert_eq!(
        world.last_events(4),
        ["apps.shared_runtime.requested", "iam.operator_identity.bound", attachment, attachment]
    );
}

#[test]
fn an_app_has_one_live_runtime_in_each_environment() {
    let mut scene = Scene::new();
    assert_eq!(create_runtime(&mut scene.world, json!({ "app_slug": "SLURM" })).unwrap_err().code, Code::AlreadyExists);
    create_runtime(&mut scene.world, json!({ "environment": "staging" })).unwrap();
    scene.change(scene.runtime, &DeleteRuntime).unwrap();
    scene.report("deleted").unwrap();
    create_runtime(&mut scene.world, json!({})).unwrap();
}

#[test]
fn only_an_unused_operator_identity_can_serve_a_runtime() {
    let Scene { mut world, operator, .. } = Scene::new();
    let account = world.service_account(world.project, &["allocation.read"]).id();
    for (id, code) in
        [(account, Code::ValidationError), (operator.id(), Code::AlreadyExists), (Uuid::now_v7(), Code::NotFound)]
    {
        let refusal =
            create_runtime(&mut world, json!({ "app_slug": "ray", "operator_identity_ref": id })).unwrap_err();
        assert_eq!((refusal.code, &refusal.details["field"]), (code, &json!("operator_identity_ref")));
    }
}

#[test]
fn the_controller_may_name_only_the_tenants_dedicated_nodes_and_plain_labels() {
    let mut world = World::new();
    let [dedicated, shared] = [Some(world.org), None].map(|org| {
        let node: AddNode = input(json!({ "name": Uuid::now_v7(), "sku": "h100", "org_id": org }));
        world.run(staff("admin"), |tx| tx.create(Scope::of(org, None), &node)).unwrap().id
    });
    let mut place =
        |controller| create_runtime(&mut world, json!({ "placement_intent": { "controller": controller } }));
    for (field, value) in [
        ("node_ids", json!([dedicated, shared])),
        ("node_ids", json!([Uuid::now_v7()])),
        ("labels", json!({ "": "a" })),
        ("labels", json!({ "zone": " a" })),
        ("labels", json!({ "zone": "-----BEGIN PRIVATE KEY-----" })),
    ] {
        let refusal = place(json!({ field: value })).unwrap_err();
        assert_eq!(refusal.details["field"], format!("placement_intent.controller.{field}"));
    }
    place(json!({ "node_ids": [dedicated], "labels": { "zone": "a", "spot": "" } })).unwrap();
}

#[test]
fn a_report_cannot_skip_a_state_and_a_repeat_makes_no_event() {
    let mut scene = Scene::new();
    for skipped in ["requested", "deleting", "deleted"] {
        assert_eq!(scene.report(skipped).unwrap_err().code, Code::InvalidState);
    }
    assert!(scene.events_of(|scene| scene.report("running")).is_empty());
    assert_eq!(scene.events_of(|scene| scene.report("failed")), ["failed"]);
    assert_eq!(scene.events_of(|scene| scene.report("running")), ["running"]);
}

#[test]
fn a_change_that_changes_nothing_makes_no_event() {
    let mut scene = Scene::new();
    let update: UpdateRuntime = input(json!({ "app_version": "25.05", "config": { "debug": true } }));
    assert_eq!(scene.events_of(|scene| scene.change(scene.runtime, &update)), ["updated"]);
    assert!(scene.events_of(|scene| scene.change(scene.runtime, &update)).is_empty());
    assert_eq!(scene.get(scene.runtime).display_name, "Slurm");
    scene.change(scene.runtime, &DeleteRuntime).unwrap();
    assert_eq!(scene.change(scene.runtime, &update).unwrap_err().code, Code::InvalidState);
}

#[test]
fn an_operator_can_only_report_and_only_on_its_own_runtime() {
    let Scene { mut world, operator, owner, runtime, .. } = Scene::new();
    let (_, other) = create_runtime(&mut world, json!({ "app_slug": "ray" })).unwrap();
    let fail = |tx: &mut Transaction| status::<RuntimeReport>("failed").run(runtime, tx);
    assert_eq!(world.refusal(other, fail), Code::NotFound);
    assert_eq!(world.refusal(owner, fail), Code::InsufficientPermissions);
    assert_eq!(world.refusal(operator, |tx| tx.change(runtime, &DeleteRuntime)), Code::TokenScopeInvalid);
}

#[test]
fn a_teardown_starts_from_the_top_and_ends_from_the_bottom() {
    let mut scene = Scene::new();
    scene.active_worker(2);
    scene.submit().unwrap();
    assert_eq!(
        scene.events_of(|scene| scene.change(scene.runtime, &DeleteRuntime)),
        ["deleting", "attachment.detaching", "worker.draining", "worker_operation.pending"]
    );
    assert!(scene.events_of(|scene| scene.change(scene.runtime, &DeleteRuntime)).is_empty());
    assert_eq!(
        scene.events_of(|scene| scene.report("deleted")),
        [
            "submission.cancelled",
            "worker_operation.cancelled",
            "worker.removed",
            "attachment.detached",
            "deleted",
            "iam.operator_identity.deleted"
        ]
    );
    assert_eq!(scene.change(scene.runtime, &DeleteRuntime).unwrap_err().code, Code::InvalidState);
}

#[test]
fn a_forced_delete_leaves_nothing_resident_and_its_log_replays() {
    let mut scene = Scene::new();
    let worker = scene.active_worker(2).id;
    let submission = scene.submit().unwrap().id;
    let force: ForceDeleteRuntime = input(json!({ "reason": "the operator is gone" }));
    let deleted = scene.world.run(scene.owner, |tx| force.run(scene.runtime, tx)).unwrap();
    assert_eq!((deleted.status, deleted.reason.as_deref()), (AppStatus::Deleted, Some("the operator is gone")));
    assert!(scene.world.cx.tenant.residents().all(|record| record.runtime().is_none()));
    assert_eq!(scene.world.cx.tenant.all::<OperatorIdentity>().count(), 0);

    let mut replayed = Facts::empty(scene.world.org.into());
    for event in scene.world.events.iter().filter(|event| event.source != "/platform") {
        replayed.replay(event).unwrap();
    }
    assert_eq!(replayed.get(scene.runtime), Some(&deleted));
    assert_eq!(replayed.get(worker), Some(scene.get(worker)));
    assert_eq!(replayed.get(submission), Some(scene.get(submission)));
}

#[test]
fn a_tenant_cannot_be_deleted_before_its_runtimes() {
    let mut scene = Scene::new();
    scene.change(scene.runtime, &DeleteRuntime).unwrap();
    assert_eq!(scene.change(scene.world.org, &DeleteTenant).unwrap_err().code, Code::NotEmpty);
    scene.report("deleted").unwrap();
    scene.change(scene.world.org, &DeleteTenant).unwrap();
}

#[test]
fn a_suspended_tenants_operator_can_report_only_a_teardown() {
    let mut scene = Scene::new();
    scene.suspend();
    assert_eq!(scene.report("failed").unwrap_err().code, Code::TenantSuspended);
    scene.change(scene.runtime, &DeleteRuntime).unwrap();
    scene.report_attachment(scene.attachment, "detached").unwrap();
    scene.report("deleted").unwrap();
}

#[test]
fn given_a_failed_runtime_when_it_is_deleted_then_its_teardown_starts() {
    let scene = Scene::new();
    let requested = scene.world.events.iter().find(|event| event.event_type == "apps.shared_runtime.requested");
    let requested = input(json!({ "apps.shared_runtime.requested": requested.unwrap().data.payload }));
    let framework: cqrs_es::test::TestFramework<Root<SharedRuntime>> = scene.world.aggregate();
    framework
        .given([requested, RuntimeEvent::Failed { reason: None }].map(crate::Emitted).into())
        .when(crate::Decision::change(scene.get(scene.runtime).address(), DeleteRuntime))
        .then_expect_events(vec![crate::Emitted(RuntimeEvent::Deleting { reason: None })]);
}
