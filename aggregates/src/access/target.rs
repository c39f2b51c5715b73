//! What an action is done to.

use uuid::Uuid;

use crate::{Address, Aggregate, AnyRecord, Record};

#[derive(Debug, Clone)]
pub struct Target {
    pub address: Address,
    /// The principal whose own it is. `None` for what does not exist yet, and so would be the caller's.
    pub owner: Option<Uuid>,
    /// The shared runtime that it is, or is part of.
    pub runtime: Option<Uuid>,
    /// Its whole name, when its id is not the address's UUID, as for a stored object.
    pub name: Option<String>,
}

impl Target {
    pub fn of(record: &dyn AnyRecord) -> Self {
        Self { address: record.address(), owner: record.owner(), runtime: record.runtime(), name: None }
    }

    pub fn in_runtime(self, runtime: impl Into<Uuid>) -> Self {
        Self { runtime: Some(runtime.into()), ..self }
    }
}

impl From<Address> for Target {
    fn from(address: Address) -> Self {
        Self { address, owner: None, runtime: None, name: None }
    }
}

impl<A: Aggregate> From<&Record<A>> for Target {
    fn from(record: &Record<A>) -> Self {
        Self::of(record)
    }
}
