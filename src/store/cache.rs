//! Each log's last known facts, and when they were last known to be current.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use tenure_aggregates::{Facts, LogId};
use tenure_projections::facts::Snapshot;

/// About 64 MiB: a unit of weight is a record, of roughly half a kilobyte with its keys.
const CAPACITY: u64 = 128 * 1024;
/// The weight of a log with no records.
const OVERHEAD: usize = 6;

struct Entry {
    snapshot: Snapshot,
    /// Nothing that was committed before this instant is missing.
    current_at: Instant,
    /// What the cache counts it as.
    weight: usize,
}

type Slot = Arc<Mutex<Entry>>;

pub(super) struct Cache {
    platform: Slot,
    tenants: moka::sync::Cache<LogId, (Slot, u32)>,
}

fn lock(slot: &Slot) -> MutexGuard<'_, Entry> {
    slot.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Cache {
    pub fn new() -> Self {
        let entry = Entry { snapshot: Snapshot::empty(LogId::PLATFORM), current_at: Instant::now(), weight: 0 };
        let tenants = moka::sync::Cache::builder()
            .max_capacity(CAPACITY)
            // The default admits only what is more popular than what it has, and so not a new tenant.
            .eviction_policy(moka::policy::EvictionPolicy::lru())
            .weigher(|_, (_, weight): &(Slot, u32)| *weight);
        Self { platform: Arc::new(Mutex::new(entry)), tenants: tenants.build() }
    }

    fn slot(&self, log: LogId) -> Option<Slot> {
        if log == LogId::PLATFORM { Some(self.platform.clone()) } else { Some(self.tenants.get(&log)?.0) }
    }

    /// The last known snapshot, however old.
    pub fn get(&self, log: LogId) -> Option<Snapshot> {
        Some(lock(&self.slot(log)?).snapshot.clone())
    }

    /// The facts, if they are known to hold all that was committed before `since`.
    pub fn fresh(&self, log: LogId, since: Instant) -> Option<Facts> {
        let slot = self.slot(log)?;
        let entry = lock(&slot);
        (entry.current_at > since).then(|| entry.snapshot.facts.clone())
    }

    /// Notes that a read which began at `began` found this head.
    pub fn confirm(&self, log: LogId, leaf_hash: &[u8], generation: i64, began: Instant) {
        if let Some(slot) = self.slot(log) {
            let mut entry = lock(&slot);
            if entry.snapshot.head.leaf_hash == leaf_hash && entry.snapshot.head.generation == generation {
                entry.current_at = entry.current_at.max(began);
            }
        }
    }

    pub fn put(&self, snapshot: Snapshot, current_at: Instant) {
        let (log, weight) = (snapshot.facts.log, snapshot.facts.residents().len() + OVERHEAD);
        if let Some(slot) = self.slot(log) {
            let mut entry = lock(&slot);
            // A load that ran just before our own commit must not undo it.
            if entry.current_at > current_at && entry.snapshot.head.position >= snapshot.head.position {
                return;
            }
            if log == LogId::PLATFORM || weight.abs_diff(entry.weight) <= entry.weight / 4 {
                (entry.snapshot, entry.current_at) = (snapshot, current_at);
                return;
            }
        }
        // No tenant is too large to be cached: that would load it for every request.
        let counted = weight.min(CAPACITY as usize / 2) as u32;
        self.tenants.insert(log, (Arc::new(Mutex::new(Entry { snapshot, current_at, weight })), counted));
    }
}
