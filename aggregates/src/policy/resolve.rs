//! Resolves a key along the chain.

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::{Level, Overrides, Plan, PolicyKey, Spec};
use crate::prelude::*;
use crate::tenant::Tenant;

/// Policy as it applies in a context's tenant, and optionally to one project and one principal.
#[derive(Clone, Copy)]
pub struct Policy<'a> {
    cx: &'a Context,
    project: Option<ProjectId>,
    principal: Option<Uuid>,
}

/// A key's value, and how it came about.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "EffectivePolicy")]
pub struct Effective {
    pub key: &'static str,
    pub value: Value,
    /// The level that won.
    pub scope: Level,
    /// All five levels, the most specific first.
    pub chain: Vec<Link>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "PolicyLink")]
pub struct Link {
    pub scope: Level,
    /// Null where nothing is set. The global level falls back on the registry's default.
    pub value: Value,
    /// Whether the key can be set at this level.
    pub settable: bool,
}

impl Context {
    pub fn policy(&self) -> Policy<'_> {
        Policy { cx: self, project: None, principal: None }
    }
}

impl<'a> Policy<'a> {
    pub fn in_project(self, project: Option<ProjectId>) -> Self {
        Self { project, ..self }
    }

    pub fn for_principal(self, principal: Option<Uuid>) -> Self {
        Self { principal, ..self }
    }

    /// The effective value, as the key's own type.
    pub fn get<T: DeserializeOwned>(self, key: PolicyKey<T>) -> T {
        let spec = key.0;
        let set = spec.levels().rev().find_map(|level| T::deserialize(self.at(level, spec)?).ok());
        set.unwrap_or_else(|| T::deserialize(spec.default_value()).expect("a key's default has the key's type"))
    }

    pub fn explain(self, spec: &'static Spec) -> Effective {
        let link = |scope: Level| {
            let settable = scope <= spec.deepest;
            let fallback = if scope == Level::Global { spec.default_value() } else { Value::Null };
            Link { scope, value: self.at(scope, spec).cloned().unwrap_or(fallback), settable }
        };
        let chain: Vec<_> = Level::ALL.iter().rev().copied().map(link).collect();
        let winner = chain.iter().find(|link| !link.value.is_null()).cloned().unwrap_or_else(|| link(Level::Global));
        Effective { key: spec.key, value: winner.value, scope: winner.scope, chain }
    }

    fn at(self, level: Level, spec: &Spec) -> Option<&'a Value> {
        let Context { platform, tenant, .. } = self.cx;
        let (facts, id) = match level {
            Level::User => (tenant, self.principal?),
            Level::Project => (tenant, self.project?.uuid()),
            Level::Tenant => (tenant, tenant.log.0),
            Level::Plan => {
                let name = tenant.get_even_deleted::<Tenant>(Id::new(tenant.log.0))?.plan.as_ref()?;
                (platform, platform.find::<Plan>(Plan::key_of(name))?.id.uuid())
            }
            Level::Global => (platform, Uuid::nil()),
        };
        facts.get::<Overrides>(Id::new(id)).filter(|overrides| overrides.level == level)?.policies.get(spec.key)
    }
}
