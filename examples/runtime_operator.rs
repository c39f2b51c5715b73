//! An operator to copy: the controller that runs one shared runtime and reports on it.
//!
//! **The app is simulated.** `Cluster` only logs and counts seconds; put the real work there.
//! The rest is what a real operator needs, and uses only Tenure's public API:
//!
//! - It signs in with its operator identity's key. The token says which runtime it serves.
//! - Each pass reads what is wanted, does it, and reports. So it can be stopped at any point, and
//!   a missed pass or a repeated report does no harm.
//! - It reports `deleted` last, because its identity ends with the runtime.
//!
//! ```sh
//! cargo run --example runtime_operator -- --identity operator.json
//! ```
//!
//! `tenure dev --demo` runs this same file.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use clap::Parser;
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use reqwest::{RequestBuilder, StatusCode};
use serde::Deserialize;
use serde_json::{Value, json};
use uuid::Uuid;

const PAUSE: Duration = Duration::from_secs(1);

/// The operator of one shared runtime, with a simulated app.
#[derive(Parser)]
struct Args {
    /// Tenure's public URL
    #[arg(long, env = "TENURE_PUBLIC_URL", default_value = "http://127.0.0.1:8080")]
    url: String,
    /// A file with the JSON answer that created the operator identity
    #[arg(long, env = "OPERATOR_IDENTITY", value_name = "FILE")]
    identity: PathBuf,
}

#[derive(Deserialize)]
struct Identity {
    id: Uuid,
    /// Ed25519, in PKCS#8 PEM.
    signing_key: String,
}

#[tokio::main]
pub async fn main() -> Result<()> {
    let Args { url, identity } = Args::parse();
    tracing_subscriber::fmt().init();
    run(&url, &identity).await
}

/// Operates the runtime until it is deleted, outlasting restarts of Tenure.
pub async fn run(url: &str, identity: &Path) -> Result<()> {
    let text = std::fs::read(identity).with_context(|| format!("cannot read {}", identity.display()))?;
    let identity: Identity = serde_json::from_slice(&text).context("the file must have `id` and `signing_key`")?;
    tracing::info!("the operator simulates its app: no work is really run");
    let mut tenure = Tenure {
        http: reqwest::Client::builder().no_proxy().timeout(Duration::from_secs(30)).build()?,
        url: url.trim_end_matches('/').to_owned(),
        operator_id: identity.id,
        key: EncodingKey::from_ed_pem(identity.signing_key.as_bytes()).context("`signing_key` is no Ed25519 key")?,
        session: None,
    };
    let (mut cluster, mut last_fault) = (Cluster::default(), None);
    loop {
        let fault = match reconcile(&mut tenure, &mut cluster).await {
            Ok(Pass::Last) => return Ok(()),
            Ok(Pass::Again) => None,
            Err(error) if error.is::<SignInRefused>() => return Err(error),
            Err(error) => Some(format!("{error:#}")),
        };
        if fault.is_some() && fault != last_fault {
            tracing::warn!(fault, "the operator will try again");
        }
        last_fault = fault;
        tokio::time::sleep(PAUSE).await;
    }
}

enum Pass {
    Again,
    Last,
}

async fn reconcile(tenure: &mut Tenure, cluster: &mut Cluster) -> Result<Pass> {
    let runtime = tenure.get("").await?;
    let deleting = runtime["status"] == "deleting";
    if !deleting {
        let report = outcome(cluster.configure(&runtime), "running");
        if report["status"] != runtime["status"] {
            tenure.report("", &report).await?;
        }
    }
    for attachment in tenure.list("attachments", "requested").await? {
        tenure.report(&attachment.path, &outcome(cluster.admit(&attachment.body), "attached")).await?;
    }
    for operation in tenure.list("worker-operations", "pending").await? {
        tenure.report(&operation.path, &outcome(cluster.move_worker(&operation.body), "succeeded")).await?;
    }
    run_submissions(tenure, cluster).await?;

    let leaving = tenure.list("attachments", "detaching").await?;
    for attachment in &leaving {
        cluster.expel(&attachment.body);
        tenure.report(&attachment.path, &json!({ "status": "detached" })).await?;
    }
    // Detaching cancels work, whose usage the next pass must still be able to report.
    if deleting && leaving.is_empty() && cluster.jobs.is_empty() {
        tenure.report("", &json!({ "status": "deleted" })).await?;
        return Ok(Pass::Last);
    }
    Ok(Pass::Again)
}

async fn run_submissions(tenure: &mut Tenure, cluster: &mut Cluster) -> Result<()> {
    let mut wanted = HashSet::new();
    for Item { path, body } in tenure.list("submissions", "running").await? {
        // After a restart this finds the job again.
        let job = cluster.start(&path, &body);
        if job.is_done() {
            tenure.report(&path, &json!({ "status": "succeeded", "gpu_seconds": job.gpu_seconds() })).await?;
            cluster.jobs.remove(&path);
        }
        wanted.insert(path);
    }
    let cancelled: Vec<_> = cluster.jobs.keys().filter(|path| !wanted.contains(*path)).cloned().collect();
    for path in cancelled {
        let used = cluster.jobs[&path].gpu_seconds();
        tenure.report(&path, &json!({ "status": "cancelled", "gpu_seconds": used })).await?;
        cluster.jobs.remove(&path);
    }
    for Item { path, body } in tenure.list("submissions", "queued").await? {
        if tenure.report(&path, &json!({ "status": "running" })).await? {
            cluster.start(&path, &body);
        }
    }
    Ok(())
}

fn outcome(result: Result<()>, success: &str) -> Value {
    match result {
        Ok(()) => json!({ "status": success }),
        Err(error) => json!({ "status": "failed", "reason": error.to_string() }),
    }
}

/// The simulation. Every step must be safe to repeat.
#[derive(Default)]
struct Cluster {
    configured_version: Option<u64>,
    /// By the path of their submission.
    jobs: HashMap<String, Job>,
}

struct Job {
    started: Instant,
    seconds: u64,
    gpus: u64,
}

impl Cluster {
    /// Brings the controller into line with `app_version`, `config` and `placement_intent`.
    fn configure(&mut self, runtime: &Value) -> Result<()> {
        let version = runtime["version"].as_u64();
        if std::mem::replace(&mut self.configured_version, version) != version {
            tracing::info!(app = %runtime["app_slug"], version = %runtime["app_version"], "simulated: configured");
        }
        Ok(())
    }

    fn admit(&self, attachment: &Value) -> Result<()> {
        tracing::info!(project = %attachment["project_id"], "simulated: project admitted");
        Ok(())
    }

    fn expel(&self, attachment: &Value) {
        tracing::info!(project = %attachment["project_id"], "simulated: project removed");
    }

    /// Joins a lent allocation to the cluster, or drains it.
    fn move_worker(&self, operation: &Value) -> Result<()> {
        tracing::info!(kind = %operation["kind"], allocation = %operation["allocation_id"], "simulated: worker moved");
        Ok(())
    }

    /// The job takes `spec.seconds` on `spec.gpus`: by default 2 seconds on 1 GPU.
    fn start(&mut self, path: &str, submission: &Value) -> &Job {
        let spec = &submission["spec"];
        self.jobs.entry(path.to_owned()).or_insert_with(|| Job {
            started: Instant::now(),
            seconds: spec["seconds"].as_u64().unwrap_or(2),
            gpus: spec["gpus"].as_u64().unwrap_or(1).min(1024),
        })
    }
}

impl Job {
    fn is_done(&self) -> bool {
        self.started.elapsed().as_secs() >= self.seconds
    }

    fn gpu_seconds(&self) -> u64 {
        self.started.elapsed().as_secs().min(self.seconds) * self.gpus
    }
}

struct Tenure {
    http: reqwest::Client,
    url: String,
    operator_id: Uuid,
    key: EncodingKey,
    session: Option<Session>,
}

#[derive(Clone)]
struct Session {
    token: String,
    runtime_url: String,
}

/// Something under the runtime, and its path from there.
struct Item {
    path: String,
    body: Value,
}

#[derive(Debug, thiserror::Error)]
#[error("Tenure refuses this identity: its key is revoked, its runtime is deleted, or --url is not the public URL")]
struct SignInRefused;

impl Tenure {
    async fn get(&mut self, path: &str) -> Result<Value> {
        let url = self.session().await?.runtime_url + path;
        self.send(self.http.get(url)).await?.context("a read was refused as a conflict")
    }

    async fn list(&mut self, collection: &str, status: &str) -> Result<Vec<Item>> {
        let (mut items, mut cursor) = (Vec::new(), String::new());
        loop {
            let page = self.get(&format!("/{collection}?status={status}&limit=500{cursor}")).await?;
            for body in page["items"].as_array().into_iter().flatten() {
                let path = format!("/{collection}/{}", body["id"].as_str().context("an item has no id")?);
                items.push(Item { path, body: body.clone() });
            }
            let Some(next) = page["next_cursor"].as_str() else { return Ok(items) };
            cursor = format!("&cursor={next}");
        }
    }

    /// False means that the resource has moved on since it was read, which the next pass will see.
    async fn report(&mut self, path: &str, report: &Value) -> Result<bool> {
        let url = format!("{}{path}/status", self.session().await?.runtime_url);
        Ok(self.send(self.http.post(url).json(report)).await?.is_some())
    }

    async fn send(&mut self, request: RequestBuilder) -> Result<Option<Value>> {
        let response = request.bearer_auth(self.session().await?.token).send().await?;
        match response.status() {
            StatusCode::OK => Ok(Some(response.json().await?)),
            StatusCode::CONFLICT => Ok(None),
            status => {
                self.session.take_if(|_| status == StatusCode::UNAUTHORIZED);
                let problem: Value = response.json().await.unwrap_or_default();
                bail!("Tenure answered {status}: {}", problem["detail"])
            }
        }
    }

    async fn session(&mut self) -> Result<Session> {
        if self.session.is_none() {
            self.session = Some(self.sign_in().await?);
        }
        self.session.clone().context("not signed in")
    }

    async fn sign_in(&self) -> Result<Session> {
        let Self { url, operator_id, .. } = self;
        let exp = jsonwebtoken::get_current_timestamp() + 300;
        let claims = json!({ "iss": operator_id, "sub": operator_id, "aud": url, "exp": exp, "jti": Uuid::now_v7() });
        let assertion = jsonwebtoken::encode(&Header::new(Algorithm::EdDSA), &claims, &self.key)?;
        let request = self.http.post(format!("{url}/api/v1/auth/shared-runtime-operator/token"));
        let response =
            request.json(&json!({ "operator_id": operator_id, "signed_assertion": assertion })).send().await?;
        if response.status() == StatusCode::UNAUTHORIZED {
            bail!(SignInRefused);
        }
        let answer: Value = response.error_for_status().context("cannot sign in")?.json().await?;
        let token = answer["access_token"].as_str().context("Tenure gave no access token")?.to_owned();

        // The token came straight from Tenure, so its claims can be read without checking them.
        let payload = BASE64_URL_SAFE_NO_PAD.decode(token.split('.').nth(1).unwrap_or_default())?;
        let claims: Value = serde_json::from_slice(&payload)?;
        let (Some(org), Some(runtime)) = (claims["org_id"].as_str(), claims["shared_runtime_id"].as_str()) else {
            bail!("no runtime names this identity yet");
        };
        Ok(Session { runtime_url: format!("{url}/api/v1/orgs/{org}/shared-app-runtimes/{runtime}"), token })
    }
}
