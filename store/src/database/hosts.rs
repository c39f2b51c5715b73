//! The hosts that a database URL lists, as libpq reads them, and which of them is the primary.

use std::fmt;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use futures_util::StreamExt;
use futures_util::stream::FuturesUnordered;
use sqlx::postgres::PgConnectOptions;
use sqlx::{ConnectOptions, PgConnection, Row};
use tokio::time::{Instant, timeout_at};

use super::{URL_SHAPE, check_fit, when_not_writable};

/// Once a primary has answered, how long the other hosts have to show that they were promoted later.
const LATE_ANSWERS: Duration = Duration::from_millis(500);

/// At least one.
pub(super) struct Hosts(Vec<PgConnectOptions>);

impl Hosts {
    pub fn parse(url: &str) -> Result<Self> {
        let options = |url: String| {
            // PgBouncer refuses `extra_float_digits`, and the default has been exact since PostgreSQL 12.
            let options = url.parse::<PgConnectOptions>().ok()?.extra_float_digits(None);
            Some(options.application_name("tenure").disable_statement_logging())
        };
        // The parser's error is left out: it could quote the password.
        let hosts = one_url_each(url).and_then(|urls| urls.into_iter().map(options).collect());
        hosts.map(Self).with_context(|| format!("DATABASE_URL {URL_SHAPE}"))
    }

    pub fn first(&self) -> &PgConnectOptions {
        &self.0[0]
    }

    pub fn only(&self) -> Option<&PgConnectOptions> {
        (self.0.len() == 1).then(|| self.first())
    }

    /// Asks all at once. If several take writes, the one that was promoted last counts.
    pub async fn find_primary(&self, timeout: Duration) -> Result<(&PgConnectOptions, PgConnection)> {
        let mut asking: FuturesUnordered<_> =
            self.0.iter().map(|host| async move { (host, ask(host).await) }).collect();
        let (mut deadline, mut primaries, mut others) = (Instant::now() + timeout, Vec::new(), Vec::new());
        while let Ok(Some((host, answer))) = timeout_at(deadline, asking.next()).await {
            match answer {
                Ok((timeline, db)) => {
                    primaries.push((timeline, host, db));
                    deadline = deadline.min(Instant::now() + LATE_ANSWERS);
                }
                Err(error) => others.push(format!("; {}: {error}", place(host))),
            }
        }
        let latest = primaries.into_iter().max_by(|a, b| a.0.cmp(&b.0));
        latest
            .map(|(_, host, db)| (host, db))
            .ok_or_else(|| anyhow!("no host answers as the primary{}", others.concat()))
    }
}

async fn ask(host: &PgConnectOptions) -> sqlx::Result<(String, PgConnection)> {
    let mut db = host.connect().await?;
    Ok((timeline(&mut db).await?, db))
}

/// The primary's timeline, as text that sorts. Each promotion begins a later one. Fails on a server that takes no writes.
pub(super) async fn timeline(db: &mut PgConnection) -> sqlx::Result<String> {
    let sql = concat!(
        "SELECT CASE ",
        when_not_writable!(),
        " END, CASE WHEN NOT pg_is_in_recovery() THEN left(pg_walfile_name(pg_current_wal_lsn()), 8) END"
    );
    let row = sqlx::raw_sql(sql).fetch_one(db).await?;
    check_fit(row.try_get(0)?)?;
    row.try_get(1)
}

fn place(host: &PgConnectOptions) -> String {
    format!("{}:{}", host.get_host(), host.get_port())
}

impl fmt::Display for Hosts {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0.iter().map(place).collect::<Vec<_>>().join(", "))
    }
}

/// Splits `postgres://user@one:5432,two:5432/database?…`.
fn one_url_each(url: &str) -> Option<Vec<String>> {
    let (scheme, rest) = url.split_once("://").filter(|(scheme, _)| scheme.starts_with("postgres"))?;
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (authority, path) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
    let (user, hosts) = authority.split_at(authority.rfind('@').map_or(0, |at| at + 1));
    // Only a primary is ever used, whatever this says.
    let query: Vec<_> = query.split('&').filter(|pair| !pair.starts_with("target_session_attrs=")).collect();
    let url = |host: &str| format!("{scheme}://{user}{}{path}?{}", host.trim(), query.join("&"));
    let is_listed = |host: &str| !host.trim().is_empty() || !hosts.contains(',');
    hosts.split(',').map(|host| is_listed(host).then(|| url(host))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_listed_host_gets_the_same_user_database_and_options() {
        let url = "postgresql://me:a,b%40c@one,two:6432,[::1]:5433/db?target_session_attrs=read-write&sslmode=require";
        let hosts = Hosts::parse(url).unwrap();
        assert_eq!(hosts.to_string(), "one:5432, two:6432, [::1]:5433");
        for host in &hosts.0 {
            assert_eq!((host.get_username(), host.get_database()), ("me", Some("db")));
            assert!(matches!(host.get_ssl_mode(), sqlx::postgres::PgSslMode::Require));
        }
    }

    #[test]
    fn a_socket_is_one_host_and_a_malformed_list_is_refused_without_its_password() {
        assert!(Hosts::parse("postgres:///db?host=/run/postgresql").unwrap().first().get_socket().is_some());
        for url in ["postgres://me:secret@one,/db", "postgres://me:secret@one,two:port/db", "mysql://me:secret@one/db"]
        {
            let error = format!("{:#}", Hosts::parse(url).err().expect(url));
            assert!(error.contains("must look like") && !error.contains("secret"), "{error}");
        }
    }
}
