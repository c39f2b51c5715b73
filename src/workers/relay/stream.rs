//! The JetStream stream: its settings, and whether it still holds what it has acknowledged.

use std::sync::atomic::Ordering;

use anyhow::{Context, Result, bail};
use async_nats::header::NATS_MESSAGE_ID;
use async_nats::jetstream::stream::{Config, LastRawMessageErrorKind};
use async_nats::{Client, jetstream};
use serde_json::{Value, json};

use super::Retention;

/// The name of the JetStream stream.
pub const STREAM: &str = "TENURE";

/// The families of event types, which are the stream's subjects.
pub const SUBJECTS: [&str; 6] = ["iam.>", "policy.>", "gpuaas.>", "apps.>", "storage.>", "audit.>"];

/// The largest event, with room for its headers.
const LARGEST_MESSAGE: usize = 65 * 1024;

/// A message's place in the stream.
#[derive(Clone, sqlx::FromRow)]
pub struct Mark {
    pub stream_sequence: i64,
    pub message_id: String,
}

pub struct Stream {
    pub jetstream: jetstream::Context,
    client: Client,
    /// How often the client had connected at the last inspection.
    connects: u64,
    retention: Retention,
    has_applied_retention: bool,
}

impl Stream {
    pub fn new(client: Client, retention: Retention) -> Self {
        let max_payload = client.max_payload();
        if max_payload < LARGEST_MESSAGE {
            tracing::warn!(max_payload, "NATS's max_payload is under 65 KiB, so a large event would hold up its log");
        }
        Self { jetstream: jetstream::new(client.clone()), client, connects: 0, retention, has_applied_retention: false }
    }

    /// Whether the server may have restarted since the last inspection.
    pub fn has_reconnected(&self) -> bool {
        self.client.statistics().connects.load(Ordering::Relaxed) != self.connects
    }

    /// Finds where the stream ends now, creating it if need be.
    pub async fn inspect(&mut self) -> Result<Contents> {
        self.connects = self.client.statistics().connects.load(Ordering::Relaxed);
        let subjects = SUBJECTS.map(String::from);
        let new = Config {
            name: STREAM.into(),
            subjects: subjects.to_vec(),
            // A hole in the middle is the one loss that the relay would not notice.
            deny_delete: true,
            deny_purge: true,
            ..Config::default()
        };
        let stream = (self.jetstream.get_or_create_stream(self.retention.applied_to(new)).await)
            .context("cannot open the stream; is NATS up, with JetStream on and a node for each replica?")?;
        let current = &stream.cached_info().config;
        let missing = |subject: &String| !current.subjects.contains(subject);
        if subjects.iter().any(missing) {
            let mut wanted = current.clone();
            wanted.subjects.extend(subjects.into_iter().filter(missing));
            self.update(current, &wanted).await.context("cannot add the missing subjects to the stream")?;
        } else if !std::mem::replace(&mut self.has_applied_retention, true)
            && let Err(error) = self.update(current, &self.retention.applied_to(current.clone())).await
        {
            // A refusal, such as of more replicas while a node is down, is no reason to hold events back.
            tracing::warn!(%error, "NATS refused the TENURE_STREAM_* settings; the stream keeps those that it has");
        }
        Ok(Contents(stream))
    }

    /// Changes only the settings that differ. It edits the server's own JSON, because a [`Config`] would
    /// drop those that this client does not know.
    async fn update(&self, current: &Config, wanted: &Config) -> Result<()> {
        if wanted == current {
            return Ok(());
        }
        let mut config = self.ask("INFO", json!({})).await?["config"].take();
        let (current, wanted) = (json!(current), json!(wanted));
        for name in [&current, &wanted].into_iter().filter_map(Value::as_object).flat_map(|fields| fields.keys()) {
            if current[name] != wanted[name] {
                config[name] = wanted[name].clone();
            }
        }
        self.ask("UPDATE", config).await.map(drop)
    }

    async fn ask(&self, verb: &str, body: Value) -> Result<Value> {
        let answer: Value = self.jetstream.request(format!("STREAM.{verb}.{STREAM}"), &body).await?;
        if let Some(why) = answer["error"]["description"].as_str() {
            bail!("{why}");
        }
        Ok(answer)
    }
}

/// The stream as `inspect` found it.
pub struct Contents(jetstream::stream::Stream);

impl Contents {
    pub fn last_sequence(&self) -> i64 {
        self.0.cached_info().state.last_sequence.cast_signed()
    }

    /// Whether this is still the stream that acknowledged `mark`, at least up to there.
    pub async fn reaches(&self, mark: &Mark) -> Result<bool> {
        let state = &self.0.cached_info().state;
        let sequence = mark.stream_sequence.cast_unsigned();
        if sequence > state.last_sequence {
            return Ok(false);
        }
        if sequence < state.first_sequence {
            // Aged out under the stream's limits, which is no loss.
            return Ok(true);
        }
        match self.0.get_raw_message(sequence).await {
            Ok(message) => {
                let id = message.headers.get(NATS_MESSAGE_ID);
                Ok(id.is_some_and(|id| id.as_str() == mark.message_id))
            }
            Err(error) if error.kind() == LastRawMessageErrorKind::NoMessageFound => Ok(false),
            Err(error) => Err(error).context("cannot read the stream"),
        }
    }
}
