//! A provisioner to copy: the downstream service that turns allocations into working machines.
//!
//! **The hardware is simulated.** The functions of `hardware` only log; put the real work there.
//! The rest is what a real provisioner needs, and uses only Tenure's public contract:
//!
//! - A durable JetStream consumer, so that events wait while it is down.
//! - An event says only that an allocation needs a look. What to do follows from the allocation's
//!   status now, so a repeated, late or republished event does no harm.
//! - An event is acknowledged once the report is in. Until then it comes again.
//!
//! ```sh
//! cargo run --example provisioner -- --url http://127.0.0.1:8080 --nats-url nats://127.0.0.1:4222
//! ```
//!
//! `tenure dev --demo` runs this same file.

use std::convert::Infallible;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use async_nats::jetstream::{self, AckKind, consumer::pull};
use clap::Parser;
use futures_util::StreamExt;
use reqwest::{RequestBuilder, StatusCode};
use serde::Deserialize;
use serde_json::{Value, json};

const RETRY_DELAY: Duration = Duration::from_millis(500);

/// A provisioner for Tenure, with simulated hardware.
///
/// With neither --token nor --token-url, it signs in at the issuer of `tenure dev`.
#[derive(Default, Parser)]
pub struct Settings {
    /// Where Tenure is
    #[arg(long, env = "TENURE_PUBLIC_URL", default_value = "http://127.0.0.1:8080")]
    pub url: String,
    /// Where NATS is
    #[arg(long, env = "NATS_URL", default_value = "nats://127.0.0.1:4222")]
    pub nats_url: String,
    /// An access token with the realm role `provisioner`
    #[arg(long, env = "TENURE_TOKEN", hide_env_values = true, conflicts_with = "token_url")]
    pub token: Option<String>,
    /// The provider's token endpoint, for the client credentials grant
    #[arg(long, env = "PROVISIONER_TOKEN_URL", requires = "client_secret")]
    pub token_url: Option<String>,
    #[arg(long, env = "PROVISIONER_CLIENT_ID", default_value = "provisioner")]
    pub client_id: String,
    #[arg(long, env = "PROVISIONER_CLIENT_SECRET", hide_env_values = true)]
    pub client_secret: Option<String>,
}

#[tokio::main]
pub async fn main() -> Result<()> {
    let settings = Settings::parse();
    tracing_subscriber::fmt().init();
    match run(settings).await? {}
}

/// Provisions until it is dropped, outlasting restarts of Tenure and of NATS.
pub async fn run(settings: Settings) -> Result<Infallible> {
    tracing::info!("the provisioner simulates its hardware: no machine is touched");
    let nats = async_nats::ConnectOptions::new().retry_on_initial_connect().connect(&settings.nats_url).await?;
    let jetstream = jetstream::new(nats);
    let http = reqwest::Client::builder().no_proxy().timeout(Duration::from_secs(30)).build()?;
    let mut tenure = Tenure { http, settings, token: None };
    let mut last_fault = String::new();
    loop {
        let Err(error) = consume(&jetstream, &mut tenure).await;
        let fault = format!("{error:#}");
        if fault != last_fault {
            tracing::info!(fault, "the provisioner is waiting for the event stream");
            last_fault = fault;
        }
        tokio::time::sleep(RETRY_DELAY).await;
    }
}

async fn consume(jetstream: &jetstream::Context, tenure: &mut Tenure) -> Result<Infallible> {
    let config = pull::Config {
        durable_name: Some("provisioner".into()),
        filter_subject: "gpuaas.allocation.>".into(),
        ..pull::Config::default()
    };
    let consumer = jetstream.get_stream("TENURE").await?.get_or_create_consumer("provisioner", config).await?;
    // Small batches: a message that waits here unacknowledged for 30 seconds is sent again.
    let pull = consumer.stream().max_messages_per_batch(16).expires(Duration::from_secs(5));
    let mut messages = pull.heartbeat(Duration::from_secs(2)).messages().await?;
    loop {
        let message = messages.next().await.context("the consumer is gone")??;
        let verdict = match serde_json::from_slice(&message.payload) {
            Ok(event) => match handle(&event, tenure).await {
                Ok(()) => AckKind::Ack,
                Err(error) => {
                    tracing::warn!(error = format!("{error:#}"), "the event will be handled again");
                    AckKind::Nak(Some(RETRY_DELAY))
                }
            },
            Err(error) => {
                tracing::error!(%error, subject = %message.subject, "this message is not an event");
                AckKind::Term
            }
        };
        message.ack_with(verdict).await.map_err(anyhow::Error::from_boxed)?;
    }
}

#[derive(Deserialize)]
struct Event {
    #[serde(rename = "type")]
    kind: String,
    /// The resource name, which ends in the allocation's id.
    subject: String,
    correlationid: String,
}

#[derive(Deserialize)]
struct Allocation {
    id: String,
    status: String,
    gpus: u32,
    isolation_model: String,
    node_id: Option<String>,
}

async fn handle(event: &Event, tenure: &mut Tenure) -> Result<()> {
    let change = event.kind.trim_start_matches("gpuaas.allocation.");
    if !matches!(change, "provisioning" | "ssh_keys_changed" | "releasing" | "released") {
        return Ok(());
    }
    let path = format!("/allocations/{}", event.subject.rsplit(':').next().unwrap_or_default());
    let Some(allocation) = tenure.call(&path, None, event).await? else { return Ok(()) };
    let allocation: Allocation = serde_json::from_value(allocation)?;
    let Some(node) = &allocation.node_id else { return Ok(()) };

    let report = match allocation.status.as_str() {
        status @ ("provisioning" | "active") => {
            let keys = tenure.call(&format!("{path}/ssh-keys"), None, event).await?.unwrap_or_default();
            let keys = keys["items"].as_array().into_iter().flatten().filter_map(|key| key["public_key"].as_str());
            let outcome = hardware::set_up(node, &allocation, &keys.collect::<Vec<_>>());
            match outcome {
                _ if status == "active" => return outcome.map(drop),
                Ok(provider_ref) => json!({ "status": "active", "provider_ref": provider_ref }),
                Err(error) => json!({ "status": "failed", "reason": error.to_string() }),
            }
        }
        "releasing" => match hardware::clean_up(node, &allocation) {
            Ok(()) => json!({ "status": "released" }),
            Err(error) => json!({ "status": "release_failed", "reason": error.to_string() }),
        },
        // A forced release does not wait for the provisioner, so there may be something left.
        "released" => return hardware::clean_up(node, &allocation),
        _ => return Ok(()),
    };
    tenure.call(&format!("{path}/status"), Some(&report), event).await.map(drop)
}

/// The simulation. Both steps must be safe to repeat, and touch only this allocation's share of the node.
mod hardware {
    use anyhow::Result;

    use super::Allocation;

    /// Makes the GPUs reachable with exactly these keys, and gives our own name for the result.
    pub fn set_up(node: &str, allocation: &Allocation, ssh_keys: &[&str]) -> Result<String> {
        let Allocation { id, gpus, .. } = allocation;
        tracing::info!(allocation = id, node, gpus, ssh_keys = ssh_keys.len(), "simulated: set up");
        Ok(format!("simulated-{id}"))
    }

    /// Removes the keys or, under `full-reimage`, reinstalls the node.
    pub fn clean_up(node: &str, allocation: &Allocation) -> Result<()> {
        let Allocation { id, isolation_model, .. } = allocation;
        tracing::info!(allocation = id, node, isolation_model, "simulated: cleaned up");
        Ok(())
    }
}

struct Tenure {
    http: reqwest::Client,
    settings: Settings,
    token: Option<String>,
}

impl Tenure {
    /// A GET, or with a body a POST. `None` means that the allocation is gone or has moved on, and
    /// an error that it is worth trying again.
    async fn call(&mut self, path: &str, body: Option<&Value>, cause: &Event) -> Result<Option<Value>> {
        let url = format!("{}/api/v1{path}", self.settings.url.trim_end_matches('/'));
        let request = body.map_or_else(|| self.http.get(&url), |body| self.http.post(&url).json(body));
        let request = request.header("X-Correlation-Id", &cause.correlationid).bearer_auth(self.token().await?);
        let response = request.send().await?;
        match response.status() {
            StatusCode::OK => Ok(Some(response.json().await?)),
            StatusCode::NOT_FOUND | StatusCode::CONFLICT => Ok(None),
            status => {
                self.token.take_if(|_| status == StatusCode::UNAUTHORIZED);
                bail!("{url} answered {status}: {}", response.text().await?)
            }
        }
    }

    async fn token(&mut self) -> Result<String> {
        if let Some(token) = self.settings.token.as_ref().or(self.token.as_ref()) {
            return Ok(token.clone());
        }
        let answer: Value = self.sign_in().send().await?.error_for_status().context("cannot sign in")?.json().await?;
        let token = answer["access_token"].as_str().context("the provider gave no access token")?;
        Ok(self.token.insert(token.to_owned()).clone())
    }

    fn sign_in(&self) -> RequestBuilder {
        let Settings { url, token_url, client_id, client_secret, .. } = &self.settings;
        match token_url {
            Some(endpoint) => (self.http.post(endpoint).basic_auth(client_id, client_secret.as_ref()))
                .form(&[("grant_type", "client_credentials")]),
            None => (self.http.post(format!("{}/dev/token", url.trim_end_matches('/'))))
                .json(&json!({ "sub": "simulated-provisioner", "roles": ["provisioner"] })),
        }
    }
}
