//! Ending what has expired, so that replicas can forget it.

use std::marker::PhantomData;

use crate::prelude::*;

/// A resource that is of no use after some time.
pub trait Expiring: Aggregate {
    /// How long it can still be seen after that, for whoever wonders why it stopped working.
    const KEPT_SECONDS: i64 = 0;

    fn expires_at(&self) -> Option<Timestamp>;

    /// The event that deletes it.
    fn last_event(&self) -> Self::Event;
}

/// Ends a resource whose time has passed. For any other it changes nothing.
pub struct EndExpired<A>(PhantomData<A>);

impl<A> Default for EndExpired<A> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<A: Expiring> Change for EndExpired<A> {
    type Of = A;
    const ACTION: Action = Action::Expire;

    fn decide(&self, record: &Record<A>, cx: &Context) -> Result<Option<A::Event>, Refusal> {
        let is_due = record.expires_at().is_some_and(|end| end.plus_seconds(A::KEPT_SECONDS) <= cx.now);
        Ok(is_due.then(|| record.last_event()))
    }
}
