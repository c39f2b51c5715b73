//! A database that turns read-only, runs out of connections, is restored, or sits behind PgBouncer.

use sqlx::{AssertSqlSafe, Connection, PgConnection};
use tenure::dev::servers::free_port;
use tokio::process::{Child, Command};
use url::Url;

use crate::support::app::Cluster;
use crate::support::site::{Replica, Site, listens, tool};
use crate::support::standby::run;
use crate::support::*;

async fn until_readiness(replica: &Replica, status: u16) {
    eventually("readiness changes", async || (replica.get("/readyz").await.status == status).then_some(())).await;
}

/// Applies the statement, and ends all the connections to the site's database.
async fn alter(site: &Site, statement: &str) {
    run(&site.cluster.postgres, statement).await;
    let end = format!("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '{}'", site.database);
    run(&site.cluster.postgres, &end).await;
}

#[tokio::test]
async fn it_is_not_ready_while_it_cannot_write_and_recovers_by_itself() {
    let mut site = Site::on(Cluster::private().await).await;
    site.use_limited_role("service").await;
    let replica = site.serve(&[]).await;
    let acme = site.org(&replica, "acme").await;
    let read_only = |how| format!("ALTER DATABASE {} {how}", site.database);
    for (fault, remedy) in [
        (read_only("SET default_transaction_read_only = on"), read_only("RESET default_transaction_read_only")),
        ("ALTER ROLE service CONNECTION LIMIT 1".into(), "ALTER ROLE service CONNECTION LIMIT -1".into()),
    ] {
        alter(&site, &fault).await;
        let rename =
            async || acme.owner.with("idempotency-key", &fault).patch(&acme.path, json!({ "name": fault })).await;
        let (ready, renamed) = tokio::join!(replica.get("/readyz"), rename());
        assert_eq!((ready.status, renamed.status), (503, 503), "{fault}");

        run(&site.cluster.postgres, &remedy).await;
        until_readiness(&replica, 200).await;
        rename().await.ok();
    }
}

#[tokio::test]
async fn a_restore_under_a_running_replica_is_an_outage_and_then_is_said_to_have_lost_events() {
    let site = Site::new().await;
    let (replica, url) = (site.serve(&[]).await, &site.variables["DATABASE_URL"]);
    let acme = site.org(&replica, "acme").await;
    let program = |name| site.cluster.postgres.program(name);
    tool(program("pg_dump"), &["--format=custom", "--file=dump", url], site.dir.path()).await;
    let late = site.org(&replica, "late").await;
    late.owner.get(&late.path).await.ok();

    let mut db = PgConnection::connect(url).await.unwrap();
    // It can lose a deadlock with a worker.
    let empty = "DROP SCHEMA public CASCADE; CREATE SCHEMA public";
    while sqlx::raw_sql(AssertSqlSafe(empty)).execute(&mut db).await.is_err() {}
    for section in ["pre-data", "data", "post-data"] {
        for reply in [acme.owner.get(&acme.path).await, acme.request(1).await, replica.get("/readyz").await] {
            reply.refused(503, "unavailable");
        }
        tool(program("pg_restore"), &["--section", section, "--dbname", url, "dump"], site.dir.path()).await;
    }

    until_readiness(&replica, 200).await;
    acme.request(1).await.created();
    late.owner.post("/auth/signup", json!({ "slug": "late" })).await.created();
    replica.process.says("a log has lost events").await;
    assert!(replica.metric("tenure_logs_gone_back_total").await > 0.0);
}

/// PgBouncer in front of the site's database, and the URL that leads through it.
async fn pgbouncer(site: &Site, mode: &str) -> (Child, String) {
    let (mut url, port) = (Url::parse(&site.variables["DATABASE_URL"]).unwrap(), free_port().unwrap());
    let (user, password, behind) = (url.username(), url.password().unwrap(), url.port().unwrap());
    let file = site.dir.path().join(format!("{mode}.ini"));
    let settings = format!(
        "[databases]\n* = host=127.0.0.1 port={behind} user={user} password={password}\n[pgbouncer]\nlisten_addr = 127.0.0.1\n\
         listen_port = {port}\nunix_socket_dir =\nauth_type = any\npool_mode = {mode}\ndefault_pool_size = 40\n"
    );
    std::fs::write(&file, settings).unwrap();
    let mut command = Command::new(if std::path::Path::new("/usr/sbin/pgbouncer").exists() {
        "/usr/sbin/pgbouncer"
    } else {
        "pgbouncer"
    });
    command.args(rustix::process::geteuid().is_root().then_some("--user=nobody")).arg("--quiet").arg(file);
    let child = command.kill_on_drop(true).spawn().unwrap();
    eventually("PgBouncer listens", async || listens(&format!("http://127.0.0.1:{port}")).await.then_some(())).await;
    url.set_port(Some(port)).unwrap();
    (child, url.into())
}

#[tokio::test]
async fn pgbouncer_works_in_session_mode_and_its_other_modes_are_refused_at_the_start() {
    let site = Site::new().await;
    let (_pooler, url) = pgbouncer(&site, "session").await;
    let replica = site.serve(&[("DATABASE_URL", &url), ("TENURE_POOL_SIZE", "4")]).await;
    let acme = site.org(&replica, "acme").await;
    acme.release(&acme.requested(1).await).await.ok();
    site.expect_all_relayed(&site.jetstream().await).await;
    assert!(replica.metric("tenure_database_connections").await <= 4.0);

    for mode in ["transaction", "statement"] {
        let (_pooler, url) = pgbouncer(&site, mode).await;
        for command in [&["serve"][..], &["serve", "--no-migrate"]] {
            site.run(command, &[("DATABASE_URL", &url)]).fails_saying("use pool_mode = session").await;
        }
    }
}
