//! Folds stored events into records, by resource instead of by position.

use std::collections::HashMap;
use std::future::poll_fn;
use std::sync::Arc;
use std::task::{Context, Poll};

use futures_util::TryStreamExt;
use sqlx::{PgConnection, Row};
use tenure_aggregates::allocation::QuotaUse;
use tenure_aggregates::{AnyRecord, Envelope, Kind, LogId, ResourceType, Unreadable};
use uuid::Uuid;

use super::Error;
use crate::Statement;

/// About how many events a range has. Its rows are written under one lock, in some tens of milliseconds.
const RANGE: i64 = 2000;

/// Both ends belong to it.
#[derive(Clone, Copy)]
pub(super) struct IdRange {
    pub first: Uuid,
    pub last: Uuid,
}

impl IdRange {
    pub async fn starting_at(db: &mut PgConnection, log: LogId, first: Uuid, events: i64) -> sqlx::Result<Self> {
        let mut last = None;
        if events > RANGE {
            let sql = "SELECT target_id FROM events WHERE log_id = $1 AND target_id >= $2 ORDER BY 1 OFFSET $3 LIMIT 1";
            last = sqlx::query_scalar(sql).bind(log.0).bind(first).bind(RANGE).fetch_optional(db).await?;
        }
        Ok(Self { first, last: last.unwrap_or(Uuid::max()) })
    }

    pub async fn next(self, db: &mut PgConnection, log: LogId, events: i64) -> sqlx::Result<Option<Self>> {
        let Some(first) = self.last.as_u128().checked_add(1) else { return Ok(None) };
        Ok(Some(Self::starting_at(db, log, Uuid::from_u128(first), events).await?))
    }
}

#[derive(Default)]
pub(super) struct Folded {
    pub by_address: HashMap<(ResourceType, Uuid), Arc<dyn AnyRecord>>,
}

impl Folded {
    pub fn records(&self) -> impl Iterator<Item = &Arc<dyn AnyRecord>> {
        self.by_address.values()
    }

    /// Folds in all events of the resources in the range, and counts them.
    pub async fn take_in_range(&mut self, db: &mut PgConnection, log: LogId, range: IdRange) -> Result<u64, Error> {
        let sql = "SELECT position, body FROM events WHERE log_id = $1 AND target_id BETWEEN $2 AND $3
                   ORDER BY target_id, position";
        self.take_in(db, sqlx::query(sql).bind(log.0).bind(range.first).bind(range.last), |_, _, _| {}).await
    }

    /// Folds in the events of these resources that follow `position`.
    pub async fn catch_up(
        &mut self,
        db: &mut PgConnection,
        log: LogId,
        ids: Vec<Uuid>,
        position: i64,
    ) -> Result<(), Error> {
        let sql = "SELECT position, body FROM events WHERE log_id = $1 AND target_id = ANY($2) AND position > $3
                   ORDER BY position";
        self.take_in(db, sqlx::query(sql).bind(log.0).bind(ids).bind(position), |_, _, _| {}).await.map(drop)
    }

    /// Brings `quota` from `position` to the log's end.
    pub async fn catch_up_quota(
        db: &mut PgConnection,
        log: LogId,
        position: i64,
        quota: &mut QuotaUse,
    ) -> Result<(), Error> {
        let sql = "SELECT position, body FROM events WHERE log_id = $1 AND target_id = ANY(ARRAY(
                       SELECT DISTINCT target_id FROM events WHERE log_id = $1 AND position > $2
                   )) ORDER BY position";
        let events = sqlx::query(sql).bind(log.0).bind(position);
        let count = |at, before: Option<&dyn AnyRecord>, after: &dyn AnyRecord| {
            if at > position {
                quota.exchange(before.and_then(AnyRecord::holding), after.holding());
            }
        };
        Self::default().take_in(db, events, count).await.map(drop)
    }

    async fn take_in(
        &mut self,
        db: &mut PgConnection,
        events: Statement,
        mut observe: impl FnMut(i64, Option<&dyn AnyRecord>, &dyn AnyRecord),
    ) -> Result<u64, Error> {
        let (mut rows, mut count) = (events.fetch(db), 0);
        while let Some(row) = rows.try_next().await? {
            count += 1;
            // Rows arrive faster than they are folded, which would leave a repair beside this no turn.
            if count % 32 == 0 {
                give_way().await;
            }
            let position: i64 = row.try_get(0)?;
            let event: Envelope = serde_json::from_str(row.try_get(1)?)
                .map_err(|error| Unreadable { position: position as u64, why: error.to_string() })?;
            let Some(kind) = Kind::of_event(&event)? else { continue };
            let address = (kind.resource_type, event.data.aggregate.id);
            let before = self.by_address.get(&address).map(Arc::as_ref);
            let after = kind.fold(before, &event)?;
            observe(position, before, &*after);
            self.by_address.insert(address, after);
        }
        Ok(count)
    }
}

async fn give_way() {
    let mut has_waited = false;
    let once = |cx: &mut Context| {
        cx.waker().wake_by_ref();
        if std::mem::replace(&mut has_waited, true) { Poll::Ready(()) } else { Poll::Pending }
    };
    poll_fn(once).await
}
