//! Settings, migrations, starting and stopping.

use rustix::process::Signal;

use crate::support::site::{Process, Site, listens};
use crate::support::*;

#[tokio::test]
async fn every_faulty_setting_is_listed_at_once_and_no_password_with_them() {
    let empty = tempfile::tempdir().unwrap();
    let unfit = [
        ("DATABASE_URL", "mysql://root:hunter2@127.0.0.1/tenure"),
        ("TENURE_KEY_DIR", empty.path().to_str().unwrap()),
        ("TENURE_LISTEN", "8080"),
        ("TENURE_REGION", "not:a:region"),
        ("TENURE_CORS_ORIGINS", "https://app.example,*"),
        ("TENURE_STREAM_REPLICAS", "9"),
        ("TENURE_NATS_CA_FILE", "no-such.pem"),
        ("TENURE_IDLE_TIMEOUT", "30"),
        ("NATS_URL", ""),
    ];
    let said = Process::start(&["serve"], unfit).fails_saying("tenure keys generate").await;
    for name in unfit.map(|(name, _)| name).into_iter().chain(["KEYCLOAK_ISSUER_URL"]) {
        assert!(said.contains(&format!("\n  {name} (--")), "no {name} in {said}");
    }
    assert_eq!(said.lines().count(), 1 + unfit.len() + 1, "{said}");
    assert!(!said.contains("hunter2"), "{said}");
}

#[tokio::test]
async fn variables_from_a_file_that_was_saved_on_windows_work() {
    let mut site = Site::new().await;
    let more = [("TENURE_REGION", "north-1"), ("TENURE_AUDIENCE", "tenure"), ("TENURE_NO_MIGRATE", "false")];
    site.variables.extend(more.map(|(name, value)| (name, value.to_owned())));
    site.variables.extend([("TENURE_OTLP_ENDPOINT", String::new()), ("RUST_LOG", "tenure=info".to_owned())]);
    site.variables.values_mut().for_each(|value| value.push('\r'));
    let first = site.variables.remove("DATABASE_URL").unwrap();

    let replica = site.serve(&[("\u{feff}DATABASE_URL", &first)]).await;

    let name = text(&site.org(&replica, "acme").await.request(1).await.created(), "resource_name");
    assert!(name.starts_with("core42:aicloud:north-1:"), "{name}");
    let help = site.run(&["serve", "--help"], &[("DATABASE_URL", &first)]).succeeds().await;
    assert!(!help.contains(first.trim()), "{help}");
}

#[tokio::test]
async fn replicas_that_start_together_on_an_empty_database_all_serve() {
    let site = Site::new().await;
    site.run(&["serve", "--no-migrate"], &[]).fails_saying("run `tenure migrate`").await;

    let migration = site.run(&["migrate"], &[]);
    let (first, second) = tokio::join!(site.serve(&[]), site.serve(&[]));

    migration.succeeds().await;
    let acme = site.org(&first, "acme").await;
    site.client(&second.url, "acme", "user").get(&acme.path).await.ok();
}

#[tokio::test]
async fn an_older_binary_refuses_a_newer_schema() {
    let site = Site::new().await;
    site.run(&["migrate"], &[]).succeeds().await;
    site.sql("INSERT INTO _sqlx_migrations VALUES (9999, 'from a later release', now(), true, '', 0)").await;
    for args in [&["serve"][..], &["serve", "--no-migrate"], &["migrate"], &["projections", "rebuild"]] {
        site.run(args, &[]).fails_saying("a newer Tenure").await;
    }
}

#[tokio::test]
async fn the_region_can_change_until_there_are_events() {
    let site = Site::new().await;
    site.serve(&[("TENURE_REGION", "typo-1")]).await.process.stop().await;
    site.org(&site.serve(&[("TENURE_REGION", "north-1")]).await, "acme").await;

    site.run(&["serve"], &[("TENURE_REGION", "south-1")]).fails_saying("set TENURE_REGION=north-1").await;
}

#[tokio::test]
async fn a_shutdown_finishes_an_accepted_command_and_relays_its_event() {
    let site = Site::new().await;
    let replica = site.serve(&[]).await;
    let acme = site.org(&replica, "acme").await;
    let mut holding = site.pool.begin().await.unwrap();
    let hold = sqlx::query("SELECT FROM log_heads WHERE log_id = $1::uuid FOR UPDATE").bind(&acme.id);
    hold.execute(&mut *holding).await.unwrap();

    let shut_down = async {
        until_blocked(&site.pool).await;
        replica.process.signal(Signal::TERM);
        eventually("the port is closed", async || (!listens(&replica.url).await).then_some(())).await;
        holding.rollback().await.unwrap();
    };
    let (project, ()) = tokio::join!(acme.new_project("accepted"), shut_down);

    replica.process.succeeds().await;
    assert!(site.stored().await.iter().any(|event| event.contains(&project)));
    site.expect_all_relayed(&site.jetstream().await).await;
}

#[tokio::test]
async fn each_shell_gets_its_completions() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = Process::start(&["completions", shell], []).succeeds().await;
        assert!(script.contains("rebuild") && script.contains("database-url"), "{shell}");
    }
    Process::start(&["completions", "cmd"], []).fails_saying("bash").await;
}

#[tokio::test]
async fn the_manual_names_every_setting() {
    let manual = include_str!("../../../docs/operation.md");
    let help = Process::start(&["serve", "--help"], []).succeeds().await;
    let names: Vec<_> = help.split("[env: ").skip(1).filter_map(|rest| rest.split(['=', ']']).next()).collect();
    assert!(names.contains(&"DATABASE_URL"), "{help}");
    assert_eq!(names.into_iter().find(|name| !manual.contains(&format!("`{name}`"))), None);
}
