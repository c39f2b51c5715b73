//! Holds today's code to what each release left in `tests/released/`.

mod breaks;
mod record;
mod stored;

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::*;

/// The folders of a release's exports.
const LOGS: [&str; 2] = ["platform", "tenant"];

/// One release's folder.
pub struct Release(PathBuf);

impl Release {
    pub fn all() -> Vec<Self> {
        let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released")).unwrap();
        let mut folders: Vec<_> = entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()).collect();
        folders.sort();
        assert!(!folders.is_empty(), "run scripts/release-fixtures");
        folders.into_iter().map(Self).collect()
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).unwrap_or_else(|error| panic!("{:?} in {name}: {error}", self.0))
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }
}

#[tokio::test]
async fn every_released_database_migrates_serves_its_data_and_takes_a_command() {
    for release in Release::all() {
        release.assert_database_works().await;
    }
}

#[tokio::test]
async fn every_released_export_verifies_and_replays() {
    for release in Release::all() {
        release.assert_exports_work().await;
    }
}

#[tokio::test]
async fn the_api_documents_break_nothing_that_was_released() {
    let app = TestApp::new().await;
    let (routes, events) =
        (record::document(&app, "openapi.json").await, record::document(&app, "asyncapi.json").await);
    for release in Release::all() {
        let mut found = breaks::in_routes(&release.json("openapi.json"), &routes);
        found.extend(breaks::in_events(&release.json("asyncapi.json"), &events));
        assert!(found.is_empty(), "programs written against {:?} would break: {found:#?}", release.0);
    }
}

/// `scripts/release-fixtures` is this test, with a folder to keep.
#[tokio::test]
async fn a_release_recorded_now_works_as_released_ones_must() {
    let scratch = tempfile::tempdir().unwrap();
    let release = Release(std::env::var_os("TENURE_RELEASE_DIR").map_or(scratch.path().into(), PathBuf::from));
    release.record().await;
    release.assert_exports_work().await;
    release.assert_database_works().await;
}
