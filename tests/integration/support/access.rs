//! People and machines for a test's tenant.

use tenure::auth::machine::{SigningKey, assertion};

use super::{Client, Org, Reply, TestApp, Value, json, text};

pub const SSH_KEY: &str = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAINF7J6YQ652CmwfcKwt7wVMIGm2siiPbwmM8E4dO7vzt";

/// A signed-in member of a tenant.
#[derive(Clone)]
pub struct Member {
    pub id: String,
    pub client: Client,
}

impl std::ops::Deref for Member {
    type Target = Client;
    fn deref(&self) -> &Client {
        &self.client
    }
}

impl Org {
    /// The token of a new invitation.
    pub async fn invite(&self, role: &str) -> String {
        text(&self.owner.post(&format!("{}/invitations", self.path), json!({ "role": role })).await.created(), "token")
    }

    /// Makes a service account, and gives the answer that has its `sa_id` and `signing_key`.
    pub async fn service_account(&self, project: &str, scopes: &[&str]) -> Value {
        let account = json!({ "project_id": project, "name": uuid::Uuid::now_v7(), "scopes": scopes });
        self.owner.post("/service-accounts", account).await.created()
    }

    /// Makes an operator identity, and gives the answer that has its `operator_id` and `signing_key`.
    pub async fn operator_identity(&self) -> Value {
        let path = format!("{}/operator-identities", self.path);
        self.owner.post(&path, json!({ "name": uuid::Uuid::now_v7() })).await.created()
    }
}

impl TestApp {
    /// The user `sub`, who joins the tenant with this role.
    pub async fn member(&self, org: &Org, sub: &str, role: &str) -> Member {
        let client = self.user(sub);
        let joined = client.post("/invitations/accept", json!({ "token": org.invite(role).await })).await.ok();
        Member { id: text(&joined, "user_id"), client }
    }

    /// The user `sub`, who joins the tenant as a `member` and the project with this role.
    pub async fn project_member(&self, org: &Org, project: &str, sub: &str, role: &str) -> Member {
        let member = self.member(org, sub, "member").await;
        org.owner.put(&format!("/projects/{project}/members/{}", member.id), json!({ "role": role })).await.ok();
        member
    }

    /// A new assertion, from the answer that made a machine or from one like it.
    pub fn assertion(&self, machine: &Value) -> String {
        let key = SigningKey::parse(&text(machine, "signing_key")).unwrap();
        assertion::sign(&key, text(machine, "id").parse().unwrap(), &self.url).unwrap()
    }

    /// Asks for a token for a service account or operator identity.
    pub async fn exchange(&self, machine: &Value) -> Reply {
        let is_operator = machine.get("operator_id").is_some();
        let (route, field) = if is_operator { ("shared-runtime-operator", "operator_id") } else { ("sa", "sa_id") };
        let proof = json!({ field: machine["id"], "signed_assertion": self.assertion(machine) });
        self.anonymous().post(&format!("/auth/{route}/token"), proof).await
    }

    /// A service account or operator identity, with a new token.
    pub async fn machine(&self, machine: &Value) -> Client {
        self.with_token(&text(&self.exchange(machine).await.ok(), "access_token"))
    }
}
