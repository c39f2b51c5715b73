//! Connects to PostgreSQL, and keeps its schema and this binary in step.

use std::time::Duration;

use anyhow::{Context, Result, bail};
use sqlx::migrate::{MigrateError, Migrator};
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{AssertSqlSafe, ConnectOptions, Connection, PgConnection, PgPool};
use tenure_aggregates::Region;

static MIGRATIONS: Migrator = sqlx::migrate!();

const CONNECTIONS: u32 = 16;
pub(super) const PATIENCE: Duration = Duration::from_secs(3);
/// A connection that worked this recently is not tested, which would cost every query of a busy
/// replica a round trip. No server restarts in less.
pub(super) const TRUSTED_FOR: Duration = Duration::from_millis(25);
pub(crate) const URL_SHAPE: &str = "must look like postgres://user:password@host:5432/database?sslmode=verify-full";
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

pub(crate) fn options(url: &str) -> Result<PgConnectOptions> {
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
        .acquire_timeout(PATIENCE)
        .test_before_acquire(false)
        .before_acquire(|connection, seen| {
            let is_busy = seen.idle_for < TRUSTED_FOR;
            Box::pin(async move { Ok(is_busy || within(Duration::from_secs(1), connection.ping()).await.is_ok()) })
        })
        // The pool would wait for ever for the answer to an abandoned query, and so lose the place.
        .after_release(|connection, _| Box::pin(async move { Ok(within(PATIENCE, connection.flush()).await.is_ok()) }))
        .connect_lazy_with(options(url)?.options(SESSION.iter().copied())))
}

/// Applies the migrations that are missing. Replicas that start together take turns.
pub async fn migrate(url: &str) -> Result<()> {
    let mut db = connect(url).await?;
    match MIGRATIONS.run(&mut db).await {
        Err(MigrateError::VersionMissing(_)) => bail!(NEWER),
        Err(MigrateError::Execute(error) | MigrateError::ExecuteMigration(error, _)) if has_code(&error, "42501") => {
            bail!("this role may not migrate ({error}); run `tenure migrate` as the owner, and serve with --no-migrate")
        }
        outcome => outcome.context("cannot migrate the database")?,
    }
    Ok(db.close().await?)
}

fn has_code(error: &sqlx::Error, code: &str) -> bool {
    error.as_database_error().and_then(|error| error.code()).is_some_and(|found| found == code)
}

/// Gives an existing role what the service needs and no more. Since it owns nothing, it cannot take
/// away the trigger that keeps events as they are.
pub async fn grant(url: &str, role: &str) -> Result<()> {
    let mut db = connect(url).await?;
    let statements: String = sqlx::query_scalar(
        "SELECT format('
            GRANT CONNECT ON DATABASE %2$I TO %1$I;
            GRANT USAGE ON SCHEMA %3$I TO %1$I;
            GRANT USAGE ON ALL SEQUENCES IN SCHEMA %3$I TO %1$I;
            GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA %3$I TO %1$I;
            GRANT EXECUTE ON FUNCTION merge_pending_entries TO %1$I;
            REVOKE UPDATE, DELETE ON events FROM %1$I;
            REVOKE DELETE ON log_heads, deployment FROM %1$I;
            REVOKE INSERT, UPDATE, DELETE ON _sqlx_migrations FROM %1$I', rolname, current_database(), current_schema())
         FROM pg_roles WHERE rolname = $1 AND rolname <> current_user",
    )
    .bind(role)
    .fetch_optional(&mut db)
    .await?
    .with_context(|| format!("{role} must be an existing role, and not the one that migrates; see CREATE ROLE"))?;
    sqlx::raw_sql(AssertSqlSafe(statements)).execute(&mut db).await.context("cannot grant the privileges")?;
    Ok(db.close().await?)
}

/// Connects, and refuses a database whose schema is not exactly this binary's.
pub async fn connect_checked(url: &str) -> Result<PgConnection> {
    let mut db = connect(url).await?;
    let applied = sqlx::query_scalar("SELECT version FROM _sqlx_migrations WHERE success ORDER BY version");
    let applied: Vec<i64> = match applied.fetch_all(&mut db).await {
        Err(error) if has_code(&error, "42P01") => Vec::new(),
        Err(error) if has_code(&error, "42501") => bail!("{error}; run `tenure migrate --grant-to ROLE` as the owner"),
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
