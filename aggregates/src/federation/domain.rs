//! An email domain that a platform admin has found to be a tenant's.

use std::ops::Deref;
use std::str::FromStr;

use crate::prelude::*;
use crate::tenant::Tenant;

/// A DNS name such as `example.com`. It is read in any case, and covers no subdomain.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(inline)]
pub struct DomainName(String);

impl FromStr for DomainName {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let name = text.trim();
        let name = name.strip_suffix('.').unwrap_or(name).to_ascii_lowercase();
        let is_label = |label: &str| {
            (1..=63).contains(&label.len())
                && label.trim_matches('-') == label
                && label.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
        };
        let has_suffix = name.rsplit_once('.').is_some_and(|(_, last)| last.contains(char::is_alphabetic));
        if !name.is_ascii() {
            Err("must be in its ASCII form, which starts a label with xn--")
        } else if name.len() <= 253 && has_suffix && name.split('.').all(is_label) {
            Ok(Self(name))
        } else {
            Err("must be a domain such as example.com, with no scheme, '@' or wildcard")
        }
    }
}

impl TryFrom<String> for DomainName {
    type Error = &'static str;
    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

impl Deref for DomainName {
    type Target = str;
    fn deref(&self) -> &str {
        &self.0
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Domain {
    /// Belongs to one tenant at a time.
    pub domain: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum DomainEvent {
    /// The tenant's providers may vouch for addresses in this domain.
    #[serde(rename = "iam.domain.verified")]
    Verified { domain: String },
    /// Nobody new joins with an address in this domain, and another tenant may have it.
    #[serde(rename = "iam.domain.withdrawn")]
    Withdrawn {},
}

impl Aggregate for Domain {
    const NAME: &str = "domain";
    const TYPE: ResourceType = ResourceType::Domain;
    const READ: Action = Action::DomainRead;
    type Event = DomainEvent;

    fn start(event: &DomainEvent, _: Timestamp) -> Option<Self> {
        let DomainEvent::Verified { domain } = event.clone() else { return None };
        Some(Self { domain })
    }

    fn apply(domain: &mut Record<Self>, event: &DomainEvent) {
        match event {
            DomainEvent::Verified { .. } => {}
            DomainEvent::Withdrawn {} => domain.delete(),
        }
    }

    fn react(applied: &Applied, tx: &mut Transaction) -> Result<(), Refusal> {
        if applied.deleted::<Tenant>().is_some() {
            tx.emit_each::<Self>(|_, _| Some(DomainEvent::Withdrawn {}))?;
        }
        Ok(())
    }

    fn key(domain: &Record<Self>) -> Option<Key> {
        Some(Key::name(&domain.domain))
    }

    fn clash() -> Refusal {
        Refusal::new(Code::AlreadyExists, "that domain is already verified; a domain belongs to one tenant")
            .with("field", "domain")
    }
}

/// That no other tenant has the domain spans logs, so the database guards it.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VerifyDomain {
    pub domain: DomainName,
}

impl Create for VerifyDomain {
    type Of = Domain;
    const ACTION: Action = Action::DomainWrite;

    fn decide(&self, _: Address, _: &Context) -> Result<DomainEvent, Refusal> {
        Ok(DomainEvent::Verified { domain: self.domain.to_string() })
    }
}

pub struct WithdrawDomain;

impl Change for WithdrawDomain {
    type Of = Domain;
    const ACTION: Action = Action::DomainWrite;

    fn decide(&self, _: &Record<Domain>, _: &Context) -> Result<Option<DomainEvent>, Refusal> {
        Ok(Some(DomainEvent::Withdrawn {}))
    }
}
