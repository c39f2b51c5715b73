//! The service's settings. Each is a flag and an environment variable.

use std::net::SocketAddr;
use std::path::PathBuf;

use tenure_aggregates::Region;
use url::Url;

/// All that `tenure serve` needs.
#[derive(Clone, clap::Args)]
pub struct Settings {
    #[command(flatten)]
    pub database: Database,
    /// NATS, with JetStream: one URL, or several with commas between
    #[arg(long, env = "NATS_URL", value_name = "URL", hide_env_values = true)]
    pub nats_url: String,
    /// The OIDC issuer whose tokens are accepted. It need not be Keycloak
    #[arg(long = "keycloak-issuer-url", alias = "issuer-url", env = "KEYCLOAK_ISSUER_URL", value_name = "URL", value_parser = web_url)]
    pub issuer_url: String,
    /// Where to fetch the issuer's discovery document, if not under the issuer's own URL
    #[arg(long, env = "TENURE_OIDC_DISCOVERY_URL", value_name = "URL")]
    pub oidc_discovery_url: Option<Url>,
    /// Tenure's client secret at the issuer, if it has one
    #[arg(long, env = "TENURE_OIDC_CLIENT_SECRET", value_name = "SECRET", hide_env_values = true)]
    pub oidc_client_secret: Option<String>,
    /// The directory that `tenure keys generate` made
    #[arg(long, env = "TENURE_KEY_DIR", value_name = "DIR")]
    pub key_dir: PathBuf,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Clone, clap::Args)]
pub struct Database {
    /// PostgreSQL, as postgres://user:password@host:5432/database
    #[arg(
        long = "database-url",
        id = "database_url",
        env = "DATABASE_URL",
        value_name = "URL",
        hide_env_values = true
    )]
    pub url: String,
}

/// The settings that have defaults, which `tenure dev` takes too.
#[derive(Clone, clap::Args)]
pub struct Options {
    /// The address and port to listen on
    #[arg(long, env = "TENURE_LISTEN", value_name = "ADDRESS", default_value = "127.0.0.1:8080", value_parser = address)]
    pub listen: SocketAddr,
    /// The URL at which clients reach the service [default: from the listen address]
    #[arg(long, env = "TENURE_PUBLIC_URL", value_name = "URL", value_parser = web_url)]
    pub public_url: Option<String>,
    /// The `aud` that tokens must have
    #[arg(long, env = "TENURE_AUDIENCE", default_value = "tenure")]
    pub audience: String,
    /// The region in resource names. It is fixed once the database has events
    #[arg(long, env = "TENURE_REGION", default_value = "region-1")]
    pub region: Region,
    /// Tenure's client id at the issuer
    #[arg(long, env = "TENURE_OIDC_CLIENT_ID", value_name = "ID", default_value = "tenure")]
    pub oidc_client_id: String,
    /// Where a sign-in may return to, with commas between [default: {public URL}/console/callback]
    #[arg(long, env = "TENURE_REDIRECT_URIS", value_name = "URIS", value_delimiter = ',')]
    pub redirect_uris: Vec<String>,
    /// Hosts that tenants' identity providers may have although they are private or lack HTTPS
    #[arg(long, env = "TENURE_FEDERATION_ALLOW_HOSTS", value_name = "HOSTS", value_delimiter = ',')]
    pub federation_allow_hosts: Vec<String>,
}

impl Options {
    /// Without a slash at its end. `bound` is the address in use, which differs from `listen` for port 0.
    pub fn public_url(&self, bound: SocketAddr) -> String {
        match &self.public_url {
            Some(url) => url.trim_end_matches('/').to_owned(),
            None if bound.ip().is_unspecified() => format!("http://localhost:{}", bound.port()),
            None => format!("http://{bound}"),
        }
    }
}

/// Kept as it is written, because an issuer is compared as a string.
fn web_url(text: &str) -> Result<String, &'static str> {
    let is_web = Url::parse(text).is_ok_and(|url| matches!(url.scheme(), "http" | "https"));
    is_web.then(|| text.trim().to_owned()).ok_or("must be an http:// or https:// URL")
}

fn address(text: &str) -> Result<SocketAddr, &'static str> {
    text.trim()
        .replace("localhost:", "127.0.0.1:")
        .parse()
        .map_err(|_| "must be an address and a port, such as 127.0.0.1:8080")
}
