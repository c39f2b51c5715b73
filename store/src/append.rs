//! Appends events: serialises each once, hashes it into its log's tree, and builds the statement
//! that stores it.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Context;
use sqlx::postgres::PgBindIterExt;
use sqlx::{Postgres, QueryBuilder};
use tenure_aggregates::{Code, Envelope, LogId, Refusal};
use tenure_projections::Columns;
use tenure_projections::facts::Head;
use uuid::Uuid;

use crate::followers::Follower;
use crate::followers::queue::{AUDIT_INDEX, RELAY};
use crate::tree::Frontier;
use crate::{Error, Result, snapshots};

/// CloudEvents' limit for what every intermediary must pass on. The table has the same check.
const MAX_EVENT_BYTES: usize = 64 * 1024;
const USUAL_EVENT_BYTES: usize = 1536;
const HASH_BYTES: usize = 32;

struct Stored {
    log: LogId,
    envelope: Envelope,
    body: String,
    hashes: Vec<u8>,
}

/// The events of one transaction.
#[derive(Default)]
pub struct Append {
    events: Vec<Stored>,
    heads: BTreeMap<LogId, Head>,
}

impl Append {
    /// Takes in all of a command's events or, if one is too large, none. `head` gives each log's
    /// locked head.
    pub fn push<'a>(&mut self, events: Vec<Envelope>, head: impl Fn(LogId) -> Option<&'a Head>) -> Result<()> {
        let mut checked = Vec::with_capacity(events.len());
        for envelope in events {
            let mut body = Vec::with_capacity(USUAL_EVENT_BYTES);
            serde_json::to_writer(&mut body, &envelope)?;
            let body = String::from_utf8(body).map_err(Error::internal)?;
            if body.len() > MAX_EVENT_BYTES {
                return Err(Refusal::new(Code::PayloadTooLarge, "the event would be larger than 64 KiB").into());
            }
            let held = envelope.log().and_then(|log| Some((log, head(log)?)));
            let (log, head) =
                held.context("an event was emitted for a log that is not held").map_err(Error::internal)?;
            checked.push((log, head, envelope, body));
        }
        for (log, locked, envelope, body) in checked {
            let head = self.heads.entry(log).or_insert_with(|| locked.clone());
            let frontier = Frontier::from_bytes(&head.frontier).context("a log's head is damaged");
            let mut frontier = frontier.map_err(Error::internal)?;
            let hashes = frontier.append(head.position, body.as_bytes());
            head.position = envelope.sequence;
            head.leaf_hash = hashes[..HASH_BYTES].to_vec();
            head.frontier = frontier.to_bytes();
            head.occurred_at = envelope.time.utc();
            self.events.push(Stored { log, envelope, body, hashes });
        }
        Ok(())
    }

    pub fn into_envelopes(self) -> Vec<Envelope> {
        self.events.into_iter().map(|event| event.envelope).collect()
    }

    /// The log's new head, if it has grown.
    pub fn head(&self, log: LogId) -> Option<&Head> {
        self.heads.get(&log)
    }

    /// Adds the writes of the events, the heads and the followers' queues to a `WITH` list that has begun.
    /// They happen only if `condition` holds.
    pub fn write(&self, sql: &mut QueryBuilder<Postgres>, condition: &str) {
        if self.events.is_empty() {
            return;
        }
        sql.push(
            ", to_events AS (INSERT INTO events (log_id, position, occurred_at, id, actor_id, target_id, \
             project_id, type, action, target_type, result, correlation_id, hashes, body)",
        );
        Columns::select(sql, self.events.iter())
            .column(|event| event.log.0)
            .column(|event| event.envelope.sequence.cast_signed())
            .column(|event| event.envelope.time.utc())
            .column(|event| event.envelope.id)
            .column(|event| event.envelope.data.audit.actor_user_id)
            .column(|event| event.envelope.target_id())
            .column(|event| event.envelope.data.project_id.map(Uuid::from))
            .column(|event| event.envelope.event_type.as_str())
            .column(|event| event.envelope.data.audit.action.as_str())
            .column(|event| event.envelope.target_type())
            .column(|event| event.envelope.data.audit.result.as_str())
            .column(|event| event.envelope.correlationid.as_str())
            .column(|event| event.hashes.as_slice())
            .column(|event| event.body.as_str());
        sql.push(" WHERE ").push(condition).push(")");

        sql.push(", to_log_heads AS (INSERT INTO log_heads (log_id, position, leaf_hash, frontier, occurred_at)");
        Columns::select(sql, self.heads.iter())
            .column(|(log, _)| log.0)
            .column(|(_, head)| head.position.cast_signed())
            .column(|(_, head)| head.leaf_hash.as_slice())
            .column(|(_, head)| head.frontier.as_slice())
            .column(|(_, head)| head.occurred_at);
        sql.push(" WHERE ").push(condition).push(
            " ON CONFLICT (log_id) DO UPDATE SET position = excluded.position, \
             leaf_hash = excluded.leaf_hash, frontier = excluded.frontier, occurred_at = excluded.occurred_at)",
        );

        let crossed = |event: &&Stored| event.envelope.sequence.is_multiple_of(snapshots::INTERVAL);
        let thousandths: BTreeSet<_> = self.events.iter().filter(crossed).map(|event| event.log).collect();
        self.enqueue(sql, RELAY, &self.heads.keys().copied().collect(), condition);
        self.enqueue(sql, snapshots::Maker::NAME, &thousandths, condition);
        self.enqueue(sql, AUDIT_INDEX, &thousandths, condition);
    }

    fn enqueue(&self, sql: &mut QueryBuilder<Postgres>, follower: &str, logs: &BTreeSet<LogId>, condition: &str) {
        if logs.is_empty() {
            return;
        }
        sql.push(format_args!(
            ", for_{follower} AS (INSERT INTO follower_queue (follower, log_ids, positions) SELECT "
        ));
        sql.separated(", ")
            .push_bind(follower)
            .push_bind(logs.iter().map(|log| log.0).bind_iter())
            .push_bind(logs.iter().map(|log| self.heads[log].position.cast_signed()).bind_iter());
        sql.push(" WHERE ").push(condition).push(")");
    }
}
