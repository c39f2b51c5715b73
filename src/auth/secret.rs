//! Random secrets, and the digests under which they are stored.

use aws_lc_rs::digest::{SHA256, digest};
use base64::prelude::*;

/// Bytes from the operating system's generator.
pub fn random_bytes<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    aws_lc_rs::rand::fill(&mut bytes).expect("the system's random generator works");
    bytes
}

/// 256 random bits as 43 URL-safe characters.
pub fn random_text() -> String {
    BASE64_URL_SAFE_NO_PAD.encode(random_bytes::<32>())
}

/// SHA-256. Our secrets are random, so a slow password hash would protect them no better.
pub fn sha256(data: impl AsRef<[u8]>) -> [u8; 32] {
    let mut hash = [0; 32];
    hash.copy_from_slice(digest(&SHA256, data.as_ref()).as_ref());
    hash
}

/// A digest in the notation of `ssh-keygen -l`, to name a key without showing it.
pub fn fingerprint(bytes: &[u8]) -> String {
    format!("SHA256:{}", BASE64_STANDARD_NO_PAD.encode(sha256(bytes)))
}

/// The PKCE `S256` challenge of a verifier (RFC 7636).
pub fn pkce_challenge(verifier: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(sha256(verifier))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_challenge_is_the_one_in_rfc_7636() {
        assert_eq!(
            super::pkce_challenge("dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"),
            "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM"
        );
    }
}
