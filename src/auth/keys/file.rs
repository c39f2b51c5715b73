//! `keys.json`, the one file of the key directory.
//!
//! ```json
//! {"format": 1,
//!  "token_keys":      [{"id": 1, "created_at": 1767225600, "secret": "<32 bytes, base64>"}],
//!  "encryption_keys": [...],
//!  "checkpoint_keys": [...]}
//! ```
//!
//! Each list is oldest first, and its last key is the one in use. Token and checkpoint secrets are
//! Ed25519 seeds; encryption secrets are AES-256-GCM keys. `created_at` is in Unix seconds. Every
//! later release must read this format: a change of meaning takes a new `format` number.

use std::fs::{self, DirBuilder, File, OpenOptions};
use std::io::{self, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt, fchown};
use std::path::{Path, PathBuf};

use base64::prelude::*;
use serde::{Deserialize, Serialize};

use super::KeyError;
use crate::auth::{jwt, secret};

const FORMAT: u64 = 1;

pub(super) fn path_in(dir: &Path) -> PathBuf {
    dir.join("keys.json")
}

#[derive(Serialize, Deserialize)]
pub(super) struct KeyFile {
    format: u64,
    pub token_keys: Keys,
    pub encryption_keys: Keys,
    pub checkpoint_keys: Keys,
    /// What a later release added, kept so that rotating with this one loses nothing.
    #[serde(flatten)]
    unknown: serde_json::Map<String, serde_json::Value>,
}

/// Never empty.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "Vec<Key>")]
pub(super) struct Keys(Vec<Key>);

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Key {
    pub id: u32,
    pub created_at: i64,
    pub secret: Secret,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(super) struct Secret(pub [u8; 32]);

impl Keys {
    fn generate() -> Self {
        let mut keys = Self(Vec::new());
        keys.add();
        keys
    }

    pub fn add(&mut self) {
        let id = self.0.iter().map(|key| key.id).max().unwrap_or(0) + 1;
        self.0.push(Key { id, created_at: jwt::now(), secret: Secret(secret::random_bytes()) });
    }

    pub fn all(&self) -> &[Key] {
        &self.0
    }

    pub fn newest(&self) -> &Key {
        &self.0[self.0.len() - 1]
    }
}

impl TryFrom<Vec<Key>> for Keys {
    type Error = &'static str;

    fn try_from(keys: Vec<Key>) -> Result<Self, Self::Error> {
        if keys.is_empty() { Err("no keys") } else { Ok(Self(keys)) }
    }
}

impl TryFrom<String> for Secret {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let bytes = BASE64_STANDARD.decode(text).ok().and_then(|bytes| bytes.try_into().ok());
        bytes.map(Self).ok_or("not 32 bytes of base64")
    }
}

impl From<Secret> for String {
    fn from(secret: Secret) -> Self {
        BASE64_STANDARD.encode(secret.0)
    }
}

impl KeyFile {
    pub fn generate() -> Self {
        Self {
            format: FORMAT,
            token_keys: Keys::generate(),
            encryption_keys: Keys::generate(),
            checkpoint_keys: Keys::generate(),
            unknown: serde_json::Map::new(),
        }
    }

    pub fn read(dir: &Path) -> Result<Self, KeyError> {
        #[derive(Deserialize)]
        struct Versioned {
            format: u64,
        }
        let path = path_in(dir);
        let bytes = fs::read(&path).map_err(|error| KeyError::io(dir, error))?;
        // Only the line: serde's own message could quote a secret.
        let damaged = |error: serde_json::Error| KeyError::Damaged { path: path.clone(), line: error.line() };
        match serde_json::from_slice(&bytes).map_err(damaged)? {
            Versioned { format: FORMAT } => serde_json::from_slice(&bytes).map_err(damaged),
            Versioned { format } => Err(KeyError::UnknownFormat { path, format }),
        }
    }

    pub fn write(&self, dir: &Path) -> io::Result<()> {
        write_private(&path_in(dir), format!("{:#}\n", serde_json::to_value(self)?).as_bytes())
    }
}

/// Creates `dir`, for its owner only, if it is missing.
pub(crate) fn create_private_dir(dir: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(dir)
}

/// Keeps other writers out of `dir` until the returned handle is dropped.
pub(super) fn lock(dir: &Path) -> io::Result<File> {
    let handle = File::open(dir)?;
    handle.lock()?;
    Ok(handle)
}

/// Writes a file that only its owner can read. A reader, or a crash, finds all of it or none.
pub(crate) fn write_private(path: &Path, contents: &[u8]) -> io::Result<()> {
    let draft = path.with_extension("draft");
    match fs::remove_file(&draft) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
        _ => {}
    }
    let mut file = OpenOptions::new().write(true).create_new(true).mode(0o600).open(&draft)?;
    // A rotation run by root must leave the file readable by the service's user.
    if let Ok(old) = fs::metadata(path) {
        if old.uid() != file.metadata()?.uid() || old.mode() & 0o040 != 0 {
            fchown(&file, Some(old.uid()), Some(old.gid()))?;
        }
        file.set_permissions(old.permissions())?;
    }
    file.write_all(contents)?;
    file.sync_all()?;
    fs::rename(&draft, path)?;
    match path.parent() {
        Some(dir) if !dir.as_os_str().is_empty() => File::open(dir)?.sync_all(),
        _ => Ok(()),
    }
}
