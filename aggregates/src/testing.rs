//! A tenant in memory, for tests of the rules.

use cqrs_es::test::TestFramework;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::access::{Principal, RealmRoles};
use crate::machine::CreateServiceAccount;
use crate::platform::DefineSku;
use crate::prelude::*;
use crate::project::{CreateGrant, CreateProject, Grant, set_project_role};
use crate::tenant::{Invite, SignUp, accept_invitation};
use crate::{Envelope, Facts, Origin, Root};

/// A command, from the JSON that a caller would send.
pub fn input<T: DeserializeOwned>(value: Value) -> T {
    serde_json::from_value(value).unwrap()
}

pub fn person() -> Principal {
    Principal::user(Id::new(Uuid::now_v7()), RealmRoles::USER)
}

pub fn staff(role: &str) -> Principal {
    Principal::user(Id::new(Uuid::now_v7()), RealmRoles::from_names(&[role]))
}

pub fn user_id(principal: Principal) -> UserId {
    Id::new(principal.id())
}

/// A signed-up tenant on a platform that has the SKU `h100`, of eight GPUs.
pub struct World {
    pub cx: Context,
    pub org: OrgId,
    pub project: ProjectId,
    pub owner: Principal,
    /// Both logs, in the order in which things happened.
    pub events: Vec<Envelope>,
}

impl World {
    pub fn new() -> Self {
        let (org, owner) = (Id::new(Uuid::now_v7()), person());
        let cx = Context {
            region: "region-1".parse().unwrap(),
            now: "2030-01-01T00:00:00Z".parse().unwrap(),
            caller: owner.into(),
            platform: Facts::default(),
            tenant: Facts::empty(org.into()),
        };
        let mut world = Self { cx, org, project: Id::new(Uuid::nil()), owner, events: Vec::new() };
        let sku: DefineSku = input(json!({ "gpu_model": "H100", "gpus_per_node": 8 }));
        world.run(staff("admin"), |tx| sku.run(&"h100".parse().unwrap(), tx)).unwrap();
        world.project = world.run(owner, |tx| SignUp::default().run(tx)).unwrap().project.id;
        world
    }

    pub fn scope(&self) -> Scope {
        Scope::Project(self.org, self.project)
    }

    /// Runs a transaction, and keeps its events unless it is refused.
    pub fn run<T>(
        &mut self,
        who: Principal,
        decide: impl FnOnce(&mut Transaction) -> Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        let mut tx =
            Transaction::new(Context { caller: who.into(), ..self.cx.clone() }, Origin::default(), Uuid::now_v7);
        let output = decide(&mut tx)?;
        let decided = tx.finish();
        (self.cx.platform, self.cx.tenant) = (decided.platform, decided.tenant);
        self.events.extend(decided.events);
        Ok(output)
    }

    /// The code with which a transaction is refused.
    #[track_caller]
    pub fn refusal<T: std::fmt::Debug>(
        &mut self,
        who: Principal,
        decide: impl FnOnce(&mut Transaction) -> Result<T, Refusal>,
    ) -> Code {
        self.run(who, decide).unwrap_err().code
    }

    pub fn member(&mut self, role: Role) -> Principal {
        let (who, scope) = (person(), Scope::Tenant(self.org));
        let invitation = self.run(self.owner, |tx| tx.create(scope, &Invite { role, expires_at: None })).unwrap();
        self.run(who, |tx| accept_invitation(invitation.id, tx)).unwrap();
        who
    }

    pub fn project_member(&mut self, project: ProjectId, role: Role) -> Principal {
        let who = self.member(Role::Member);
        self.run(self.owner, |tx| set_project_role(project, user_id(who), role, tx)).unwrap();
        who
    }

    pub fn new_project(&mut self, name: &str) -> ProjectId {
        let (org, create) = (self.org, input::<CreateProject>(json!({ "name": name })));
        self.run(self.owner, |tx| create.run(org, tx)).unwrap().id
    }

    pub fn service_account(&mut self, project: ProjectId, scopes: &[&str]) -> Principal {
        let create: CreateServiceAccount =
            input(json!({ "project_id": project, "name": Uuid::now_v7(), "scopes": scopes }));
        let account = self.run(self.owner, |tx| tx.create(tx.get(project)?.scope(), &create)).unwrap();
        Principal::ServiceAccount { id: account.id, org_id: self.org }
    }

    /// A grant from the default project, with the `actions`, `resource` and `expires_at` of `terms`.
    pub fn grant(&mut self, grantee: ProjectId, mut terms: Value) -> Result<Record<Grant>, Refusal> {
        terms["grantee_project_id"] = json!(grantee);
        let scope = self.scope();
        self.run(self.owner, |tx| tx.create(scope, &input::<CreateGrant>(terms)))
    }

    /// The types of the last `count` events.
    pub fn last_events(&self, count: usize) -> Vec<&str> {
        self.events[self.events.len() - count..].iter().map(|event| event.event_type.as_str()).collect()
    }

    /// Given/when/then for one aggregate, with this world as its services.
    pub fn aggregate<A: Aggregate>(&self) -> TestFramework<Root<A>> {
        TestFramework::with(self.cx.clone())
    }
}
