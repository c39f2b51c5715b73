//! Spots credentials in free text. Events are permanent and broadcast, so a secret that got into
//! one could never be taken back.

/// Prefixes of well-known tokens, each with the fewest characters that follow it in a real one.
const TOKEN_PREFIXES: &[(&str, usize)] = &[
    ("tnr_", 24),
    ("ghp_", 30),
    ("gho_", 30),
    ("ghs_", 30),
    ("github_pat_", 30),
    ("glpat-", 20),
    ("sk_live_", 16),
    ("rk_live_", 16),
    ("xoxb-", 20),
    ("xoxp-", 20),
];

/// How the base64 of an SSH public key starts: Ed25519, RSA and ECDSA.
const SSH_KEY_STARTS: &[&str] = &["AAAAC3NzaC1lZDI1NTE5", "AAAAB3NzaC1yc2E", "AAAAE2VjZHNhLXNoYTIt"];

/// Whether `text` holds a private key, an SSH key, a JWT or a well-known kind of token.
pub fn holds_secret(text: &str) -> bool {
    let is_token_char = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '-' | '.');
    text.contains("PRIVATE KEY-----")
        || text.contains("PRIVATE KEY BLOCK-----")
        || text.contains("PuTTY-User-Key-File")
        || SSH_KEY_STARTS.iter().any(|start| text.contains(start))
        || text.split(|c| !is_token_char(c)).any(is_token)
}

fn is_token(word: &str) -> bool {
    let after = |prefix: &str| word.split_once(prefix).map(|(_, rest)| rest);
    let is_jwt = after("eyJ").is_some_and(|rest| rest.contains(".eyJ") && rest.len() >= 24);
    let is_aws_key = word.len() == 20
        && word.starts_with("AKIA")
        && word.bytes().all(|b| b.is_ascii_uppercase() || b.is_ascii_digit());
    is_jwt
        || is_aws_key
        || TOKEN_PREFIXES.iter().any(|(prefix, least)| after(prefix).is_some_and(|rest| rest.len() >= *least))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_and_keys_are_found_inside_prose() {
        let api_key = format!("key=tnr_key_{}", "a".repeat(43));
        for text in [
            "leaked: eyJhbGciOiJSUzI1NiJ9.eyJzdWIiOiJ4In0.c2ln, sorry",
            "-----BEGIN OPENSSH PRIVATE KEY-----",
            "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIA",
            &api_key,
        ] {
            assert!(holds_secret(text), "{text}");
        }
    }

    #[test]
    fn talk_about_secrets_is_not_a_secret() {
        for text in ["rotated the private key", "the tnr_key_ prefix", "bearer token expired", "eyJ"] {
            assert!(!holds_secret(text), "{text}");
        }
    }
}
