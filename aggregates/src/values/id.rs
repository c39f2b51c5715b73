//! Ids that know what they identify.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

pub type OrgId = Id<crate::tenant::Tenant>;
pub type ProjectId = Id<crate::project::Project>;
pub type UserId = Id<crate::platform::User>;

#[derive(Serialize, Deserialize)]
#[serde(transparent, bound = "")]
pub struct Id<T>(Uuid, #[serde(skip)] PhantomData<fn() -> T>);

impl<T> Id<T> {
    pub const fn new(uuid: Uuid) -> Self {
        Self(uuid, PhantomData)
    }

    pub const fn uuid(self) -> Uuid {
        self.0
    }
}

// Written out, because a derive would demand each trait of `T` as well.
impl<T> Copy for Id<T> {}
impl<T> Clone for Id<T> {
    fn clone(&self) -> Self {
        *self
    }
}
impl<T> Eq for Id<T> {}
impl<T> PartialEq for Id<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}
impl<T> Ord for Id<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}
impl<T> PartialOrd for Id<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
impl<T> Hash for Id<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
impl<T> fmt::Debug for Id<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}
impl<T> fmt::Display for Id<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}
impl<T> From<Id<T>> for Uuid {
    fn from(id: Id<T>) -> Self {
        id.0
    }
}
impl<T> JsonSchema for Id<T> {
    fn inline_schema() -> bool {
        true
    }
    fn schema_name() -> Cow<'static, str> {
        "Id".into()
    }
    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Uuid::json_schema(generator)
    }
}

/// Names a log: a tenant's, by the tenant's id, or the platform's.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct LogId(pub Uuid);

impl LogId {
    /// The smallest id, so locking logs in id order takes the platform's first.
    pub const PLATFORM: Self = Self(Uuid::nil());

    pub fn org_id(self) -> Option<OrgId> {
        (self != Self::PLATFORM).then_some(Id::new(self.0))
    }

    /// The CloudEvents `source` of the log's events.
    pub fn source(self) -> String {
        self.org_id().map_or_else(|| "/platform".to_owned(), |org| format!("/orgs/{org}"))
    }

    pub fn from_source(source: &str) -> Option<Self> {
        match source.strip_prefix("/orgs/") {
            Some(org) => org.parse().ok().map(Self),
            None => (source == "/platform").then_some(Self::PLATFORM),
        }
    }
}

impl From<OrgId> for LogId {
    fn from(org: OrgId) -> Self {
        Self(org.0)
    }
}

impl From<Option<OrgId>> for LogId {
    fn from(org: Option<OrgId>) -> Self {
        org.map_or(Self::PLATFORM, Self::from)
    }
}

impl From<LogId> for Uuid {
    fn from(log: LogId) -> Self {
        log.0
    }
}
