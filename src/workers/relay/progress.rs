//! Records what the stream has acknowledged, and takes it back when the stream has lost it.
//!
//! Each change is one statement, which does nothing unless its caller still holds the lease.

use anyhow::Result;
use sqlx::PgPool;
use tenure_store::followers::{Lease, still_held};
use uuid::Uuid;

use super::STEP_TIMEOUT;
use super::backlog::{Place, Span};
use super::stream::{Contents, Mark};
use tenure_store::database::within;

/// How far one batch moves each log's cursor.
#[derive(Default)]
pub struct Moves {
    log_ids: Vec<Uuid>,
    before: Vec<i64>,
    after: Vec<i64>,
}

impl Moves {
    /// A cursor passes only an unbroken run of acknowledged events.
    pub fn of(places: &[Place], sequences: &[Option<u64>]) -> Self {
        let mut moves = Self::default();
        let outcomes: Vec<_> = places.iter().zip(sequences).collect();
        for log in outcomes.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
            let mut run = log.iter().map_while(|(place, ack)| ack.and(Some(**place)));
            if let Some((log_id, first)) = run.next() {
                moves.log_ids.push(log_id);
                moves.before.push(first - 1);
                moves.after.push(run.last().map_or(first, |(_, last)| last));
            }
        }
        moves
    }
}

/// Moves the cursors, and notes how to undo that.
pub async fn record(pool: &PgPool, lease: &Lease, moves: &Moves, furthest: Option<&Mark>) -> Result<()> {
    let held = sqlx::query_scalar(
        "WITH lease AS (SELECT FROM workers WHERE name = 'relay' AND holder = $1 FOR SHARE),
         moved AS (
             INSERT INTO relay_cursors (log_id, position)
             SELECT moves.* FROM lease, unnest($2::uuid[], $4::bigint[]) AS moves
             ON CONFLICT (log_id) DO UPDATE SET position = excluded.position
         ), noted AS (
             INSERT INTO relay_batches (log_ids, positions_before, stream_sequence, message_id)
             SELECT $2, $3, $5, $6 FROM lease WHERE cardinality($2) > 0
         )
         SELECT EXISTS (SELECT FROM lease)",
    )
    .bind(lease.holder)
    .bind(&moves.log_ids)
    .bind(&moves.before)
    .bind(&moves.after)
    .bind(furthest.map(|mark| mark.stream_sequence))
    .bind(furthest.map(|mark| &mark.message_id))
    .fetch_one(pool)
    .await?;
    still_held(held)
}

/// Takes commits off the queue, and puts what is `left` of their events at its end.
pub async fn finish(pool: &PgPool, lease: &Lease, commits: &[i64], left: &[Span]) -> Result<()> {
    // A row names the first unsent event too, whose age is the lag.
    let held = sqlx::query_scalar(
        "WITH lease AS (SELECT FROM workers WHERE name = 'relay' AND holder = $1 FOR SHARE),
         finished AS (
             DELETE FROM follower_queue WHERE follower = 'relay' AND id = ANY ($2) AND EXISTS (SELECT FROM lease)
         ), queued AS (
             INSERT INTO follower_queue (follower, log_ids, positions)
             SELECT 'relay', ARRAY[log_id, log_id], ARRAY[first, last]
             FROM lease, unnest($3::uuid[], $4::bigint[], $5::bigint[]) AS spans (log_id, first, last)
         )
         SELECT EXISTS (SELECT FROM lease)",
    );
    let (logs, firsts, lasts): (Vec<_>, Vec<_>, Vec<_>) =
        left.iter().map(|span| (span.log.0, span.first, span.last)).collect();
    still_held(held.bind(lease.holder).bind(commits).bind(logs).bind(firsts).bind(lasts).fetch_one(pool).await?)
}

#[derive(sqlx::FromRow)]
struct Batch {
    id: i64,
    #[sqlx(flatten)]
    mark: Mark,
}

/// Makes the cursors true of the stream as it is now, and queues again whatever it has lost.
/// Returns the furthest message of ours that it is known to hold.
pub async fn reconcile(pool: &PgPool, lease: &Lease, stream: &Contents) -> Result<Option<Mark>> {
    let mut candidate = newest_batch(pool, i64::MAX, i64::MAX).await?;
    let mut lost_any = false;
    while let Some(batch) = &candidate
        && !stream.reaches(&batch.mark).await?
    {
        lost_any = true;
        candidate = newest_batch(pool, batch.id, stream.last_sequence()).await?;
    }
    if lost_any {
        let kept = candidate.as_ref().map(|batch| batch.mark.stream_sequence);
        tracing::warn!(intact_up_to = kept.unwrap_or(0), "the NATS stream has lost messages; sending them again");
        within(STEP_TIMEOUT, rewind(pool, lease, candidate.as_ref().map(|batch| batch.id))).await?;
    }
    Ok(candidate.map(|batch| batch.mark))
}

async fn newest_batch(pool: &PgPool, before_id: i64, up_to_sequence: i64) -> Result<Option<Batch>> {
    let batch = sqlx::query_as(
        "SELECT id, stream_sequence, message_id FROM relay_batches
         WHERE id < $1 AND stream_sequence <= $2 ORDER BY id DESC LIMIT 1",
    );
    let batch = batch.bind(before_id).bind(up_to_sequence);
    Ok(within(STEP_TIMEOUT, batch.fetch_optional(pool)).await?)
}

/// Undoes every batch after `last_kept`. With none kept, every log starts again.
async fn rewind(pool: &PgPool, lease: &Lease, last_kept: Option<i64>) -> Result<()> {
    // All parts of a statement see one snapshot, so `queued` reads the cursors as they were.
    let held = sqlx::query_scalar(
        "WITH lease AS (SELECT FROM workers WHERE name = 'relay' AND holder = $1 FOR SHARE),
         kept AS (
             SELECT log_id, min(position) AS position
             FROM lease, relay_batches, unnest(log_ids, positions_before) AS undo (log_id, position)
             WHERE id > $2 GROUP BY log_id
             UNION ALL
             SELECT log_id, 0 FROM lease, relay_cursors WHERE $2 IS NULL
         ), rewound AS (
             UPDATE relay_cursors SET position = kept.position
             FROM kept WHERE relay_cursors.log_id = kept.log_id
         ), queued AS (
             INSERT INTO follower_queue (follower, log_ids, positions)
             SELECT 'relay', ARRAY[log_id], ARRAY[relay_cursors.position]
             FROM relay_cursors JOIN kept USING (log_id) ORDER BY log_id
         ), undone AS (
             DELETE FROM relay_batches WHERE id > coalesce($2, 0) AND EXISTS (SELECT FROM lease)
         )
         SELECT EXISTS (SELECT FROM lease)",
    );
    let held = held.bind(lease.holder).bind(last_kept);
    still_held(held.fetch_one(pool).await?)
}

/// Forgets how to undo batches over a day old, but for the newest of them: it is the point to
/// which the others can be undone. Any holder may, since it only makes a refill longer.
pub async fn forget_old_batches(pool: &PgPool) -> Result<()> {
    sqlx::query(
        "DELETE FROM relay_batches WHERE id < (
             SELECT max(id) FROM relay_batches WHERE id < (
                 SELECT id FROM relay_batches WHERE recorded_at > now() - interval '1 day'
                 ORDER BY id LIMIT 1))",
    )
    .execute(pool)
    .await?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cursor_stops_at_the_first_event_of_its_log_without_an_ack() {
        let [a, b, c] = [1, 2, 3].map(Uuid::from_u128);
        let places = [(a, 4), (a, 5), (a, 6), (a, 7), (b, 1), (b, 2), (c, 9)];
        let acks = [Some(1), Some(2), None, Some(3), None, Some(4), Some(5)];
        let moves = Moves::of(&places, &acks);
        assert_eq!(moves.log_ids, [a, c]);
        assert_eq!(moves.before, [3, 8]);
        assert_eq!(moves.after, [5, 9]);
    }
}
