//! Runs the `tenure` binary as an auditor would: with nothing but its arguments.

use std::path::Path;
use std::process::Stdio;

use tempfile::TempDir;
use tokio::process::Command;

use crate::support::*;

pub fn tenure(dir: &Path, args: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tenure"));
    command.args(args.split_whitespace()).current_dir(dir).env_clear().stdin(Stdio::null()).kill_on_drop(true);
    command
}

/// A directory to work in, and a caller whose token the commands get.
pub struct Desk {
    dir: TempDir,
    client: Client,
}

impl Desk {
    pub fn new(client: &Client) -> Self {
        Self { dir: tempfile::tempdir().unwrap(), client: client.clone() }
    }

    pub fn command(&self, args: &str) -> Command {
        let mut command = tenure(self.dir.path(), args);
        command.env("TENURE_PUBLIC_URL", &self.client.url).env("TENURE_TOKEN", self.client.token.as_ref().unwrap());
        command
    }

    /// What a command that succeeds prints.
    pub async fn succeeds(&self, args: &str) -> String {
        let output = self.command(args).output().await.unwrap();
        assert!(output.status.success(), "{args}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// Asserts exit status 1, no result, and a message that holds `why`.
    pub async fn fails(&self, args: &str, why: &str) {
        let output = self.command(args).output().await.unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(1), 0), "{args}: {said}");
        assert!(said.contains(why), "{args}: expected {why:?} in {said}");
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.dir.path().join(name)).unwrap()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.dir.path().join(name), contents).unwrap();
    }

    /// Saves a response, as `curl -o` would.
    pub async fn fetch(&self, name: &str, path: &str) {
        let reply = self.client.get(path).await;
        assert_eq!(reply.status, 200, "{}", reply.text);
        self.write(name, reply.text);
    }
}
