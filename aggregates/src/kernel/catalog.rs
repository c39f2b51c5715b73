//! Every aggregate, for code that handles all of them alike: replay, reactions and the AsyncAPI
//! document. Each area of the domain lists its own.

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Map, Value};

use crate::{Address, Aggregate, Applied, Envelope, Facts, Refusal, ResourceType, Scope, Transaction, Upcaster};

const AREAS: &[&[Kind]] = &[
    crate::platform::KINDS,
    crate::tenant::KINDS,
    crate::project::KINDS,
    crate::machine::KINDS,
    crate::federation::KINDS,
    crate::policy::KINDS,
    crate::allocation::KINDS,
    crate::apps::KINDS,
];

/// One aggregate, with its type erased.
pub struct Kind {
    pub name: &'static str,
    pub resource_type: ResourceType,
    /// The schema of its event enum.
    pub events: fn(&mut SchemaGenerator) -> Schema,
    pub(crate) replay: fn(&mut Facts, &Envelope) -> Result<Applied, String>,
    pub(crate) react: fn(&Applied, &mut Transaction) -> Result<(), Refusal>,
}

impl Kind {
    pub const fn of<A: Aggregate>() -> Self {
        Self {
            name: A::NAME,
            resource_type: A::TYPE,
            events: A::Event::json_schema,
            replay: replay::<A>,
            react: A::react,
        }
    }

    pub fn all() -> impl Iterator<Item = &'static Kind> {
        AREAS.iter().copied().flatten()
    }

    pub fn named(name: &str) -> Option<&'static Kind> {
        Self::all().find(|kind| kind.name == name)
    }
}

/// A stored event that this version of Tenure cannot fold. It is never skipped.
#[derive(Debug, thiserror::Error)]
#[error("the event at position {position} cannot be read: {why}")]
pub struct Unreadable {
    pub position: u64,
    pub why: String,
}

fn replay<A: Aggregate>(facts: &mut Facts, envelope: &Envelope) -> Result<Applied, String> {
    let data = &envelope.data;
    let payload = upcast(A::UPCASTERS, &envelope.event_type, data.schema_version, data.payload.clone())?;
    let tagged = Value::Object(Map::from_iter([(envelope.event_type.clone(), payload)]));
    let event = serde_json::from_value(tagged).map_err(|error| error.to_string())?;
    let address = Address::new(Scope::of(data.org_id, data.project_id), A::TYPE, data.aggregate.id);
    facts.apply::<A>(address, event, envelope.time).ok_or_else(|| format!("no {} {} precedes it", A::NAME, address.id))
}

/// The version in which events of this type are written: one more than it has upcasters.
pub(crate) fn schema_version(upcasters: &[Upcaster], event_type: &str) -> u32 {
    1 + upcasters.iter().filter(|step| step.event_type == event_type).count() as u32
}

fn upcast(upcasters: &[Upcaster], event_type: &str, version: u32, payload: Value) -> Result<Value, String> {
    if !(1..=schema_version(upcasters, event_type)).contains(&version) {
        return Err(format!("{event_type} has schema version {version}, which needs a newer Tenure"));
    }
    let steps = upcasters.iter().filter(|step| step.event_type == event_type).skip(version as usize - 1);
    Ok(steps.fold(payload, |payload, step| (step.upcast)(payload)))
}

/// Splits an event into its type and its payload.
pub(crate) fn untag(event: serde_json::Result<Value>) -> Option<(String, Value)> {
    match event {
        Ok(Value::Object(tagged)) => tagged.into_iter().next(),
        _ => None,
    }
}
