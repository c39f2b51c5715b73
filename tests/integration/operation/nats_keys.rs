//! Signing in to NATS with an NKey, or with a `.creds` file.

use std::fs;

use async_nats::{ConnectOptions, jetstream};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use nkeys::KeyPair;
use tenure::dev::servers::Nats;

use crate::support::site::Site;
use crate::support::*;

/// Events reach a NATS with this configuration only when `variable` names a file with the `secret`.
async fn expect_it_to_need(config: Value, variable: &str, secret: &str, own: ConnectOptions) {
    let site = Site::new().await;
    let [config_file, secret_file] = ["nats.conf", "secret"].map(|name| site.dir.path().join(name));
    fs::write(&config_file, format!("{config:#}\n")).and(fs::write(&secret_file, secret)).unwrap();
    let nats = Nats::start_with(&site.dir.path().join("guarded"), Some(config_file)).await.unwrap();
    let url = nats.url();
    site.serve(&[("NATS_URL", &url)]).await.process.says("authorization violation").await;
    site.serve(&[("NATS_URL", &url), (variable, "/no/such/file")]).await.process.says(variable).await;

    let replica = site.serve(&[("NATS_URL", &url), (variable, secret_file.to_str().unwrap())]).await;
    site.org(&replica, "acme").await;

    site.expect_all_relayed(&jetstream::new(own.connect(url).await.unwrap())).await;
}

#[tokio::test]
async fn an_nkey_seed_is_read_from_among_other_lines() {
    let user = KeyPair::new_user();
    let (config, seed) =
        (json!({ "authorization": { "users": [{ "nkey": user.public_key() }] } }), user.seed().unwrap());
    let file = format!("\u{feff}{seed}\r\n{}\r\n", user.public_key());
    expect_it_to_need(config, "TENURE_NATS_NKEY_FILE", &file, ConnectOptions::with_nkey(seed)).await;
}

fn jwt(issuer: &KeyPair, subject: &KeyPair, kind: &str, mut claims: Value) -> String {
    (claims["type"], claims["version"]) = (kind.into(), 2.into());
    let payload =
        json!({ "iat": 1, "iss": issuer.public_key(), "sub": subject.public_key(), "name": kind, "nats": claims });
    let parts = [json!({ "typ": "JWT", "alg": "ed25519-nkey" }), payload];
    let signed = parts.map(|part| BASE64_URL_SAFE_NO_PAD.encode(part.to_string())).join(".");
    format!("{signed}.{}", BASE64_URL_SAFE_NO_PAD.encode(issuer.sign(signed.as_bytes()).unwrap()))
}

#[tokio::test]
async fn a_creds_file_signs_in_under_an_operator() {
    let (operator, user) = (KeyPair::new_operator(), KeyPair::new_user());
    let (account, system) = (KeyPair::new_account(), KeyPair::new_account());
    let unlimited = json!({ "subs": -1, "data": -1, "payload": -1 });
    let limits =
        json!({ "subs": -1, "data": -1, "payload": -1, "conn": -1, "disk_storage": -1, "streams": -1, "consumer": -1 });
    let config = json!({
        "operator": jwt(&operator, &operator, "operator", json!({})),
        "system_account": system.public_key(),
        "resolver": "MEMORY",
        "resolver_preload": {
            account.public_key(): jwt(&operator, &account, "account", json!({ "limits": limits })),
            system.public_key(): jwt(&operator, &system, "account", json!({})),
        },
    });
    let block = |name: &str, text: String| format!("-----BEGIN {name}-----\n{text}\n------END {name}------\n\n");
    let creds = block("NATS USER JWT", jwt(&account, &user, "user", unlimited))
        + &block("USER NKEY SEED", user.seed().unwrap());
    expect_it_to_need(config, "TENURE_NATS_CREDS_FILE", &creds, ConnectOptions::with_credentials(&creds).unwrap())
        .await;
}
