//! How to reach NATS, and how much the stream keeps.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};
use async_nats::jetstream::stream::Config;
use async_nats::{Client, ConnectOptions, ServerAddr};
use clap::value_parser;

use crate::config::values::{duration, nats_servers, pem_file};

#[derive(Clone)]
pub struct Settings {
    /// One URL, or several with commas between. It may hold `user:password@` or `token@`.
    pub nats_url: String,
    pub options: Options,
}

#[derive(Clone, Default, clap::Args)]
#[group(id = "nats_options")]
pub struct Options {
    #[command(flatten)]
    pub tls: Tls,
    #[command(flatten)]
    pub retention: Retention,
}

/// The files with which to trust NATS, and to be trusted by it. They are read at each connection.
#[derive(Clone, Default, clap::Args)]
pub struct Tls {
    /// The certificates to trust for NATS, in place of the system's. It makes TLS compulsory
    #[arg(long, env = "TENURE_NATS_CA_FILE", value_name = "FILE", value_parser = pem_file)]
    nats_ca_file: Option<PathBuf>,
    /// A client certificate for NATS. It makes TLS compulsory
    #[arg(long, env = "TENURE_NATS_CERT_FILE", value_name = "FILE", value_parser = pem_file)]
    nats_cert_file: Option<PathBuf>,
    /// That certificate's private key [default: in the certificate's file]
    #[arg(long, env = "TENURE_NATS_KEY_FILE", value_name = "FILE", value_parser = pem_file)]
    nats_key_file: Option<PathBuf>,
    /// A .creds file for NATS, with a user's JWT and seed
    #[arg(long, env = "TENURE_NATS_CREDS_FILE", value_name = "FILE", conflicts_with = "nats_nkey_file")]
    nats_creds_file: Option<PathBuf>,
    /// A file with a user's NKey seed for NATS
    #[arg(long, env = "TENURE_NATS_NKEY_FILE", value_name = "FILE")]
    nats_nkey_file: Option<PathBuf>,
}

#[derive(Clone, Copy, Default, clap::Args)]
pub struct Retention {
    /// How many NATS nodes hold the stream [default: as it is; 1 for a new stream]
    #[arg(long, env = "TENURE_STREAM_REPLICAS", value_name = "COUNT", value_parser = value_parser!(u8).range(1..=5))]
    stream_replicas: Option<u8>,
    /// How long the stream keeps a message; 0 is for ever [default: as it is; 0 for a new stream]
    #[arg(long, env = "TENURE_STREAM_MAX_AGE", value_name = "TIME", value_parser = duration)]
    stream_max_age: Option<Duration>,
    /// The size past which the stream drops its oldest; 0 is none [default: as it is; 0 for a new stream]
    #[arg(long, env = "TENURE_STREAM_MAX_MIB", value_name = "MIB")]
    stream_max_mib: Option<u32>,
}

impl Settings {
    pub fn new(nats_url: String) -> Self {
        Self { nats_url, options: Options::default() }
    }

    pub async fn connect(&self) -> Result<Client> {
        self.options.tls.connect(&self.nats_url).await
    }

    /// A client that does not wait for a server to come back. Otherwise it would hold a message
    /// meanwhile, and send it to a stream that may have lost the ones before it.
    pub(crate) async fn connect_for_one_term(&self) -> Result<Client> {
        let (servers, options) = self.options.tls.prepare(&self.nats_url).await?;
        let options = options.max_reconnects(servers.len()).reconnect_delay_callback(|_| Duration::ZERO);
        options.connect(servers).await.context("cannot connect to NATS")
    }
}

impl Tls {
    /// Connects to NATS, with the credentials in the URL if it has any.
    pub async fn connect(&self, nats_url: &str) -> Result<Client> {
        let (servers, options) = self.prepare(nats_url).await?;
        options.connect(servers).await.context("cannot connect to NATS")
    }

    async fn prepare(&self, nats_url: &str) -> Result<(Vec<ServerAddr>, ConnectOptions)> {
        let servers = nats_servers(nats_url)?;
        // Said outright, so that it also holds for the servers that a cluster tells us of.
        let needs_tls = servers.iter().any(ServerAddr::tls_required)
            || self.nats_ca_file.is_some()
            || self.nats_cert_file.is_some();
        let mut options = ConnectOptions::new()
            .name("tenure")
            .require_tls(needs_tls)
            .reconnect_delay_callback(|tries| Duration::from_millis(if tries > 1 { 250 } else { 0 }));
        if let Some(roots) = &self.nats_ca_file {
            options = options.add_root_certificates(roots.clone());
        }
        if let Some(certificate) = &self.nats_cert_file {
            let key = self.nats_key_file.as_ref().unwrap_or(certificate);
            options = options.add_client_certificate(certificate.clone(), key.clone());
        }
        if let Some(file) = &self.nats_creds_file {
            options = options.credentials_file(file).await.context("cannot use TENURE_NATS_CREDS_FILE")?;
        }
        if let Some(file) = &self.nats_nkey_file {
            let text = tokio::fs::read_to_string(file).await.context("cannot read TENURE_NATS_NKEY_FILE")?;
            // `nk -gen user -pubout` writes the public key too, and `nsc` writes comments around the seed.
            let seed = text.trim_start_matches('\u{feff}').split_whitespace().find(|word| word.starts_with("SU"));
            options =
                options.nkey(seed.context("TENURE_NATS_NKEY_FILE has no user's seed, which begins with SU")?.into());
        }
        let credentials = servers.iter().find_map(|server| {
            let password = server.password().map(percent_decode);
            Some((percent_decode(server.username()?), password))
        });
        let options = match credentials {
            Some((user, Some(password))) => options.user_and_password(user, password),
            Some((token, None)) => options.token(token),
            None => options,
        };
        Ok((servers, options))
    }
}

impl Retention {
    pub(crate) fn applied_to(self, mut config: Config) -> Config {
        if let Some(replicas) = self.stream_replicas {
            config.num_replicas = replicas.into();
        }
        if let Some(mib) = self.stream_max_mib {
            config.max_bytes = if mib == 0 { -1 } else { i64::from(mib) << 20 };
        }
        if let Some(age) = self.stream_max_age {
            config.max_age = age;
            // NATS refuses to remember ids for longer than it keeps their messages.
            if !age.is_zero() {
                config.duplicate_window = config.duplicate_window.min(age);
            }
        }
        config
    }
}

fn percent_decode(text: &str) -> String {
    // In a form, unlike in a URL's credentials, these two are not themselves.
    let field = format!("={}", text.replace('+', "%2B").replace('&', "%26"));
    let values = url::form_urlencoded::parse(field.as_bytes());
    values.map(|(_, value)| value).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn credentials_lose_their_percent_escapes_and_nothing_else() {
        assert_eq!(super::percent_decode("a%40b+c&d=e%2F"), "a@b+c&d=e/");
    }
}
