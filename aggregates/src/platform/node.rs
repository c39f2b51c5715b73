//! A machine with GPUs: shared, or dedicated to the tenant in its `org_id`.
//!
//! Nodes live in the platform's log, whose lock is what guards their capacity: only a transaction
//! that holds it may place an allocation or remove a node.

use super::Sku;
use crate::Slug;
use crate::allocation::Allocation;
use crate::policy::IsolationModel;
use crate::prelude::*;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Node {
    pub name: String,
    pub sku: String,
    pub gpus_total: u32,
    /// A cordoned node keeps what it has and gets nothing new.
    pub cordoned: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum NodeEvent {
    /// A node was added. It is dedicated if the event has an `org_id`.
    #[serde(rename = "gpuaas.node.created")]
    Created { name: String, sku: String, gpus_total: u32 },
    /// A node was renamed.
    #[serde(rename = "gpuaas.node.updated")]
    Updated { name: String },
    /// The node gets no new allocations.
    #[serde(rename = "gpuaas.node.cordoned")]
    Cordoned {},
    /// The node takes allocations again.
    #[serde(rename = "gpuaas.node.uncordoned")]
    Uncordoned {},
    /// An unused node was removed.
    #[serde(rename = "gpuaas.node.deleted")]
    Deleted {},
}

impl Aggregate for Node {
    const NAME: &str = "node";
    const TYPE: ResourceType = ResourceType::Node;
    const READ: Action = Action::NodeRead;
    const IN_PLATFORM_LOG: bool = true;
    type Event = NodeEvent;

    fn start(event: &NodeEvent, _: Timestamp) -> Option<Self> {
        let NodeEvent::Created { name, sku, gpus_total } = event.clone() else { return None };
        Some(Self { name, sku, gpus_total, cordoned: false })
    }

    fn apply(node: &mut Record<Self>, event: &NodeEvent) {
        match event {
            NodeEvent::Created { .. } => {}
            NodeEvent::Updated { name } => node.name.clone_from(name),
            NodeEvent::Cordoned {} => node.cordoned = true,
            NodeEvent::Uncordoned {} => node.cordoned = false,
            NodeEvent::Deleted {} => node.delete(),
        }
    }

    fn key(node: &Record<Self>) -> Option<Key> {
        Some(Key::name(&node.name))
    }
}

impl Record<Node> {
    /// Whether it could take the allocation if it were empty.
    pub fn suits(&self, allocation: &Record<Allocation>) -> bool {
        // A SKU without nodes can be resized while requests for it wait.
        let size_is_right = match allocation.isolation_model {
            IsolationModel::UserRevoke => allocation.gpus <= self.gpus_total,
            IsolationModel::FullReimage => allocation.gpus == self.gpus_total,
        };
        let is_open_to_it = !self.cordoned && self.org_id.is_none_or(|org| Some(org) == allocation.org_id);
        self.sku == allocation.sku && size_is_right && is_open_to_it
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AddNode {
    pub name: Name,
    pub sku: Slug,
    /// Dedicates the node to this tenant, for good. Without it the node is shared.
    pub org_id: Option<OrgId>,
}

impl Create for AddNode {
    type Of = Node;
    const ACTION: Action = Action::NodeWrite;

    fn decide(&self, _: Address, cx: &Context) -> Result<NodeEvent, Refusal> {
        if let Some(org) = self.org_id {
            cx.get(org)?;
        }
        let sku = Sku::named(&cx.platform, &self.sku)?;
        Ok(NodeEvent::Created { name: self.name.to_string(), sku: sku.sku.clone(), gpus_total: sku.gpus_per_node })
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UpdateNode {
    pub name: Option<Name>,
}

impl Change for UpdateNode {
    type Of = Node;
    const ACTION: Action = Action::NodeWrite;

    fn decide(&self, node: &Record<Node>, _: &Context) -> Result<Option<NodeEvent>, Refusal> {
        Ok(Name::if_new(&self.name, &node.name).map(|name| NodeEvent::Updated { name }))
    }
}

/// Cordons a node, or with `false` uncordons it.
pub struct Cordon(pub bool);

impl Change for Cordon {
    type Of = Node;
    const ACTION: Action = Action::NodeWrite;

    fn decide(&self, node: &Record<Node>, _: &Context) -> Result<Option<NodeEvent>, Refusal> {
        let event = if self.0 { NodeEvent::Cordoned {} } else { NodeEvent::Uncordoned {} };
        Ok((node.cordoned != self.0).then_some(event))
    }
}

pub struct RemoveNode {
    /// As read while holding the platform's log.
    pub gpus_used: u64,
}

impl Change for RemoveNode {
    type Of = Node;
    const ACTION: Action = Action::NodeWrite;

    fn decide(&self, _: &Record<Node>, _: &Context) -> Result<Option<NodeEvent>, Refusal> {
        if self.gpus_used > 0 {
            return Err(Refusal::new(Code::NotEmpty, "the node has allocations; cordon it and wait for their release")
                .with("gpus_used", self.gpus_used));
        }
        Ok(Some(NodeEvent::Deleted {}))
    }
}
