//! A running service, as the commands that read a log over HTTP see it.

use std::time::Duration;

use anyhow::{Context, Result, bail};
use reqwest::{Client, Response};
use serde_json::Value;
use tenure_aggregates::LogId;
use url::Url;
use uuid::Uuid;

#[derive(clap::Args)]
pub struct WhichLog {
    /// The tenant whose log is meant
    #[arg(long, alias = "org-id", value_name = "ID", value_parser = super::parse::id)]
    org: Option<Uuid>,
    /// The platform's log
    #[arg(long, conflicts_with = "org")]
    platform: bool,
}

impl WhichLog {
    pub fn given(&self) -> Option<LogId> {
        self.org.map(LogId).or(self.platform.then_some(LogId::PLATFORM))
    }
}

#[derive(clap::Args)]
pub struct Service {
    /// Where the service is
    #[arg(long, alias = "public-url", env = "TENURE_PUBLIC_URL", default_value = "http://127.0.0.1:8080")]
    #[arg(value_parser = crate::config::values::http_url)]
    url: Url,
    /// An access token that may read the audit log
    #[arg(long, env = "TENURE_TOKEN", hide_env_values = true)]
    pub token: Option<String>,
}

/// The service answered, and trying again will not change the answer.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Refused(String);

pub struct Remote {
    client: Client,
    api: String,
    token: String,
    pub log: LogId,
}

impl Remote {
    /// With no log given, it is that of the caller's own tenant.
    pub async fn connect(service: Service, log: Option<LogId>) -> Result<Self> {
        let token = service.token.context("give an access token in TENURE_TOKEN or with --token")?;
        let base = service.url.as_str().trim_end_matches('/').trim_end_matches("/api/v1");
        let client = Client::builder()
            .redirect(reqwest::redirect::Policy::none())
            .connect_timeout(Duration::from_secs(10))
            .read_timeout(Duration::from_secs(60))
            .build()?;
        let token = token.trim().trim_start_matches("Bearer ").to_owned();
        let mut remote = Self { client, api: format!("{base}/api/v1"), token, log: log.unwrap_or_default() };
        if log.is_none() {
            let me: Value = remote.get("/me").await?.json().await?;
            let org = me["memberships"][0]["org_id"].as_str().and_then(|id| id.parse().ok());
            remote.log = LogId(org.context("you belong to no tenant: say which log with --org or --platform")?);
        }
        Ok(remote)
    }

    /// Gets `path` under the log's own routes.
    pub async fn of_log(&self, path: &str) -> Result<Response> {
        let log = self.log.org_id().map_or_else(|| "/admin/platform".to_owned(), |org| format!("/orgs/{org}"));
        self.get(&format!("{log}{path}")).await
    }

    pub async fn get(&self, path: &str) -> Result<Response> {
        let request = self.client.get(format!("{}{path}", self.api)).bearer_auth(&self.token);
        let response = request.send().await.context("cannot reach the service; --url says where it is")?;
        let status = response.status();
        if status.is_success() {
            return Ok(response);
        }
        let problem: Value = response.json().await.unwrap_or_default();
        let message = format!("GET {path} answered {status}: {}", problem["detail"].as_str().unwrap_or("no details"));
        if status.is_server_error() || status == reqwest::StatusCode::TOO_MANY_REQUESTS {
            bail!(message);
        }
        bail!(Refused(message))
    }
}

/// The whole lines of a response, as they arrive.
pub struct Arriving {
    response: Response,
    unfinished: Vec<u8>,
}

impl Arriving {
    pub fn new(response: Response) -> Self {
        Self { response, unfinished: Vec::new() }
    }

    /// Some more lines, each with its line feed.
    pub async fn next_lines(&mut self) -> Result<Option<String>> {
        while let Some(chunk) = self.response.chunk().await.context("the connection broke")? {
            let whole = chunk.iter().rposition(|byte| *byte == b'\n').map(|last| self.unfinished.len() + last + 1);
            self.unfinished.extend(chunk);
            if let Some(whole) = whole {
                let rest = self.unfinished.split_off(whole);
                return Ok(Some(String::from_utf8(std::mem::replace(&mut self.unfinished, rest))?));
            }
        }
        Ok(None)
    }
}
