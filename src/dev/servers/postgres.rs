//! A private PostgreSQL, behind a random password.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, chown, fchown};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use sqlx::{AssertSqlSafe, Connection, PgConnection};

use super::binaries;
use super::process::{Account, Home};
use super::server::{Claim, Program, Server, random};

const USER: &str = "tenure";

/// Whether the data must survive a crash of the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Durability {
    Durable,
    /// No `fsync`: for tests.
    Throwaway,
}

/// A running PostgreSQL. Dropping it stops the server.
pub struct Postgres(Server<Postmaster>);

impl Postgres {
    /// Starts the server on a free loopback port, with its data in `dir/postgres`.
    pub async fn start(dir: &Path, durability: Durability) -> Result<Self> {
        let claim = Claim::take(dir, "postgres").await?;
        let made_by = fs::read_to_string(claim.dir.join("data/PG_VERSION")).ok();
        let bin = binaries::postgres(made_by.as_ref().and_then(|text| text.trim().parse().ok()))?;
        let home = Home { dir: claim.dir.clone(), account: account_for(&claim.dir)? };
        if made_by.is_none() {
            initialize(&bin, &home, durability).await?;
        }
        let password = home.dir.join("password");
        let program = Postmaster {
            bin,
            durability,
            password: fs::read_to_string(&password).with_context(|| format!("cannot read {}", password.display()))?,
        };
        Ok(Self(Server::start(program, home, claim).await?))
    }

    /// The superuser's URL for a database, password included.
    pub fn url(&self, database: &str) -> String {
        self.0.program.url(self.0.port, database)
    }

    /// One of the programs that came with the server, such as `pg_dump`.
    pub fn program(&self, name: &str) -> PathBuf {
        // Only some of them may be linked from a directory on `PATH`.
        let server = self.0.program.bin.join("postgres");
        server.canonicalize().unwrap_or(server).with_file_name(name)
    }

    /// Creates the database unless it exists.
    pub async fn ensure_database(&self, name: &str) -> Result<()> {
        let mut connection = PgConnection::connect(&self.url("postgres")).await?;
        // CREATE DATABASE has no IF NOT EXISTS, so callers with one name take turns.
        sqlx::query("SELECT pg_advisory_lock(hashtext($1))").bind(name).execute(&mut connection).await?;
        let create: Option<String> = sqlx::query_scalar(
            "SELECT format('CREATE DATABASE %I', $1)
             WHERE NOT EXISTS (SELECT FROM pg_database WHERE datname = $1)",
        )
        .bind(name)
        .fetch_optional(&mut connection)
        .await?;
        if let Some(create) = create {
            sqlx::query(AssertSqlSafe(create))
                .execute(&mut connection)
                .await
                .with_context(|| format!("cannot create the database {name}"))?;
        }
        Ok(connection.close().await?)
    }

    /// Shuts the server down, if it is running, and waits until it has gone.
    pub async fn stop(&self) -> Result<()> {
        self.0.stop().await
    }

    /// Starts the server again, running or not, with the same port and data.
    pub async fn restart(&self) -> Result<()> {
        self.0.restart().await
    }
}

struct Postmaster {
    bin: PathBuf,
    durability: Durability,
    password: String,
}

impl Postmaster {
    fn url(&self, port: u16, database: &str) -> String {
        let password = &self.password;
        format!("postgres://{USER}:{password}@127.0.0.1:{port}/{database}?sslmode=disable")
    }
}

impl Program for Postmaster {
    const NAME: &str = "PostgreSQL";

    fn command(&self, home: &Home, port: u16) -> Result<Command> {
        // After a crash this file names a process id that may since have been given to another.
        unless_missing(fs::remove_file(home.dir.join("data/postmaster.pid")))?;
        let mut command = Command::new(self.bin.join("postgres"));
        command
            .arg("-D")
            .arg(home.path_for_program().join("data"))
            .arg(format!("--port={port}"))
            .args(["--listen_addresses=127.0.0.1", "--unix_socket_directories="])
            .args(["--max_connections=300", "--timezone=UTC"]);
        if self.durability == Durability::Throwaway {
            command.args(["--fsync=off", "--full_page_writes=off"]);
        }
        Ok(command)
    }

    async fn answers(&self, port: u16) -> bool {
        match PgConnection::connect(&self.url(port, "postgres")).await {
            Ok(connection) => connection.close().await.is_ok(),
            Err(_) => false,
        }
    }
}

/// Makes the cluster under another name first, so that an interrupted attempt is never mistaken
/// for a database.
async fn initialize(bin: &Path, home: &Home, durability: Durability) -> Result<()> {
    let vacant = home.vacate().await?;
    unless_missing(fs::remove_dir_all(home.dir.join("data.new")))?;
    unless_missing(fs::remove_file(home.dir.join("password")))?;
    let mut password = File::options().write(true).create_new(true).mode(0o600).open(home.dir.join("password"))?;
    write!(password, "{:032x}", u128::from_le_bytes(random()?))?;
    password.sync_all()?;
    if let Some(Account { uid, gid }) = home.account {
        fchown(&password, Some(uid), Some(gid)).and_then(|()| chown(&home.dir, Some(uid), Some(gid))).with_context(
            || {
                format!(
                    "PostgreSQL will not run as root, and {} cannot be given to user {uid}; \
                     choose another --data-dir, or run as another user",
                    home.dir.display()
                )
            },
        )?;
    }

    let mut initdb = Command::new(bin.join("initdb"));
    initdb
        .arg("--pgdata")
        .arg(home.path_for_program().join("data.new"))
        .arg("--pwfile")
        .arg(home.path_for_program().join("password"))
        // It listens on loopback only. A SCRAM exchange takes a debug build so long that a burst of
        // requests runs out of time while the pool connects.
        .args(["--username", USER, "--auth=password"])
        .args(["--encoding=UTF8", "--locale=C"]);
    if durability == Durability::Throwaway {
        initdb.arg("--no-sync");
    }
    let status = vacant.spawn(&initdb)?.wait().await?;
    ensure!(status.success(), "initdb failed:\n{}", home.last_words());
    fs::rename(home.dir.join("data.new"), home.dir.join("data"))
        .with_context(|| format!("cannot create {}/data", home.dir.display()))
}

/// PostgreSQL refuses to run as root, so root runs it as the owner of the data, or else as an
/// unprivileged system account.
fn account_for(dir: &Path) -> Result<Option<Account>> {
    if !rustix::process::geteuid().is_root() {
        return Ok(None);
    }
    let owner = fs::metadata(dir)?;
    if owner.uid() != 0 {
        let (uid, gid) = (owner.uid(), owner.gid());
        return Ok(Some(Account { uid, gid }));
    }
    let id = |flag, name| {
        let output = Command::new("/usr/bin/id").args([flag, name]).output();
        String::from_utf8(output.ok()?.stdout).ok()?.trim().parse().ok()
    };
    let account = ["postgres", "nobody"].into_iter().find_map(|name| {
        let (uid, gid) = (id("-u", name)?, id("-g", name)?);
        Some(Account { uid, gid })
    });
    account.map(Some).context(
        "PostgreSQL will not run as root, and there is no `postgres` or `nobody` account; \
         create one, or run as another user",
    )
}

fn unless_missing(result: std::io::Result<()>) -> std::io::Result<()> {
    match result {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        other => other,
    }
}
