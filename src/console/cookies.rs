//! Values that a browser keeps for us. They are sealed, so any replica can read them and nobody else.

use axum::http::{HeaderMap, HeaderValue, header};
use base64::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::auth::jwt;
use crate::{App, Result};

/// Browsers drop a cookie of more than 4 KB, and a provider's tokens can be longer than that.
const PART_BYTES: usize = 3800;

/// A request's cookies, and the changes to them that its response makes.
pub struct Cookies {
    app: App,
    sent: Vec<(String, String)>,
    pub changes: HeaderMap,
}

impl Cookies {
    pub fn new(app: &App, headers: &HeaderMap) -> Self {
        // Lossy, since another site on this host may have set a cookie that is not ASCII.
        let lines: Vec<_> = headers.get_all(header::COOKIE).iter().map(HeaderValue::as_bytes).collect();
        let lines = String::from_utf8_lossy(&lines.join(&b';')).into_owned();
        let pairs = lines.split(';').filter_map(|pair| pair.trim().split_once('='));
        let sent = pairs.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
        Self { app: app.clone(), sent, changes: HeaderMap::new() }
    }

    /// `None` if it is missing, has expired or was tampered with.
    pub fn get<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        let text: String = (0..).map_while(|index| self.part(name, index)).collect();
        let plain = self.app.keys.unseal(&context(name), &BASE64_URL_SAFE_NO_PAD.decode(text).ok()?).ok()?;
        let (until, value): (i64, T) = serde_json::from_slice(&plain).ok()?;
        (until > jwt::now()).then_some(value)
    }

    /// Keeps `value` until a time, in seconds since the epoch.
    pub fn set(&mut self, name: &str, value: &impl Serialize, until: i64) -> Result<()> {
        let sealed = self.app.keys.seal(&context(name), &serde_json::to_vec(&(until, value))?);
        self.write(name, &BASE64_URL_SAFE_NO_PAD.encode(sealed), until - jwt::now());
        Ok(())
    }

    pub fn remove(&mut self, name: &str) {
        self.write(name, "", 0);
    }

    fn write(&mut self, name: &str, mut text: &str, seconds: i64) {
        let mut index = 0;
        while !text.is_empty() || self.part(name, index).is_some() {
            let (part, rest) = text.split_at(text.len().min(PART_BYTES));
            let seconds = if part.is_empty() { 0 } else { seconds };
            let secure = if self.is_secure() { "; Secure" } else { "" };
            let name = self.part_name(name, index);
            let cookie = format!("{name}={part}; Max-Age={seconds}; Path=/; HttpOnly; SameSite=Lax{secure}");
            self.changes.append(header::SET_COOKIE, cookie.try_into().expect("base64url is fit for a header"));
            (text, index) = (rest, index + 1);
        }
    }

    fn part(&self, name: &str, index: usize) -> Option<&str> {
        let wanted = self.part_name(name, index);
        self.sent.iter().find(|(name, _)| *name == wanted).map(|(_, value)| value.as_str())
    }

    /// With the prefix, a browser lets no other host of the domain set it.
    fn part_name(&self, name: &str, index: usize) -> String {
        format!("{}tenure-{name}-{index}", if self.is_secure() { "__Host-" } else { "" })
    }

    fn is_secure(&self) -> bool {
        self.app.public_url.starts_with("https:")
    }
}

fn context(name: &str) -> String {
    format!("console cookie {name}")
}
