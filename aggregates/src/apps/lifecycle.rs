//! The states that a shared runtime and an app instance have in common.

use crate::prelude::*;

vocabulary! {
    pub enum AppStatus {
        Requested = "requested",
        Running = "running",
        Failed = "failed",
        Deleting = "deleting",
        Deleted = "deleted",
    }
}

/// The statuses that a controller's report can lead to.
pub(super) enum Reported {
    Running,
    Failed,
    Deleted,
}

impl AppStatus {
    /// Where a report of `to` leads. `None` means that it repeats the current status.
    pub(super) fn report(self, to: Self, cx: &Context) -> Result<Option<Reported>, Refusal> {
        if to != Self::Deleted {
            cx.refuse_if_suspended()?;
        }
        match (self, to) {
            (from, to) if from == to => Ok(None),
            (Self::Requested | Self::Failed, Self::Running) => Ok(Some(Reported::Running)),
            (Self::Requested | Self::Running, Self::Failed) => Ok(Some(Reported::Failed)),
            (Self::Deleting, Self::Deleted) => Ok(Some(Reported::Deleted)),
            (from, to) => Err(Refusal::invalid_state(from, format_args!("report {to}"))),
        }
    }

    /// Whether a request to delete starts the teardown, rather than finding it under way.
    pub(super) fn starts_teardown(self) -> Result<bool, Refusal> {
        match self {
            Self::Requested | Self::Running | Self::Failed => Ok(true),
            Self::Deleting => Ok(false),
            Self::Deleted => Err(Refusal::invalid_state(self, "delete it")),
        }
    }

    /// Refuses `what` once the teardown has begun.
    pub(super) fn require_open(self, what: &str) -> Result<(), Refusal> {
        match self {
            Self::Requested | Self::Running | Self::Failed => Ok(()),
            Self::Deleting | Self::Deleted => Err(Refusal::invalid_state(self, what)),
        }
    }
}
