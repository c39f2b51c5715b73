//! The public API, as one caller uses it.

use anyhow::{Context, Result, ensure};
use aws_lc_rs::digest::{SHA256, digest};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use reqwest::Method;
use serde_json::Value;

pub struct Client {
    http: reqwest::Client,
    url: String,
    token: String,
}

impl Client {
    pub fn new(url: &str, token: String) -> Result<Self> {
        let http = reqwest::Client::builder().no_proxy().tls_certs_only([]).build()?;
        Ok(Self { http, url: url.to_owned(), token })
    }

    pub fn with_token(&self, token: String) -> Self {
        Self { http: self.http.clone(), url: self.url.clone(), token }
    }

    pub async fn get(&self, path: &str) -> Result<Value> {
        self.send(Method::GET, path, None).await
    }

    pub async fn post(&self, path: &str, body: Value) -> Result<Value> {
        self.send(Method::POST, path, Some(body)).await
    }

    pub async fn put(&self, path: &str, body: Value) -> Result<Value> {
        self.send(Method::PUT, path, Some(body)).await
    }

    /// A request that is meant to be refused, so that the audit log has a refusal to show.
    pub async fn post_in_vain(&self, path: &str, body: Value) -> Result<()> {
        let status = self.request(Method::POST, path, Some(body)).send().await?.status();
        ensure!(status.is_client_error(), "{path} answered {status}");
        Ok(())
    }

    fn request(&self, method: Method, path: &str, body: Option<Value>) -> reqwest::RequestBuilder {
        let mut request = self.http.request(method, format!("{}/api/v1{path}", self.url)).bearer_auth(&self.token);
        if let Some(body) = body {
            // The same command has the same key, so seeding that was interrupted makes nothing twice.
            let key = BASE64_STANDARD.encode(digest(&SHA256, format!("{path} {body}").as_bytes()));
            request = request.header("Idempotency-Key", key).json(&body);
        }
        request
    }

    async fn send(&self, method: Method, path: &str, body: Option<Value>) -> Result<Value> {
        let response = self.request(method, path, body).send().await?;
        let (status, answer) = (response.status(), response.json::<Value>().await?);
        ensure!(status.is_success(), "{path} answered {status}: {}", answer["detail"]);
        Ok(answer)
    }
}

pub fn id(resource: &Value) -> Result<&str> {
    resource["id"].as_str().context("an answer has no id")
}
