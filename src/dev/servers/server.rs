//! What both servers share: a claim on a directory, a free port, and starting and stopping.

use std::fs::{DirBuilder, File};
use std::net::Ipv4Addr;
use std::ops::Range;
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use tokio::net::TcpSocket;
use tokio::sync::Mutex;

use super::process::{self, Home, POLL, Process};

/// Below the range from which systems give ports to outgoing connections, one of which could
/// otherwise take a stopped server's port before it restarts.
const PORTS: Range<u16> = 12_000..32_000;

/// Long enough for crash recovery on a busy machine.
const START_TIMEOUT: Duration = Duration::from_secs(120);

/// How to run one kind of server.
pub trait Program {
    const NAME: &str;

    /// Called when no earlier server is left in `home`.
    fn command(&self, home: &Home, port: u16) -> Result<Command>;

    /// Whether this very server, and not another that won the port, answers there.
    async fn answers(&self, port: u16) -> bool;
}

/// The sole right to one server's folder in a data directory, until dropped.
pub struct Claim {
    pub dir: PathBuf,
    _lock: File,
}

impl Claim {
    pub async fn take(data_dir: &Path, folder: &str) -> Result<Self> {
        let dir = std::path::absolute(data_dir.join(folder))?;
        DirBuilder::new()
            .recursive(true)
            .mode(0o700)
            .create(&dir)
            .with_context(|| format!("cannot create {}", dir.display()))?;
        // A process that has just been killed may need a moment to let go.
        let lock = process::lock(&dir.with_extension("lock"), Duration::from_secs(1)).await?.with_context(|| {
            format!("another `tenure dev` is using {}; stop it, or choose another --data-dir", data_dir.display())
        })?;
        Ok(Self { dir, _lock: lock })
    }
}

pub struct Server<P> {
    pub program: P,
    pub port: u16,
    home: Home,
    // Before the claim, so that the process has gone by the time that the claim is given up.
    process: Mutex<Option<Process>>,
    _claim: Claim,
}

impl<P: Program> Server<P> {
    pub async fn start(program: P, home: Home, claim: Claim) -> Result<Self> {
        for _ in 0..20 {
            let port = free_port()?;
            if let Some(process) = launch(&program, &home, port).await? {
                return Ok(Self { program, port, home, process: Mutex::new(Some(process)), _claim: claim });
            }
        }
        bail!("found no free port on 127.0.0.1 for {}", P::NAME)
    }

    pub async fn stop(&self) -> Result<()> {
        match self.process.lock().await.take() {
            Some(process) => process.stop().await,
            None => Ok(()),
        }
    }

    pub async fn restart(&self) -> Result<()> {
        self.stop().await?;
        let mut running = self.process.lock().await;
        if running.is_none() {
            let process = launch(&self.program, &self.home, self.port).await?;
            let taken = || format!("another program took port {} from {}", self.port, P::NAME);
            *running = Some(process.with_context(taken)?);
        }
        Ok(())
    }
}

/// Starts the server and waits until it answers. `None` means that the port is taken.
async fn launch<P: Program>(program: &P, home: &Home, port: u16) -> Result<Option<Process>> {
    let vacant = home.vacate().await?;
    let mut process = vacant.spawn(&program.command(home, port)?)?;
    let deadline = Instant::now() + START_TIMEOUT;
    while process.exit_status()?.is_none() && Instant::now() < deadline {
        if tokio::time::timeout(Duration::from_secs(5), program.answers(port)).await == Ok(true) {
            return Ok(Some(process));
        }
        tokio::time::sleep(POLL).await;
    }
    let said = home.last_words();
    if said.to_lowercase().contains("address already in use") {
        return Ok(None);
    }
    bail!("{} did not start. {} ends:\n{said}", P::NAME, home.log_path().display())
}

/// A loopback port that is free now, and that no outgoing connection will be given.
pub fn free_port() -> Result<u16> {
    (0..100).map(|_| fastrand::u16(PORTS)).find(|port| !is_taken(*port)).context("found no free port on 127.0.0.1")
}

/// Binds without listening: a listener that a child inherits between its fork and its exec would
/// briefly keep the port from the server.
fn is_taken(port: u16) -> bool {
    TcpSocket::new_v4()
        .and_then(|socket| {
            socket.set_reuseaddr(true)?;
            socket.bind((Ipv4Addr::LOCALHOST, port).into())
        })
        .is_err()
}

pub fn random<const N: usize>() -> Result<[u8; N]> {
    let mut bytes = [0; N];
    aws_lc_rs::rand::fill(&mut bytes).context("the system gave no random bytes")?;
    Ok(bytes)
}
