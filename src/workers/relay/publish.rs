//! Publishing that cannot reorder: a log's next message is sent only when its last one is stored.
//!
//! Logs are sent side by side, so one log's rate is bound by the round trip to NATS, and the total is
//! not. Pipelining within a log would need NATS's `Nats-Expected-*` headers, and in a cluster a
//! mismatch of those can stop the stream (2.15) or block the message's id for minutes (2.10).

use std::sync::OnceLock;

use anyhow::{Error, anyhow};
use async_nats::jetstream::context::{PublishError, PublishErrorKind};
use async_nats::jetstream::{self, ErrorCode};
use futures_util::future::join_all;
use tenure_aggregates::LogId;
use tenure_store::clock;

use super::message::Message;
use super::stream::Mark;
use crate::telemetry::METRICS;

#[derive(Default)]
pub struct Published {
    /// For each message, its sequence if the stream now holds it, from this call or an earlier one.
    pub sequences: Vec<Option<u64>>,
    pub furthest: Option<Mark>,
    /// Each log that stopped at a message which NATS will not take, and why.
    pub refused: Vec<(LogId, String)>,
    /// Why all logs stopped, if NATS did not answer.
    pub failure: Option<Error>,
}

/// `messages` are log by log, and in order.
pub async fn publish(nats: &jetstream::Context, messages: &[Message]) -> Published {
    let failure = OnceLock::new();
    let logs = messages.chunk_by(|a, b| a.log_id == b.log_id);
    let outcomes = join_all(logs.clone().map(|log| publish_log(nats, log, &failure))).await;
    let mut published = Published { failure: failure.into_inner(), ..Published::default() };
    for (log, (stored, refusal)) in logs.zip(outcomes) {
        METRICS.events_relayed.inc_by(stored.len() as u64);
        let sequence = |index| stored.get(index).map(|mark: &Mark| mark.stream_sequence.cast_unsigned());
        published.sequences.extend((0..log.len()).map(sequence));
        published.furthest = published.furthest.into_iter().chain(stored).max_by_key(|mark| mark.stream_sequence);
        published.refused.extend(refusal.map(|why| (LogId(log[0].log_id), why)));
    }
    published
}

/// Where each message was stored, up to the first that was not, and why NATS refused that one.
///
/// It stops once any log has had no answer. NATS may then have lost what it had acknowledged, and a
/// later acknowledgement would hide that.
async fn publish_log(
    nats: &jetstream::Context,
    log: &[Message],
    failure: &OnceLock<Error>,
) -> (Vec<Mark>, Option<String>) {
    let mut stored = Vec::with_capacity(log.len());
    for message in log.iter().take_while(|_| failure.get().is_none()) {
        match store(nats, message).await {
            Ok(mark) => stored.push(mark),
            Err(error) => {
                let (log, size) = (LogId(message.log_id).source(), message.body.len());
                let why = format!(
                    "NATS did not take event {} of {log} ({}, {size} bytes): {error}",
                    message.position, message.subject
                );
                if error.kind() == PublishErrorKind::MaxPayloadExceeded || server_error(&error).is_some() {
                    return (stored, Some(why));
                }
                failure.get_or_init(|| anyhow!(why));
            }
        }
    }
    (stored, None)
}

async fn store(nats: &jetstream::Context, message: &Message) -> Result<Mark, PublishError> {
    let mut message_id = message.id.clone();
    for _ in 0..2 {
        let sent =
            nats.publish_with_headers(message.subject.clone(), message.headers(&message_id), message.body.clone());
        match sent.await?.await {
            Ok(ack) if ack.sequence > 0 => return Ok(Mark { stream_sequence: ack.sequence.cast_signed(), message_id }),
            Err(error) if server_error(&error).is_none_or(|code| code != DUPLICATE_IN_PROCESS) => return Err(error),
            // A cluster has seen this id and has not stored its message, and may never. A repeat is the lesser evil.
            _ => message_id = format!("{}.{}", message.id, clock::new_id()),
        }
    }
    Err(PublishErrorKind::TimedOut.into())
}

const DUPLICATE_IN_PROCESS: ErrorCode = ErrorCode(10158);

fn server_error(error: &PublishError) -> Option<ErrorCode> {
    Some(std::error::Error::source(error)?.downcast_ref::<jetstream::Error>()?.error_code())
}
