//! Connects to PostgreSQL, and only ever to a primary that takes writes.
//!
//! A standby would answer from the past. A server cannot become one without a restart, so it is enough
//! to ask each new connection; the reads of the heads ask again, for what a proxy or a setting may change.

mod hosts;
mod pooler;

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{ConnectOptions, Connection, PgConnection, PgPool, Row};
use tokio::time::sleep;

use self::hosts::Hosts;
pub use self::pooler::refuse_shared_sessions;

const DEFAULT_POOL_SIZE: u32 = 16;
pub(crate) const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);
/// A connection that worked this recently is not tested, which would cost every query of a busy
/// replica a round trip. No server restarts in less.
pub(crate) const TRUSTED_FOR: Duration = Duration::from_millis(25);
/// How often the primary is asked whether it still is, if there are other hosts to turn to.
const WATCH_EVERY: Duration = Duration::from_millis(250);
/// What a malformed URL is told.
pub const URL_SHAPE: &str = "must look like postgres://user:password@host:5432/database?sslmode=verify-full";

/// Arms of an SQL `CASE`: why this server takes no writes.
macro_rules! when_not_writable {
    () => {
        "WHEN pg_is_in_recovery() THEN 'is a standby'
         WHEN current_setting('default_transaction_read_only')::boolean THEN 'is read-only'"
    };
}
pub(crate) use when_not_writable;

/// An SQL expression: why this session must not be used, or null.
///
/// A restore makes the keys after it has loaded the rows, so without this one some rows may be missing.
macro_rules! unfit {
    () => {
        concat!(
            "CASE ",
            $crate::database::when_not_writable!(),
            " WHEN to_regclass('log_heads_pkey') IS NULL THEN 'lacks its schema, as during a restore' END"
        )
    };
}
pub(crate) use unfit;

/// Turns the value of [`unfit!`] into an error that counts as an outage.
pub(crate) fn check_fit(unfit: Option<&str>) -> sqlx::Result<()> {
    unfit.map_or(Ok(()), |why| Err(sqlx::Error::Io(std::io::Error::other(format!("the database {why}")))))
}

/// Readies a new connection for the service. These are statements, because PgBouncer refuses them as start-up options.
pub(crate) async fn begin_session(db: &mut PgConnection) -> sqlx::Result<()> {
    let settings = concat!(
        // A replica that freezes while it holds a log loses the lock before those who wait give up.
        "SET idle_in_transaction_session_timeout = '5s'; SET lock_timeout = '8s';",
        // Every statement has its index. A plan that is cached while a table is still small would
        // otherwise go on scanning it as it grows.
        "SET enable_seqscan = off; SET jit = off;"
    );
    sqlx::raw_sql(settings).execute(&mut *db).await?;
    hosts::timeline(db).await.map(drop)
}

/// Fails unless this session can serve.
pub(crate) async fn check_session(db: &mut PgConnection) -> sqlx::Result<()> {
    check_fit(sqlx::query(concat!("SELECT ", unfit!())).fetch_one(db).await?.try_get(0)?)
}

/// The connection options that a URL stands for. If it lists several hosts, those of the first.
pub fn options(url: &str) -> Result<PgConnectOptions> {
    Ok(Hosts::parse(url)?.first().clone())
}

/// Bounds work on the database. A server that has vanished, as in a failover, closes no connection,
/// so nothing else would end the wait.
pub async fn within<T, E: From<sqlx::Error>>(
    limit: Duration,
    work: impl Future<Output = Result<T, E>>,
) -> Result<T, E> {
    tokio::time::timeout(limit, work).await.unwrap_or_else(|_| Err(sqlx::Error::PoolTimedOut.into()))
}

/// One connection with the server's own settings, for work that may take long. Of several hosts it takes
/// the primary. A single host is taken as it is, so that a standby can be checked.
pub async fn connect(url: &str) -> Result<PgConnection> {
    const TIMEOUT: Duration = Duration::from_secs(10);
    let hosts = Hosts::parse(url)?;
    let connection = match hosts.only() {
        Some(only) => within(TIMEOUT, only.connect()).await.map_err(Into::into),
        None => hosts.find_primary(TIMEOUT).await.map(|(_, db)| db),
    };
    connection.with_context(|| format!("cannot connect to PostgreSQL at {hosts}; check DATABASE_URL"))
}

/// The service's pool. It connects when it is first used.
pub fn pool(url: &str) -> Result<PgPool> {
    pool_of(DEFAULT_POOL_SIZE, url)
}

/// As [`pool`], with at most `size` connections. If the URL lists several hosts, it follows the primary
/// until it is closed.
pub fn pool_of(size: u32, url: &str) -> Result<PgPool> {
    let (hosts, moved_at) = (Hosts::parse(url)?, Arc::new(Mutex::new(Instant::now())));
    let moved = moved_at.clone();
    let pool = PgPoolOptions::new()
        .max_connections(size)
        .acquire_timeout(CONNECT_TIMEOUT)
        .test_before_acquire(false)
        .after_connect(|connection, _| Box::pin(begin_session(connection)))
        .before_acquire(move |connection, seen| {
            let is_current = seen.age <= moved.lock().unwrap_or_else(PoisonError::into_inner).elapsed();
            let is_busy = seen.idle_for < TRUSTED_FOR;
            Box::pin(async move {
                Ok(is_current && (is_busy || within(Duration::from_secs(1), connection.ping()).await.is_ok()))
            })
        })
        // The pool would wait for ever for the answer to an abandoned query, and so lose the place.
        .after_release(|connection, _| {
            Box::pin(async move { Ok(within(CONNECT_TIMEOUT, connection.flush()).await.is_ok()) })
        })
        .connect_lazy_with(hosts.first().clone());
    if hosts.only().is_none() {
        let (pool, mut closed) = (pool.clone(), pool.close_event());
        tokio::spawn(async move { closed.do_until(follow_primary(&hosts, &pool, &moved_at)).await });
    }
    Ok(pool)
}

/// Keeps the pool's options pointing at the primary. All the service's connections are made from those.
async fn follow_primary(hosts: &Hosts, pool: &PgPool, moved_at: &Mutex<Instant>) {
    const TIMEOUT: Duration = Duration::from_secs(2);
    let mut has_warned = false;
    loop {
        match hosts.find_primary(TIMEOUT).await {
            Ok((primary, mut db)) => {
                has_warned = false;
                tracing::info!(host = primary.get_host(), port = primary.get_port(), "found the primary");
                pool.set_connect_options(primary.clone());
                *moved_at.lock().unwrap_or_else(PoisonError::into_inner) = Instant::now();
                while within(TIMEOUT, hosts::timeline(&mut db)).await.is_ok() {
                    sleep(WATCH_EVERY).await;
                }
            }
            Err(error) => {
                if !std::mem::replace(&mut has_warned, true) {
                    tracing::warn!(%error, "looking for the primary");
                }
                sleep(WATCH_EVERY).await;
            }
        }
    }
}
