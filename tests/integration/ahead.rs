//! Commands that are decided while the batch before them is still with the database.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use futures_util::future::join_all;
use tenure::store::database;
use tenure_aggregates::project::{CreateProject, Project};

use crate::support::*;

const EARLIER: [&str; 5] = ["one", "two", "three", "four", "five"];

/// Stalls a batch before its statement has looked at the heads.
const BEFORE_THE_CHECK: &str = "BEGIN; LOCK projects IN SHARE MODE";
/// Stalls it when it has found them as assumed.
const AFTER_THE_CHECK: &str = "
    CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NEW; END';
    CREATE TRIGGER stall BEFORE INSERT ON projects FOR EACH ROW EXECUTE FUNCTION stall();
    COMMIT; BEGIN; SELECT pg_advisory_xact_lock(1)";

async fn create(app: &TestApp, org: &Org, name: &str) -> tenure::Result<()> {
    let project: CreateProject = serde_json::from_value(json!({ "name": name })).unwrap();
    let id = org.org_id();
    app.command(org).run(move |tx| project.run(id, tx).map(drop)).await
}

/// What a command knew when it was last decided.
#[derive(Debug, PartialEq)]
struct Seen {
    projects: usize,
    position: u64,
    platform_position: u64,
    decisions: usize,
}

/// Stalls a batch that creates the `EARLIER` projects, until a later command has been decided and
/// `meanwhile` has run. That command writes nothing, so no constraint would catch a wrong answer.
async fn seen_after_a_stalled_batch(
    app: &TestApp,
    org: &Org,
    stall: &'static str,
    meanwhile: impl AsyncFnOnce(),
) -> Seen {
    let mut holder = database::connect(&app.settings.database.url).await.unwrap();
    sqlx::raw_sql(stall).execute(&mut holder).await.unwrap();
    let decisions = Arc::new(AtomicUsize::new(0));

    let later = async {
        until_blocked(&app.pool).await;
        let decisions = decisions.clone();
        let looking = app.command(org).run(move |tx| {
            decisions.fetch_add(1, SeqCst);
            Ok((tx.tenant.all::<Project>().count(), tx.tenant.position, tx.platform.position))
        });
        looking.await.unwrap()
    };
    let release = async {
        eventually("it is decided ahead", async || (decisions.load(SeqCst) > 0).then_some(())).await;
        assert_eq!(org.owner.list(&format!("{}/projects", org.path)).await.len(), 1);
        meanwhile().await;
        sqlx::raw_sql("ROLLBACK").execute(&mut holder).await.unwrap();
    };
    let earlier = join_all(EARLIER.map(|name| create(app, org, name)));
    let (_, (projects, position, platform_position), ()) = tokio::join!(earlier, later, release);
    Seen { projects, position, platform_position, decisions: decisions.load(SeqCst) }
}

/// What the logs hold in the end.
async fn truth(app: &TestApp, org: &Org, projects: usize, decisions: usize) -> Seen {
    let length = async |log: &str| app.stored(log).await.len() as u64;
    let platform_position = length(&uuid::Uuid::nil().to_string()).await;
    Seen { projects, position: length(&org.id).await, platform_position, decisions }
}

#[tokio::test]
async fn a_decision_made_ahead_stands_if_the_batch_before_it_commits() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let seen = seen_after_a_stalled_batch(&app, &acme, AFTER_THE_CHECK, async || {}).await;
    assert_eq!(seen, truth(&app, &acme, 6, 1).await);
}

#[tokio::test]
async fn it_is_made_again_if_the_database_refuses_part_of_that_batch() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    sqlx::query("ALTER TABLE projects ADD CHECK (name <> 'three')").execute(&app.pool).await.unwrap();
    let seen = seen_after_a_stalled_batch(&app, &acme, AFTER_THE_CHECK, async || {}).await;
    assert_eq!(seen, truth(&app, &acme, 5, 2).await);
}

#[tokio::test]
async fn it_is_made_again_if_another_replica_writes_to_the_tenant_first() {
    let app = TestApp::new().await;
    let (acme, second) = (app.org("acme").await, app.replica().await);
    let rename = async || drop(acme.owner.via(&second).patch(&acme.path, json!({ "name": "renamed" })).await.ok());
    let seen = seen_after_a_stalled_batch(&app, &acme, BEFORE_THE_CHECK, rename).await;
    assert_eq!(seen, truth(&app, &acme, 6, 2).await);
}

#[tokio::test]
async fn it_is_made_again_if_that_batch_commits_but_the_platform_has_changed_on_any_replica() {
    for is_local in [true, false] {
        let app = TestApp::new().await;
        let (acme, second) = (app.org("acme").await, app.replica().await);
        let admin = app.admin().via(if is_local { &app.service } else { &second });
        let sku = json!({ "gpu_model": "B200", "gpus_per_node": 8 });
        let add_sku = async || drop(admin.put("/admin/skus/b200", sku).await.ok());
        let seen = seen_after_a_stalled_batch(&app, &acme, AFTER_THE_CHECK, add_sku).await;
        assert_eq!(seen, truth(&app, &acme, 6, 2).await);
    }
}

#[tokio::test]
async fn it_is_made_again_if_that_batch_loses_its_connection() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let sql = "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity
               WHERE datname = current_database() AND wait_event_type = 'Lock'";
    let cut = async || assert_eq!(sqlx::query(sql).fetch_all(&app.pool).await.unwrap().len(), 1);
    let seen = seen_after_a_stalled_batch(&app, &acme, AFTER_THE_CHECK, cut).await;
    assert_eq!(seen, truth(&app, &acme, 1, 2).await);
}
