//! Reads a name's segments from left to right, naming the first one at fault.

use std::iter::Peekable;
use std::str::Split;

use uuid::Uuid;

use super::{Region, ResourceType, ScopeKind};
use crate::{Code, Id, Refusal, Scope};

/// Room for an object key of 1,024 bytes with every byte escaped.
const MAX_LENGTH: usize = 4096;

pub(super) struct Segments<'a>(Peekable<Split<'a, char>>);

impl<'a> Segments<'a> {
    /// Reads the two constants.
    pub fn of(text: &'a str) -> Result<Self, Refusal> {
        let mut segments = Self(text.split(':').peekable());
        for (segment, constant) in [("namespace", "core42"), ("platform", "aicloud")] {
            if !segments.next(segment)?.eq_ignore_ascii_case(constant) {
                return Err(fault(segment, &format!("must be {constant}")));
            }
        }
        if text.len() > MAX_LENGTH {
            return Err(fault("resource_id", "makes the name longer than 4,096 characters"));
        }
        Ok(segments)
    }

    pub fn region(&mut self) -> Result<Region, Refusal> {
        self.next("region")?.parse()
    }

    pub fn scope(&mut self) -> Result<Scope, Refusal> {
        if self.0.next_if_eq(&"platform").is_some() {
            return Ok(Scope::Platform);
        }
        let org = Id::new(self.uuid("tenant_id")?);
        // Only a type holds a slash, so one here means that the name has no project.
        if self.0.peek().is_some_and(|next| next.contains('/') || *next == "*") {
            return Ok(Scope::Tenant(org));
        }
        Ok(Scope::Project(org, Id::new(self.uuid("project_id")?)))
    }

    pub fn resource_type(&mut self, scope: Scope) -> Result<String, Refusal> {
        let text = self.next("resource_type")?;
        if !text.split_once('/').is_some_and(|(service, kind)| is_word(service) && is_word(kind)) {
            return Err(fault("resource_type", "must be service/kind, such as gpuaas/allocation"));
        }
        let listed = ResourceType::parse(text).is_some_and(|kind| kind.scopes().contains(&scope.kind()));
        match scope.kind() {
            ScopeKind::Tenant if !listed => Err(fault("project_id", "is required for this type")),
            ScopeKind::Platform if !listed => Err(fault("tenant_id", "must be a UUID for this type")),
            _ => Ok(text.to_owned()),
        }
    }

    /// The last segment, with its escapes in upper case and any UUID of ours in lower case.
    pub fn resource_id(&mut self, resource_type: &str) -> Result<String, Refusal> {
        let text = self.next("resource_id")?;
        let allowed = |b: u8| b.is_ascii_alphanumeric() || b"-_.~%".contains(&b);
        if !self.is_done() || !text.bytes().all(allowed) {
            return Err(fault("resource_id", "may hold only letters, digits and -_.~%; percent-encode the rest"));
        }
        let mut id = text.to_owned();
        let starts_with_uuid = text.get(..36).and_then(parse_uuid).is_some()
            && (text.len() == 36 || text[36..].get(..3).is_some_and(|s| s.eq_ignore_ascii_case("%2F")));
        if starts_with_uuid && ResourceType::parse(resource_type).is_some() {
            id[..36].make_ascii_lowercase();
        }
        for (at, _) in text.match_indices('%') {
            if let Some(hex) = id.get_mut(at + 1..at + 3).filter(|s| s.bytes().all(|b| b.is_ascii_hexdigit())) {
                hex.make_ascii_uppercase();
            }
        }
        Ok(id)
    }

    pub fn is_done(&mut self) -> bool {
        self.0.peek().is_none()
    }

    /// Takes a final `*`, if that is all that is left.
    pub fn star(&mut self) -> bool {
        let is_last = self.0.clone().eq(["*"]);
        is_last && self.0.next().is_some()
    }

    fn uuid(&mut self, segment: &str) -> Result<Uuid, Refusal> {
        parse_uuid(self.next(segment)?).ok_or_else(|| fault(segment, "must be a UUID"))
    }

    fn next(&mut self, segment: &str) -> Result<&'a str, Refusal> {
        self.0.next().filter(|text| !text.is_empty()).ok_or_else(|| fault(segment, "is missing"))
    }
}

/// Only the hyphenated form, so that one object has one name.
fn parse_uuid(text: &str) -> Option<Uuid> {
    Uuid::try_parse(text).ok().filter(|_| text.len() == 36)
}

pub(super) fn is_word(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-' || b == b'_')
}

pub(super) fn fault(segment: &str, why: &str) -> Refusal {
    Refusal::new(Code::InvalidRequest, format!("the {segment} segment {why}")).with("segment", segment)
}
