//! The stream's replicas and retention.

use std::time::Duration;

use async_nats::jetstream::{self, stream::Info};
use futures_util::future::try_join_all;
use tenure::dev::servers::{Nats, free_port};
use tenure::workers::relay::STREAM;

use crate::support::site::Site;
use crate::support::*;

async fn stream_once(nats: &jetstream::Context, holds: impl Fn(&Info) -> bool) -> Info {
    let check = async || Some(nats.get_stream(STREAM).await.ok()?.cached_info().clone()).filter(&holds);
    eventually("the stream is as expected", check).await
}

#[tokio::test]
async fn a_cluster_of_three_gets_every_event_in_order_although_it_loses_its_leader() {
    let site = Site::new().await;
    let peers = [(); 3].map(|()| format!("127.0.0.1:{}", free_port().unwrap()));
    let routes = peers.each_ref().map(|peer| format!("nats://{peer}"));
    let start = async |(index, listen): (usize, &String)| {
        let dir = site.dir.path().join(format!("node-{index}"));
        let (config, cluster) =
            (dir.with_extension("conf"), json!({ "name": "three", "listen": listen, "routes": routes }));
        std::fs::write(&config, format!("cluster: {cluster:#}\n"))?;
        Nats::start_with(&dir, Some(config)).await
    };
    let nodes = try_join_all(peers.iter().enumerate().map(start)).await.unwrap();
    let urls: Vec<_> = nodes.iter().map(Nats::url).collect();
    let clients = try_join_all(urls.iter().map(async_nats::connect)).await.unwrap();
    let replica = site.serve(&[("NATS_URL", &urls.join(",")), ("TENURE_STREAM_REPLICAS", "3")]).await;
    let acme = site.org(&replica, "acme").await;

    let is_replicated = |info: &Info| {
        let cluster = info.cluster.as_ref();
        cluster.is_some_and(|it| it.leader.is_some() && it.replicas.iter().filter(|peer| peer.current).count() == 2)
    };
    let info = stream_once(&jetstream::new(clients[0].clone()), is_replicated).await;
    let leader = info.cluster.unwrap().leader.unwrap();
    let leader = clients.iter().position(|client| client.server_info().server_name == leader).unwrap();
    let work = async |names: std::ops::Range<u32>| {
        for name in names {
            acme.owner.patch(&acme.path, json!({ "name": format!("name {name}") })).await.ok();
        }
    };
    work(0..20).await;
    tokio::join!(nodes[leader].stop(), work(20..60)).0.unwrap();
    work(60..80).await;

    site.expect_all_relayed(&jetstream::new(clients[(leader + 1) % 3].clone())).await;
}

#[tokio::test]
async fn retention_follows_the_settings_and_what_they_leave_out_stays() {
    let site = Site::new().await;
    let nats = site.jetstream().await;
    let first = site.serve(&[("TENURE_STREAM_MAX_AGE", "7d"), ("TENURE_STREAM_MAX_MIB", "64")]).await;
    let config = stream_once(&nats, |_| true).await.config;
    assert_eq!((config.max_age, config.max_bytes), (Duration::from_secs(7 * 24 * 3600), 64 << 20));
    first.process.stop().await;

    let second = site.serve(&[("TENURE_STREAM_MAX_AGE", "100s")]).await;
    let config = stream_once(&nats, |info| info.config.max_age == Duration::from_secs(100)).await.config;
    assert_eq!(config.max_bytes, 64 << 20);
    second.process.stop().await;

    let too_large = site.serve(&[("TENURE_STREAM_MAX_MIB", &u32::MAX.to_string())]).await;
    too_large.process.says("NATS refused").await;
    site.org(&too_large, "acme").await;
    site.expect_all_relayed(&nats).await;
}
