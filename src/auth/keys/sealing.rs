//! Encrypts the secrets that we must be able to read again, such as a provider's client secret.
//!
//! A sealed value is the byte 1, the key's id (4 bytes, big-endian), a random nonce (12 bytes), and
//! the AES-256-GCM ciphertext with its tag. The caller's context is the associated data.

use aws_lc_rs::aead::{AES_256_GCM, Aad, LessSafeKey, NONCE_LEN, Nonce, UnboundKey};

use super::file::{Key, Keys};
use crate::auth::secret;

const LAYOUT: u8 = 1;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("a stored secret cannot be decrypted: it was changed, or sealed with another key directory")]
pub struct UnsealError;

fn cipher(key: &Key) -> LessSafeKey {
    LessSafeKey::new(UnboundKey::new(&AES_256_GCM, &key.secret.0).expect("the key has 32 bytes"))
}

pub(super) fn seal(keys: &Keys, context: &str, plaintext: &[u8]) -> Vec<u8> {
    let key = keys.newest();
    let nonce = secret::random_bytes::<NONCE_LEN>();
    let mut body = plaintext.to_vec();
    cipher(key)
        .seal_in_place_append_tag(Nonce::assume_unique_for_key(nonce), Aad::from(context), &mut body)
        .expect("AES-GCM takes anything under 64 GiB");
    [&[LAYOUT][..], &key.id.to_be_bytes(), &nonce, &body].concat()
}

pub(super) fn unseal(keys: &Keys, context: &str, sealed: &[u8]) -> Option<Vec<u8>> {
    let (id, rest) = sealed.strip_prefix(&[LAYOUT])?.split_first_chunk()?;
    let (nonce, body) = rest.split_first_chunk()?;
    let key = keys.all().iter().find(|key| key.id == u32::from_be_bytes(*id))?;
    let mut body = body.to_vec();
    let nonce = Nonce::assume_unique_for_key(*nonce);
    Some(cipher(key).open_in_place(nonce, Aad::from(context), &mut body).ok()?.to_vec())
}
