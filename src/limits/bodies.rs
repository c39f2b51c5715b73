//! Reads request bodies, within bounds on each one's size and time and on the memory of all together.

use std::time::Duration;

use axum::body::{Body, Bytes, HttpBody};
use axum::http::{HeaderMap, header};
use futures_util::StreamExt;
use tenure_aggregates::{Code, Refusal};
use tokio::sync::{Semaphore, SemaphorePermit};
use tokio::time::timeout;

const MAX_BYTES: usize = 1024 * 1024;
/// A body this small needs no room, so large ones cannot crowd out ordinary commands.
const SMALL_BYTES: usize = 32 * 1024;
const TIMEOUT: Duration = Duration::from_secs(10);

/// A client that is cut off while it sends may never see the refusal, so this much more is discarded.
const MAX_DISCARDED_BYTES: usize = 16 * MAX_BYTES;
const DISCARD_TIMEOUT: Duration = Duration::from_secs(2);

/// The memory for large bodies, in bytes.
pub struct Bodies {
    free: Semaphore,
    total: usize,
}

/// A large body's share of it, until this is dropped.
type Room<'a> = Option<SemaphorePermit<'a>>;

fn too_large() -> Refusal {
    Refusal::new(Code::PayloadTooLarge, "the body must be at most 1 MiB")
}

impl Bodies {
    pub fn new(mib: u32) -> Self {
        let total = mib as usize * 1024 * 1024;
        Self { free: Semaphore::new(total), total }
    }

    pub fn held(&self) -> usize {
        self.total - self.free.available_permits()
    }

    pub(crate) async fn read(&self, body: Body, headers: &HeaderMap) -> Result<(Bytes, Room<'_>), Refusal> {
        let declared = body.size_hint().lower();
        let mut chunks = body.into_data_stream();
        let refusal = if declared <= MAX_BYTES as u64 {
            match timeout(TIMEOUT, self.keep(&mut chunks)).await {
                Ok(Ok(kept)) => return Ok(kept),
                Ok(Err(refusal)) => refusal,
                Err(_) => return Err(Refusal::new(Code::RequestTimeout, "the body did not arrive within 10 seconds")),
            }
        } else if headers.contains_key(header::EXPECT) {
            // The client waits for leave to send it, which reading would give.
            return Err(too_large());
        } else {
            too_large()
        };
        let discarding = async {
            let mut size = 0;
            while size <= MAX_DISCARDED_BYTES
                && let Some(Ok(chunk)) = chunks.next().await
            {
                size += chunk.len();
            }
        };
        let _ = timeout(DISCARD_TIMEOUT, discarding).await;
        Err(refusal)
    }

    async fn keep(&self, chunks: &mut axum::body::BodyDataStream) -> Result<(Bytes, Room<'_>), Refusal> {
        let (mut kept, mut room): (Vec<u8>, Room) = Default::default();
        while let Some(chunk) = chunks.next().await {
            let chunk = chunk.map_err(|_| Refusal::new(Code::InvalidRequest, "the body broke off before its end"))?;
            let size = kept.len() + chunk.len();
            if size > MAX_BYTES {
                return Err(too_large());
            }
            if size > SMALL_BYTES {
                let needed = size - room.as_ref().map_or(0, SemaphorePermit::num_permits);
                let busy = |_| Refusal::new(Code::Unavailable, "too many large bodies are arriving; try again shortly");
                let mut more = self.free.try_acquire_many(needed as u32).map_err(busy)?;
                room.into_iter().for_each(|held| more.merge(held));
                room = Some(more);
            }
            kept.extend_from_slice(&chunk);
        }
        Ok((kept.into(), room))
    }
}
