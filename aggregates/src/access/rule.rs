//! What an action demands of a caller.

use super::Role;

vocabulary! {
    /// `revoke` is a write that only takes something away, which a suspended tenant may still do.
    pub enum Effect {
        Read = "read",
        Revoke = "revoke",
        Write = "write",
    }
}

/// Who in a tenant may act at tenant scope. Roles are no ladder here: a viewer reads more than a
/// member does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum InTenant {
    Anyone,
    Readers,
    Admins,
    Owners,
}

impl InTenant {
    pub fn admits(self, role: Role) -> bool {
        match self {
            Self::Anyone => true,
            Self::Readers => role != Role::Member,
            Self::Admins => role >= Role::Admin,
            Self::Owners => role == Role::Owner,
        }
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Anyone => "any tenant role",
            Self::Readers => "the tenant role owner, admin or viewer",
            Self::Admins => "the tenant role owner or admin",
            Self::Owners => "the tenant role owner",
        }
    }
}

/// A rule that names nobody leaves the action to platform admins, and to auditors if it reads.
#[derive(Debug, Clone, Copy)]
pub struct Rule {
    pub effect: Effect,
    pub tenant: Option<InTenant>,
    /// The lowest project role that may.
    pub project: Option<Role>,
    /// Below project admin, only for what is the caller's own.
    pub own_only: bool,
    /// Concerns identity, access or policy, so it cannot be granted, and machines cannot write it.
    pub governs: bool,
    /// What it is done to is named under no project, so no grant could cover it.
    pub never_granted: bool,
    /// Any signed-in person may, member of a tenant or not.
    pub people: bool,
    /// Any machine may.
    pub machines: bool,
    pub provisioner: bool,
    /// A runtime's operator may, on that runtime.
    pub operator: bool,
    /// A machine's report. In a suspended tenant the command accepts it only if it is of a teardown.
    pub report: bool,
}

macro_rules! flags {
    ($($flag:ident),*) => {$(
        pub(super) const fn $flag(mut self) -> Self {
            self.$flag = true;
            self
        }
    )*};
}

impl Rule {
    pub(super) const fn new(effect: Effect) -> Self {
        Self {
            effect,
            tenant: None,
            project: None,
            own_only: false,
            governs: false,
            never_granted: false,
            people: false,
            machines: false,
            provisioner: false,
            operator: false,
            report: false,
        }
    }

    pub(super) const fn tenant(mut self, who: InTenant) -> Self {
        self.tenant = Some(who);
        self
    }

    pub(super) const fn project(mut self, least: Role) -> Self {
        self.project = Some(least);
        self
    }

    flags!(own_only, governs, never_granted, people, machines, provisioner, operator, report);

    /// Whether a service account can have it as a scope.
    pub fn is_scope(&self) -> bool {
        self.project.is_some() && (!self.governs || self.effect == Effect::Read)
    }

    /// Whether one project can grant it to another.
    pub fn is_grantable(&self) -> bool {
        self.project.is_some() && !self.governs && !self.never_granted
    }

    /// Whether it names nobody, and so is the platform's own business.
    pub fn is_for_admins(&self) -> bool {
        self.tenant.is_none() && self.project.is_none() && !self.people && !self.operator && !self.provisioner
    }
}
