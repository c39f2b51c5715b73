//! A private `nats-server` with JetStream.

use std::net::Ipv4Addr;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use tokio::io::{AsyncBufReadExt, BufReader};
use tokio::net::TcpStream;
use uuid::Uuid;

use super::binaries;
use super::process::Home;
use super::server::{Claim, Program, Server};

/// A running `nats-server`. Dropping it stops the server.
pub struct Nats(Server<NatsServer>);

impl Nats {
    /// Starts the server on a free loopback port, with its streams in `dir/nats`.
    pub async fn start(dir: &Path) -> Result<Self> {
        Self::start_with(dir, None).await
    }

    /// As [`start`](Self::start), with a configuration file, for TLS, users or a cluster.
    pub async fn start_with(dir: &Path, config: Option<PathBuf>) -> Result<Self> {
        let name = format!("tenure-{}", Uuid::now_v7().simple());
        let program = NatsServer { binary: binaries::nats_server()?, name, config };
        let claim = Claim::take(dir, "nats").await?;
        let home = Home { dir: claim.dir.clone(), account: None };
        Ok(Self(Server::start(program, home, claim).await?))
    }

    pub fn url(&self) -> String {
        format!("nats://127.0.0.1:{}", self.0.port)
    }

    /// Shuts the server down, if it is running, and waits until it has gone.
    pub async fn stop(&self) -> Result<()> {
        self.0.stop().await
    }

    /// Starts the server again, running or not, with the same port and streams.
    pub async fn restart(&self) -> Result<()> {
        self.0.restart().await
    }
}

struct NatsServer {
    binary: PathBuf,
    name: String,
    config: Option<PathBuf>,
}

impl Program for NatsServer {
    const NAME: &str = "nats-server";

    fn command(&self, home: &Home, port: u16) -> Result<Command> {
        let mut command = Command::new(&self.binary);
        command
            .args(["--addr", "127.0.0.1", "--port", &port.to_string()])
            .args(["--name", &self.name, "--jetstream", "--store_dir"])
            .arg(home.path_for_program());
        if let Some(config) = &self.config {
            command.arg("--config").arg(config);
        }
        Ok(command)
    }

    /// The server listens once JetStream is up, and greets each client with its name.
    async fn answers(&self, port: u16) -> bool {
        let Ok(socket) = TcpStream::connect((Ipv4Addr::LOCALHOST, port)).await else {
            return false;
        };
        let greeting = BufReader::new(socket).lines().next_line().await;
        matches!(greeting, Ok(Some(line)) if line.contains(&self.name))
    }
}
