//! Compares a log's read models with its events, and makes them equal again, while it is in use.
//!
//! A record depends on no events but its own, so a log is folded a range of ids at a time, in one
//! snapshot, with no lock and in constant memory. A rebuild then locks the log just long enough to
//! catch up the rows that differed and write them. Only final states are written, so a slug or a
//! member that has since moved to another tenant clashes with nothing.

mod compare;
mod fold;
mod repair;

use std::fmt;

use futures_util::future::join;
use sqlx::{Connection, PgConnection};
use tenure_aggregates::allocation::QuotaUse;
use tenure_aggregates::{LogId, Unreadable};
use uuid::Uuid;

use self::fold::{Folded, IdRange};

/// How many differences a report spells out.
const EXAMPLES: usize = 10;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("there is no such tenant")]
    NoSuchLog,
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    #[error(transparent)]
    Database(#[from] sqlx::Error),
}

/// What was found in one log.
#[derive(Debug, Default)]
pub struct Report {
    pub events: u64,
    pub differences: u64,
    /// The first few of the differences.
    pub examples: Vec<Difference>,
}

#[derive(Debug)]
pub struct Difference {
    pub table: &'static str,
    pub id: Uuid,
    pub fault: Fault,
}

#[derive(Debug, PartialEq)]
pub enum Fault {
    Missing,
    /// No event made it.
    Extra,
    /// These columns are not as the events say.
    Changed(Vec<String>),
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { table, id, fault } = self;
        match fault {
            Fault::Missing => write!(f, "{table} lacks {id}"),
            Fault::Extra => write!(f, "{table} has {id}, which no event made"),
            Fault::Changed(columns) => write!(f, "{table} has {id} with the wrong {}", columns.join(", ")),
        }
    }
}

impl Report {
    fn note(&mut self, differences: impl IntoIterator<Item = Difference>) {
        for difference in differences {
            self.differences += 1;
            if self.examples.len() < EXAMPLES {
                self.examples.push(difference);
            }
        }
    }
}

/// The logs that follow `after` in id order, each with its number of events. The platform's is first.
pub async fn logs(db: &mut PgConnection, after: Option<LogId>) -> sqlx::Result<Vec<(LogId, u64)>> {
    let query =
        sqlx::query_as("SELECT log_id, position FROM log_heads WHERE $1::uuid IS NULL OR log_id > $1 ORDER BY 1");
    let rows: Vec<(Uuid, i64)> = query.bind(after.map(Uuid::from)).fetch_all(db).await?;
    Ok(rows.into_iter().map(|(log, position)| (LogId(log), position as u64)).collect())
}

/// Compares one log with its read models, and with a `writer` repairs them. `progress` is told each
/// number of events that has been read.
pub async fn run(
    reader: &mut PgConnection,
    mut writer: Option<&mut PgConnection>,
    log: LogId,
    progress: impl Fn(u64),
) -> Result<Report, Error> {
    let mut snapshot = reader.begin_with("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY").await?;
    let head = sqlx::query_scalar("SELECT position FROM log_heads WHERE log_id = $1").bind(log.0);
    let position: i64 = head.fetch_optional(&mut *snapshot).await?.ok_or(Error::NoSuchLog)?;

    let (mut report, mut quota) = (Report::default(), QuotaUse::default());
    let mut next = Some(IdRange::starting_at(&mut snapshot, log, Uuid::nil(), position).await?);
    // One range is written while the next is read.
    let mut compared: Option<(Folded, Vec<Difference>)> = None;
    while next.is_some() || compared.is_some() {
        let last = compared.take();
        let repairing = async {
            let Some((folded, differences)) = last else { return Ok(Vec::new()) };
            if let Some(writer) = writer.as_deref_mut().filter(|_| !differences.is_empty()) {
                repair::rows(writer, log, position, folded, &differences).await?;
            }
            Ok::<_, Error>(differences)
        };
        let comparing = async {
            let Some(range) = next else { return Ok(0) };
            let mut folded = Folded::default();
            let events = folded.take_in_range(&mut snapshot, log, range).await?;
            folded.records().for_each(|record| quota.exchange(None, record.holding()));
            let differences = compare::rows(&mut snapshot, log, range, &folded).await?;
            (compared, next) = (Some((folded, differences)), range.next(&mut snapshot, log, position).await?);
            Ok::<_, Error>(events)
        };
        let (differences, events) = join(repairing, comparing).await;
        report.note(differences?);
        let events = events?;
        report.events += events;
        progress(events);
    }
    if report.events != position as u64 {
        let why = format!("the log should have {position} events, and has {}", report.events);
        return Err(Unreadable { position: position as u64, why }.into());
    }
    report.note(compare::quota(&mut snapshot, log, &quota).await?);
    snapshot.commit().await?;
    if let Some(writer) = writer {
        repair::finish(writer, log, position, (report.differences > 0).then_some(quota)).await?;
    }
    Ok(report)
}
