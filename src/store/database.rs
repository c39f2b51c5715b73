//! Connects to PostgreSQL, and keeps its schema and this binary in step.

use std::time::Duration;

use anyhow::{Context, Result, bail};
use sqlx::migrate::{MigrateError, Migrator};
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{ConnectOptions, Connection, PgConnection, PgPool};
use tenure_aggregates::Region;

static MIGRATIONS: Migrator = sqlx::migrate!();

const CONNECTIONS: u32 = 24;
const NEWER: &str = "the database has a schema from a newer Tenure; run that version or a later one";

const SESSION: &[(&str, &str)] = &[
    // A replica that freezes while it holds a log loses the lock before those who wait give up.
    ("idle_in_transaction_session_timeout", "5s"),
    ("lock_timeout", "8s"),
    // Every statement has its index. A plan that is cached while a table is still small would
    // otherwise go on scanning it as it grows.
    ("enable_seqscan", "off"),
    ("jit", "off"),
];

fn options(url: &str) -> Result<PgConnectOptions> {
    // The error is left out: it could quote the password.
    let parsed = url.starts_with("postgres").then(|| url.parse::<PgConnectOptions>().ok()).flatten();
    let options = parsed.context("DATABASE_URL must look like postgres://user:password@host:5432/database")?;
    Ok(options.application_name("tenure").disable_statement_logging())
}

/// One connection with the server's own settings, for work that may take long.
pub async fn connect(url: &str) -> Result<PgConnection> {
    let options = options(url)?;
    let attempt = tokio::time::timeout(Duration::from_secs(10), options.connect()).await;
    let place = format!("{}:{}", options.get_host(), options.get_port());
    let connection = attempt.unwrap_or(Err(sqlx::Error::PoolTimedOut));
    connection.with_context(|| format!("cannot connect to PostgreSQL at {place}; check DATABASE_URL"))
}

/// The service's pool. It connects when it is first used.
pub fn pool(url: &str) -> Result<PgPool> {
    Ok(PgPoolOptions::new()
        .max_connections(CONNECTIONS)
        .acquire_timeout(Duration::from_secs(3))
        // A busy connection is known to work, and testing it would cost every query a round trip.
        .test_before_acquire(false)
        .before_acquire(|connection, seen| {
            Box::pin(async move { Ok(seen.idle_for < Duration::from_millis(250) || connection.ping().await.is_ok()) })
        })
        .connect_lazy_with(options(url)?.options(SESSION.iter().copied())))
}

/// Applies the migrations that are missing. Replicas that start together take turns.
pub async fn migrate(url: &str) -> Result<()> {
    let mut db = connect(url).await?;
    match MIGRATIONS.run(&mut db).await {
        Err(MigrateError::VersionMissing(_)) => bail!(NEWER),
        outcome => outcome.context("cannot migrate the database")?,
    }
    Ok(db.close().await?)
}

/// Connects, and refuses a database whose schema is not exactly this binary's.
pub async fn connect_checked(url: &str) -> Result<PgConnection> {
    let mut db = connect(url).await?;
    let applied = sqlx::query_scalar("SELECT version FROM _sqlx_migrations WHERE success ORDER BY version");
    let applied: Vec<i64> = match applied.fetch_all(&mut db).await {
        Err(sqlx::Error::Database(error)) if error.code().as_deref() == Some("42P01") => Vec::new(),
        applied => applied?,
    };
    if applied.iter().any(|version| !MIGRATIONS.version_exists(*version)) {
        bail!(NEWER);
    }
    if applied.len() < MIGRATIONS.iter().len() {
        bail!("the database's schema is missing or out of date; run `tenure migrate`");
    }
    Ok(db)
}

/// Records the region, which can change only while there are no events: it is part of every name.
pub async fn claim_region(db: &mut PgConnection, region: &Region) -> Result<()> {
    let recorded: String = sqlx::query_scalar(
        "INSERT INTO deployment (region) VALUES ($1) ON CONFLICT (only_row) DO UPDATE
         SET region = CASE WHEN EXISTS (SELECT FROM events) THEN deployment.region ELSE excluded.region END
         RETURNING region",
    )
    .bind(region.to_string())
    .fetch_one(db)
    .await?;
    if recorded != region.to_string() {
        bail!("this database has events of the region {recorded}; set TENURE_REGION={recorded}");
    }
    Ok(())
}
