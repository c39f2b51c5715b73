//! A tenant's share of a replica is the same however many callers it has.

use futures_util::future::join_all;
use reqwest::Method;

use crate::support::site::{Replica, Site};
use crate::support::*;

async fn viewer(site: &Site, replica: &Replica, org: &Org, name: &str) -> Client {
    let viewer = site.client(&replica.url, name, "user");
    viewer.post("/invitations/accept", json!({ "token": org.invite("viewer").await })).await.ok();
    viewer
}

fn expect_over(reply: Reply, share: &str) {
    assert_eq!((reply.header("connection"), reply.header("retry-after")), ("close", "1"));
    assert_eq!(reply.refused(429, "rate_limit_exceeded")["share"], share);
}

#[tokio::test]
async fn streams_are_counted_by_tenant_for_as_long_as_they_are_open() {
    let site = Site::new().await;
    let replica = site.serve(&[("TENURE_TENANT_STREAMS", "2")]).await;
    let (acme, globex) = (site.org(&replica, "acme").await, site.org(&replica, "globex").await);
    let (vera, path) = (viewer(&site, &replica, &acme, "vera").await, format!("{}/events/stream", acme.path));
    let open =
        async |client: &Client, path: &str| client.request(Method::GET, path).send().await.unwrap().error_for_status();
    let (first, _second) = (open(&acme.owner, &path).await.unwrap(), open(&vera, &path).await.unwrap());

    expect_over(vera.get(&path).await, "streams");
    open(&globex.owner, &format!("{}/events/stream", globex.path)).await.unwrap();
    open(&site.client(&replica.url, "auditor", "auditor"), &path).await.unwrap();
    assert_eq!(replica.metric(r#"tenure_over_share_total{share="streams"}"#).await, 1.0);

    drop(first);
    eventually("its place is free", async || open(&vera, &path).await.ok()).await;
}

#[tokio::test]
async fn a_tenants_stalled_work_takes_only_its_share_of_the_pool() {
    let site = Site::new().await;
    let replica = site.serve(&[("TENURE_TENANT_REQUESTS", "40")]).await;
    let (acme, globex) = (site.org(&replica, "acme").await, site.org(&replica, "globex").await);
    let callers = [acme.owner.clone(), viewer(&site, &replica, &acme, "vera").await];
    let mut holder = site.pool.begin().await.unwrap();
    sqlx::raw_sql("LOCK invitations, submissions").execute(&mut *holder).await.unwrap();

    let paths = ["invitations", "usage"].map(|route| format!("{}/{route}", acme.path));
    let flood = join_all((0..41).map(|number| callers[number % 2].get(&paths[number / 2 % 2])));
    let meanwhile = async {
        let is_full = async || replica.get("/metrics").await.text.contains(r#"over_share_total{share="requests"} 1"#);
        eventually("all have arrived", async || is_full().await.then_some(())).await;
        assert_eq!(globex.owner.list(&format!("{}/projects", globex.path)).await.len(), 1);
        assert!(!globex.owner.list(&format!("{}/audit-logs", globex.path)).await.is_empty());
        let waiting =
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
        let waiting: i64 = sqlx::query_scalar(waiting).fetch_one(&site.pool).await.unwrap();
        assert!((5..=6).contains(&waiting), "four queries, one report and perhaps a worker, not {waiting}");
        holder.rollback().await.unwrap();
    };
    let (replies, ()) = tokio::join!(flood, meanwhile);

    let (served, refused): (Vec<_>, Vec<_>) = replies.into_iter().partition(|reply| reply.status == 200);
    assert_eq!(served.len(), 40);
    refused.into_iter().for_each(|reply| expect_over(reply, "requests"));
}

#[tokio::test]
async fn two_full_tenants_stay_cached_beside_a_small_one_and_can_still_secure_themselves() {
    let site = Site::new().await;
    let replica = site.serve(&[]).await;
    let quiet = site.org(&replica, "quiet").await;
    let mut full = Vec::new();
    for name in ["acme", "globex"] {
        let org = site.org(&replica, name).await;
        let account = org.service_account(&org.project, &["allocation.read"]).await;
        let path = format!("/projects/{}/app-instances", org.project);
        for zeros in [8000, 100, 0] {
            let make = || json!({ "app_slug": "jupyter", "app_version": "1", "display_name": uuid::Uuid::now_v7(), "config": { "zeros": vec![0; zeros] } });
            while org.owner.post(&path, make()).await.status == 201 {}
        }
        org.owner
            .post(&format!("{}/projects", org.path), json!({ "name": "more" }))
            .await
            .refused(409, "quota_exceeded");
        let size = org.owner.get(&format!("{}/quota", org.path)).await.ok()["live_resource_bytes"].take();
        assert_eq!(size, json!({ "limit": 64 << 20, "used": 64 << 20, "overage": 0 }));
        org.owner
            .post(&format!("/service-accounts/{}/credentials", text(&account, "id")), json!({ "kind": "api_key" }))
            .await
            .created();
        full.push(org);
    }

    let before = replica.metric("tenure_cache_misses_total").await;
    for org in full.iter().chain([&quiet]).cycle().take(30) {
        org.owner.get(&org.path).await.ok();
    }
    assert_eq!(replica.metric("tenure_cache_misses_total").await, before);
}
