//! Reads an SSH public key as people paste it.
//!
//! What we keep ends up in `authorized_keys` on a node, so it is written afresh from the parsed
//! key: one line, with no options and no comment.

use ssh_key::PublicKey;
use ssh_key::public::KeyData;

use super::secret::fingerprint;

/// What is wrong with a pasted key. The text never quotes it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum InvalidSshKey {
    #[error("this is a private key: keep it secret, and send the .pub file beside it")]
    Private,
    #[error("expected an OpenSSH public key, such as the line in ~/.ssh/id_ed25519.pub")]
    Malformed,
    #[error("expected one key, and found several")]
    Several,
    #[error("expected an Ed25519, ECDSA or RSA key")]
    Unsupported,
    #[error("an RSA key must have 2,048 to 16,384 bits")]
    RsaSize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SshKey {
    /// Such as `ssh-ed25519`.
    pub algorithm: String,
    /// `{algorithm} {base64}`.
    pub public_key: String,
    /// `SHA256:...`, as `ssh-keygen -l` prints it.
    pub fingerprint: String,
}

impl SshKey {
    pub fn parse(text: &str) -> Result<Self, InvalidSshKey> {
        if text.contains("PRIVATE KEY") || text.contains("PuTTY-User-Key-File") {
            return Err(InvalidSshKey::Private);
        }
        let words: Vec<_> = text.trim_start_matches('\u{feff}').split_whitespace().collect();
        let read = |pair: &[&str]| PublicKey::from_openssh(&pair.join(" ")).ok();
        let mut pairs = words.windows(2);
        let key = pairs.next().and_then(read).ok_or(InvalidSshKey::Malformed)?;
        if pairs.any(|pair| read(pair).is_some()) {
            return Err(InvalidSshKey::Several);
        }
        match key.key_data() {
            KeyData::Rsa(rsa) if !(2048..=16384).contains(&rsa.key_size()) => Err(InvalidSshKey::RsaSize),
            KeyData::Rsa(_)
            | KeyData::Ed25519(_)
            | KeyData::Ecdsa(_)
            | KeyData::SkEd25519(_)
            | KeyData::SkEcdsaSha2NistP256(_) => Ok(Self {
                algorithm: key.algorithm().to_string(),
                public_key: key.to_openssh().map_err(|_| InvalidSshKey::Malformed)?,
                fingerprint: fingerprint(&key.to_bytes().map_err(|_| InvalidSshKey::Malformed)?),
            }),
            _ => Err(InvalidSshKey::Unsupported),
        }
    }
}

#[cfg(test)]
mod tests {
    use base64::prelude::*;

    use super::*;

    const KEY: &str = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAINF7J6YQ652CmwfcKwt7wVMIGm2siiPbwmM8E4dO7vzt";
    const FINGERPRINT: &str = "SHA256:wtL4t22bKTSSfrq356GL88jMyofdoPuuAvTkJ8EUtpE";

    /// A key line whose blob is the algorithm's name and then `fields`.
    fn line(algorithm: &str, fields: &[&[u8]]) -> String {
        let fields = [&[algorithm.as_bytes()], fields].concat();
        let blob = fields.iter().map(|field| [&(field.len() as u32).to_be_bytes(), *field].concat());
        format!("{algorithm} {}", BASE64_STANDARD.encode(blob.collect::<Vec<_>>().concat()))
    }

    fn rsa(bits: usize) -> String {
        line("ssh-rsa", &[&[1, 0, 1], &[vec![0], vec![0xff; bits / 8]].concat()])
    }

    #[test]
    fn a_key_is_the_same_however_it_was_pasted() {
        for text in [
            KEY.to_owned(),
            format!("{KEY} owner@laptop\r\n"),
            format!("\u{feff}\n  {}  a long comment\0 \n", KEY.replace(' ', " \t ")),
        ] {
            let key = SshKey::parse(&text).unwrap();
            assert_eq!((&*key.algorithm, &*key.public_key, &*key.fingerprint), ("ssh-ed25519", KEY, FINGERPRINT));
        }
        assert_eq!(SshKey::parse(&rsa(2048)).unwrap().public_key, rsa(2048));
    }

    #[test]
    fn what_is_not_one_strong_public_key_is_refused() {
        for (text, expected) in [
            ("-----BEGIN OPENSSH PRIVATE KEY-----\nAAAA".into(), InvalidSshKey::Private),
            (String::new(), InvalidSshKey::Malformed),
            (KEY[..KEY.len() - 4].into(), InvalidSshKey::Malformed),
            (KEY.replace("ssh-ed25519", "ssh-rsa"), InvalidSshKey::Malformed),
            (format!("command=\"true\" {KEY}"), InvalidSshKey::Malformed),
            (format!("{KEY} one\n{}", rsa(2048)), InvalidSshKey::Several),
            (rsa(1024), InvalidSshKey::RsaSize),
            (line("ssh-dss", &[&[1], &[2], &[3], &[4]]), InvalidSshKey::Unsupported),
        ] {
            assert_eq!(SshKey::parse(&text), Err(expected), "{text}");
        }
    }
}
