use std::os::unix::fs::PermissionsExt;

use base64::prelude::*;
use tempfile::tempdir;

use super::*;

fn kids(keys: &KeyDirectory) -> Vec<String> {
    keys.keyring().trusted_keys().map(|key| key.kid.clone()).collect()
}

#[test]
fn generating_makes_private_files_and_never_replaces_them() {
    let parent = tempdir().unwrap();
    let dir = parent.path().join("keys");
    assert!(matches!(KeyDirectory::open(&dir), Err(KeyError::Missing(_))));
    assert!(matches!(KeyDirectory::rotate(&dir), Err(KeyError::Missing(_))));

    let first = KeyDirectory::generate(&dir).unwrap().signing_kid();
    assert_eq!(KeyDirectory::generate(&dir).unwrap().signing_kid(), first);
    KeyDirectory::rotate(&dir).unwrap();
    let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    assert_eq!((mode(&dir), mode(&file::path_in(&dir))), (0o700, 0o600));
}

#[test]
fn a_running_replica_follows_a_rotation_and_keeps_what_came_before() {
    let dir = tempdir().unwrap();
    let replica = KeyDirectory::generate(&dir).unwrap();
    let (kid, seeds) = (replica.signing_kid(), replica.checkpoint_seeds());
    let before = replica.seal("row", b"before");

    let rotated = KeyDirectory::rotate(&dir).unwrap();
    assert_eq!(replica.unseal("row", &rotated.seal("row", b"after")).unwrap(), b"after");
    assert_eq!(replica.unseal("row", &before).unwrap(), b"before");
    assert_eq!(kids(&replica), [rotated.signing_kid(), kid]);
    assert_eq!(replica.checkpoint_seeds(), seeds);

    KeyDirectory::add_checkpoint_key(&dir).unwrap();
    assert!(matches!(replica.checkpoint_seeds()[..], [old, new] if old == seeds[0] && new != old));
}

#[test]
fn rotations_at_the_same_time_lose_no_key() {
    let dir = tempdir().unwrap();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| KeyDirectory::generate(&dir).and_then(|_| KeyDirectory::rotate(&dir)).unwrap());
        }
    });
    assert_eq!(kids(&KeyDirectory::open(&dir).unwrap()).len(), 5);
}

#[test]
fn a_sealed_value_opens_only_whole_and_in_its_own_context() {
    let dir = tempdir().unwrap();
    let keys = KeyDirectory::generate(&dir).unwrap();
    let sealed = keys.seal("row", b"secret");
    assert_eq!(keys.unseal("another row", &sealed), Err(UnsealError));
    for index in 0..sealed.len() {
        let mut changed = sealed.clone();
        changed[index] ^= 1;
        assert_eq!(keys.unseal("row", &changed), Err(UnsealError));
        assert_eq!(keys.unseal("row", &sealed[..index]), Err(UnsealError));
    }
}

#[test]
fn a_damaged_file_is_reported_and_left_alone_while_replicas_carry_on() {
    let dir = tempdir().unwrap();
    let replica = KeyDirectory::generate(&dir).unwrap();
    let kid = replica.signing_kid();

    fs::write(file::path_in(dir.path()), "{").unwrap();
    assert!(matches!(KeyDirectory::generate(&dir), Err(KeyError::Damaged { .. })));
    assert_eq!(replica.signing_kid(), kid);

    fs::write(file::path_in(dir.path()), r#"{"format": 2}"#).unwrap();
    assert!(matches!(KeyDirectory::rotate(&dir), Err(KeyError::UnknownFormat { format: 2, .. })));
}

/// Deployments hold files and sealed values like these, so the expected values must never change.
#[test]
fn format_1_stays_readable() {
    let key = |id: u8| json!({"id": id, "created_at": 1_767_225_600, "secret": BASE64_STANDARD.encode([id; 32])});
    let contents = json!({
        "format": 1, "token_keys": [key(1), key(2)], "encryption_keys": [key(3)], "checkpoint_keys": [key(4)],
    });
    let dir = tempdir().unwrap();
    fs::write(file::path_in(dir.path()), contents.to_string()).unwrap();
    let keys = KeyDirectory::open(&dir).unwrap();

    // The first token key was replaced long ago, so it is no longer trusted.
    assert_eq!(kids(&keys), ["tenure-ajgD1fBZkCocba-8"]);
    assert_eq!(keys.checkpoint_seeds(), [[4; 32]]);
    let sealed = BASE64_STANDARD.decode("AQAAAAMJCQkJCQkJCQkJCQl3bQ6p6wlJscJZ7opCmQLMNuaJqPVo").unwrap();
    assert_eq!(keys.unseal("row", &sealed).unwrap(), b"secret");
}
