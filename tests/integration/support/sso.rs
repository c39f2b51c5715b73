//! Signs in as a browser and a client would, and gives a tenant a provider of its own.

use tenure::auth::secret::{pkce_challenge, random_text};

use super::app::Cluster;
use super::oidc_provider::OidcProvider;
use super::{Client, Reply, TestApp, Value, json, text};

/// Never fetched: a sign-in stops at the redirect to it.
pub const CALLBACK: &str = "https://tenure.example/callback";

/// A sign-in that has begun.
pub struct Attempt {
    pub authorization_url: String,
    verifier: String,
}

impl Attempt {
    /// Signs in at the provider as the person with these claims, and gives the body of the exchange.
    pub async fn at(&self, peer: &OidcProvider, claims: Value) -> Value {
        assert!(self.authorization_url.starts_with(&format!("{}/", peer.issuer)), "{}", self.authorization_url);
        let back = peer.sign_in(&self.authorization_url, claims).await;
        json!({ "code": back.code, "state": back.state, "code_verifier": self.verifier, "redirect_uri": CALLBACK })
    }
}

impl Client {
    /// The first step, with a fresh `state`. The `changed` parameters replace or add to the usual ones.
    pub async fn authorize(&self, verifier: &str, changed: &[(&str, &str)]) -> Reply {
        let (challenge, state) = (pkce_challenge(verifier), random_text());
        let usual = [("redirect_uri", CALLBACK), ("code_challenge", &challenge), ("state", &state)];
        let kept = usual.iter().filter(|(name, _)| changed.iter().all(|(other, _)| other != name));
        let query = serde_urlencoded::to_string(kept.chain(changed).collect::<Vec<_>>()).unwrap();
        self.get(&format!("/auth/oidc/authorize?{query}")).await
    }

    pub async fn begin_sign_in(&self, hint: &str) -> Attempt {
        let verifier = random_text();
        let started = self.authorize(&verifier, &[("hint", hint)]).await.ok();
        Attempt { authorization_url: text(&started, "authorization_url"), verifier }
    }

    pub async fn exchange(&self, body: Value) -> Reply {
        self.post("/auth/oidc/exchange", body).await
    }

    pub async fn sign_in(&self, hint: &str, peer: &OidcProvider, claims: Value) -> Reply {
        self.exchange(self.begin_sign_in(hint).await.at(peer, claims).await).await
    }

    pub async fn refresh(&self, tokens: &Value) -> Reply {
        self.post("/auth/oidc/refresh", json!({ "refresh_token": tokens["refresh_token"] })).await
    }

    /// A client of the same service, with the access token of a sign-in.
    pub fn holding(&self, tokens: &Value) -> Self {
        Self::new(&self.url, Some(&text(tokens, "access_token")))
    }

    pub async fn me(&self) -> Value {
        self.get("/me").await.ok()
    }
}

impl TestApp {
    /// One that lets tenants' providers be on loopback, and has the SKU `h100`.
    pub async fn federated() -> Self {
        let app = Self::with(Cluster::shared().await, |settings| {
            settings.options.federation_allow_hosts = vec!["127.0.0.1".into()];
            settings.options.redirect_uris = vec![CALLBACK.into()];
        });
        let app = app.await;
        app.admin().put("/admin/skus/h100", json!({ "gpu_model": "H100", "gpus_per_node": 8 })).await.ok();
        app
    }
}
