//! C2SP checkpoints: a log's name, size and Merkle root, as a signed note.

use aws_lc_rs::signature::{Ed25519KeyPair, KeyPair};
use base64::prelude::{BASE64_STANDARD, Engine};
use signed_note::{Note, NoteError, Signature, StandardVerifier, Verifier, VerifierList};
use tenure_aggregates::{LogId, Region};
use tlog_tiles::Hash;

use crate::auth::keys::KeyDirectory;

/// The signature type of Ed25519 in a signed note.
const ED25519: u8 = 1;

/// Signs checkpoints with every checkpoint key, so that an old verifier key stays good.
pub struct Signer {
    /// Not taken from the public URL, which can change while auditors hold a key with this name.
    name: String,
    keys: Vec<Ed25519KeyPair>,
}

impl Signer {
    pub fn new(keys: &KeyDirectory, region: &Region) -> anyhow::Result<Self> {
        let seeds = keys.checkpoint_seeds();
        let keys = seeds.iter().rev().map(|seed| Ed25519KeyPair::from_seed_unchecked(seed));
        Ok(Self { name: format!("tenure/{region}"), keys: keys.collect::<Result<_, _>>()? })
    }

    /// One verifier key a line, the newest first.
    pub fn verifier_keys(&self) -> String {
        let line = |key| {
            let (id, public) = self.identify(key);
            format!("{}+{id:08x}+{}\n", self.name, BASE64_STANDARD.encode(public))
        };
        self.keys.iter().map(line).collect()
    }

    pub fn sign(&self, log: LogId, size: u64, root: Hash) -> anyhow::Result<Vec<u8>> {
        let origin = format!("{}{}", self.name, log.source());
        let text = tlog_tiles::Checkpoint::new(&origin, size, root, "").map_err(anyhow::Error::msg)?.to_bytes();
        let sign = |key| Signature::new(self.name.clone(), self.identify(key).0, key.sign(&text).as_ref().to_vec());
        let signatures: Vec<_> = self.keys.iter().map(sign).collect::<Result<_, _>>()?;
        Ok(Note::new(&text, &signatures)?.to_bytes())
    }

    fn identify(&self, key: &Ed25519KeyPair) -> (u32, Vec<u8>) {
        let public = [&[ED25519], key.public_key().as_ref()].concat();
        (signed_note::key_id(&self.name, &public), public)
    }
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum Untrusted {
    #[error("a verifier key looks like tenure/region-1+1a2b3c4d+AXk…")]
    NotAKey,
    #[error("it is not a checkpoint: a log's name, its size, its root, a blank line, then signatures")]
    NotACheckpoint,
    #[error("it is not signed by the given key")]
    OtherKey,
    #[error("its signature is wrong: it was changed after it was signed")]
    BadSignature,
}

/// The keys that an auditor trusts.
pub struct VerifierKeys(VerifierList);

impl VerifierKeys {
    /// Reads one or more keys, with white space between.
    pub fn parse(text: &str) -> Result<Self, Untrusted> {
        let mut keys: Vec<_> = text.split_whitespace().collect();
        // A key that is listed twice would count as ambiguous.
        keys.sort_unstable();
        keys.dedup();
        let parse = |key| StandardVerifier::new(key).ok().map(|key| Box::new(key) as Box<dyn Verifier>);
        let keys: Option<Vec<_>> = keys.into_iter().map(parse).collect();
        Ok(Self(VerifierList::new(keys.filter(|keys| !keys.is_empty()).ok_or(Untrusted::NotAKey)?)))
    }

    /// What the checkpoint says, if one of these keys signed it.
    pub fn open(&self, signed: &str) -> Result<Checkpoint, Untrusted> {
        let note = Note::from_bytes(tidy(signed).as_bytes()).map_err(|_| Untrusted::NotACheckpoint)?;
        note.verify(&self.0).map_err(|error| match error {
            NoteError::InvalidSignature { .. } => Untrusted::BadSignature,
            _ => Untrusted::OtherKey,
        })?;
        let body = tlog_tiles::Checkpoint::from_bytes(note.text()).map_err(|_| Untrusted::NotACheckpoint)?;
        let mut suffixes = body.origin().match_indices('/').map(|(at, _)| &body.origin()[at..]);
        let log = suffixes.find_map(LogId::from_source).ok_or(Untrusted::NotACheckpoint)?;
        Ok(Checkpoint { origin: body.origin().to_owned(), log, size: body.size(), root: *body.hash() })
    }
}

/// Undoes what shells and editors do to a note: line ends, blank lines round it, and a code page's
/// rendering of the dash that starts each signature. The signed lines are ASCII, so they survive.
fn tidy(signed: &str) -> String {
    let mut in_signatures = false;
    let tidy_line = |line: &str| {
        let line = line.trim_end();
        in_signatures |= line.is_empty();
        match line.split_once(' ') {
            Some((_dash, signature)) if in_signatures => format!("— {signature}\n"),
            _ => format!("{line}\n"),
        }
    };
    signed.trim().lines().map(tidy_line).collect()
}

/// A checkpoint whose signature has been checked.
#[derive(Debug, Clone, PartialEq)]
pub struct Checkpoint {
    pub origin: String,
    pub log: LogId,
    pub size: u64,
    pub root: Hash,
}
