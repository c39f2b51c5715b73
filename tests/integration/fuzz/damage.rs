//! Turns valid samples into nearly valid ones, which get further into a parser than random bytes do.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{Value, json};

/// What means something to one of the parsers, or to something behind it.
#[rustfmt::skip]
const TOKENS: &[&str] = &[
    ":", "*", "/", "%", "%2F", "%2f", "%00", "=", "&", "+", "-", ".", " ", "\n", "\r", "\r\n", "\0", "\"", "'", "\\",
    "\\u0000", "\\ud800", "{", "}", "[", "]", ",", "null", "0", "9", "60", "1e999", "9223372036854775808", "Z", "T",
    "é", "İ", "٣", "🚀", "\u{feff}", "\u{202e}", "—", "platform",
];

#[derive(Debug, Clone)]
enum Edit {
    Flip(u8),
    Insert(&'static str),
    Overwrite(&'static str),
    Remove(usize),
    Repeat(usize),
    Truncate,
}

impl Edit {
    fn any() -> impl Strategy<Value = Self> {
        prop_oneof![
            3 => (0..8u8).prop_map(Self::Flip),
            3 => select(TOKENS).prop_map(Self::Insert),
            3 => select(TOKENS).prop_map(Self::Overwrite),
            2 => (1..40usize).prop_map(Self::Remove),
            2 => (1..40usize).prop_map(Self::Repeat),
            1 => Just(Self::Truncate),
        ]
    }

    fn apply(&self, bytes: &mut Vec<u8>, at: Index) {
        let at = at.index(bytes.len() + 1);
        let span = |length: usize| at..bytes.len().min(at + length);
        let (gone, put) = match *self {
            Self::Flip(bit) => (span(1), bytes[span(1)].iter().map(|byte| byte ^ (1 << bit)).collect()),
            Self::Insert(token) => (span(0), token.into()),
            Self::Overwrite(token) => (span(token.len()), token.into()),
            Self::Remove(length) => (span(length), Vec::new()),
            Self::Repeat(length) => (span(0), bytes[span(length)].to_vec()),
            Self::Truncate => (span(bytes.len()), Vec::new()),
        };
        bytes.splice(gone, put);
    }
}

/// One of the samples after up to three edits, and now and then mere noise.
pub fn bytes<T: Into<Vec<u8>>>(samples: impl IntoIterator<Item = T>) -> BoxedStrategy<Vec<u8>> {
    let samples: Vec<Vec<u8>> = samples.into_iter().map(Into::into).collect();
    let edited = (select(samples), vec((Edit::any(), any::<Index>()), 0..=3)).prop_map(|(mut bytes, edits)| {
        edits.into_iter().for_each(|(edit, at)| edit.apply(&mut bytes, at));
        bytes
    });
    prop_oneof![9 => edited, 1 => vec(any::<u8>(), 0..200)].boxed()
}

pub fn text<T: Into<Vec<u8>>>(samples: impl IntoIterator<Item = T>) -> BoxedStrategy<String> {
    bytes(samples).prop_map(|bytes| String::from_utf8_lossy(&bytes).into_owned()).boxed()
}

/// The sample with one value, at any depth, swapped for an awkward one. It is still JSON.
pub fn value(sample: &Value) -> BoxedStrategy<Value> {
    let nested = |depth: u32| (0..depth).fold(json!(1), |inner, _| json!({ "a": inner }));
    let awkward = json!([
        null, true, 0, -1, 1.5, 1e308, 1u64 << 31, 1u64 << 32, i64::MIN, i64::MAX, u64::MAX, "", " ", "\0", "🚀",
        "x".repeat(5000), "00000000-0000-0000-0000-000000000000", "0001-01-01T00:00:00Z", "9999-12-31T23:59:60Z",
        [], [[]], [null], {}, { "\0": 1 }, nested(30), nested(40),
    ]);
    let (sample, awkward) = (sample.clone(), awkward.as_array().unwrap().clone());
    let swapped = (select(pointers(&sample, "")), select(awkward)).prop_map(move |(pointer, awkward)| {
        let mut value = sample.clone();
        *value.pointer_mut(&pointer).unwrap() = awkward;
        value
    });
    swapped.boxed()
}

fn pointers(value: &Value, at: &str) -> Vec<String> {
    let fields = value.as_object().into_iter().flatten().map(|(name, field)| (name.clone(), field));
    let items = value.as_array().into_iter().flatten().enumerate().map(|(index, item)| (index.to_string(), item));
    let below = fields.chain(items).flat_map(|(step, inner)| pointers(inner, &format!("{at}/{step}")));
    below.chain([at.to_owned()]).collect()
}

/// The text in each encoding that bodies and exports may have.
pub fn encodings(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{feff}{text}");
    let utf16 = |unit: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(unit).collect();
    [text.into(), marked.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
}
