//! `tenure token`: turns a machine's signing key into an access token, and prints only the token.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, anyhow, bail};
use encoding_rs_io::DecodeReaderBytesBuilder;
use serde_json::{Value, json};
use url::Url;
use uuid::Uuid;

use crate::auth::machine::{SigningKey, assertion};

/// The variable that may hold the key itself, as CI systems provide secrets. It has no flag,
/// since a command line is visible to every user of the machine.
const KEY_VARIABLE: &str = "TENURE_SIGNING_KEY";

#[derive(clap::Args)]
pub struct Args {
    /// The service account's id
    #[arg(long, env = "TENURE_SA_ID", value_name = "ID", conflicts_with = "operator_id")]
    sa_id: Option<Uuid>,
    /// The runtime operator identity's id
    #[arg(long, env = "TENURE_OPERATOR_ID", value_name = "ID")]
    operator_id: Option<Uuid>,
    /// A file with the signing key, or with the JSON answer that created the account (which also
    /// gives the id); `-` reads standard input [default: the key in TENURE_SIGNING_KEY]
    #[arg(long, visible_alias = "key-file", alias = "signing-key", value_name = "FILE")]
    key: Option<PathBuf>,
    /// Where the service is
    #[arg(long, alias = "public-url", env = "TENURE_PUBLIC_URL", default_value = "http://127.0.0.1:8080")]
    #[arg(value_parser = crate::config::values::http_url)]
    url: Url,
    /// The service's public URL, if --url reaches it by another
    #[arg(long, value_name = "URL")]
    audience: Option<String>,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let text = match &args.key {
        Some(path) => read_text(path)?,
        None => std::env::var(KEY_VARIABLE)
            .map_err(|_| anyhow!("give the signing key with --key FILE or in {KEY_VARIABLE}"))?,
    };
    let saved: Value = match serde_json::from_str(&text) {
        Err(error) if text.contains("\"signing_key\"") => bail!("the key file is not valid JSON: {error}"),
        parsed => parsed.unwrap_or_default(),
    };
    let key = SigningKey::parse(saved["signing_key"].as_str().unwrap_or(&text))?;

    let saved_id = |field: &str| saved[field].as_str().and_then(|id| id.parse().ok());
    let ids = match (args.sa_id, args.operator_id) {
        (None, None) => (saved_id("sa_id"), saved_id("operator_id")),
        given => given,
    };
    let (route, field, id) = match ids {
        (Some(id), _) => ("sa", "sa_id", id),
        (_, Some(id)) => ("shared-runtime-operator", "operator_id", id),
        _ => bail!("say whose key this is with --sa-id or --operator-id"),
    };

    let base = args.url.as_str().trim_end_matches('/').trim_end_matches("/api/v1");
    let signed =
        assertion::sign(&key, id, args.audience.as_deref().unwrap_or(base)).context("cannot sign with this key")?;
    let endpoint = format!("{base}/api/v1/auth/{route}/token");
    println!("{}", exchange(&endpoint, &json!({field: id, "signed_assertion": signed})).await?);
    Ok(())
}

/// Reads UTF-8, or the UTF-16 that Windows PowerShell writes.
fn read_text(path: &Path) -> anyhow::Result<String> {
    // An error would print the "path".
    if path.to_string_lossy().contains("PRIVATE KEY") {
        bail!("--key takes a file; the key itself goes in {KEY_VARIABLE}");
    }
    let read = || -> io::Result<String> {
        let source: Box<dyn Read> =
            if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        io::read_to_string(DecodeReaderBytesBuilder::new().strip_bom(true).build(source))
    };
    read().with_context(|| format!("cannot read {}", path.display()))
}

async fn exchange(endpoint: &str, body: &Value) -> anyhow::Result<String> {
    let client = reqwest::Client::builder()
        .redirect(reqwest::redirect::Policy::none())
        .timeout(Duration::from_secs(30))
        .build()?;
    let response =
        (client.post(endpoint).json(body).send().await).context("cannot reach the service; --url says where it is")?;
    let status = response.status();
    let answer: Value = response.json().await.unwrap_or_default();
    match (answer["access_token"].as_str(), answer["detail"].as_str()) {
        (Some(token), _) => Ok(token.to_owned()),
        (None, Some(detail)) if detail.contains("aud") => {
            bail!("the service answered {status}: {detail}; --audience gives its public URL")
        }
        (None, Some(detail)) => bail!("the service answered {status}: {detail}"),
        (None, None) => bail!("{endpoint} answered {status}, with no token"),
    }
}
