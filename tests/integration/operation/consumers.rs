//! The manual's advice to consumers on NATS, under redeliveries and repeats.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use async_nats::jetstream::AckKind;
use async_nats::jetstream::consumer::pull::Config;
use futures_util::StreamExt;
use tenure::workers::relay::STREAM;
use tenure_aggregates::Envelope;

use crate::support::site::Site;

#[derive(Clone, Copy)]
enum Skip {
    KnownIds,
    UpToLastSequence,
}

/// Consumes the whole stream, and fails at its first try of every third event. Gives the positions
/// that it handled in one log.
async fn consume(site: &Site, source: &str, max_ack_pending: i64, skip: Skip) -> Vec<u64> {
    let stream = site.jetstream().await.get_stream(STREAM).await.unwrap();
    let consumer = stream.create_consumer(Config { max_ack_pending, ..Config::default() }).await.unwrap();
    let mut messages = consumer.messages().await.unwrap();
    let (mut ids, mut last, mut handled) = (HashSet::new(), HashMap::new(), Vec::new());
    let mut unacknowledged = stream.cached_info().state.messages;
    while unacknowledged > 0 {
        let message = messages.next().await.unwrap().unwrap();
        let event: Envelope = serde_json::from_slice(&message.payload).unwrap();
        let is_repeat = match skip {
            Skip::KnownIds => ids.contains(&event.id),
            Skip::UpToLastSequence => last.get(&event.source) >= Some(&event.sequence),
        };
        if !is_repeat && event.sequence.is_multiple_of(3) && message.info().unwrap().delivered == 1 {
            message.ack_with(AckKind::Nak(Some(Duration::from_millis(20)))).await.unwrap();
            continue;
        }
        if !is_repeat {
            handled.extend((event.source == source).then_some(event.sequence));
            ids.insert(event.id);
            last.insert(event.source, event.sequence);
        }
        message.double_ack().await.unwrap();
        unacknowledged -= 1;
    }
    handled
}

#[tokio::test]
async fn skipping_by_id_is_always_right_and_by_sequence_only_with_one_message_at_a_time() {
    let site = Site::new().await;
    let replica = site.serve(&[]).await;
    let acme = site.org(&replica, "acme").await;
    for _ in 0..10 {
        acme.requested(1).await;
    }
    site.run(&["events", "republish", "--org", &acme.id, "--from", "1", "--to", "8"], &[]).succeeds().await;
    site.expect_all_relayed(&site.jetstream().await).await;
    let source = format!("/orgs/{}", acme.id);
    let all: Vec<_> = (1..)
        .take(site.stored().await.iter().filter(|event| event.contains(&format!(r#""source":"{source}""#))).count())
        .collect();

    let mut by_id = consume(&site, &source, 1000, Skip::KnownIds).await;
    by_id.sort();
    assert_eq!(by_id, all);
    assert_eq!(consume(&site, &source, 1, Skip::UpToLastSequence).await, all);
    assert!(consume(&site, &source, 1000, Skip::UpToLastSequence).await.len() < all.len());
}
