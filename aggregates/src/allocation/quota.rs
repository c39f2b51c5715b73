//! How much of each quota a tenant uses, kept as running totals so that no decision adds up
//! allocations.

use imbl::OrdMap;

use crate::prelude::*;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Held {
    pub gpus: i64,
    pub allocations: i64,
}

impl Held {
    fn plus(self, other: Self, sign: i64) -> Self {
        Self { gpus: self.gpus + sign * other.gpus, allocations: self.allocations + sign * other.allocations }
    }
}

/// What one user or service account holds in one project.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Holding {
    pub project_id: ProjectId,
    pub holder_id: Uuid,
    #[serde(flatten)]
    pub held: Held,
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct QuotaUse {
    total: Held,
    by_project: OrdMap<ProjectId, Held>,
    by_holder: OrdMap<(Uuid, ProjectId), Held>,
}

impl QuotaUse {
    pub fn total(&self) -> Held {
        self.total
    }

    pub fn of_project(&self, project: ProjectId) -> Held {
        self.by_project.get(&project).copied().unwrap_or_default()
    }

    /// Across all projects.
    pub fn of_holder(&self, holder: Uuid) -> Held {
        let all = self.by_holder.range((holder, Id::new(Uuid::nil()))..=(holder, Id::new(Uuid::max())));
        all.fold(Held::default(), |sum, (_, held)| sum.plus(*held, 1))
    }

    pub fn holding(&self, project_id: ProjectId, holder_id: Uuid) -> Holding {
        let held = self.by_holder.get(&(holder_id, project_id)).copied().unwrap_or_default();
        Holding { project_id, holder_id, held }
    }

    /// Every holding that is not empty.
    pub fn holdings(&self) -> impl Iterator<Item = Holding> {
        self.by_holder.iter().map(|(&(holder_id, project_id), &held)| Holding { project_id, holder_id, held })
    }

    /// Takes in a holding as it stands, in place of any earlier state of it.
    pub fn set(&mut self, holding: Holding) {
        self.exchange(Some(self.holding(holding.project_id, holding.holder_id)), Some(holding));
    }

    /// Gives up one allocation's old holding and takes in its new one.
    pub fn exchange(&mut self, old: Option<Holding>, new: Option<Holding>) {
        if old == new {
            return;
        }
        for (holding, sign) in old.map(|h| (h, -1)).into_iter().chain(new.map(|h| (h, 1))) {
            self.total = self.total.plus(holding.held, sign);
            add(&mut self.by_project, holding.project_id, holding.held, sign);
            add(&mut self.by_holder, (holding.holder_id, holding.project_id), holding.held, sign);
        }
    }
}

fn add<K: Ord + Clone>(totals: &mut OrdMap<K, Held>, key: K, held: Held, sign: i64) {
    let sum = totals.get(&key).copied().unwrap_or_default().plus(held, sign);
    if sum == Held::default() {
        totals.remove(&key);
    } else {
        totals.insert(key, sum);
    }
}
