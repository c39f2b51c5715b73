//! The JetStream side: the stream, and publishing that cannot reorder.

use std::iter::repeat_n;

use anyhow::{Context, Result};
use async_nats::header::NATS_MESSAGE_ID;
use async_nats::jetstream::context::PublishErrorKind;
use async_nats::jetstream::stream::{Config, LastRawMessageErrorKind};
use async_nats::{Client, jetstream};
use tokio::time::timeout;

use super::Retention;
use super::STEP_TIMEOUT;
use super::message::Message;
use crate::telemetry::METRICS;

/// The name of the JetStream stream.
pub const STREAM: &str = "TENURE";

/// The families of event types, which are the stream's subjects.
pub const SUBJECTS: [&str; 6] = ["iam.>", "policy.>", "gpuaas.>", "apps.>", "storage.>", "audit.>"];

const CANNOT_PUBLISH: &str = "cannot publish to NATS";

/// A message's place in the stream.
#[derive(Clone, sqlx::FromRow)]
pub struct Mark {
    pub stream_sequence: i64,
    pub message_id: String,
}

pub struct Stream {
    client: Client,
    jetstream: jetstream::Context,
    /// Where the stream ended when we last knew.
    last_sequence: u64,
    /// Whether the stream took all of the last batch.
    went_well: bool,
    retention: Retention,
    has_applied_retention: bool,
}

impl Stream {
    pub fn new(client: Client, retention: Retention) -> Self {
        let jetstream = jetstream::new(client.clone());
        Self { client, jetstream, last_sequence: 0, went_well: false, retention, has_applied_retention: false }
    }

    /// Finds where the stream ends now, creating it if need be. What no setting names is left as an
    /// operator has made it.
    pub async fn inspect(&mut self) -> Result<Contents> {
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
        let info = stream.cached_info();
        let missing = |subject: &String| !info.config.subjects.contains(subject);
        if subjects.iter().any(missing) {
            let mut config = info.config.clone();
            config.subjects.extend(subjects.into_iter().filter(missing));
            (self.jetstream.update_stream(config).await).context("cannot add the missing subjects to the stream")?;
        } else if !std::mem::replace(&mut self.has_applied_retention, true) {
            self.apply_retention(&info.config).await;
        }
        self.last_sequence = info.state.last_sequence;
        Ok(Contents(stream))
    }

    /// A refusal, such as of more replicas while a node is down, is no reason to hold events back.
    async fn apply_retention(&self, current: &Config) {
        let wanted = self.retention.applied_to(current.clone());
        if wanted != *current
            && let Err(error) = self.jetstream.update_stream(wanted).await
        {
            tracing::warn!(%error, "NATS refused the TENURE_STREAM_* settings; the stream keeps those that it has");
        }
    }

    /// Sends the messages without waiting in between. For each one that the stream now holds, whether
    /// from this call or an earlier one, it returns a sequence that the message is at or before.
    ///
    /// Each message is accepted only straight after the one before it, so a failure stops all that
    /// follow. The sequence alone would not ensure that: if another writer took one message's
    /// place, the next would find the sequence that it expects. Hence the id as well.
    ///
    /// So a stream that holds one of a log's events holds the earlier ones, and it is enough to ask
    /// about the last. After trouble it asks about each, which says how far it got and why.
    ///
    /// After any `None`, call `inspect` before publishing again.
    pub async fn publish(&mut self, messages: &[Message]) -> Result<Vec<Option<u64>>> {
        let went_well = std::mem::take(&mut self.went_well);
        let (mut pending, mut expected, mut previous) = (Vec::new(), self.last_sequence, None);
        for run in messages.chunk_by(|a, b| went_well && a.log_id == b.log_id) {
            for (message, place) in run.iter().zip(1..) {
                let (subject, body) = (message.subject.clone(), message.body.clone());
                let headers = message.headers(expected, previous.replace(message));
                expected += 1;
                if place < run.len() {
                    let sent = timeout(STEP_TIMEOUT, self.client.publish_with_headers(subject, headers, body)).await;
                    sent.context(CANNOT_PUBLISH)?.context(CANNOT_PUBLISH)?;
                } else {
                    let sent = self.jetstream.publish_with_headers(subject, headers, body).await;
                    pending.push((sent.context(CANNOT_PUBLISH)?, message, run.len()));
                }
            }
        }

        let mut sequences = Vec::with_capacity(messages.len());
        for (ack, message, count) in pending {
            let sequence = match ack.await {
                // A cluster calls a message a duplicate, with no sequence, before it has stored it.
                Ok(ack) => Some(ack.sequence).filter(|sequence| *sequence > 0),
                Err(error) => match error.kind() {
                    PublishErrorKind::WrongLastSequence | PublishErrorKind::WrongLastMessageId => None,
                    // Keep what was acknowledged. A lasting fault meets the next batch's first message.
                    _ if sequences.iter().any(Option::is_some) => break,
                    _ => {
                        return Err(error).context(format!("NATS did not take {}", message.subject));
                    }
                },
            };
            sequences.extend(repeat_n(sequence, count));
        }
        sequences.resize(messages.len(), None);
        self.went_well = sequences.iter().all(Option::is_some);
        METRICS.events_relayed.inc_by(sequences.iter().flatten().count() as u64);
        let furthest = sequences.iter().flatten().copied();
        self.last_sequence = furthest.fold(self.last_sequence, u64::max);
        Ok(sequences)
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
