//! A database that goes silent at the worst moments, which the campaign meets only by chance.

use std::time::Duration;

use futures_util::future::{join_all, try_join_all};
use tenure::store::database;
use tokio::time::timeout;

use super::wire::Wire;
use crate::support::site::Site;
use crate::support::*;

#[tokio::test]
async fn a_request_that_waits_on_a_query_of_its_own_is_told_that_the_database_is_silent() {
    let site = Site::new().await;
    let wire = Wire::to(&site.variables["DATABASE_URL"]).await;
    let replica = site.serve(&[("DATABASE_URL", &wire.url)]).await;
    let mut holding = site.pool.begin().await.unwrap();
    sqlx::raw_sql("LOCK TABLE user_identities").execute(&mut *holding).await.unwrap();
    let newcomer = site.client(&replica.url, "newcomer", "user");

    let (reply, ()) = tokio::join!(newcomer.get("/me"), async {
        until_blocked(&site.pool).await;
        wire.set_silent(true);
    });

    assert!(text(&reply.json, "detail").contains("the database is not answering"), "{}", reply.text);
    reply.refused(503, "unavailable");
}

#[tokio::test]
async fn the_pool_recovers_when_every_connection_is_stranded_in_a_query() {
    let site = Site::new().await;
    let wire = Wire::to(&site.variables["DATABASE_URL"]).await;
    let pool = database::pool(&wire.url).unwrap();
    let acquire_all =
        async || try_join_all((0..pool.options().get_max_connections()).map(|_| pool.acquire())).await.ok();
    let mut all = eventually("the pool is full", acquire_all).await;

    wire.strand_connections();
    let queries = all.iter_mut().map(|connection| sqlx::query("SELECT").execute(&mut **connection));
    assert!(timeout(Duration::from_millis(100), join_all(queries)).await.is_err());
    drop(all);

    eventually("the pool works", async || sqlx::query("SELECT").execute(&pool).await.ok()).await;
}
