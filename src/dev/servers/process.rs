//! A child process that cannot outlive us, and that Ctrl-C in the terminal does not reach.

use std::fs::{self, File, TryLockError};
use std::os::unix::fs::OpenOptionsExt;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

/// How often a wait looks again.
pub const POLL: Duration = Duration::from_millis(20);

/// A little longer than `supervise.sh` waits before it kills a program.
const SHUTDOWN_TIMEOUT: Duration = Duration::from_secs(25);

/// The user and group that a program runs as.
#[derive(Clone, Copy)]
pub struct Account {
    pub uid: u32,
    pub gid: u32,
}

/// Where and as whom a server's programs run.
pub struct Home {
    pub dir: PathBuf,
    /// `None` is ourselves.
    pub account: Option<Account>,
}

impl Home {
    /// The path by which a program reaches its directory.
    ///
    /// Another account may be unable to cross the directories above it (`/root`, say). Linux lets
    /// it start from the descriptor that it inherits instead, so no permissions need loosening.
    pub fn path_for_program(&self) -> &Path {
        if self.account.is_some() && cfg!(target_os = "linux") { Path::new("/proc/self/fd/9") } else { &self.dir }
    }

    pub fn log_path(&self) -> PathBuf {
        self.dir.with_extension("log")
    }

    /// The end of what the last program wrote, for an error message.
    pub fn last_words(&self) -> String {
        let log = fs::read(self.log_path()).unwrap_or_default();
        let log = String::from_utf8_lossy(&log);
        let lines: Vec<_> = log.lines().collect();
        lines[lines.len().saturating_sub(12)..].join("\n")
    }

    /// Waits until every earlier program here has gone, as it soon will if its parent was killed.
    ///
    /// A program and all its children inherit the locked log as their standard error, so the lock
    /// is free exactly when the last of them has exited. Process ids, which are reused, play no part.
    pub async fn vacate(&self) -> Result<Vacant<'_>> {
        let path = self.log_path();
        let log = lock(&path, SHUTDOWN_TIMEOUT).await?.with_context(|| {
            format!(
                "a server from an earlier run still uses {}; `lsof {}` shows the process to stop",
                self.dir.display(),
                path.display()
            )
        })?;
        Ok(Vacant { home: self, log })
    }
}

/// A home in which nothing runs.
pub struct Vacant<'a> {
    home: &'a Home,
    log: File,
}

impl Vacant<'_> {
    /// Runs the program and arguments of `program` under the supervisor.
    pub fn spawn(self, program: &Command) -> Result<Process> {
        self.log.set_len(0)?;
        let mut command = Command::new("/bin/sh");
        command
            .args(["-c", include_str!("supervise.sh"), "supervise"])
            .arg(program.get_program())
            .args(program.get_args())
            // The caller's PGDATA, PGPORT or language must not change what the program does or says.
            .env_clear()
            .envs([("PATH", "/usr/bin:/bin"), ("LC_ALL", "C")])
            .current_dir("/")
            .process_group(0)
            .stdin(Stdio::piped())
            .stdout(File::open(&self.home.dir)?)
            .stderr(self.log);
        if let Some(Account { uid, gid }) = self.home.account {
            command.uid(uid).gid(gid);
        }
        let supervisor = command.spawn().with_context(|| format!("cannot run {}", program.get_program().display()))?;
        Ok(Process { supervisor })
    }
}

/// A supervised program. Dropping it stops the program.
pub struct Process {
    supervisor: Child,
}

impl Process {
    pub fn exit_status(&mut self) -> Result<Option<ExitStatus>> {
        Ok(self.supervisor.try_wait()?)
    }

    /// Waits for the program to end. Polling ties the child to no runtime.
    pub async fn wait(&mut self) -> Result<ExitStatus> {
        loop {
            if let Some(status) = self.exit_status()? {
                return Ok(status);
            }
            tokio::time::sleep(POLL).await;
        }
    }

    pub async fn stop(mut self) -> Result<()> {
        drop(self.supervisor.stdin.take());
        self.wait().await.map(drop)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // `wait` closes the pipe first. It blocks, so that the caller may then delete the files.
        let _ = self.supervisor.wait();
    }
}

/// Locks the file at `path`, or returns `None` if someone else holds it for all of `patience`.
pub async fn lock(path: &Path, patience: Duration) -> Result<Option<File>> {
    let file = File::options()
        .create(true)
        .append(true)
        .mode(0o600)
        .open(path)
        .with_context(|| format!("cannot write {}", path.display()))?;
    let deadline = Instant::now() + patience;
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(Some(file)),
            Err(TryLockError::WouldBlock) if Instant::now() >= deadline => return Ok(None),
            Err(TryLockError::WouldBlock) => tokio::time::sleep(POLL).await,
            Err(TryLockError::Error(error)) => {
                return Err(error).with_context(|| format!("cannot lock {}", path.display()));
            }
        }
    }
}
