//! API keys: bearer secrets for clients that cannot sign an assertion.

use crate::auth::secret::{fingerprint, random_text};

/// Lets a secret scanner, ours included, recognise a key that has been pasted somewhere.
const PREFIX: &str = "tnr_key_";

pub struct ApiKey(String);

impl ApiKey {
    pub fn generate() -> Self {
        Self(format!("{PREFIX}{}", random_text()))
    }

    /// `None` if the text cannot be one of our keys.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        text.starts_with(PREFIX).then(|| Self(text.to_owned()))
    }

    /// The key itself, to be shown once.
    pub fn expose(&self) -> &str {
        &self.0
    }

    /// All that is stored. The key has 256 random bits, so its hash can be shown to anyone.
    pub fn fingerprint(&self) -> String {
        fingerprint(self.0.as_bytes())
    }
}
