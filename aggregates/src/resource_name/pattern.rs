//! An exact name, or a prefix that ends on a boundary.

use std::fmt;
use std::str::FromStr;

use super::segments::{Segments, fault};
use super::{Region, ResourceName};
use crate::{Refusal, Scope};

/// A name, or a prefix that ends in `:*` after the scope or the type, or in `%2F*` inside an id.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NamePattern {
    region: Region,
    scope: Scope,
    canonical: String,
}

impl NamePattern {
    pub fn region(&self) -> &Region {
        &self.region
    }

    pub fn scope(&self) -> Scope {
        self.scope
    }

    pub fn matches(&self, name: &ResourceName) -> bool {
        Self::covers(&self.canonical, &name.to_string())
    }

    /// Matches a pattern and a name that are both already in canonical form.
    pub(crate) fn covers(pattern: &str, name: &str) -> bool {
        pattern.strip_suffix('*').map_or(pattern == name, |prefix| name.starts_with(prefix))
    }
}

impl FromStr for NamePattern {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        if !text.ends_with(":*") {
            let (name, star) = text.strip_suffix('*').map_or((text, ""), |name| (name, "*"));
            let name: ResourceName = name.parse()?;
            if star == "*" && !name.resource_id.ends_with("%2F") {
                return Err(fault("resource_id", "may end in * only after ':' or '%2F'"));
            }
            let canonical = format!("{name}{star}");
            return Ok(Self { region: name.region, scope: name.scope, canonical });
        }
        let mut segments = Segments::of(text)?;
        let region = segments.region()?;
        let scope = segments.scope()?;
        let mut canonical = format!("core42:aicloud:{region}:{scope}:");
        if !segments.star() {
            canonical += &segments.resource_type(scope)?;
            canonical.push(':');
            if !segments.star() {
                return Err(fault("resource_id", "must be the last"));
            }
        }
        canonical.push('*');
        Ok(Self { region, scope, canonical })
    }
}

impl fmt::Display for NamePattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.canonical)
    }
}
