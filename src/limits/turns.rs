//! Semaphores by tenant and by caller, so that whoever sends most waits behind themselves.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError, Weak};

use tenure_aggregates::OrgId;
use tenure_aggregates::access::Caller;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use uuid::Uuid;

/// Whose share a request counts against.
#[derive(Clone, Copy)]
pub struct Sender {
    /// For staff and for users without a tenant, the caller again.
    pub tenant: Uuid,
    pub caller: Uuid,
}

impl Sender {
    /// Staff have shares of their own, so that no tenant can hold up the provisioner.
    pub fn of(caller: &Caller, home: Option<OrgId>) -> Self {
        let tenant = home.filter(|_| !caller.principal.realm_roles().span_tenants());
        Self { tenant: tenant.map_or(caller.id(), OrgId::uuid), caller: caller.id() }
    }
}

/// A semaphore for each id that has some of its permits or waits for one.
pub struct PerId {
    pub permits: usize,
    semaphores: Mutex<HashMap<Uuid, Weak<Semaphore>>>,
}

impl PerId {
    pub fn new(permits: usize) -> Self {
        Self { permits, semaphores: Mutex::default() }
    }

    pub fn of(&self, id: Uuid) -> Arc<Semaphore> {
        let mut semaphores = self.semaphores.lock().unwrap_or_else(PoisonError::into_inner);
        semaphores.get(&id).and_then(Weak::upgrade).unwrap_or_else(|| {
            if semaphores.len() == semaphores.capacity() {
                semaphores.retain(|_, semaphore| semaphore.strong_count() > 0);
                // Or a map that is nearly full of live ones would be swept again at once.
                let live = semaphores.len();
                semaphores.reserve(live);
            }
            let semaphore = Arc::new(Semaphore::new(self.permits));
            semaphores.insert(id, Arc::downgrade(&semaphore));
            semaphore
        })
    }
}

/// Lets a few work at a time. A caller waits first behind their own requests, then behind their
/// tenant's, and only then behind everyone's. So each line holds few of any one caller or tenant.
pub struct Turns {
    callers: PerId,
    tenants: PerId,
    all: Arc<Semaphore>,
}

/// It ends when it is dropped.
pub struct Turn {
    _permits: [OwnedSemaphorePermit; 3],
}

impl Turns {
    pub fn new(per_tenant: usize, in_all: usize) -> Self {
        Self { callers: PerId::new(per_tenant), tenants: PerId::new(per_tenant), all: Arc::new(Semaphore::new(in_all)) }
    }

    pub fn per_tenant(&self) -> usize {
        self.tenants.permits
    }

    pub async fn wait(&self, sender: Sender) -> Turn {
        let take = async |semaphore: Arc<Semaphore>| semaphore.acquire_owned().await.expect("it is never closed");
        let own = take(self.callers.of(sender.caller)).await;
        let tenants = take(self.tenants.of(sender.tenant)).await;
        Turn { _permits: [own, tenants, take(self.all.clone()).await] }
    }
}

#[cfg(test)]
mod tests {
    use futures_util::future::join_all;

    use super::*;

    #[tokio::test]
    async fn a_flood_delays_a_colleague_and_another_tenant_by_a_turn_or_two() {
        let sender = |tenant, caller| Sender { tenant: Uuid::from_u128(tenant), caller: Uuid::from_u128(caller) };
        let (turns, order) = (Turns::new(1, 1), Mutex::new(Vec::new()));
        let senders = [vec![("flood", sender(1, 1)); 20], vec![("colleague", sender(1, 2)), ("other", sender(2, 3))]];
        join_all(senders.concat().into_iter().map(async |(name, sender)| {
            let _turn = turns.wait(sender).await;
            order.lock().unwrap().push(name);
            tokio::task::yield_now().await;
        }))
        .await;
        assert_eq!(order.lock().unwrap()[..3], ["flood", "other", "colleague"]);
    }
}
