//! The tenant, people and values that an area's rows start with.

use std::collections::HashMap;

use crate::support::*;

pub struct Scene {
    pub app: TestApp,
    pub org: Org,
    /// `owner`, `admin`, `provisioner`, `anonymous` and `newcomer` (who has no tenant), and those who
    /// are refused: `member`, `viewer`, `auditor`, `rival`, `machine` and `roleless`.
    pub clients: HashMap<&'static str, Client>,
    /// `org_id`, `project_id` (the default project), and `user_id` (a member whom rows may change).
    pub values: HashMap<&'static str, String>,
}

impl Scene {
    pub async fn new() -> Self {
        let app = TestApp::federated().await;
        let (org, rival) = (app.org("acme").await, app.org("rival").await);
        let clients = HashMap::from([
            ("owner", org.owner.clone()),
            ("admin", app.admin()),
            ("provisioner", app.staff("provisioner")),
            ("anonymous", app.anonymous()),
            ("newcomer", app.user("newcomer")),
            ("member", app.member(&org, "member", "member").await.client),
            ("viewer", app.member(&org, "viewer", "viewer").await.client),
            ("auditor", app.staff("auditor")),
            ("rival", rival.owner),
            ("machine", app.machine(&org.service_account(&org.project, &[]).await).await),
            ("roleless", app.staff("guest")),
        ]);
        let user_id = app.member(&org, "colleague", "member").await.id;
        let values =
            HashMap::from([("org_id", org.id.clone()), ("project_id", org.project.clone()), ("user_id", user_id)]);
        Self { app, org, clients, values }
    }

    /// The text with each `{name}` replaced by its value, as that would stand inside a JSON string.
    pub fn fill(&self, text: &str) -> String {
        self.values.iter().fold(text.to_owned(), |text, (name, value)| {
            let quoted = json!(value).to_string();
            text.replace(&format!("{{{name}}}"), &quoted[1..quoted.len() - 1])
        })
    }
}
