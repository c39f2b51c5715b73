//! Connects to PostgreSQL.

use std::time::Duration;

use anyhow::{Context, Result};
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{ConnectOptions, Connection, PgConnection, PgPool};

const CONNECTIONS: u32 = 16;
pub(crate) const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);
/// A connection that worked this recently is not tested, which would cost every query of a busy
/// replica a round trip. No server restarts in less.
pub(crate) const TRUSTED_FOR: Duration = Duration::from_millis(25);
/// What a malformed URL is told.
pub const URL_SHAPE: &str = "must look like postgres://user:password@host:5432/database?sslmode=verify-full";

const SESSION: &[(&str, &str)] = &[
    // A replica that freezes while it holds a log loses the lock before those who wait give up.
    ("idle_in_transaction_session_timeout", "5s"),
    ("lock_timeout", "8s"),
    // Every statement has its index. A plan that is cached while a table is still small would
    // otherwise go on scanning it as it grows.
    ("enable_seqscan", "off"),
    ("jit", "off"),
];

/// The connection options that a URL stands for.
pub fn options(url: &str) -> Result<PgConnectOptions> {
    // The error is left out: it could quote the password.
    let parsed = url.starts_with("postgres").then(|| url.parse::<PgConnectOptions>().ok()).flatten();
    let options = parsed.with_context(|| format!("DATABASE_URL {URL_SHAPE}"))?;
    Ok(options.application_name("tenure").disable_statement_logging())
}

/// Bounds work on the database. A server that has vanished, as in a failover, closes no connection,
/// so nothing else would end the wait.
pub async fn within<T, E: From<sqlx::Error>>(
    limit: Duration,
    work: impl Future<Output = Result<T, E>>,
) -> Result<T, E> {
    tokio::time::timeout(limit, work).await.unwrap_or_else(|_| Err(sqlx::Error::PoolTimedOut.into()))
}

/// One connection with the server's own settings, for work that may take long.
pub async fn connect(url: &str) -> Result<PgConnection> {
    let options = options(url)?;
    let connection = within(Duration::from_secs(10), options.connect()).await;
    let place = format!("{}:{}", options.get_host(), options.get_port());
    connection.with_context(|| format!("cannot connect to PostgreSQL at {place}; check DATABASE_URL"))
}

/// The service's pool. It connects when it is first used.
pub fn pool(url: &str) -> Result<PgPool> {
    Ok(PgPoolOptions::new()
        .max_connections(CONNECTIONS)
        .acquire_timeout(CONNECT_TIMEOUT)
        .test_before_acquire(false)
        .before_acquire(|connection, seen| {
            let is_busy = seen.idle_for < TRUSTED_FOR;
            Box::pin(async move { Ok(is_busy || within(Duration::from_secs(1), connection.ping()).await.is_ok()) })
        })
        // The pool would wait for ever for the answer to an abandoned query, and so lose the place.
        .after_release(|connection, _| {
            Box::pin(async move { Ok(within(CONNECT_TIMEOUT, connection.flush()).await.is_ok()) })
        })
        .connect_lazy_with(options(url)?.options(SESSION.iter().copied())))
}
