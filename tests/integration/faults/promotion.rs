//! A standby is promoted, and the old primary comes back as a standby.

use fastrand::Rng;
use tenure::dev::servers::Postgres;
use tokio_util::sync::CancellationToken;

use super::load::Load;
use super::{expect_placing, expect_promises_kept, set_up};
use crate::support::app::Cluster;
use crate::support::site::Site;
use crate::support::standby::{run, set};
use crate::support::*;

/// The old primary follows nobody afterwards, so it stays in the past.
async fn fail_over(site: &Site, standby: &Postgres) {
    site.cluster.postgres.stop().await.unwrap();
    run(standby, "SELECT pg_promote()").await;
    std::fs::write(site.cluster.data_dir().join("standby.signal"), "").unwrap();
    site.cluster.postgres.restart().await.unwrap();
}

#[tokio::test(flavor = "multi_thread", worker_threads = 2)]
async fn replicas_follow_the_primary_and_one_that_cannot_reach_it_answers_nothing() {
    let mut site = Site::on(Cluster::private().await).await;
    site.use_limited_role("service").await;
    let only_the_old = site.variables["DATABASE_URL"].clone();
    let standby = site.add_standby().await;
    set(&site.cluster.postgres, "synchronous_standby_names", "*").await;
    site.until_replication("sync_state = 'sync'").await;
    let replicas = [site.serve(&[]).await, site.serve(&[]).await];
    let left_behind = site.serve(&[("DATABASE_URL", &only_the_old)]).await;
    let (orgs, urls) = (set_up(&site, &replicas[0]).await, replicas.each_ref().map(|replica| replica.url.clone()));
    let owner = site.client(&left_behind.url, "acme", "user");
    owner.get("/me").await.ok();
    site.until_replication("replay_lsn = pg_current_wal_lsn()").await;
    site.pool = sqlx::PgPool::connect_lazy(&standby.url(&site.database)).unwrap();

    let (load, stop) = (Load::new(&site, urls.clone(), orgs), CancellationToken::new());
    let failover = async {
        load.expect_recovery().await;
        fail_over(&site, &standby).await;
        load.expect_recovery().await;
        load.expect_outage(&left_behind).await;
        owner.get("/me").await.refused(503, "unavailable");
        left_behind.process.says("is a standby").await;
        expect_placing(&site).await;
        stop.cancel();
    };
    tokio::join!(load.run(Rng::with_seed(1), &stop), failover);

    expect_promises_kept(&site, &load, &urls[0], &site.jetstream().await).await;
}

#[tokio::test(flavor = "multi_thread", worker_threads = 2)]
async fn the_checker_and_the_service_both_notice_what_an_asynchronous_standby_loses() {
    let mut site = Site::on(Cluster::private().await).await;
    let standby = site.add_standby().await;
    let replica = site.serve(&[]).await;
    let orgs = set_up(&site, &replica).await;
    site.until_replication("replay_lsn = pg_current_wal_lsn()").await;
    set(&standby, "primary_conninfo", "").await;
    let is_cut_off =
        async || sqlx::query("SELECT FROM pg_stat_replication").fetch_all(&site.pool).await.unwrap().is_empty();
    eventually("the standby is cut off", async || is_cut_off().await.then_some(())).await;
    site.pool = sqlx::PgPool::connect_lazy(&standby.url(&site.database)).unwrap();

    let load = Load::new(&site, [replica.url.clone(), replica.url.clone()], orgs);
    let version = load.change(true, Rng::with_seed(1)).await;
    fail_over(&site, &standby).await;
    eventually("it is ready", async || (replica.get("/readyz").await.status == 200).then_some(())).await;
    load.observe(version, true).await;

    let violations = load.history().await.violations().join("\n");
    for kind in ["was acknowledged and is lost", "a stale read", "a stale decision"] {
        assert!(violations.contains(kind), "{kind} is not in: {violations}");
    }
    replica.process.says("a log has lost events").await;
}
