//! Makes proofs, and remembers the upper levels of the trees, which most proofs share.
//!
//! What it remembers is only a guess, since a restored database reuses positions. The rows that
//! make up the tree's root are always read, and the proof has to lead to that root.

use std::collections::HashMap;

use anyhow::Context;
use quick_cache::sync::Cache;
use sqlx::PgPool;
use tenure_aggregates::LogId;
use tenure_projections::events;
use tlog_tiles::Hash;

use crate::{Error, Result};
use tenure_store::tree::Proof;

/// Every subtree of this many events or more ends at a multiple of it.
const UPPER_EVERY: u64 = 256;
/// About 6 MiB, and all the upper rows of four million events.
const MOST_ROWS: usize = 16 * 1024;

pub struct Prover {
    pool: PgPool,
    upper: Cache<(LogId, u64), Vec<u8>>,
}

impl Prover {
    pub fn new(pool: &PgPool) -> Self {
        Self { pool: pool.clone(), upper: Cache::new(MOST_ROWS) }
    }

    pub async fn prove(&self, log: LogId, proof: Proof) -> Result<Vec<Hash>> {
        let positions = proof.positions();
        let below_root = positions.iter().copied().filter(|position| !proof.root_needs(*position));
        let mut rows: HashMap<_, _> = below_root.filter_map(|at| Some((at, self.upper.get(&(log, at))?))).collect();
        let unknown: Vec<_> = positions.iter().copied().filter(|position| !rows.contains_key(position)).collect();
        rows.extend(self.read(log, &unknown).await?);
        match proof.build(&rows) {
            Some(hashes) => Ok(hashes),
            None => {
                let rows = self.read(log, &positions).await?;
                proof.build(&rows).context("a log's hashes are damaged").map_err(Error::internal)
            }
        }
    }

    async fn read(&self, log: LogId, positions: &[u64]) -> sqlx::Result<HashMap<u64, Vec<u8>>> {
        let rows = events::hashes(&self.pool, log, positions).await?;
        for (position, hashes) in rows.iter().filter(|(position, _)| position.is_multiple_of(UPPER_EVERY)) {
            self.upper.insert((log, *position), hashes.clone());
        }
        Ok(rows)
    }
}
