//! An auditor's files: the events, the checkpoint and the verifier key, as the first release wrote them.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use tenure::audit::checkpoint::{Checkpoint, VerifierKeys};
use tenure::audit::export_file::Lines;
use tenure::audit::state::StateWriter;
use tenure::audit::tree::Frontier;
use tenure::audit::verify::verify;
use tenure_aggregates::Envelope;

use super::{damage, seeded};
use crate::released::Release;
use crate::support::Value;

fn file(name: &str) -> String {
    Release::all()[0].read(&format!("tenant/{name}"))
}

static KEY: LazyLock<String> = LazyLock::new(|| file("verifier-key"));
static NOTE: LazyLock<String> = LazyLock::new(|| file("checkpoint"));
static SIGNED: LazyLock<Checkpoint> = LazyLock::new(|| open(&KEY, &NOTE).unwrap());
static EVENTS: LazyLock<Vec<String>> = LazyLock::new(|| file("events.ndjson").lines().map(String::from).collect());

/// How many events are verified: few, so that an edit often lands where two meet.
const FEW: usize = 3;

fn open(key: &str, note: &str) -> Option<Checkpoint> {
    VerifierKeys::parse(key).ok()?.open(note).ok()
}

fn verifies(export: &[u8]) -> bool {
    let mut tree = Frontier::default();
    for (size, event) in (0..).zip(&EVENTS[..FEW]) {
        tree.append(size, event.as_bytes());
    }
    let checkpoint = Checkpoint { size: FEW as u64, root: tree.root(), ..SIGNED.clone() };
    verify(Lines::new(export).unwrap(), &checkpoint, None).is_ok()
}

/// Whether the bytes are the events in order, with nothing else but a mark in front and white space after each.
fn is_intact(export: &[u8]) -> bool {
    let text = String::from_utf8_lossy(export);
    text.trim_start_matches('\u{feff}').trim_ascii_end().lines().map(str::trim_ascii_end).eq(&EVENTS[..FEW])
}

fn replay(events: impl Iterator<Item = String>) -> Option<String> {
    let mut state = StateWriter::new(SIGNED.log);
    for event in events {
        state.fold(&serde_json::from_str::<Envelope>(&event).ok()?).ok()?;
    }
    state.finish().ok()
}

/// The index of an event, and that event with one of its values swapped.
fn damaged_event() -> impl Strategy<Value = (usize, Value)> {
    (0..EVENTS.len()).prop_flat_map(|at| (Just(at), damage::value(&serde_json::from_str(&EVENTS[at]).unwrap())))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_changed_export_never_verifies(export in damage::bytes([EVENTS[..FEW].join("\n") + "\n"])) {
        prop_assert!(is_intact(&export) || !verifies(&export));
    }

    #[test]
    fn a_changed_export_never_verifies_in_any_encoding(at: Index, bit in 0..8u8, encoding in 0..4usize) {
        let mut export = damage::encodings(&EVENTS[..FEW].join("\r\n"))[encoding].clone();
        prop_assert!(verifies(&export));
        *at.get_mut(&mut export) ^= 1 << bit;
        prop_assert!(!verifies(&export));
    }

    #[test]
    fn only_the_signed_events_in_their_order_verify(order in prop::collection::vec(0..=FEW, 0..=FEW + 1)) {
        let export: Vec<_> = order.iter().map(|&at| EVENTS[at].as_str()).collect();
        prop_assert_eq!(verifies(export.join("\n").as_bytes()), order.into_iter().eq(0..FEW));
    }

    #[test]
    fn a_damaged_checkpoint_says_what_was_signed_or_does_not_open(note in damage::text([NOTE.as_str()])) {
        prop_assert!(open(&KEY, &note).is_none_or(|opened| opened == *SIGNED));
    }

    #[test]
    fn a_changed_verifier_key_opens_nothing(key in damage::text([KEY.as_str()])) {
        let is_there = key.split_whitespace().any(|word| word.eq_ignore_ascii_case(KEY.trim()));
        prop_assert!(is_there || open(&key, &NOTE).is_none());
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn replaying_a_damaged_event_fails_or_gives_a_whole_document((at, event) in damaged_event()) {
        let mut events = EVENTS.clone();
        events[at] = event.to_string();
        if let Some(state) = replay(events.into_iter()) {
            prop_assert_eq!(&serde_json::from_str::<Value>(&state).unwrap()["position"], EVENTS.len());
        }
    }
}
