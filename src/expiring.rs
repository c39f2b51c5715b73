//! A bounded cache whose entries last for a fixed time.

use std::borrow::Borrow;
use std::convert::Infallible;
use std::hash::Hash;
use std::time::{Duration, Instant};

use quick_cache::sync::Cache;

pub struct ExpiringCache<K, V> {
    /// Each value, with when it expires.
    entries: Cache<K, (V, Instant)>,
    lifetime: Duration,
}

impl<K: Eq + Hash + Clone, V: Clone> ExpiringCache<K, V> {
    pub fn new(capacity: usize, lifetime: Duration) -> Self {
        Self { entries: Cache::new(capacity), lifetime }
    }

    pub fn insert(&self, key: K, value: V) {
        self.entries.insert(key, (value, Instant::now() + self.lifetime));
    }

    /// Callers that come together get the same value.
    pub fn get_or_insert_with(&self, key: &K, make: impl FnOnce() -> V) -> V {
        self.entries.remove_if(key, |(_, expires_at)| *expires_at <= Instant::now());
        let Ok::<_, Infallible>((value, _)) =
            self.entries.get_or_insert_with(key, || Ok((make(), Instant::now() + self.lifetime)));
        value
    }

    pub fn take<Q: Eq + Hash + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let (_, (value, expires_at)) = self.entries.remove(key)?;
        (expires_at > Instant::now()).then_some(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_entry_is_shared_until_it_expires_and_is_taken_once() {
        let lasting = ExpiringCache::new(100, Duration::from_secs(3600));
        assert_eq!([1, 2].map(|value| lasting.get_or_insert_with(&"key", || value)), [1, 1]);
        assert_eq!([lasting.take(&"key"), lasting.take(&"key")], [Some(1), None]);

        let expired = ExpiringCache::new(100, Duration::ZERO);
        assert_eq!([1, 2].map(|value| expired.get_or_insert_with(&"key", || value)), [1, 2]);
        assert_eq!(expired.take(&"key"), None);
    }
}
