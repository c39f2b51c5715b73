//! Commands that share a transaction: what each sees, and that none can hurt another tenant's.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::sync_channel;
use std::time::Duration;

use futures_util::future::join_all;
use sqlx::PgConnection;
use tenure_aggregates::machine::{CreateServiceAccount, ServiceAccount};
use tenure_aggregates::project::{CreateProject, Project};
use tenure_aggregates::tenant::UpdateTenant;
use tenure_aggregates::{Code, Id, ProjectId};
use tenure_store::database;

use crate::support::*;

const EARLIER: [&str; 5] = ["one", "two", "three", "four", "five"];

async fn create(app: &TestApp, org: &Org, name: &str) -> tenure::Result<()> {
    let project: CreateProject = serde_json::from_value(json!({ "name": name })).unwrap();
    let id = org.org_id();
    app.command(org).run(move |tx| project.run(id, tx).map(drop)).await
}

/// Stalls every batch that writes a project, until the connection is dropped.
async fn stall_projects(app: &TestApp) -> PgConnection {
    let mut holder = database::connect(&app.settings.database.url).await.unwrap();
    sqlx::raw_sql("BEGIN; LOCK projects IN SHARE MODE").execute(&mut holder).await.unwrap();
    holder
}

/// A command queues behind a stalled batch that creates the `EARLIER` projects, while `meanwhile`
/// runs. It writes nothing, so no constraint would catch a wrong answer. It must find the logs as
/// they are in the end, with this many projects.
async fn expect_behind_a_stalled_batch(app: &TestApp, org: &Org, projects: usize, meanwhile: impl AsyncFnOnce()) {
    let holder = stall_projects(app).await;
    let later = async {
        until_blocked(&app.pool).await;
        let looking = app
            .command(org)
            .run(|tx| Ok((tx.tenant.all::<Project>().count(), tx.tenant.position, tx.platform.position)));
        let release = async {
            assert_eq!(org.owner.list(&format!("{}/projects", org.path)).await.len(), 1);
            meanwhile().await;
            drop(holder);
        };
        tokio::join!(looking, release).0.unwrap()
    };
    let (_, seen) = tokio::join!(join_all(EARLIER.map(|name| create(app, org, name))), later);
    let length = async |log: &str| app.stored(log).await.len() as u64;
    assert_eq!(seen, (projects, length(&org.id).await, length(&uuid::Uuid::nil().to_string()).await));
}

#[tokio::test]
async fn a_command_sees_what_the_database_took_of_the_batch_before_it() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    sqlx::query("ALTER TABLE projects ADD CHECK (name <> 'three')").execute(&app.pool).await.unwrap();
    expect_behind_a_stalled_batch(&app, &acme, 5, async || {}).await;
}

#[tokio::test]
async fn it_sees_what_any_replica_has_meanwhile_written_to_the_platform() {
    for is_local in [true, false] {
        let app = TestApp::new().await;
        let (acme, second) = (app.org("acme").await, app.replica().await);
        let admin = app.admin().via(if is_local { &app.service } else { &second });
        let sku = json!({ "gpu_model": "B200", "gpus_per_node": 8 });
        expect_behind_a_stalled_batch(&app, &acme, 6, async || drop(admin.put("/admin/skus/b200", sku).await.ok()))
            .await;
    }
}

#[tokio::test]
async fn a_batch_that_loses_its_connection_before_the_commit_runs_again() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let sql = "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity
               WHERE datname = current_database() AND wait_event_type = 'Lock'";
    let cut = async || assert_eq!(sqlx::query(sql).fetch_all(&app.pool).await.unwrap().len(), 1);
    expect_behind_a_stalled_batch(&app, &acme, 6, cut).await;
}

/// Sends five commands of `neighbour`'s along with `trouble`, so that they are waiting together. Says how
/// often each was decided, and in how many transactions they were stored.
async fn beside<T>(app: &TestApp, neighbour: &Org, round: &str, trouble: impl Future<Output = T>) -> (T, usize, i64) {
    let decisions = Arc::new(AtomicUsize::new(0));
    let commands = EARLIER.map(|name| {
        let project: CreateProject = serde_json::from_value(json!({ "name": format!("{round}-{name}") })).unwrap();
        let (id, decisions) = (neighbour.org_id(), decisions.clone());
        app.command(neighbour).run(move |tx| project.run(id, tx).map(|_| decisions.fetch_add(1, SeqCst)))
    });
    let (outcome, created) = tokio::join!(trouble, join_all(commands));
    assert!(created.iter().all(Result::is_ok), "{created:?}");
    let transactions =
        sqlx::query_scalar("SELECT count(DISTINCT xmin::text) FROM projects WHERE starts_with(name, $1)");
    (outcome, decisions.load(SeqCst) / EARLIER.len(), transactions.bind(round).fetch_one(&app.pool).await.unwrap())
}

#[tokio::test]
async fn a_slug_conflict_does_not_touch_a_neighbours_batch() {
    let app = TestApp::new().await;
    let (acme, rival) = (app.org("acme").await, app.org("rival").await);
    let slug = acme.owner.get(&acme.path).await.ok()["slug"].take();
    let (id, rename): (_, UpdateTenant) = (rival.org_id(), serde_json::from_value(json!({ "slug": slug })).unwrap());

    let conflict = app.command(&rival).run(move |tx| tx.change(id, &rename));
    let (outcome, decisions, transactions) = beside(&app, &acme, "first", conflict).await;

    assert_eq!((outcome.unwrap_err().code(), decisions, transactions), (Code::NameTaken, 1, 1));
}

#[tokio::test]
async fn a_tenant_that_breaks_a_batch_costs_its_neighbours_one_attempt_and_then_runs_apart() {
    let app = TestApp::new().await;
    let (acme, rival) = (app.org("acme").await, app.org("rival").await);
    sqlx::query("ALTER TABLE projects ADD CHECK (name <> 'bad')").execute(&app.pool).await.unwrap();
    for (round, attempts) in [("first", 2), ("second", 1)] {
        let (outcome, decisions, transactions) = beside(&app, &acme, round, create(&app, &rival, "bad")).await;
        assert_eq!((outcome.unwrap_err().code(), decisions, transactions), (Code::Internal, attempts, 1), "{round}");
    }
}

#[tokio::test]
async fn a_panic_in_a_lane_fails_only_the_command_that_caused_it() {
    let app = TestApp::new().await;
    let (acme, rival) = (app.org("acme").await, app.org("rival").await);
    let deciding = app.command(&rival).run::<()>(|_| panic!("while deciding"));
    let reading = app.command(&rival).read_then_run(|_| panic!("while reading"), |_, _: &()| Ok(()));

    let ((decided, read), decisions, _) = beside(&app, &acme, "first", async { tokio::join!(deciding, reading) }).await;

    assert_eq!((decided.unwrap_err().code(), read.unwrap_err().code(), decisions), (Code::Internal, Code::Internal, 1));
    create(&app, &rival, "afterwards").await.unwrap();
}

fn add_accounts(
    tx: &mut tenure::commands::Work,
    project: ProjectId,
    count: usize,
) -> Result<(), tenure_aggregates::Refusal> {
    let scope = tx.get(project)?.scope();
    (0..count).try_for_each(|number| {
        let body = json!({ "project_id": project, "name": format!("account-{number}"), "scopes": ["allocation.read"] });
        tx.create(scope, &serde_json::from_value::<CreateServiceAccount>(body).unwrap()).map(drop)
    })
}

#[tokio::test]
async fn a_project_with_thousands_of_children_is_deleted_whole() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let project = acme.new_project("crowded").await;
    let id = Id::new(project.parse().unwrap());
    app.command(&acme).run(move |tx| add_accounts(tx, id, 3000)).await.unwrap();
    let before = app.stored(&acme.id).await.len();

    acme.owner.delete(&format!("/projects/{project}")).await.expect(204);

    assert!(app.stored(&acme.id).await.len() > before + 3000);
    assert_eq!(app.command(&acme).run(|tx| Ok(tx.tenant.all::<ServiceAccount>().count())).await.unwrap(), 0);
}

/// With one worker thread, a large command that kept it would stop everything.
#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn another_tenant_is_served_while_a_large_command_is_being_decided() {
    let app = TestApp::new().await;
    let (acme, rival) = (app.org("acme").await, app.org("rival").await);
    let (id, (finish, finished)) = (Id::new(rival.project.parse().unwrap()), sync_channel::<()>(1));
    let (finished, begun) = (std::sync::Mutex::new(finished), Arc::new(tokio::sync::Notify::new()));
    let has_begun = begun.clone();
    let large = app.command(&rival).run(move |tx| {
        add_accounts(tx, id, 300)?;
        begun.notify_one();
        Ok(finished.lock().unwrap().recv_timeout(Duration::from_secs(30)).is_ok())
    });
    let meanwhile = async {
        tokio::time::timeout(Duration::from_secs(30), has_begun.notified()).await.unwrap();
        acme.new_project("meanwhile").await;
        finish.send(()).unwrap();
    };
    assert!(tokio::join!(large, meanwhile).0.unwrap(), "the other tenant had to wait");
}
