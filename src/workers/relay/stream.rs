//! The JetStream side: the stream, and publishing that cannot reorder.

use std::time::Duration;

use anyhow::{Context, Result};
use async_nats::header::NATS_MESSAGE_ID;
use async_nats::jetstream::context::PublishErrorKind;
use async_nats::jetstream::message::PublishMessage;
use async_nats::jetstream::stream::{Config, LastRawMessageErrorKind};
use async_nats::{Client, ConnectOptions, ServerAddr, jetstream};
use bytes::Bytes;

/// The name of the JetStream stream.
pub const STREAM: &str = "TENURE";

/// The families of event types, which are the stream's subjects.
pub const SUBJECTS: [&str; 6] = ["iam.>", "policy.>", "gpuaas.>", "apps.>", "storage.>", "audit.>"];

/// Connects to NATS, with the credentials in the URL if it has any.
pub async fn connect(nats_url: &str) -> Result<Client> {
    let servers: Vec<ServerAddr> = (nats_url.split(',').map(|url| url.trim().parse()))
        .collect::<Result<_, _>>()
        .context("NATS_URL should look like nats://127.0.0.1:4222")?;
    let options = ConnectOptions::new()
        .name("tenure")
        .reconnect_delay_callback(|tries| Duration::from_millis(if tries > 1 { 250 } else { 0 }));
    let credentials = servers.iter().find_map(|server| {
        let password = server.password().map(percent_decode);
        Some((percent_decode(server.username()?), password))
    });
    let options = match credentials {
        Some((user, Some(password))) => options.user_and_password(user, password),
        Some((token, None)) => options.token(token),
        None => options,
    };
    (options.connect(servers).await).context("cannot connect to NATS")
}

fn percent_decode(text: &str) -> String {
    // In a form, unlike in a URL's credentials, these two are not themselves.
    let field = format!("={}", text.replace('+', "%2B").replace('&', "%26"));
    let values = url::form_urlencoded::parse(field.as_bytes());
    values.map(|(_, value)| value).collect()
}

pub struct Message {
    pub id: String,
    pub subject: String,
    pub body: Bytes,
}

/// A message's place in the stream.
#[derive(Clone, sqlx::FromRow)]
pub struct Mark {
    pub stream_sequence: i64,
    pub message_id: String,
}

pub struct Stream {
    jetstream: jetstream::Context,
    /// Where the stream ended when we last knew.
    last_sequence: u64,
}

impl Stream {
    pub fn new(client: Client) -> Self {
        Self { jetstream: jetstream::new(client), last_sequence: 0 }
    }

    /// Finds where the stream ends now, creating it if need be. An operator's own limits and
    /// replica count are left as they are.
    pub async fn inspect(&mut self) -> Result<Contents> {
        let subjects = SUBJECTS.map(String::from);
        let stream = (self.jetstream)
            .get_or_create_stream(Config {
                name: STREAM.into(),
                subjects: subjects.to_vec(),
                // A hole in the middle is the one loss that the relay would not notice.
                deny_delete: true,
                deny_purge: true,
                ..Config::default()
            })
            .await
            .context("cannot open the stream; is NATS up, with JetStream on?")?;
        let info = stream.cached_info();
        let missing = |subject: &String| !info.config.subjects.contains(subject);
        if subjects.iter().any(missing) {
            let mut config = info.config.clone();
            config.subjects.extend(subjects.into_iter().filter(missing));
            (self.jetstream.update_stream(config).await).context("cannot add the missing subjects to the stream")?;
        }
        self.last_sequence = info.state.last_sequence;
        Ok(Contents(stream))
    }

    /// Sends the messages without waiting in between, and returns the stream sequence of each one
    /// that the stream now holds, whether from this call or an earlier one.
    ///
    /// Each message is accepted only straight after the one before it, so a failure stops all that
    /// follow. The sequence alone would not ensure that: if another writer took one message's
    /// place, the next would find the sequence that it expects. Hence the id as well.
    ///
    /// After any `None`, call `inspect` before publishing again.
    pub async fn publish(&mut self, messages: &[Message]) -> Result<Vec<Option<u64>>> {
        let mut pending = Vec::with_capacity(messages.len());
        let mut previous: Option<&Message> = None;
        for (message, expected) in messages.iter().zip(self.last_sequence..) {
            let mut publish = PublishMessage::build()
                .payload(message.body.clone())
                .header("Content-Type", "application/cloudevents+json")
                .message_id(&message.id)
                .expected_last_sequence(expected);
            if let Some(previous) = previous.replace(message) {
                publish = publish.expected_last_message_id(&previous.id);
            }
            let sent = self.jetstream.send_publish(message.subject.clone(), publish);
            pending.push(sent.await.context("cannot publish to NATS")?);
        }

        let mut sequences = Vec::with_capacity(messages.len());
        for (ack, message) in pending.into_iter().zip(messages) {
            sequences.push(match ack.await {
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
            });
        }
        sequences.resize(messages.len(), None);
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

#[cfg(test)]
mod tests {
    #[test]
    fn credentials_lose_their_percent_escapes_and_nothing_else() {
        assert_eq!(super::percent_decode("a%40b+c&d=e%2F"), "a@b+c&d=e/");
    }
}
