use super::*;
use crate::project::DeleteProject;

fn create_app(world: &mut World, project: ProjectId) -> Id<AppInstance> {
    let app: CreateAppInstance = input(json!({ "app_slug": "slurm", "app_version": "1", "display_name": "Ours" }));
    let scope = Scope::Project(world.org, project);
    world.run(world.owner, |tx| tx.create(scope, &app)).unwrap().id
}

#[test]
fn an_app_instance_is_reported_on_by_its_own_projects_service_account_alone() {
    let Scene { mut world, operator, .. } = Scene::new();
    let (project, other) = (world.project, world.new_project("other"));
    let [own, foreign] = [project, other].map(|project| world.service_account(project, &["app_instance.report"]));
    let app = create_app(&mut world, project);
    let report = |tx: &mut Transaction| tx.change(app, &status::<AppInstanceReport>("running"));
    assert_eq!(world.refusal(foreign, report), Code::NotFound);
    assert_eq!(world.refusal(operator, report), Code::TokenScopeInvalid);
    assert_eq!(world.run(own, report).unwrap().status, AppStatus::Running);
}

#[test]
fn an_app_instance_holds_its_project_until_it_is_deleted() {
    let mut scene = Scene::new();
    let project = scene.world.new_project("second");
    let (app, deleted) = (create_app(&mut scene.world, project), status::<AppInstanceReport>("deleted"));
    assert_eq!(scene.change(app, &deleted).unwrap_err().code, Code::InvalidState);
    scene.change(app, &DeleteAppInstance).unwrap();
    assert_eq!(scene.change(project, &DeleteProject).unwrap_err().code, Code::NotEmpty);
    scene.change(app, &deleted).unwrap();
    scene.change(project, &DeleteProject).unwrap();
}

#[test]
fn a_namespace_has_a_name_of_its_own_in_its_project_and_goes_with_it() {
    let mut scene = Scene::new();
    let project = scene.world.new_project("second");
    let (here, there) = (scene.world.scope(), Scope::Project(scene.world.org, project));
    let mut create = |scope, name: &str| {
        scene.world.run(scene.owner, |tx| tx.create(scope, &input::<CreateStorageNamespace>(json!({ "name": name }))))
    };
    create(here, "data").unwrap();
    create(there, "data").unwrap();
    assert_eq!(create(there, "DATA").unwrap_err().code, Code::NameTaken);
    assert_eq!(
        scene.events_of(|scene| scene.change(project, &DeleteProject)).last().unwrap(),
        "storage.namespace.deleted"
    );
    assert_eq!(scene.world.cx.tenant.all::<StorageNamespace>().count(), 1);
}
