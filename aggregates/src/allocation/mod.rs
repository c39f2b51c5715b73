//! GPUs asked for, given a node, used, and given back.
//!
//! ```text
//! requested → provisioning → active → releasing → released
//! requested, provisioning → failed        requested → released        provisioning → releasing
//! releasing → release_failed → releasing  any unfinished state → released (forced)
//! ```

mod lifecycle;
mod placement;
mod quota;
mod request;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

pub use lifecycle::{Expire, ForceRelease, Place, Release, Report};
pub use placement::Capacity;
pub use quota::{Held, Holding, QuotaUse};
pub use request::RequestAllocation;

use crate::platform::Node;
use crate::policy::IsolationModel;
use crate::prelude::*;
use crate::project::{SshKey, SshKeyEvent};

pub(crate) const KINDS: &[Kind] = &[Kind::of::<Allocation>()];

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Allocation {
    pub sku: String,
    pub gpus: u32,
    pub status: AllocationStatus,
    /// The user or service account whose own it is, and against whose quota it counts.
    pub requested_by: Uuid,
    pub ssh_key_ids: Vec<Id<SshKey>>,
    pub isolation_model: IsolationModel,
    /// Set once it is placed.
    pub node_id: Option<Id<Node>>,
    /// The provisioner's own name for it.
    pub provider_ref: Option<String>,
    /// Why it has its status, if a reason was given.
    pub reason: Option<String>,
    /// When its status times out.
    pub deadline: Option<Timestamp>,
    /// When usage began.
    pub active_at: Option<Timestamp>,
    /// When usage ended.
    pub stopped_at: Option<Timestamp>,
}

vocabulary! {
    pub enum AllocationStatus {
        Requested = "requested",
        Provisioning = "provisioning",
        Active = "active",
        Releasing = "releasing",
        ReleaseFailed = "release_failed",
        Released = "released",
        Failed = "failed",
    }
}

impl AllocationStatus {
    pub fn is_finished(self) -> bool {
        matches!(self, Self::Released | Self::Failed)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum AllocationEvent {
    /// GPUs were asked for, and quota is held. It fails at `deadline` if no node has room by then.
    #[serde(rename = "gpuaas.allocation.requested")]
    Requested {
        sku: String,
        gpus: u32,
        requested_by: Uuid,
        ssh_key_ids: Vec<Id<SshKey>>,
        isolation_model: IsolationModel,
        deadline: Timestamp,
    },
    /// It has a node. The provisioner sets it up and reports `active` or `failed` by the deadline.
    #[serde(rename = "gpuaas.allocation.provisioning")]
    Provisioning(Step),
    /// It is ready, and usage begins.
    #[serde(rename = "gpuaas.allocation.active")]
    Active(Step),
    /// Usage ends. The provisioner cleans up and reports `released` or `release_failed` by the deadline.
    #[serde(rename = "gpuaas.allocation.releasing")]
    Releasing(Step),
    /// Cleaning up failed or timed out. Quota and node are held until a retry or a forced release.
    #[serde(rename = "gpuaas.allocation.release_failed")]
    ReleaseFailed(Step),
    /// It is over, and its quota and node are free.
    #[serde(rename = "gpuaas.allocation.released")]
    Released(Step),
    /// It never became active, and its quota and node are free.
    #[serde(rename = "gpuaas.allocation.failed")]
    Failed(Step),
    /// The keys that may log in have changed; fetch them again.
    #[serde(rename = "gpuaas.allocation.ssh_keys_changed")]
    SshKeysChanged { node_id: Option<Id<Node>> },
    /// Whoever requested it was merged into this user, against whose quota it now counts.
    #[serde(rename = "gpuaas.allocation.reassigned")]
    Reassigned { requested_by: Uuid },
}

/// A change of status, with what a subscriber needs in order to act on it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "AllocationStep")]
pub struct Step {
    pub sku: String,
    pub gpus: u32,
    pub isolation_model: IsolationModel,
    pub node_id: Option<Id<Node>>,
    pub provider_ref: Option<String>,
    pub reason: Option<String>,
    pub deadline: Option<Timestamp>,
}

impl Aggregate for Allocation {
    const NAME: &str = "allocation";
    const TYPE: ResourceType = ResourceType::Allocation;
    const READ: Action = Action::AllocationRead;
    type Event = AllocationEvent;

    fn start(event: &AllocationEvent, _: Timestamp) -> Option<Self> {
        let AllocationEvent::Requested { sku, gpus, requested_by, ssh_key_ids, isolation_model, deadline } =
            event.clone()
        else {
            return None;
        };
        Some(Self {
            sku,
            gpus,
            status: AllocationStatus::Requested,
            requested_by,
            ssh_key_ids,
            isolation_model,
            node_id: None,
            provider_ref: None,
            reason: None,
            deadline: Some(deadline),
            active_at: None,
            stopped_at: None,
        })
    }

    fn apply(record: &mut Record<Self>, event: &AllocationEvent) {
        let (status, step) = match event.clone() {
            AllocationEvent::Requested { .. } | AllocationEvent::SshKeysChanged { .. } => return,
            AllocationEvent::Reassigned { requested_by } => {
                record.requested_by = requested_by;
                return;
            }
            AllocationEvent::Provisioning(step) => (AllocationStatus::Provisioning, step),
            AllocationEvent::Active(step) => (AllocationStatus::Active, step),
            AllocationEvent::Releasing(step) => (AllocationStatus::Releasing, step),
            AllocationEvent::ReleaseFailed(step) => (AllocationStatus::ReleaseFailed, step),
            AllocationEvent::Released(step) => (AllocationStatus::Released, step),
            AllocationEvent::Failed(step) => (AllocationStatus::Failed, step),
        };
        let (now, allocation) = (record.updated_at, &mut record.state);
        if status == AllocationStatus::Active {
            allocation.active_at = Some(now);
        } else if allocation.status == AllocationStatus::Active {
            allocation.stopped_at = Some(now);
        }
        allocation.status = status;
        allocation.node_id = step.node_id;
        allocation.provider_ref = step.provider_ref;
        allocation.reason = step.reason;
        allocation.deadline = step.deadline;
    }

    fn react(applied: &Applied, tx: &mut Transaction) -> Result<(), Refusal> {
        let Some((key, SshKeyEvent::Revoked {} | SshKeyEvent::Deleted {})) = applied.of::<SshKey>() else {
            return Ok(());
        };
        announce_ssh_keys(&[key.id], tx)
    }

    /// Only those on a node, which hardware bounds. The queue and the finished can be any length.
    fn is_resident(allocation: &Record<Self>) -> bool {
        allocation.node_id.is_some() && !allocation.status.is_finished()
    }

    fn parents(allocation: &Record<Self>) -> Vec<Uuid> {
        allocation.ssh_key_ids.iter().map(|key| key.uuid()).chain([allocation.requested_by]).collect()
    }

    fn status(&self) -> Option<&'static str> {
        Some(self.status.as_str())
    }

    fn owner(&self) -> Option<Uuid> {
        Some(self.requested_by)
    }

    fn holding(allocation: &Record<Self>) -> Option<Holding> {
        let held = Held { gpus: allocation.gpus.into(), allocations: 1 };
        let holding = Holding { project_id: allocation.project_id?, holder_id: allocation.requested_by, held };
        (!allocation.status.is_finished()).then_some(holding)
    }
}

/// Tells the provisioner to fetch the keys of each allocation that uses one of these.
pub(crate) fn announce_ssh_keys(keys: &[Id<SshKey>], tx: &mut Transaction) -> Result<(), Refusal> {
    let users = keys.iter().flat_map(|key| tx.tenant.children::<Allocation>(*key));
    let ids: BTreeSet<_> = users.map(|allocation| allocation.id).collect();
    tx.emit_for(ids.into_iter().collect(), |allocation, _| {
        let in_use = matches!(allocation.status, AllocationStatus::Provisioning | AllocationStatus::Active);
        in_use.then_some(AllocationEvent::SshKeysChanged { node_id: allocation.node_id })
    })
}
