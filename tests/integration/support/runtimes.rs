//! A shared runtime and its operator, for tests.

use super::{Client, Org, Reply, TestApp, Value, json, text};

pub struct Runtime {
    pub id: String,
    /// `/orgs/{org_id}/shared-app-runtimes/{id}`.
    pub path: String,
    pub org: Org,
    /// The answer that created the operator identity.
    pub identity: Value,
    pub operator: Client,
}

impl Org {
    /// Makes an operator identity, and asks for a runtime of `app_slug` with these further fields.
    pub async fn request_runtime(&self, app_slug: &str, fields: Value) -> (Value, Reply) {
        let identity = self.operator_identity().await;
        let mut body = json!({
            "app_slug": app_slug, "app_version": "1.0", "display_name": app_slug, "operator_identity_ref": identity["id"],
        });
        body.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
        (identity, self.owner.post(&format!("{}/shared-app-runtimes", self.path), body).await)
    }
}

impl TestApp {
    /// A runtime that is still `requested`, with its operator signed in.
    pub async fn runtime(&self, org: &Org, app_slug: &str, fields: Value) -> Runtime {
        let (identity, reply) = org.request_runtime(app_slug, fields).await;
        let id = text(&reply.created(), "id");
        let operator = self.machine(&identity).await;
        Runtime { path: format!("{}/shared-app-runtimes/{id}", org.path), id, org: org.clone(), identity, operator }
    }

    /// The id of an active allocation of the caller's, on a new node.
    pub async fn active_allocation(&self, caller: &Client, project: &str, gpus: u32) -> String {
        self.node(None).await;
        let request = json!({ "project_id": project, "sku": "h100", "gpus": gpus });
        text(&self.activate(&text(&caller.post("/allocations", request).await.created(), "id")).await, "id")
    }
}

impl Runtime {
    /// The path of a collection under the runtime.
    pub fn all(&self, collection: &str) -> String {
        format!("{}/{collection}", self.path)
    }

    pub fn one(&self, collection: &str, item: &Value) -> String {
        format!("{}/{collection}/{}", self.path, text(item, "id"))
    }

    /// Where a project submits its work.
    pub fn queue(&self, project: &str) -> String {
        format!("/projects/{project}/shared-app-runtimes/{}/submissions", self.id)
    }

    /// The operator's report on whatever is at `path`.
    pub async fn report(&self, path: &str, status: &str) -> Reply {
        self.operator.post(&format!("{path}/status"), json!({ "status": status })).await
    }

    /// The operator's report on a submission.
    pub async fn report_work(&self, submission: &Value, status: &str, gpu_seconds: u64) -> Reply {
        let path = format!("{}/status", self.one("submissions", submission));
        self.operator.post(&path, json!({ "status": status, "gpu_seconds": gpu_seconds })).await
    }

    pub async fn attach(&self, project: &str) -> Reply {
        let terms = json!({ "project_id": project, "contribution_policy": { "allowed": true } });
        self.org.owner.post(&self.all("attachments"), terms).await
    }

    /// Attaches a project that may also lend, has the operator admit it, and gives the attachment's path.
    pub async fn admit(&self, project: &str) -> String {
        let path = self.one("attachments", &self.attach(project).await.created());
        self.report(&path, "attached").await.ok();
        path
    }

    pub async fn lend(&self, caller: &Client, allocation: &str) -> Reply {
        caller.post(&self.all("workers"), json!({ "allocation_id": allocation })).await
    }

    /// Has the operator report on the only pending worker operation.
    pub async fn complete_operation(&self, outcome: &str) -> Value {
        let pending = self.operator.list(&self.all("worker-operations?status=pending")).await;
        assert_eq!(pending.len(), 1, "{pending:?}");
        self.report(&self.one("worker-operations", &pending[0]), outcome).await.ok()
    }
}
