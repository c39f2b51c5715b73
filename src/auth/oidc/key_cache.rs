//! Keeps a provider's last good keys, and decides when to ask for new ones.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, PoisonError, RwLock};
use std::time::Duration;

use tokio::sync::Mutex;
use tokio::time::Instant;

use super::ProviderError;
use super::discovery::{Published, Source};

pub const REFRESH_EVERY: Duration = Duration::from_secs(300);
pub const RETRY_EVERY: Duration = Duration::from_secs(10);

/// Anyone can send a token with a made-up `kid`; this is how often that may reach the provider.
const COOLDOWN: Duration = Duration::from_secs(10);

/// With no keys at all nobody can sign in, so we try again sooner.
const COOLDOWN_WITHOUT_KEYS: Duration = Duration::from_secs(1);

type Fetched = Result<Arc<Published>, ProviderError>;

struct State {
    /// The last good fetch, or the last error if none has been good.
    best: Fetched,
    fetched_at: Instant,
}

pub(super) struct KeyCache {
    source: Source,
    state: RwLock<State>,
    version: AtomicU64,
    /// When a caller may next cause a fetch. Held during every fetch, so callers share its result.
    cooldown_ends: Mutex<Instant>,
}

impl KeyCache {
    pub fn new(source: Source) -> Self {
        let best = Err(ProviderError::Unavailable("it has not answered yet".into()));
        Self {
            source,
            state: RwLock::new(State { best, fetched_at: Instant::now() }),
            version: AtomicU64::new(0),
            cooldown_ends: Mutex::new(Instant::now()),
        }
    }

    pub fn version(&self) -> u64 {
        self.version.load(Ordering::Acquire)
    }

    pub fn age(&self) -> Duration {
        self.state.read().unwrap_or_else(PoisonError::into_inner).fetched_at.elapsed()
    }

    pub async fn refresh(&self) -> Result<(), ProviderError> {
        let _fetching = self.cooldown_ends.lock().await;
        self.fetch().await
    }

    /// The keys, fetched again first if they lack `kid` and the cooldown allows.
    pub async fn with_key(self: &Arc<Self>, kid: Option<&str>) -> Fetched {
        let has_key = |published: &Published, kid: Option<&str>| {
            kid.is_none_or(|kid| published.keys.iter().any(|key| key.kid == kid))
        };
        if let Some(published) = self.best().ok().filter(|published| has_key(published, kid)) {
            return Ok(published);
        }
        let kid = kid.map(str::to_owned);
        self.fetch_unless(move |cache| cache.best().is_ok_and(|published| has_key(&published, kid.as_deref()))).await
    }

    /// What the provider publishes, fetched again first if it is old. Tenants' providers rely on
    /// this, since a background refresh for each would cost more with every tenant.
    pub async fn recent(self: &Arc<Self>) -> Fetched {
        if self.is_recent() {
            return self.best();
        }
        self.fetch_unless(Self::is_recent).await
    }

    fn best(&self) -> Fetched {
        self.state.read().unwrap_or_else(PoisonError::into_inner).best.clone()
    }

    fn is_recent(&self) -> bool {
        let state = self.state.read().unwrap_or_else(PoisonError::into_inner);
        state.best.is_ok() && state.fetched_at.elapsed() < REFRESH_EVERY
    }

    /// Runs as its own task: a caller who hangs up must not cancel a fetch that others wait for.
    async fn fetch_unless(self: &Arc<Self>, satisfied: impl Fn(&Self) -> bool + Send + 'static) -> Fetched {
        let cache = Arc::clone(self);
        let task = tokio::spawn(async move {
            let mut cooldown_ends = cache.cooldown_ends.lock().await;
            if satisfied(&cache) || Instant::now() < *cooldown_ends {
                return;
            }
            let had_keys = cache.best().is_ok();
            let succeeded = cache.fetch().await.is_ok();
            if had_keys {
                *cooldown_ends = Instant::now() + COOLDOWN;
            } else if !succeeded {
                *cooldown_ends = Instant::now() + COOLDOWN_WITHOUT_KEYS;
            }
        });
        task.await.map_err(|_| ProviderError::Unavailable("the fetch was interrupted".into()))?;
        self.best()
    }

    async fn fetch(&self) -> Result<(), ProviderError> {
        let fetched = self.source.fetch().await;
        let mut state = self.state.write().unwrap_or_else(PoisonError::into_inner);
        match fetched {
            Ok(published) => {
                let same = state.best.as_ref().is_ok_and(|old| old.keys == published.keys);
                *state = State { best: Ok(Arc::new(published)), fetched_at: Instant::now() };
                if !same {
                    self.version.fetch_add(1, Ordering::Release);
                }
                Ok(())
            }
            Err(error) => {
                tracing::warn!(issuer = self.source.issuer, %error, "cannot fetch signing keys");
                if state.best.is_err() {
                    state.best = Err(error.clone());
                }
                Err(error)
            }
        }
    }
}
