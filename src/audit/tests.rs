use serde_json::json;
use tenure_aggregates::LogId;
use uuid::Uuid;

use super::checkpoint::{Checkpoint, Signer, Untrusted, VerifierKeys};
use super::export_file::{Lines, decode};
use super::verify::verify;
use crate::auth::keys::KeyDirectory;
use tenure_store::tree::Frontier;

const LOG: LogId = LogId(Uuid::from_u128(7));

fn events(count: u64) -> Vec<String> {
    let event = |position| {
        let sequence = format!("{position:020}");
        json!({"source": LOG.source(), "sequence": sequence, "time": "2030-01-01T00:00:00Z", "data": "مرحبا 東京 🚀"})
    };
    (1..=count).map(|position| event(position).to_string()).collect()
}

fn checkpoint_of(events: &[String]) -> Checkpoint {
    let mut tree = Frontier::default();
    for (size, event) in (0..).zip(events) {
        tree.append(size, event.as_bytes());
    }
    let origin = format!("tenure/region-1{}", LOG.source());
    Checkpoint { origin, log: LOG, size: events.len() as u64, root: tree.root() }
}

fn check(file: impl AsRef<[u8]>, checkpoint: &Checkpoint, previous: Option<&Checkpoint>) -> Result<(), String> {
    verify(Lines::new(file.as_ref()).unwrap(), checkpoint, previous).map_err(|fault| fault.to_string())
}

fn signer(keys: &KeyDirectory) -> Signer {
    Signer::new(keys, &"region-1".parse().unwrap()).unwrap()
}

fn signed(keys: &KeyDirectory, checkpoint: &Checkpoint) -> String {
    String::from_utf8(signer(keys).sign(LOG, checkpoint.size, checkpoint.root).unwrap()).unwrap()
}

/// The text as Windows and its editors may leave it.
fn windows_forms(text: &str) -> Vec<Vec<u8>> {
    let crlf = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{crlf}\r\n \r\n");
    vec![
        text.trim_end().into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        crlf.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        crlf.into(),
    ]
}

#[test]
fn an_export_verifies_after_passing_through_windows() {
    let events = events(5);
    for file in windows_forms(&(events.join("\n") + "\n")) {
        assert_eq!(check(file, &checkpoint_of(&events), None), Ok(()));
    }
    assert_eq!(check("", &checkpoint_of(&[]), None), Ok(()));
}

#[test]
fn changing_any_one_byte_fails() {
    let events = events(3);
    let (file, checkpoint) = ((events.join("\n") + "\n").into_bytes(), checkpoint_of(&events));
    for (at, bit) in (0..file.len()).flat_map(|at| [(at, 0x01), (at, 0x20), (at, 0x80)]) {
        let mut changed = file.clone();
        changed[at] ^= bit;
        assert!(check(changed, &checkpoint, None).is_err(), "byte {at}, bit {bit:#x}");
    }
}

#[test]
fn the_first_line_at_fault_is_named() {
    let checkpoint = checkpoint_of(&events(5));
    let fails = |damage: fn(&mut Vec<String>), expected: &str| {
        let mut lines = events(5);
        damage(&mut lines);
        let message = check(lines.join("\n"), &checkpoint, None).unwrap_err();
        assert!(message.starts_with(expected), "{message}");
    };
    fails(|lines| drop(lines.remove(2)), "line 3: expected position 3 and found 4");
    fails(|lines| lines.insert(2, lines[1].clone()), "line 3: expected position 3 and found 2");
    fails(|lines| lines.swap(1, 3), "line 2: expected position 2 and found 4");
    fails(|lines| lines.insert(1, String::new()), "line 2: it is blank");
    fails(|lines| lines.truncate(3), "line 4: the file ends here");
    fails(|lines| lines[4].truncate(40), "line 5: it is cut off");
    fails(|lines| *lines = events(6), "line 6: the checkpoint covers only 5");
    fails(|lines| lines[3] = lines[3].replace("/orgs/0", "/orgs/1"), "line 4: it is an event of /orgs/1");
    fails(|lines| lines[3] = lines[3].replace("2030", "2029"), "line 4: its time is before");
    fails(|lines| lines[0] = "x".repeat(2 << 20), "line 1: it is longer");
    fails(|lines| lines[3].push(' '), "the events do not match the checkpoint's root: at least one of lines 1 to 5");
}

#[test]
fn a_previous_checkpoint_shows_growth_exposes_a_rewrite_and_narrows_down_damage() {
    let mut lines = events(7);
    let (earlier, honest) = (checkpoint_of(&lines[..4]), checkpoint_of(&lines));
    for previous in [&earlier, &honest, &checkpoint_of(&[])] {
        assert_eq!(check(lines.join("\n"), &honest, Some(previous)), Ok(()));
    }
    assert!(check(lines[..4].join("\n"), &earlier, Some(&honest)).unwrap_err().starts_with("history shrank"));
    let other = Checkpoint { origin: "tenure/region-1/platform".into(), ..earlier.clone() };
    assert!(check(lines.join("\n"), &honest, Some(&other)).unwrap_err().contains("another log"));

    lines[5] = lines[5].replace("東京", "京都");
    assert!(check(lines.join("\n"), &honest, Some(&earlier)).unwrap_err().contains("lines 5 to 7"));
    lines[1] = lines[1].replace("東京", "京都");
    assert!(check(lines.join("\n"), &honest, Some(&earlier)).unwrap_err().contains("lines 1 to 4"));
    let resigned = checkpoint_of(&lines);
    assert_eq!(check(lines.join("\n"), &resigned, None), Ok(()));
    assert!(check(lines.join("\n"), &resigned, Some(&earlier)).unwrap_err().starts_with("history was rewritten"));
}

#[test]
fn a_checkpoint_opens_only_unchanged_and_with_its_own_key() {
    let dir = tempfile::tempdir().unwrap();
    let [ours, theirs] = ["a", "b"].map(|name| KeyDirectory::generate(dir.path().join(name)).unwrap());
    let (keys, checkpoint) = (VerifierKeys::parse(&signer(&ours).verifier_keys()).unwrap(), checkpoint_of(&events(5)));
    let note = signed(&ours, &checkpoint);

    let mut forms = windows_forms(&note);
    forms.push(note.replace('—', "ΓÇö").into());
    for form in forms {
        let text = std::io::read_to_string(decode(&form[..]).unwrap()).unwrap();
        assert_eq!(keys.open(&text).as_ref(), Ok(&checkpoint));
    }
    assert_eq!(keys.open(&note.replace("\n5\n", "\n4\n")), Err(Untrusted::BadSignature));
    assert_eq!(keys.open(&signed(&theirs, &checkpoint)), Err(Untrusted::OtherKey));
    assert_eq!(keys.open(r#"{"code":"not_found"}"#), Err(Untrusted::NotACheckpoint));
    assert!(VerifierKeys::parse("").is_err() && VerifierKeys::parse("a+b+c").is_err());
}

#[test]
fn old_and_new_verifier_keys_open_old_and_new_checkpoints_after_a_rotation() {
    let dir = tempfile::tempdir().unwrap();
    let (keys, checkpoint) = (KeyDirectory::generate(dir.path()).unwrap(), checkpoint_of(&events(2)));
    let (old_key, old_note) = (signer(&keys).verifier_keys(), signed(&keys, &checkpoint));
    KeyDirectory::rotate(dir.path()).unwrap();
    assert_eq!(signer(&keys).verifier_keys(), old_key);

    KeyDirectory::add_checkpoint_key(dir.path()).unwrap();
    let (new_keys, new_note) = (signer(&keys).verifier_keys(), signed(&keys, &checkpoint));
    assert_eq!(new_keys.lines().count(), 2);
    for (key, note) in [(&old_key, &new_note), (&new_keys, &old_note), (&format!("{new_keys}{old_key}"), &new_note)] {
        assert_eq!(VerifierKeys::parse(key).unwrap().open(note).as_ref(), Ok(&checkpoint));
    }
}
