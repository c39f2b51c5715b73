//! Every aggregate as a `cqrs_es::Aggregate`.
//!
//! A [`Transaction`](crate::Transaction) and a [`Root`] run the same `decide` and the same fold. The
//! transaction adds what spans aggregates: access, unique keys and reactions. A root runs one
//! aggregate alone, which is what given/when/then tests want.

use cqrs_es::DomainEvent;
use cqrs_es::event_sink::EventSink;
use serde::{Deserialize, Serialize};

use super::catalog::{schema_version, untag};
use crate::{Address, Aggregate, Change, Context, Create, Record, Refusal, Scope, Timestamp};

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Root<A: Aggregate>(pub Option<Record<A>>);

impl<A: Aggregate> Default for Root<A> {
    fn default() -> Self {
        Self(None)
    }
}

/// An event of `A`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Emitted<A: Aggregate>(pub A::Event);

impl<A: Aggregate> DomainEvent for Emitted<A> {
    fn event_type(&self) -> String {
        untag(serde_json::to_value(&self.0)).map(|(event_type, _)| event_type).unwrap_or_default()
    }

    fn event_version(&self) -> String {
        schema_version(A::UPCASTERS, &self.event_type()).to_string()
    }
}

type Decide<A> =
    dyn FnOnce(Option<Record<A>>, Address, &Context) -> Result<Option<<A as Aggregate>::Event>, Refusal> + Send;

/// Any command of `A`, addressed to one resource.
pub struct Decision<A: Aggregate>(Address, Box<Decide<A>>);

impl<A: Aggregate> Decision<A> {
    pub fn create(address: Address, command: impl Create<Of = A> + Send + 'static) -> Self {
        Self(address, Box::new(move |_, address, cx| command.decide(address, cx).map(Some)))
    }

    pub fn change(address: Address, command: impl Change<Of = A> + Send + 'static) -> Self {
        Self(
            address,
            Box::new(move |current, _, cx| {
                command.decide(&current.filter(|r| r.deleted_at.is_none()).ok_or_else(Refusal::not_found)?, cx)
            }),
        )
    }
}

impl<A: Aggregate> cqrs_es::Aggregate for Root<A> {
    const TYPE: &'static str = A::NAME;
    type Command = Decision<A>;
    type Event = Emitted<A>;
    type Error = Refusal;
    type Services = Context;

    async fn handle(&mut self, decision: Decision<A>, cx: &Context, sink: &EventSink<Self>) -> Result<(), Refusal> {
        let Decision(address, decide) = decision;
        // cqrs-es keeps an aggregate's id outside its events, so it arrives with the command.
        let current = self.0.clone().map(|record| Record {
            id: crate::Id::new(address.id),
            org_id: address.scope.org_id(),
            project_id: address.scope.project_id(),
            ..record
        });
        if let Some(event) = decide(current, address, cx)? {
            sink.write(Emitted(event), self).await;
        }
        Ok(())
    }

    fn apply(&mut self, Emitted(event): Emitted<A>) {
        let address = Address::collection(Scope::Platform, A::TYPE);
        self.0 = Record::after(self.0.as_ref(), address, &event, Timestamp::default());
    }
}
