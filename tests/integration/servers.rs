//! The private PostgreSQL and NATS that `tenure dev` and these tests run on.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::time::Duration;

use async_nats::jetstream;
use sqlx::{Connection, Executor, PgConnection};
use tenure::dev::servers::{Durability, Nats, Postgres};
use tokio::net::TcpStream;
use url::Url;

async fn listens(url: &str) -> bool {
    let port = Url::parse(url).unwrap().port().unwrap();
    TcpStream::connect(("127.0.0.1", port)).await.is_ok()
}

async fn ask(postgres: &Postgres, query: &'static str) -> String {
    let mut connection = PgConnection::connect(&postgres.url("kept")).await.unwrap();
    let answer = sqlx::query_scalar(query).fetch_one(&mut connection);
    answer.await.unwrap()
}

#[tokio::test]
async fn postgres_keeps_its_data_in_a_directory_that_only_its_starter_may_enter() {
    let private = tempfile::tempdir().unwrap();
    fs::set_permissions(private.path(), Permissions::from_mode(0o700)).unwrap();
    let dir = private.path().join("a project's data");

    let postgres = Postgres::start(&dir, Durability::Throwaway).await.unwrap();
    let (first, second) = tokio::join!(postgres.ensure_database("kept"), postgres.ensure_database("kept"));
    first.and(second).unwrap();
    let url = postgres.url("kept");
    let mut connection = PgConnection::connect(&url).await.unwrap();
    let create = "CREATE TABLE notes AS SELECT 'größe' AS note";
    connection.execute(create).await.unwrap();
    assert_eq!(ask(&postgres, "SHOW server_encoding").await, "UTF8");
    assert_eq!(ask(&postgres, "SHOW listen_addresses").await, "127.0.0.1");
    assert_eq!(ask(&postgres, "SHOW fsync").await, "off");

    postgres.stop().await.unwrap();
    assert!(!listens(&url).await);
    postgres.restart().await.unwrap();
    assert_eq!(postgres.url("kept"), url);
    assert_eq!(ask(&postgres, "SELECT note FROM notes").await, "größe");

    drop(postgres);
    assert!(!listens(&url).await);
    // What a crash leaves behind: the id of a process that is now someone else.
    let stale = format!("{}\n", std::process::id());
    fs::write(dir.join("postgres/data/postmaster.pid"), stale).unwrap();
    let postgres = Postgres::start(&dir, Durability::Durable).await.unwrap();
    assert_eq!(ask(&postgres, "SELECT note FROM notes").await, "größe");
    assert_eq!(ask(&postgres, "SHOW fsync").await, "on");
    let mode = fs::metadata(private.path()).unwrap().permissions().mode();
    assert_eq!(mode & 0o777, 0o700);
}

#[tokio::test]
async fn postgres_starts_after_an_interrupted_first_run_and_wants_its_password() {
    let dir = tempfile::tempdir().unwrap();
    fs::create_dir_all(dir.path().join("postgres/data.new/base")).unwrap();
    fs::write(dir.path().join("postgres/password"), "half").unwrap();

    let postgres = Postgres::start(dir.path(), Durability::Throwaway).await.unwrap();

    let mut url = Url::parse(&postgres.url("postgres")).unwrap();
    url.set_password(Some("half")).unwrap();
    let refusal = PgConnection::connect(url.as_str()).await.unwrap_err();
    let code = refusal.as_database_error().unwrap().code();
    assert_eq!(code.as_deref(), Some("28P01"), "{refusal}");
}

#[tokio::test]
async fn nats_keeps_its_port_and_streams_across_a_restart() {
    let dir = tempfile::tempdir().unwrap();
    let nats = Nats::start(dir.path()).await.unwrap();
    let url = nats.url();
    let connect = async || jetstream::new(async_nats::connect(&url).await.unwrap());
    let before = connect().await;
    before.create_stream("kept").await.unwrap();
    let ack = before.publish("kept", "note".into()).await.unwrap();
    ack.await.unwrap();

    nats.stop().await.unwrap();
    assert!(!listens(&url).await);
    nats.restart().await.unwrap();

    let stream = connect().await.get_stream("kept").await.unwrap();
    assert_eq!(stream.get_raw_message(1).await.unwrap().payload, "note");
    drop(nats);
    assert!(!listens(&url).await);
}

#[tokio::test]
async fn a_data_directory_has_one_user_at_a_time() {
    let dir = tempfile::tempdir().unwrap();
    let first = Nats::start(dir.path()).await.unwrap();

    let refusal = Nats::start(dir.path()).await.err().unwrap().to_string();
    assert!(refusal.contains("another `tenure dev`"), "{refusal}");
    assert!(refusal.contains("--data-dir"), "{refusal}");
    assert!(listens(&first.url()).await);

    drop(first);
    Nats::start(dir.path()).await.unwrap();
}

/// Set when this test binary runs itself as the parent that is to be killed.
const DOOMED_DIR: &str = "TENURE_TEST_DOOMED_DIR";

#[tokio::test]
async fn servers_end_with_a_killed_parent_and_start_again_at_once() {
    if let Some(dir) = std::env::var_os(DOOMED_DIR) {
        let dir = std::path::Path::new(&dir);
        let postgres = Postgres::start(dir, Durability::Throwaway).await.unwrap();
        postgres.ensure_database("kept").await.unwrap();
        let nats = Nats::start(dir).await.unwrap();
        let urls = format!("{}\n{}", postgres.url("kept"), nats.url());
        fs::write(dir.join("urls"), urls).unwrap();
        // The whole group, as a terminal would signal it: the servers must not be part of it.
        rustix::process::kill_current_process_group(rustix::process::Signal::KILL).unwrap();
    }

    let dir = tempfile::tempdir().unwrap();
    let parent = tokio::process::Command::new(std::env::current_exe().unwrap())
        .args(["--exact", std::thread::current().name().unwrap()])
        .env(DOOMED_DIR, dir.path())
        .process_group(0)
        .output();
    let output = tokio::time::timeout(Duration::from_secs(120), parent).await;
    let output = output.unwrap().unwrap();
    assert_eq!(output.status.code(), None, "{output:?}");

    let (postgres, nats) = tokio::join!(Postgres::start(dir.path(), Durability::Throwaway), Nats::start(dir.path()));
    let (postgres, nats) = (postgres.unwrap(), nats.unwrap());
    assert_eq!(ask(&postgres, "SELECT current_database()::text").await, "kept");
    let log = fs::read_to_string(dir.path().join("postgres.log")).unwrap();
    assert!(log.contains("database system was shut down"), "{log}");
    drop((postgres, nats));
    let urls = fs::read_to_string(dir.path().join("urls")).unwrap();
    for url in urls.lines() {
        assert!(!listens(url).await, "{url} is still served");
    }
}
