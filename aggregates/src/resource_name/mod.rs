//! Canonical resource names: `core42:aicloud:{region}:{scope}:{type}:{id}`.
//!
//! The scope is `{tenant_id}:{project_id}`, `{tenant_id}` alone, or `platform`. Parsing puts a name
//! in canonical form, so two names are the same object exactly when they are equal.

mod pattern;
mod registry;
mod segments;
#[cfg(test)]
mod tests;

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

pub use self::pattern::NamePattern;
pub use self::registry::{ResourceType, ScopeKind};
use self::segments::Segments;
use crate::{Refusal, Scope};

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'~');

/// A region code, such as `region-1`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Region(Arc<str>);

impl FromStr for Region {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        if segments::is_word(text) {
            Ok(Self(text.into()))
        } else {
            Err(segments::fault("region", "must be letters, digits, '-' and '_'"))
        }
    }
}

impl fmt::Display for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct ResourceName {
    region: Region,
    scope: Scope,
    resource_type: String,
    resource_id: String,
}

impl ResourceName {
    /// Names a resource by its native id, which is percent-encoded where it has to be.
    pub fn new(region: &Region, scope: Scope, kind: ResourceType, native_id: &str) -> Self {
        Self {
            region: region.clone(),
            scope,
            resource_type: kind.as_str().to_owned(),
            resource_id: utf8_percent_encode(native_id, RESERVED).to_string(),
        }
    }

    pub fn region(&self) -> &Region {
        &self.region
    }

    pub fn scope(&self) -> Scope {
        self.scope
    }

    pub fn resource_type(&self) -> &str {
        &self.resource_type
    }

    pub fn resource_id(&self) -> &str {
        &self.resource_id
    }

    /// The percent-decoded id, if it decodes to UTF-8.
    pub fn native_id(&self) -> Option<String> {
        let is_whole = |escape: &str| escape.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
        if !self.resource_id.split('%').skip(1).all(is_whole) {
            return None;
        }
        percent_decode_str(&self.resource_id).decode_utf8().ok().map(String::from)
    }

    /// The type, for callers that accept only those in the registry.
    pub fn registered_type(&self) -> Result<ResourceType, Refusal> {
        ResourceType::parse(&self.resource_type).ok_or_else(|| {
            Refusal::invalid("resource_name", "the type is not registered; GET /resource-types lists them")
                .with("segment", "resource_type")
        })
    }
}

impl FromStr for ResourceName {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        let mut segments = Segments::of(text)?;
        let region = segments.region()?;
        let scope = segments.scope()?;
        let resource_type = segments.resource_type(scope)?;
        let resource_id = segments.resource_id(&resource_type)?;
        Ok(Self { region, scope, resource_type, resource_id })
    }
}

impl fmt::Display for ResourceName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { region, scope, resource_type, resource_id } = self;
        write_name(f, region, *scope, resource_type, resource_id)
    }
}

/// `id` is percent-encoded already.
pub(crate) fn write_name(
    out: &mut impl fmt::Write,
    region: &Region,
    scope: Scope,
    resource_type: &str,
    id: impl fmt::Display,
) -> fmt::Result {
    write!(out, "core42:aicloud:{region}:{scope}:{resource_type}:{id}")
}
