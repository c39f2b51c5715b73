//! The `tenure` command.

mod audit;
mod dev;
mod events;
mod keys;
mod migrate;
mod parse;
mod projections;
mod remote;
mod serve;
mod token;

use std::io::Write;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use tokio::signal::unix::{SignalKind, signal};

/// An event-sourced control plane for a multi-tenant GPU cloud
#[derive(Parser)]
#[command(name = "tenure", version)]
enum Command {
    /// Run Tenure on this machine, with a private PostgreSQL, NATS and token issuer
    Dev(Box<dev::Args>),
    /// Run the production service
    Serve(Box<serve::Args>),
    /// Bring the database's schema up to date
    Migrate(migrate::Args),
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
    /// Print the script that completes these commands in a shell
    Completions { shell: clap_complete::Shell },
}

pub fn main() -> ExitCode {
    let command = parse::arguments::<Command>();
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
        Command::Dev(args) => dev::run(*args).await,
        Command::Serve(args) => serve::run(*args).await,
        Command::Migrate(args) => migrate::run(args).await,
        Command::Keys(args) => keys::run(args).await,
        Command::Projections(args) => projections::run(args).await,
        Command::Audit(args) => audit::run(args).await,
        Command::Events(args) => events::run(args).await,
        Command::Token(args) => token::run(args).await,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "tenure", &mut script);
            Ok(std::io::stdout().write_all(&script)?)
        }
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
