//! Reads the stream as a subscriber would.

use std::time::Duration;

use async_nats::jetstream::consumer::pull::{Ordered, OrderedConfig};
use async_nats::{Message, jetstream};
use futures_util::StreamExt;
use tenure::workers::relay::STREAM;

use super::{TestApp, Value, eventually};

pub struct Subscriber(Ordered);

impl TestApp {
    /// Follows the stream from its first message.
    pub async fn subscribe(&self) -> Subscriber {
        let nats = jetstream::new(async_nats::connect(self.nats.url()).await.unwrap());
        let stream = eventually("the stream exists", async || nats.get_stream(STREAM).await.ok()).await;
        Subscriber(stream.create_consumer(OrderedConfig::default()).await.unwrap().messages().await.unwrap())
    }
}

impl Subscriber {
    pub async fn next(&mut self) -> Message {
        let next = tokio::time::timeout(Duration::from_secs(60), self.0.next()).await;
        next.expect("a message arrives").unwrap().unwrap().message
    }

    /// The next message of this tenant's log, and its event.
    pub async fn next_of(&mut self, org: &str) -> (Message, Value) {
        loop {
            let message = self.next().await;
            let event: Value = serde_json::from_slice(&message.payload).unwrap();
            if event["source"] == format!("/orgs/{org}") {
                return (message, event);
            }
        }
    }
}
