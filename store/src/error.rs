//! Why a request or a command did not succeed.

use std::borrow::Cow;
use std::sync::Arc;

use tenure_aggregates::{Code, Refusal};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    /// A rule said no.
    #[error(transparent)]
    Refused(Refusal),
    /// A rule said no to an earlier request with the same idempotency key.
    #[error(transparent)]
    RefusedBefore(Refusal),
    #[error(transparent)]
    Database(Arc<sqlx::Error>),
    /// A fault of ours.
    #[error("{0:#}")]
    Internal(Arc<anyhow::Error>),
}

impl Error {
    pub fn internal(error: impl Into<anyhow::Error>) -> Self {
        Self::Internal(Arc::new(error.into()))
    }

    /// The code that a caller would be given.
    pub fn code(&self) -> Code {
        self.refusal().code
    }

    /// What the caller is told. It says nothing of a fault's cause, which belongs in the log.
    pub fn refusal(&self) -> Refusal {
        match self {
            Self::Refused(refusal) | Self::RefusedBefore(refusal) => refusal.clone(),
            Self::Database(error) if is_outage(error) => Refusal::new(
                Code::Unavailable,
                "the database is not answering; try again, and send an Idempotency-Key to repeat a command safely",
            ),
            _ if self.is_unknown_value() => Refusal::new(
                Code::Unavailable,
                "this replica cannot read what a later release has stored; try again, to reach an upgraded one",
            ),
            Self::Database(_) | Self::Internal(_) => {
                Refusal::new(Code::Internal, "something went wrong on our side; report the correlation id")
            }
        }
    }

    /// The database constraint that a write broke.
    pub fn constraint(&self) -> Option<&str> {
        self.database()?.as_database_error()?.constraint()
    }

    /// Whether it met a stored event or value that this release does not know, as a later one may write.
    pub fn is_unknown_value(&self) -> bool {
        // Serde has no kind of error for this, only words.
        const SIGNS: [&str; 2] = ["unknown variant", "unknown aggregate type"];
        let is_reading = matches!(self, Self::Internal(_)) || matches!(self.database(), Some(sqlx::Error::Decode(_)));
        is_reading && SIGNS.iter().any(|sign| self.to_string().contains(sign))
    }

    pub(crate) fn database(&self) -> Option<&sqlx::Error> {
        if let Self::Database(error) = self { Some(error) } else { None }
    }

    pub(crate) fn sql_state(&self) -> Option<Cow<'_, str>> {
        self.database()?.as_database_error()?.code()
    }
}

/// Whether the error says nothing about the statement, and the same one may work later.
pub(crate) fn is_outage(error: &sqlx::Error) -> bool {
    use sqlx::Error::{Database, Io, PoolClosed, PoolTimedOut, Protocol, Tls, WorkerCrashed};
    // Connection, transaction state (a standby, or an idle timeout), rollback, resources, locks,
    // operator intervention and system errors. And a database or a table that is missing, as during a restore.
    const CLASSES: &[&str] = &["08", "25", "40", "53", "55", "57", "58", "3D000", "42P01"];
    match error {
        Database(error) => error.code().is_some_and(|code| CLASSES.iter().any(|class| code.starts_with(class))),
        Io(_) | Tls(_) | Protocol(_) | PoolTimedOut | PoolClosed | WorkerCrashed => true,
        _ => false,
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        Self::Database(Arc::new(error))
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::internal(error)
    }
}
