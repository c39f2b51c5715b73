//! The key directory: Tenure's own secrets, which are kept out of the database.
//!
//! It holds keys for three jobs: signing access tokens, encrypting stored secrets, and signing
//! checkpoints. Rotating only adds keys. Every use first looks whether the file has changed, so all
//! replicas that share the directory follow a rotation at once.

mod file;
mod sealing;
#[cfg(test)]
mod tests;
mod token_key;

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::{fs, io};

use serde_json::{Value, json};

use self::file::KeyFile;
pub(crate) use self::file::{create_private_dir, write_private};
pub use self::sealing::UnsealError;
pub(super) use self::token_key::KID_PREFIX;
use self::token_key::TokenKey;

#[derive(Debug, thiserror::Error)]
pub enum KeyError {
    #[error("there are no keys in {0}: create them with `tenure keys generate --key-dir {0}`")]
    Missing(PathBuf),
    #[error("cannot use the key directory {dir}: {error}")]
    Io { dir: PathBuf, error: io::Error },
    #[error("{path} is damaged at line {line}: restore it from a backup")]
    Damaged { path: PathBuf, line: usize },
    #[error("{path} has format {format}, which needs a newer release of Tenure")]
    UnknownFormat { path: PathBuf, format: u64 },
}

impl KeyError {
    fn io(dir: &Path, error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::Missing(dir.to_owned()),
            _ => Self::Io { dir: dir.to_owned(), error },
        }
    }
}

/// An open key directory. Clones share it.
#[derive(Clone)]
pub struct KeyDirectory {
    dir: Arc<Path>,
    loaded: Arc<Mutex<Loaded>>,
}

struct Loaded {
    stamp: Option<Stamp>,
    keyring: Arc<Keyring>,
}

/// Inode, size and change time: one of them differs after any write to the file.
type Stamp = (u64, u64, i64, i64);

fn stamp(dir: &Path) -> Option<Stamp> {
    let file = fs::metadata(file::path_in(dir)).ok()?;
    Some((file.ino(), file.size(), file.ctime(), file.ctime_nsec()))
}

/// The keys as they were at one moment.
pub(super) struct Keyring {
    file: KeyFile,
    token_keys: Vec<TokenKey>,
}

impl Keyring {
    fn load(dir: &Path) -> Result<Self, KeyError> {
        let file = KeyFile::read(dir)?;
        let token_keys = TokenKey::load_all(&file.token_keys)
            .map_err(|_| KeyError::io(dir, io::Error::other("a token key is unusable")))?;
        Ok(Self { file, token_keys })
    }

    pub fn signing_key(&self) -> &TokenKey {
        &self.token_keys[self.token_keys.len() - 1]
    }

    /// The keys whose tokens we accept, newest first.
    pub fn trusted_keys(&self) -> impl Iterator<Item = &TokenKey> {
        self.token_keys.iter().rev().filter(|key| key.is_trusted())
    }
}

impl KeyDirectory {
    pub fn exists(dir: impl AsRef<Path>) -> bool {
        file::path_in(dir.as_ref()).exists()
    }

    /// Opens the directory, first creating it and its keys if they are missing.
    pub fn generate(dir: impl AsRef<Path>) -> Result<Self, KeyError> {
        let dir = dir.as_ref();
        let create = || {
            create_private_dir(dir)?;
            let _lock = file::lock(dir)?;
            if !file::path_in(dir).try_exists()? {
                KeyFile::generate().write(dir)?;
            }
            Ok(())
        };
        create().map_err(|error| KeyError::Io { dir: dir.to_owned(), error })?;
        Self::open(dir)
    }

    pub fn open(dir: impl AsRef<Path>) -> Result<Self, KeyError> {
        let dir = dir.as_ref();
        let loaded = Loaded { stamp: stamp(dir), keyring: Arc::new(Keyring::load(dir)?) };
        Ok(Self { dir: dir.into(), loaded: Arc::new(Mutex::new(loaded)) })
    }

    /// Adds a token key and an encryption key. The checkpoint key stays, since auditors hold its
    /// verifier key.
    pub fn rotate(dir: impl AsRef<Path>) -> Result<Self, KeyError> {
        Self::change(dir.as_ref(), |keys| {
            keys.token_keys.add();
            keys.encryption_keys.add();
        })
    }

    pub fn add_checkpoint_key(dir: impl AsRef<Path>) -> Result<Self, KeyError> {
        Self::change(dir.as_ref(), |keys| keys.checkpoint_keys.add())
    }

    fn change(dir: &Path, change: impl FnOnce(&mut KeyFile)) -> Result<Self, KeyError> {
        let _lock = file::lock(dir).map_err(|error| KeyError::io(dir, error))?;
        let mut keys = KeyFile::read(dir)?;
        change(&mut keys);
        keys.write(dir).map_err(|error| KeyError::io(dir, error))?;
        Self::open(dir)
    }

    /// The `kid` that new tokens carry.
    pub fn signing_kid(&self) -> String {
        self.keyring().signing_key().kid.clone()
    }

    /// The public halves of the token keys, as a JSON Web Key Set.
    pub fn jwks(&self) -> Value {
        json!({"keys": self.keyring().trusted_keys().map(TokenKey::jwk).collect::<Vec<_>>()})
    }

    /// Encrypts `plaintext`. `context` names what it is and whose, so that a sealed value copied
    /// to another row does not open there.
    pub fn seal(&self, context: &str, plaintext: &[u8]) -> Vec<u8> {
        sealing::seal(&self.keyring().file.encryption_keys, context, plaintext)
    }

    pub fn unseal(&self, context: &str, sealed: &[u8]) -> Result<Vec<u8>, UnsealError> {
        sealing::unseal(&self.keyring().file.encryption_keys, context, sealed).ok_or(UnsealError)
    }

    /// The Ed25519 seeds that sign checkpoints, oldest first. There is at least one.
    pub fn checkpoint_seeds(&self) -> Vec<[u8; 32]> {
        self.keyring().file.checkpoint_keys.all().iter().map(|key| key.secret.0).collect()
    }

    /// The current keys. If the file has become unreadable, the last good ones.
    pub(super) fn keyring(&self) -> Arc<Keyring> {
        let stamp = stamp(&self.dir);
        let mut loaded = self.loaded.lock().unwrap_or_else(PoisonError::into_inner);
        if loaded.stamp != stamp {
            match Keyring::load(&self.dir) {
                Ok(keyring) => *loaded = Loaded { stamp, keyring: Arc::new(keyring) },
                Err(error) => {
                    tracing::error!(%error, "keeping the keys that are already loaded");
                    // An I/O error may pass without the file changing, so that read is tried again.
                    if !matches!(error, KeyError::Io { .. }) {
                        loaded.stamp = stamp;
                    }
                }
            }
        }
        Arc::clone(&loaded.keyring)
    }
}
