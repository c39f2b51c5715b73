//! Where a resource lives.

use std::fmt;

use uuid::Uuid;

use crate::resource_name::write_name;
use crate::{OrgId, ProjectId, Region, ResourceName, ResourceType, ScopeKind};

const USUAL_NAME_BYTES: usize = 192;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Scope {
    Platform,
    Tenant(OrgId),
    Project(OrgId, ProjectId),
}

impl Scope {
    pub fn of(org: Option<OrgId>, project: Option<ProjectId>) -> Self {
        match (org, project) {
            (Some(org), Some(project)) => Self::Project(org, project),
            (Some(org), None) => Self::Tenant(org),
            (None, _) => Self::Platform,
        }
    }

    pub fn kind(self) -> ScopeKind {
        match self {
            Self::Platform => ScopeKind::Platform,
            Self::Tenant(_) => ScopeKind::Tenant,
            Self::Project(..) => ScopeKind::Project,
        }
    }

    pub fn org_id(self) -> Option<OrgId> {
        match self {
            Self::Platform => None,
            Self::Tenant(org) | Self::Project(org, _) => Some(org),
        }
    }

    pub fn project_id(self) -> Option<ProjectId> {
        match self {
            Self::Project(_, project) => Some(project),
            Self::Platform | Self::Tenant(_) => None,
        }
    }

    /// The tenant that holds this scope.
    pub fn without_project(self) -> Self {
        Self::of(self.org_id(), None)
    }
}

/// The scope as it stands in a resource name.
impl fmt::Display for Scope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Platform => f.write_str("platform"),
            Self::Tenant(org) => write!(f, "{org}"),
            Self::Project(org, project) => write!(f, "{org}:{project}"),
        }
    }
}

/// A resource name without the region, in a form that is cheap to copy.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Address {
    /// A tenant's resource that concerns one project, such as an attachment, has that project here,
    /// though not in its name.
    pub scope: Scope,
    pub kind: ResourceType,
    pub id: Uuid,
}

impl Address {
    pub fn new(scope: Scope, kind: ResourceType, id: impl Into<Uuid>) -> Self {
        Self { scope, kind, id: id.into() }
    }

    /// Stands for all resources of a type in a scope, as when they are listed.
    pub fn collection(scope: Scope, kind: ResourceType) -> Self {
        Self::new(scope, kind, Uuid::nil())
    }

    pub fn tenant(org: OrgId) -> Self {
        Self::new(Scope::Tenant(org), ResourceType::Tenant, org)
    }

    pub fn name(&self, region: &Region) -> ResourceName {
        let mut id = Uuid::encode_buffer();
        ResourceName::new(region, self.named_scope(), self.kind, self.id.hyphenated().encode_lower(&mut id))
    }

    /// The text of its [name](Self::name), made in one allocation.
    pub fn name_text(&self, region: &Region) -> String {
        let mut text = String::with_capacity(USUAL_NAME_BYTES);
        write_name(&mut text, region, self.named_scope(), self.kind.as_str(), self.id)
            .expect("a String takes any text");
        text
    }

    fn named_scope(&self) -> Scope {
        if self.kind.scopes().contains(&ScopeKind::Project) { self.scope } else { self.scope.without_project() }
    }
}
