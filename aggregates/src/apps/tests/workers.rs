use super::*;
use crate::allocation::{ForceRelease, Release};

impl Scene {
    fn pending(&self, worker: Id<Worker>) -> Id<WorkerOperation> {
        operation::pending(worker, &self.world.cx).unwrap().id
    }

    fn complete(&mut self, id: Id<WorkerOperation>, outcome: &str) -> Result<Record<WorkerOperation>, Refusal> {
        self.world.run(self.operator, |tx| status::<OperationReport>(outcome).run(id, tx))
    }

    fn drain(&mut self, worker: Id<Worker>) -> Result<Record<Worker>, Refusal> {
        self.world.run(self.owner, |tx| Drain.run(worker, tx))
    }
}

#[test]
fn a_worker_is_added_and_drained_by_operations_and_counts_only_while_active() {
    let mut scene = Scene::new();
    let allocation = scene.allocation(4);
    let worker = scene.lend(allocation).unwrap();
    assert_eq!((worker.source_project_id, worker.gpus), (scene.world.project, 4));
    assert_eq!(worker.billing_policy_ref.as_deref(), Some("lab"));

    let (start, add) = (scene.world.cx.now, scene.pending(worker.id));
    assert_eq!(scene.complete(add, "removed").unwrap_err().code, Code::InvalidState);
    assert_eq!(scene.events_of(|s| s.complete(add, "succeeded")), ["worker.active", "worker_operation.succeeded"]);
    assert!(scene.events_of(|scene| scene.complete(add, "active")).is_empty());
    assert_eq!(scene.complete(add, "failed").unwrap_err().code, Code::InvalidState);

    scene.world.cx.now = start.plus_seconds(60);
    scene.drain(worker.id).unwrap();
    scene.world.cx.now = start.plus_seconds(90);
    scene.complete(scene.pending(worker.id), "succeeded").unwrap();
    let worker = scene.get(worker.id);
    assert_eq!(worker.status, WorkerStatus::Removed);
    assert_eq!((worker.active_at, worker.stopped_at), (Some(start), Some(start.plus_seconds(60))));
    scene.lend(allocation).unwrap();
}

#[test]
fn an_allocation_is_lent_once_and_only_while_active() {
    let mut scene = Scene::new();
    let (lent, released) = (scene.active_worker(1).allocation_id, scene.allocation(1));
    assert_eq!(scene.lend(lent).unwrap_err().code, Code::AlreadyExists);
    scene.change(released, &Release::default()).unwrap();
    assert_eq!(scene.lend(released).unwrap_err().code, Code::InvalidState);
}

#[test]
fn lending_needs_the_runtimes_consent_and_the_attachments_and_stays_within_the_limit() {
    let mut scene = Scene::new();
    scene.active_worker(4);
    let allocation = scene.allocation(2);
    let refused_by = |scene: &mut Scene| {
        let refusal = scene.lend(allocation).unwrap_err();
        (refusal.code, refusal.details["policy_key"].clone())
    };
    scene.set_terms(json!({ "contribution_policy": { "allowed": false } }));
    assert_eq!(refused_by(&mut scene), (Code::InsufficientPermissions, json!("contribution_policy.allowed")));
    scene.set_terms(json!({ "contribution_policy": { "allowed": true, "max_gpus": 5 } }));
    assert_eq!(refused_by(&mut scene), (Code::QuotaExceeded, json!("contribution_policy.max_gpus")));
    scene.set_terms(json!({ "contribution_policy": { "allowed": true, "max_gpus": 6 } }));

    let allow = |allow: bool| -> UpdateRuntime {
        input(json!({ "placement_intent": { "workers": { "allow_project_contributions": allow } } }))
    };
    scene.change(scene.runtime, &allow(false)).unwrap();
    assert_eq!(refused_by(&mut scene).1, "placement_intent.workers.allow_project_contributions");
    scene.change(scene.runtime, &allow(true)).unwrap();
    scene.lend(allocation).unwrap();
}

#[test]
fn a_member_lends_and_takes_back_only_their_own_allocation() {
    let mut scene = Scene::new();
    let (worker, allocation_id) = (scene.active_worker(1).id, scene.allocation(1));
    let Scene { mut world, runtime, .. } = scene;
    let other = world.new_project("other");
    let colleague = world.project_member(world.project, Role::Member);
    let stranger = world.project_member(other, Role::Owner);
    for (who, code) in [(colleague, Code::InsufficientPermissions), (stranger, Code::NotFound)] {
        assert_eq!(world.refusal(who, |tx| Lend { allocation_id }.run(runtime, tx)), code);
        assert_eq!(world.refusal(who, |tx| Drain.run(worker, tx)), code);
    }
}

#[test]
fn releasing_the_allocation_drains_its_worker_and_no_other() {
    let mut scene = Scene::new();
    let [released, forced, kept] = [1, 1, 1].map(|gpus| scene.active_worker(gpus));
    assert_eq!(
        scene.events_of(|scene| scene.change(released.allocation_id, &Release::default())),
        ["gpuaas.allocation.releasing", "worker.draining", "worker_operation.pending"]
    );
    let force: ForceRelease = input(json!({ "reason": "the node is on fire" }));
    scene.world.run(staff("admin"), |tx| tx.change(forced.allocation_id, &force)).unwrap();
    assert_eq!(scene.get(forced.id).status, WorkerStatus::Draining);
    assert_eq!(scene.get(kept.id).status, WorkerStatus::Active);
}

#[test]
fn detaching_drains_a_worker_that_was_still_being_added() {
    let mut scene = Scene::new();
    let allocation = scene.allocation(1);
    let worker = scene.lend(allocation).unwrap().id;
    let add = scene.pending(worker);
    assert_eq!(
        scene.events_of(|scene| scene.change(scene.attachment, &Detach)),
        ["attachment.detaching", "worker.draining", "worker_operation.cancelled", "worker_operation.pending"]
    );
    assert_eq!(scene.complete(add, "succeeded").unwrap_err().code, Code::InvalidState);
    assert_eq!(scene.get(worker).active_at, None);
    assert_eq!(scene.lend(allocation).unwrap_err().code, Code::InvalidState);
}

#[test]
fn a_failed_add_fails_the_worker_and_a_failed_drain_can_be_asked_for_again() {
    let mut scene = Scene::new();
    let allocation = scene.allocation(1);
    let failed = scene.lend(allocation).unwrap().id;
    let add = scene.pending(failed);
    assert_eq!(scene.events_of(|scene| scene.complete(add, "failed")), ["worker.failed", "worker_operation.failed"]);
    assert_eq!(scene.drain(failed).unwrap_err().code, Code::InvalidState);

    let worker = scene.lend(allocation).unwrap().id;
    scene.drain(worker).unwrap();
    assert!(scene.events_of(|scene| scene.drain(worker)).is_empty());
    scene.complete(scene.pending(worker), "failed").unwrap();
    assert_eq!(scene.events_of(|scene| scene.drain(worker)), ["worker_operation.pending"]);
    scene.complete(scene.pending(worker), "removed").unwrap();
    assert_eq!(scene.get(worker).status, WorkerStatus::Removed);
}
