//! The RFC 6962 Merkle tree over a log, whose leaves are the events' bytes.
//!
//! Each event's row keeps the hashes that the event completed. An append needs only the
//! [`Frontier`], and a [`Proof`] reads a logarithmic number of rows.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

use tlog_tiles::{
    EMPTY_HASH, HASH_SIZE, Hash, HashReader, node_hash, prove_record, prove_tree, record_hash, split_stored_hash_index,
    tree_hash,
};

/// The roots of the tree's complete subtrees, largest first: one for each set bit of its size.
#[derive(Clone, Default, Debug, PartialEq)]
pub struct Frontier(Vec<Hash>);

impl Frontier {
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (hashes, rest) = bytes.as_chunks::<HASH_SIZE>();
        rest.is_empty().then(|| Self(hashes.iter().copied().map(Hash).collect()))
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.iter().flat_map(|hash| hash.0).collect()
    }

    pub fn root(&self) -> Hash {
        self.0.iter().rev().copied().reduce(|right, left| node_hash(left, right)).unwrap_or(EMPTY_HASH)
    }

    /// Adds a leaf to a tree of `size_before` leaves. Returns the leaf's hash, followed by the root
    /// of each subtree that it completes, smallest first.
    pub fn append(&mut self, size_before: u64, leaf: &[u8]) -> Vec<u8> {
        let completed = size_before.trailing_ones() as usize;
        let mut hash = record_hash(leaf);
        let mut stored = Vec::with_capacity((1 + completed) * HASH_SIZE);
        stored.extend(hash.0);
        for left in self.0.drain(self.0.len().saturating_sub(completed)..).rev() {
            hash = node_hash(left, hash);
            stored.extend(hash.0);
        }
        self.0.push(hash);
        stored
    }
}

/// A statement about the tree that a short list of hashes proves.
#[derive(Debug, Clone, Copy)]
pub enum Proof {
    /// The event at `position`, counted from 1, is in the tree of the first `size` events.
    Inclusion { position: u64, size: u64 },
    /// The tree of the first `to` events extends that of the first `from`.
    Consistency { from: u64, to: u64 },
}

impl Proof {
    /// The size of the tree whose root it leads to.
    pub fn size(self) -> u64 {
        match self {
            Self::Inclusion { size, .. } | Self::Consistency { to: size, .. } => size,
        }
    }

    /// Whether the tree's root is made from this event's hashes, as when the event ends a subtree of the [`Frontier`].
    pub fn root_needs(self, position: u64) -> bool {
        self.size().checked_sub(position).is_some_and(|later| later.checked_shr(position.trailing_zeros()) == Some(0))
    }

    /// The events whose stored hashes [`build`](Self::build) needs, in order.
    pub fn positions(self) -> Vec<u64> {
        let asked = RefCell::new(BTreeSet::new());
        self.read(|position, _| {
            asked.borrow_mut().insert(position);
            Some(Hash::default())
        });
        asked.into_inner().into_iter().collect()
    }

    /// `stored` is what [`Frontier::append`] returned, by position. `None` if something is missing
    /// from it, if the proof does not lead to its root, or if the statement is out of range.
    pub fn build(self, stored: &HashMap<u64, Vec<u8>>) -> Option<Vec<Hash>> {
        let (start, path, root) =
            self.read(|position, level| stored.get(&position)?.as_chunks().0.get(level).copied().map(Hash))?;
        let checked = match self {
            Self::Inclusion { position, size } => tlog_tiles::check_record(&path, size, root, position - 1, start),
            Self::Consistency { from, to } => tlog_tiles::check_tree(&path, to, root, from, start),
        };
        checked.is_ok().then_some(path)
    }

    /// The leaf or the earlier root, the hashes that lead from there, and the root.
    fn read(self, hash_at: impl Fn(u64, usize) -> Option<Hash>) -> Option<(Hash, Vec<Hash>, Hash)> {
        let rows = Rows(&hash_at);
        let (path, start) = match self {
            Self::Inclusion { position, size } => {
                (prove_record(size, position.checked_sub(1)?, &rows).ok()?, hash_at(position, 0)?)
            }
            Self::Consistency { from, to } => (prove_tree(to, from, &rows).ok()?, tree_hash(from, &rows).ok()?),
        };
        Some((start, path, tree_hash(self.size(), &rows).ok()?))
    }
}

/// Finds a subtree's root by its level and the position of its last leaf.
struct Rows<F>(F);

impl<F: Fn(u64, usize) -> Option<Hash>> HashReader for Rows<F> {
    fn read_hashes(&self, indexes: &[u64]) -> Result<Vec<Hash>, tlog_tiles::Error> {
        let read = |&index| {
            let (level, nth) = split_stored_hash_index(index);
            self.0((nth + 1) << level, level.into()).ok_or(tlog_tiles::Error::MalformedHash)
        };
        indexes.iter().map(read).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn leaf(position: u64) -> Vec<u8> {
        format!("event {position}").into_bytes()
    }

    /// The root at each size from 0, and the stored hashes.
    fn grow(size: u64) -> (Vec<Hash>, HashMap<u64, Vec<u8>>) {
        let mut frontier = Frontier::default();
        let (mut roots, mut stored) = (vec![frontier.root()], HashMap::new());
        for position in 1..=size {
            frontier = Frontier::from_bytes(&frontier.to_bytes()).unwrap();
            stored.insert(position, frontier.append(position - 1, &leaf(position)));
            roots.push(frontier.root());
        }
        (roots, stored)
    }

    #[test]
    fn the_root_matches_the_certificate_transparency_test_vector() {
        let last: Vec<u8> = (0x60..0x70).collect();
        let leaves: [&[u8]; 8] = [b"", b"\x00", b"\x10", b" !", b"01", b"@ABC", b"PQRSTUVW", &last];
        let mut frontier = Frontier::default();
        assert_eq!(frontier.root(), EMPTY_HASH);
        for (size, leaf) in (0..).zip(leaves) {
            frontier.append(size, leaf);
        }
        let hex: String = frontier.root().0.iter().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(hex, "5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328");
    }

    #[test]
    fn every_proof_of_a_small_tree_checks_out_from_a_few_rows() {
        let (roots, stored) = grow(35);
        let prove = |proof: Proof| {
            let rows: HashMap<_, _> = proof.positions().into_iter().map(|at| (at, stored[&at].clone())).collect();
            assert!(rows.len() <= 12);
            proof.build(&rows).unwrap()
        };
        for size in 1..=35 {
            for at in 1..=size {
                let (root, earlier) = (roots[size as usize], roots[at as usize]);
                let inclusion = prove(Proof::Inclusion { position: at, size });
                tlog_tiles::check_record(&inclusion, size, root, at - 1, record_hash(&leaf(at))).unwrap();
                tlog_tiles::check_tree(&prove(Proof::Consistency { from: at, to: size }), size, root, at, earlier)
                    .unwrap();
            }
        }
    }

    #[test]
    fn wrong_rows_below_the_root_give_no_proof() {
        let (_, stored) = grow(21);
        let sizes = (1..=21).flat_map(|size| (1..=size).map(move |at| (at, size)));
        let both = |(at, size)| [Proof::Inclusion { position: at, size }, Proof::Consistency { from: at, to: size }];
        for proof in sizes.flat_map(both) {
            let (below, of_root): (Vec<_>, Vec<_>) =
                proof.positions().into_iter().partition(|at| !proof.root_needs(*at));
            assert_eq!(of_root.len(), proof.size().count_ones() as usize, "{proof:?}");
            for wrong in below {
                let mut rows = stored.clone();
                rows.get_mut(&wrong).unwrap().fill(7);
                assert_eq!(proof.build(&rows), None, "{proof:?} with {wrong}");
            }
        }
    }

    #[test]
    fn a_statement_out_of_range_has_no_proof() {
        let (_, stored) = grow(5);
        for at in [0, 6, u64::MAX] {
            assert_eq!(Proof::Inclusion { position: at, size: 5 }.build(&stored), None);
            assert_eq!(Proof::Consistency { from: at, to: 5 }.build(&stored), None);
        }
    }

    #[test]
    fn a_proof_in_a_trillion_events_reads_fewer_than_a_hundred_rows() {
        assert!(Proof::Inclusion { position: 123_456_789, size: 1_000_000_000_000 }.positions().len() < 100);
    }

    #[test]
    fn a_frontier_of_the_wrong_length_is_refused() {
        assert_eq!(Frontier::from_bytes(&[0; 33]), None);
    }
}
