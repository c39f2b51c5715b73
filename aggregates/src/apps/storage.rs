//! A storage namespace: a project's claim on the objects whose ids start with the namespace's id.
//! Tenure holds no bytes. A storage service asks `/authorize` about an object's name.

use crate::prelude::*;
use crate::tenant::Tenant;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct StorageNamespace {
    pub name: String,
    /// The user or service account whose own it is.
    pub created_by: Uuid,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum StorageNamespaceEvent {
    /// A project has a new namespace.
    #[serde(rename = "storage.namespace.created")]
    Created { name: String, created_by: Uuid },
    /// It was renamed. The names of its objects stay as they are.
    #[serde(rename = "storage.namespace.updated")]
    Updated { name: String },
    /// It was deleted, or its project or tenant was. The storage service can drop its objects.
    #[serde(rename = "storage.namespace.deleted")]
    Deleted {},
}

type Decision = Result<Option<StorageNamespaceEvent>, Refusal>;

impl Aggregate for StorageNamespace {
    const NAME: &str = "storage_namespace";
    const TYPE: ResourceType = ResourceType::StorageNamespace;
    const READ: Action = Action::StorageNamespaceRead;
    type Event = StorageNamespaceEvent;

    fn start(event: &Self::Event, _: Timestamp) -> Option<Self> {
        let StorageNamespaceEvent::Created { name, created_by } = event.clone() else { return None };
        Some(Self { name, created_by })
    }

    fn apply(namespace: &mut Record<Self>, event: &Self::Event) {
        match event {
            StorageNamespaceEvent::Created { .. } => {}
            StorageNamespaceEvent::Updated { name } => namespace.name.clone_from(name),
            StorageNamespaceEvent::Deleted {} => namespace.delete(),
        }
    }

    fn react(applied: &Applied, tx: &mut Transaction) -> Result<(), Refusal> {
        if applied.deleted::<Tenant>().is_some() {
            return tx.emit_each::<Self>(|_, _| Some(StorageNamespaceEvent::Deleted {}));
        }
        tx.follow_project::<Self>(applied, |_| StorageNamespaceEvent::Deleted {})
    }

    fn key(namespace: &Record<Self>) -> Option<Key> {
        Some(Key::name_in(namespace.project_id, &namespace.name))
    }

    fn owner(&self) -> Option<Uuid> {
        Some(self.created_by)
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreateStorageNamespace {
    pub name: Name,
}

impl Create for CreateStorageNamespace {
    type Of = StorageNamespace;
    const ACTION: Action = Action::StorageNamespaceCreate;

    fn decide(&self, _: Address, cx: &Context) -> Result<StorageNamespaceEvent, Refusal> {
        Ok(StorageNamespaceEvent::Created { name: self.name.to_string(), created_by: cx.caller.id() })
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RenameStorageNamespace {
    pub name: Option<Name>,
}

impl Change for RenameStorageNamespace {
    type Of = StorageNamespace;
    const ACTION: Action = Action::StorageNamespaceUpdate;

    fn decide(&self, namespace: &Record<StorageNamespace>, _: &Context) -> Decision {
        Ok(Name::if_new(&self.name, &namespace.name).map(|name| StorageNamespaceEvent::Updated { name }))
    }
}

pub struct DeleteStorageNamespace;

impl Change for DeleteStorageNamespace {
    type Of = StorageNamespace;
    const ACTION: Action = Action::StorageNamespaceDelete;

    fn decide(&self, _: &Record<StorageNamespace>, _: &Context) -> Decision {
        Ok(Some(StorageNamespaceEvent::Deleted {}))
    }
}
