//! The stream's replicas and retention.

use std::time::Duration;

use async_nats::jetstream::{self, stream::Info};
use futures_util::future::try_join_all;
use tenure::dev::servers::Nats;
use tenure::workers::relay::STREAM;

use crate::support::site::{Site, published};
use crate::support::*;

async fn stream_once(nats: &jetstream::Context, holds: impl Fn(&Info) -> bool) -> Info {
    let check = async || Some(nats.get_stream(STREAM).await.ok()?.cached_info().clone()).filter(&holds);
    eventually("the stream is as expected", check).await
}

#[tokio::test]
async fn a_cluster_of_three_gets_every_event_in_order_although_it_loses_its_leader_and_others_publish() {
    let site = Site::new().await;
    let nodes = site.nats_cluster().await;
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
    let survivor = &clients[(leader + 1) % 3];
    let strangers = async {
        for _ in 0..20 {
            survivor.publish("audit.stranger", "".into()).await.unwrap();
            work(60..61).await;
            work(61..62).await;
        }
    };
    tokio::join!(strangers, work(62..100));

    site.expect_all_relayed(&jetstream::new(survivor.clone())).await;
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

#[tokio::test]
async fn a_setting_changes_nothing_else_of_the_stream() {
    let site = Site::new().await;
    let nats = site.jetstream().await;
    // A server ignores those that it is too old for. The client's own type lacks them.
    let config = json!({
        "name": STREAM, "subjects": ["iam.>"], "description": "ours", "placement": { "cluster": "" }, "compression": "s2",
        "metadata": { "team": "platform" }, "consumer_limits": { "max_ack_pending": 77 }, "allow_msg_ttl": true,
    });
    let mut before: Value = nats.request(format!("STREAM.CREATE.{STREAM}"), &config).await.unwrap();
    let _replica = site.serve(&[("TENURE_STREAM_MAX_MIB", "64")]).await;
    stream_once(&nats, |info| info.config.max_bytes == 64 << 20).await;

    let after: Value = nats.request(format!("STREAM.INFO.{STREAM}"), &json!({})).await.unwrap();
    for changed in ["subjects", "max_bytes"] {
        before["config"][changed] = after["config"][changed].clone();
    }
    assert_eq!((&after["config"], &after["config"]["description"]), (&before["config"], &json!("ours")));
}

#[tokio::test]
async fn an_event_over_the_payload_limit_is_named_and_holds_up_only_its_own_log() {
    let site = Site::new().await;
    let config = site.dir.path().join("small.conf");
    std::fs::write(&config, "max_payload: 8192\n").unwrap();
    let small = Nats::start_with(&site.dir.path().join("small"), Some(config.clone())).await.unwrap();
    let replica = site.serve(&[("NATS_URL", &small.url())]).await;
    replica.process.says("max_payload is under").await;
    let acme = site.org(&replica, "acme").await;
    let large = json!({ "app_slug": "jupyter", "display_name": "large", "app_version": "1", "config": { "text": "a b ".repeat(3000) } });
    let made = acme.owner.post(&format!("/projects/{}/app-instances", acme.project), large).await;
    let named = format!("event {} of /orgs/{}", made.header("x-log-position"), acme.id);
    acme.new_project("behind it").await;
    let globex = site.org(&replica, "globex").await;

    let nats = jetstream::new(async_nats::connect(small.url()).await.unwrap());
    let has = async |words: &str| {
        Some(published(&nats).await?.iter().any(|it| String::from_utf8_lossy(&it.payload).contains(words)))
    };
    eventually("the other log goes on", async || has(&globex.id).await.filter(|has| *has)).await;
    assert_eq!(has("behind it").await, Some(false));
    replica.process.says(&named).await;
    let admin = site.client(&replica.url, "admin", "admin");
    let is_named = |worker: &Value| worker["last_error"].as_str().is_some_and(|error| error.contains(&named));
    eventually("the status says so", async || admin.list("/admin/workers").await.into_iter().find(is_named)).await;
    assert_eq!(replica.metric("tenure_relay_stalled_logs").await, 1.0);
    assert!(replica.metric("tenure_relay_lag_seconds").await > 0.0);

    std::fs::write(&config, "max_payload: 1MB\n").unwrap();
    small.restart().await.unwrap();
    site.expect_all_relayed(&nats).await;
}
