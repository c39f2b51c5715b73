//! Nodes, policy and the provisioner's part, for tests that need allocations in some state.

use super::{Org, Reply, TestApp, Value, eventually, json, text};

impl TestApp {
    /// Adds an `h100` node, shared or dedicated, and gives its id.
    pub async fn node(&self, dedicated_to: Option<&Org>) -> String {
        let node = json!({ "name": uuid::Uuid::now_v7(), "sku": "h100", "org_id": dedicated_to.map(|org| &org.id) });
        text(&self.admin().post("/admin/nodes", node).await.created(), "id")
    }

    /// Sets a policy value as a platform admin, at a scope such as `/admin` or `org.path`.
    pub async fn set_policy(&self, scope: &str, key: &str, value: impl Into<Value>) {
        self.admin().put(&format!("{scope}/policies/{key}"), json!({ "value": value.into() })).await.ok();
    }

    /// Reports as the provisioner.
    pub async fn report(&self, allocation: &str, status: &str) -> Reply {
        self.staff("provisioner").post(&format!("/allocations/{allocation}/status"), json!({ "status": status })).await
    }

    /// The allocation, once it has this status.
    pub async fn allocation_becomes(&self, allocation: &str, status: &str) -> Value {
        let (reader, path) = (self.staff("auditor"), format!("/allocations/{allocation}"));
        let check = async || Some(reader.get(&path).await.ok()).filter(|found| found["status"] == status);
        eventually(&format!("{path} is {status}"), check).await
    }

    /// Waits until a requested allocation is placed, and reports it active.
    pub async fn activate(&self, allocation: &str) -> Value {
        self.allocation_becomes(allocation, "provisioning").await;
        self.report(allocation, "active").await.ok()
    }
}

impl Org {
    /// The id of a new allocation of the owner's.
    pub async fn requested(&self, gpus: u32) -> String {
        text(&self.request(gpus).await.created(), "id")
    }

    pub async fn release(&self, allocation: &str) -> Reply {
        self.owner.post(&format!("/allocations/{allocation}/release"), json!({})).await
    }

    pub async fn quota(&self) -> Value {
        self.owner.get(&format!("{}/quota", self.path)).await.ok()
    }
}
