//! Where a runtime's parts should run. The controller is the tenant's; workers are the projects'.

use std::collections::BTreeMap;

use crate::platform::Node;
use crate::prelude::*;

const MAX_NODES: usize = 100;
const MAX_LABELS: usize = 32;

#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct PlacementIntent {
    pub controller: ControllerPlacement,
    pub workers: WorkerPlacement,
}

/// The operator places the controller, which holds no project's quota.
#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ControllerPlacement {
    /// Nodes that are dedicated to the tenant.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(length(max = MAX_NODES))]
    pub node_ids: Option<Vec<Id<Node>>>,
    /// Hints for the operator. Tenure does not interpret them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub labels: Option<BTreeMap<String, String>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WorkerPlacement {
    /// If false, no project can lend an allocation, whatever its attachment allows.
    pub allow_project_contributions: bool,
}

impl Default for WorkerPlacement {
    /// Each attachment still has to allow it, and by default none does.
    fn default() -> Self {
        Self { allow_project_contributions: true }
    }
}

impl PlacementIntent {
    pub(super) fn checked(&self, cx: &Context) -> Result<Self, Refusal> {
        check_nodes(self.controller.node_ids.as_deref().unwrap_or_default(), cx)?;
        self.controller.labels.as_ref().map(check_labels).transpose()?;
        Ok(self.clone())
    }
}

fn check_nodes(ids: &[Id<Node>], cx: &Context) -> Result<(), Refusal> {
    const FIELD: &str = "placement_intent.controller.node_ids";
    if ids.len() > MAX_NODES {
        return Err(Refusal::invalid(FIELD, format!("can name at most {MAX_NODES} nodes")));
    }
    let org = cx.org()?.id;
    match ids.iter().find(|id| !cx.get(**id).is_ok_and(|node| node.org_id == Some(org))) {
        Some(id) => Err(Refusal::invalid(FIELD, format!("{id} is not a node that is dedicated to this tenant"))),
        None => Ok(()),
    }
}

fn check_labels(labels: &BTreeMap<String, String>) -> Result<(), Refusal> {
    const FIELD: &str = "placement_intent.controller.labels";
    if labels.len() > MAX_LABELS {
        return Err(Refusal::invalid(FIELD, format!("can hold at most {MAX_LABELS} labels")));
    }
    for text in labels.keys().chain(labels.values().filter(|value| !value.is_empty())) {
        let name: Name = text.parse().map_err(|why| Refusal::invalid(FIELD, format!("a key or value {why}")))?;
        if *name != **text {
            return Err(Refusal::invalid(FIELD, "a key or value must not start or end with white space"));
        }
    }
    Ok(())
}
