//! The `tenure` command.

mod audit;
mod dev;
mod events;
mod keys;
mod projections;
mod remote;
mod serve;
mod token;

use std::io::IsTerminal;
use std::process::ExitCode;

use clap::Parser;
use tokio::signal::unix::{SignalKind, signal};
use tracing_subscriber::EnvFilter;

use crate::config::Database;
use crate::store::database;

/// An event-sourced control plane for a multi-tenant GPU cloud
#[derive(Parser)]
#[command(name = "tenure", version)]
enum Command {
    /// Run Tenure on this machine, with a private PostgreSQL, NATS and token issuer
    Dev(dev::Args),
    /// Run the production service
    Serve(Box<serve::Args>),
    /// Bring the database's schema up to date
    Migrate(Database),
    /// Create and rotate Tenure's own keys
    Keys(keys::Args),
    /// Compare the read models with the events, or make them again
    Projections(projections::Args),
    /// Export a log, and verify or replay it offline
    Audit(audit::Args),
    /// Follow events, or send them to NATS again
    Events(events::Args),
    /// Turn a machine's signing key into an access token
    Token(token::Args),
}

pub fn main() -> ExitCode {
    let command = Command::parse();
    match tokio::runtime::Runtime::new().map_err(Into::into).and_then(|runtime| runtime.block_on(run(command))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

async fn run(command: Command) -> anyhow::Result<()> {
    match command {
        Command::Dev(args) => dev::run(args).await,
        Command::Serve(args) => serve::run(*args).await,
        Command::Migrate(database) => {
            database::migrate(&database.url).await?;
            println!("The schema is up to date.");
            Ok(())
        }
        Command::Keys(args) => keys::run(args).await,
        Command::Projections(args) => projections::run(args).await,
        Command::Audit(args) => audit::run(args).await,
        Command::Events(args) => events::run(args).await,
        Command::Token(args) => token::run(args).await,
    }
}

/// Logs to standard error, at the levels that `RUST_LOG` names.
fn start_logging(as_json: bool) {
    let filter = EnvFilter::try_from_default_env().unwrap_or_else(|_| "warn,tenure=info".into());
    let logs = tracing_subscriber::fmt().with_env_filter(filter).with_writer(std::io::stderr).with_target(false);
    if as_json {
        logs.json().flatten_event(true).init();
    } else {
        logs.with_ansi(std::io::stderr().is_terminal()).init();
    }
}

/// Resolves on Ctrl-C or SIGTERM. From this call on, neither ends the process by itself.
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    let (mut interrupt, mut terminate) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}
