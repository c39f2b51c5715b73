//! What someone types to say where they work.

use tenure_aggregates::Slug;
use tenure_aggregates::federation::DomainName;
use url::Host;

/// The longest address that SMTP carries.
const MAX_EMAIL_BYTES: usize = 254;

/// An email address, trimmed and in lower case.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Email {
    pub address: String,
    pub domain: DomainName,
}

impl Email {
    pub fn parse(text: &str) -> Option<Self> {
        // ASCII only: Unicode's rules would lower the Kelvin sign to someone else's "k".
        let address = text.trim().to_ascii_lowercase();
        let (name, domain) = address.split_once('@')?;
        let is_odd = |c: char| c.is_whitespace() || c.is_control();
        if name.is_empty() || address.len() > MAX_EMAIL_BYTES || address.contains(is_odd) || domain.contains('%') {
            return None;
        }
        let domain = Host::parse(domain).ok()?.to_string().parse().ok()?;
        Some(Self { address, domain })
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Hint {
    Email(Email),
    Slug(Slug),
}

impl Hint {
    /// `None` for what can lead to no tenant.
    pub fn parse(text: &str) -> Option<Self> {
        Email::parse(text).map(Self::Email).or_else(|| text.parse().ok().map(Self::Slug))
    }

    /// What the provider may fill its sign-in form with.
    pub fn login(&self) -> Option<&str> {
        match self {
            Self::Email(email) => Some(&email.address),
            Self::Slug(_) => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_and_stray_spaces_do_not_matter() {
        assert_eq!(Hint::parse(" Dev@ACME.example\t").unwrap().login(), Some("dev@acme.example"));
        assert_eq!(Hint::parse("\u{a0}Acme "), Some(Hint::Slug("acme".parse().unwrap())));
    }

    #[test]
    fn an_international_domain_is_read_in_its_ascii_form() {
        assert_eq!(&*Email::parse("dev@bücher.example").unwrap().domain, "xn--bcher-kva.example");
    }

    #[test]
    fn what_is_neither_an_address_nor_a_slug_is_no_hint() {
        for text in ["", "  ", "@acme.example", "a@", "a@b@acme.example", "a b@acme.example", "a@%61.example", "a\0"] {
            assert_eq!(Hint::parse(text), None, "{text:?}");
        }
    }
}
