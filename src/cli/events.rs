//! `tenure events`: follows events as they happen, and sends a range to NATS again.

use std::io::{self, Write};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use async_nats::jetstream::consumer::DeliverPolicy;
use async_nats::jetstream::consumer::pull::OrderedConfig;
use futures_util::TryStreamExt;
use serde::Deserialize;
use tenure_aggregates::LogId;

use super::remote::{Arriving, Refused, Remote, Service, WhichLog};
use crate::config::Database;
use crate::schema;
use crate::workers::relay;

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Print events as they happen, one a line: with a token, one log over HTTP; otherwise from NATS
    Tail(Tail),
    /// Publish a range of one log to NATS again, in order
    Republish(Republish),
}

#[derive(clap::Args)]
struct Tail {
    /// Only types that match, as NATS subjects do: `gpuaas.allocation.*`, `iam.>`
    #[arg(default_value = ">")]
    types: String,
    #[command(flatten)]
    log: WhichLog,
    /// Start after this position; 0 is the beginning [default: only new events]
    #[arg(long, value_name = "POSITION")]
    after: Option<u64>,
    /// Stop after this many events
    #[arg(long, short = 'n', value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    #[command(flatten)]
    service: Service,
    /// The NATS server, used when there is no token
    #[arg(long, env = "NATS_URL", hide_env_values = true, value_name = "URL")]
    nats_url: Option<String>,
    #[command(flatten)]
    tls: relay::Tls,
}

#[derive(clap::Args)]
struct Republish {
    #[command(flatten)]
    log: WhichLog,
    /// The first position
    #[arg(long, default_value_t = 1, value_name = "POSITION")]
    from: i64,
    /// The last position [default: the end of the log]
    #[arg(long, value_name = "POSITION")]
    to: Option<i64>,
    #[command(flatten)]
    database: Database,
    /// The NATS server
    #[arg(long, env = "NATS_URL", hide_env_values = true, value_name = "URL")]
    nats_url: String,
    #[command(flatten)]
    nats: relay::Options,
}

pub async fn run(args: Args) -> Result<()> {
    match args.command {
        Command::Tail(tail) => tail.run().await,
        Command::Republish(republish) => republish.run().await,
    }
}

impl Republish {
    async fn run(self) -> Result<()> {
        let log = self.log.given().context("say which log with --org or --platform")?;
        schema::connect_checked(&self.database.url).await?;
        let (pool, settings) = (
            tenure_store::database::pool(&self.database.url)?,
            relay::Settings { nats_url: self.nats_url, options: self.nats },
        );
        let count = relay::republish(&pool, &settings, log.0, self.from..=self.to.unwrap_or(i64::MAX)).await?;
        println!("Republished {count} events of {}, from position {}.", log.source(), self.from);
        Ok(())
    }
}

impl Tail {
    async fn run(self) -> Result<()> {
        let (log, document) = (self.log.given(), crate::asyncapi::document());
        let mut known = document["channels"].as_object().into_iter().flatten();
        // Only a warning: the service may be newer than this binary.
        if !known.any(|(event_type, _)| type_matches(&self.types, event_type)) {
            eprintln!("warning: {} matches no known event type; /asyncapi.json lists them", self.types);
        }
        let mut printer =
            Printer { types: self.types, source: log.map(LogId::source), after: self.after, left: self.count };
        match (&self.service.token, self.nats_url) {
            (Some(_), _) => follow_http(&Remote::connect(self.service, log).await?, &mut printer).await,
            (None, Some(url)) => follow_nats(self.tls.connect(&url).await?, &mut printer).await,
            (None, None) => bail!("give an access token in TENURE_TOKEN, or the NATS server in NATS_URL"),
        }
    }
}

async fn follow_nats(nats: async_nats::Client, printer: &mut Printer) -> Result<()> {
    let jetstream = async_nats::jetstream::new(nats);
    let stream = jetstream.get_stream(relay::STREAM).await.context("cannot open the stream; has Tenure run yet?")?;
    let deliver_policy = if printer.after.is_some() { DeliverPolicy::All } else { DeliverPolicy::New };
    let consumer = stream.create_consumer(OrderedConfig { deliver_policy, ..OrderedConfig::default() }).await?;
    let mut messages = consumer.messages().await?;
    eprintln!("Following the stream {}.", relay::STREAM);
    while !printer.is_done()
        && let Some(message) = messages.try_next().await?
    {
        printer.offer(&String::from_utf8_lossy(&message.payload));
    }
    Ok(())
}

/// Follows the server-sent events, and picks up where it was whenever the connection ends.
async fn follow_http(remote: &Remote, printer: &mut Printer) -> Result<()> {
    let mut response = remote.of_log(&stream_path(printer.after)).await?;
    printer.after = response.headers().get("x-log-position").and_then(|start| start.to_str().ok()?.parse().ok());
    eprintln!("Following {}.", remote.log.source());
    loop {
        let mut arriving = Arriving::new(response);
        while let Ok(Some(lines)) = arriving.next_lines().await {
            for event in lines.lines().filter_map(|line| line.strip_prefix("data: ")) {
                printer.after = printer.offer(event).or(printer.after);
                if printer.is_done() {
                    return Ok(());
                }
            }
        }
        response = loop {
            tokio::time::sleep(Duration::from_secs(1)).await;
            match remote.of_log(&stream_path(printer.after)).await {
                Ok(response) => break response,
                Err(error) if error.is::<Refused>() => {
                    return Err(error.context(format!("stopped after position {}", printer.after.unwrap_or(0))));
                }
                Err(error) => eprintln!("Trying again: {error}"),
            }
        };
    }
}

fn stream_path(after: Option<u64>) -> String {
    after.map_or_else(|| "/events/stream".to_owned(), |after| format!("/events/stream?after={after}"))
}

/// Prints the events that were asked for.
struct Printer {
    types: String,
    source: Option<String>,
    after: Option<u64>,
    left: Option<u64>,
}

impl Printer {
    /// Returns the event's position, whether or not it was wanted.
    fn offer(&mut self, event: &str) -> Option<u64> {
        #[derive(Deserialize)]
        struct Heading<'a> {
            source: &'a str,
            r#type: &'a str,
            sequence: &'a str,
        }
        let Ok(heading) = serde_json::from_str::<Heading>(event) else {
            eprintln!("Skipped a message that is not an event.");
            return None;
        };
        let position = heading.sequence.parse().ok();
        if type_matches(&self.types, heading.r#type)
            && self.source.as_ref().is_none_or(|source| source == heading.source)
            && position > self.after
        {
            let reader_is_gone = writeln!(io::stdout(), "{event}").is_err();
            self.left = if reader_is_gone { Some(0) } else { self.left.map(|left| left - 1) };
        }
        position
    }

    fn is_done(&self) -> bool {
        self.left == Some(0)
    }
}

/// `*` stands for one word, and a final `>` for one or more.
fn type_matches(pattern: &str, event_type: &str) -> bool {
    let mut words = event_type.split('.');
    for wanted in pattern.split('.') {
        match words.next() {
            Some(_) if wanted == ">" => return true,
            Some(word) if wanted == "*" || wanted == word => {}
            _ => return false,
        }
    }
    words.next().is_none()
}

#[cfg(test)]
mod tests {
    #[test]
    fn types_match_as_nats_subjects_do() {
        let matches = |pattern| super::type_matches(pattern, "iam.user.registered");
        assert!([">", "iam.>", "iam.*.registered", "iam.user.registered"].into_iter().all(matches));
        assert!(!["iam", "iam.*", "gpuaas.>", "iam.user.registered.>"].into_iter().any(matches));
    }
}
