//! Each log's last known facts, and when they were last known to be current.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Instant;

use quick_cache::{OptionsBuilder, Weighter, sync};
use tenure_aggregates::{Facts, LogId};
use tenure_projections::facts::Snapshot;

/// For ordinary tenants: about 64 MiB, in the units of [`Facts::weight`].
const CAPACITY: u64 = 128 * 1024;
/// A tenant that weighs more, which is about 1 MiB, is cached apart, so that it pushes no ordinary one out.
const LARGE: usize = 2048;
/// Two tenants at their limit, and half as much again for the other large ones.
const LARGE_CAPACITY: u64 = 320 * 1024;
/// The weight of a log with no records.
const OVERHEAD: usize = 6;

struct Entry {
    snapshot: Snapshot,
    /// Nothing that was committed before this instant is missing.
    current_at: Instant,
    put_at: Instant,
    /// What the cache counts it as.
    weight: usize,
}

type Slot = Arc<Mutex<Entry>>;

#[derive(Clone)]
struct AsCounted;

impl Weighter<LogId, (Slot, u64)> for AsCounted {
    fn weight(&self, _: &LogId, (_, weight): &(Slot, u64)) -> u64 {
        *weight
    }
}

type Tenants = sync::Cache<LogId, (Slot, u64), AsCounted>;

fn tenants(capacity: u64) -> Tenants {
    // A shard takes nothing that is larger than its own part of the capacity.
    let options = OptionsBuilder::new().shards(1).weight_capacity(capacity).build().expect("these are valid");
    sync::Cache::with_options(options, AsCounted, Default::default(), Default::default())
}

pub(crate) struct Cache {
    platform: Slot,
    tenants: Tenants,
    large_tenants: Tenants,
    /// The outcomes of the commits that are under way.
    expected: Mutex<Vec<Weak<Vec<Snapshot>>>>,
}

impl Entry {
    fn new(snapshot: Snapshot, current_at: Instant, weight: usize) -> Self {
        Self { snapshot, current_at, put_at: Instant::now(), weight }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Cache {
    pub fn new() -> Self {
        let entry = Entry::new(Snapshot::empty(LogId::PLATFORM), Instant::now(), 0);
        let (tenants, large_tenants) = (tenants(CAPACITY), tenants(LARGE_CAPACITY));
        Self { platform: Arc::new(Mutex::new(entry)), tenants, large_tenants, expected: Mutex::default() }
    }

    fn slot(&self, log: LogId) -> Option<Slot> {
        if log == LogId::PLATFORM {
            Some(self.platform.clone())
        } else {
            Some(self.tenants.get(&log).or_else(|| self.large_tenants.get(&log))?.0)
        }
    }

    /// The last known snapshot, however old.
    pub fn get(&self, log: LogId) -> Option<Snapshot> {
        Some(lock(&*self.slot(log)?).snapshot.clone())
    }

    /// The facts, if they are known to hold all that was committed before `since`.
    pub fn fresh(&self, log: LogId, since: Instant) -> Option<Facts> {
        let slot = self.slot(log)?;
        let entry = lock(&slot);
        (entry.current_at > since).then(|| entry.snapshot.facts.clone())
    }

    /// Notes that a read which began at `began` found this head.
    pub fn confirm(&self, log: LogId, leaf_hash: &[u8], generation: i64, began: Instant) {
        let is_found = |Snapshot { head, facts }: &Snapshot| {
            facts.log == log && head.leaf_hash == leaf_hash && head.generation == generation
        };
        if let Some(slot) = self.slot(log) {
            let mut entry = lock(&slot);
            if is_found(&entry.snapshot) {
                entry.current_at = entry.current_at.max(began);
                return;
            }
        }
        if let Some(committed) = self.find_expected(is_found) {
            self.put(committed, began);
        }
    }

    pub fn find_expected(&self, is_wanted: impl Fn(&Snapshot) -> bool) -> Option<Snapshot> {
        let under_way: Vec<_> = lock(&self.expected).iter().filter_map(Weak::upgrade).collect();
        under_way.iter().flat_map(|grown| grown.iter()).find(|snapshot| is_wanted(snapshot)).cloned()
    }

    pub fn expect(&self, grown: &Arc<Vec<Snapshot>>) {
        let mut expected = lock(&self.expected);
        expected.retain(|other| other.strong_count() > 0);
        expected.push(Arc::downgrade(grown));
    }

    /// The platform's is always there, and stays until the next is put.
    pub fn forget(&self, log: LogId) {
        self.tenants.remove(&log);
        self.large_tenants.remove(&log);
    }

    pub fn put(&self, snapshot: Snapshot, current_at: Instant) {
        let (log, weight) = (snapshot.facts.log, snapshot.facts.weight() + OVERHEAD);
        if let Some(slot) = self.slot(log) {
            let mut entry = lock(&slot);
            // A load that ran just before our own commit must not undo it.
            let (known, position) = (entry.snapshot.head.position, snapshot.head.position);
            if (entry.current_at > current_at && known >= position) || (entry.put_at > current_at && known > position) {
                return;
            }
            if log == LogId::PLATFORM || weight.abs_diff(entry.weight) <= entry.weight / 4 {
                *entry = Entry::new(snapshot, current_at, entry.weight);
                return;
            }
        }
        // No tenant is too large to be cached: that would load it for every request.
        let counted = (weight as u64).min(LARGE_CAPACITY / 2);
        let (home, other) =
            if weight > LARGE { (&self.large_tenants, &self.tenants) } else { (&self.tenants, &self.large_tenants) };
        other.remove(&log);
        home.insert(log, (Arc::new(Mutex::new(Entry::new(snapshot, current_at, weight))), counted));
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    const LOG: LogId = LogId(uuid::Uuid::max());

    fn at(position: u8) -> Snapshot {
        let mut snapshot = Snapshot::empty(LOG);
        (snapshot.facts.position, snapshot.head.position) = (position.into(), position.into());
        snapshot.head.leaf_hash = vec![position];
        snapshot
    }

    #[test]
    fn a_commit_under_way_is_believed_only_once_its_head_is_seen() {
        let (cache, start, grown) = (Cache::new(), Instant::now(), Arc::new(vec![at(2)]));
        let after = |seconds| start + Duration::from_secs(seconds);
        cache.put(at(1), start);
        cache.expect(&grown);
        cache.confirm(LOG, &[1], 0, after(2));
        assert_eq!(cache.fresh(LOG, after(1)).unwrap().position, 1);
        cache.confirm(LOG, &[9], 0, after(4));
        assert!(cache.fresh(LOG, after(3)).is_none());
        cache.confirm(LOG, &[2], 0, after(4));
        assert_eq!(cache.fresh(LOG, after(3)).unwrap().position, 2);
    }

    #[test]
    fn a_full_cache_makes_room_for_a_new_tenant() {
        let (cache, now) = (Cache::new(), Instant::now());
        let logs: Vec<_> = (1..=CAPACITY / 4).map(|number| LogId(uuid::Uuid::from_u128(number.into()))).collect();
        for &log in &logs {
            cache.put(Snapshot::empty(log), now);
            assert!(cache.get(log).is_some());
        }
        let kept = logs.iter().filter(|log| cache.get(**log).is_some()).count();
        assert_eq!(kept, CAPACITY as usize / OVERHEAD);
    }

    #[test]
    fn only_a_load_that_began_later_takes_a_log_back() {
        let (cache, now, second) = (Cache::new(), Instant::now(), Duration::from_secs(1));
        cache.put(at(2), now - 2 * second);
        cache.put(at(1), now - second);
        assert_eq!(cache.get(LOG).unwrap().head.position, 2);
        cache.put(at(1), now + 3600 * second);
        assert_eq!(cache.get(LOG).unwrap().head.position, 1, "as after a restore");
    }
}
