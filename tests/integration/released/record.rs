//! Makes a release's folder, from the story that uses every event type.

use std::fs;
use std::io::Write;

use reqwest::Method;
use tokio::process::Command;

use super::{LOGS, Release};
use crate::audit::command::Desk;
use crate::audit::scenario::{Stage, story};
use crate::support::*;

/// Lines of a dump that tie it to one version of PostgreSQL or of `psql`.
const UNPORTABLE: [&str; 4] = ["\\restrict ", "\\unrestrict ", "SET transaction_timeout ", "-- Dumped "];

impl Release {
    pub async fn record(&self) {
        let stage = Stage::new().await;
        story::tell(&stage).await;
        story::erase_mia(&stage).await;

        for name in ["openapi.json", "asyncapi.json"] {
            self.write(name, format!("{:#}\n", document(&stage.app, name).await));
        }
        self.write("answers.json", format!("{:#}\n", answers(&stage.org).await));
        let desk = Desk::new(&stage.auditor);
        for (log, flag) in LOGS.into_iter().zip(["--platform".to_owned(), format!("--org {}", stage.org.id)]) {
            desk.succeeds(&format!("audit export {flag} -o {log}")).await;
            for file in ["events.ndjson", "checkpoint", "verifier-key"].map(|name| format!("{log}/{name}")) {
                self.write(&file, desk.read(&file));
            }
            self.write(&format!("{log}/state.json"), desk.succeeds(&format!("audit replay {log}/events.ndjson")).await);
        }

        let dump = dump(&stage.app).await;
        let private = ["PRIVATE KEY", env!("CARGO_MANIFEST_DIR"), "\n\\"].map(String::from);
        for text in private.iter().chain(&*stage.secrets.borrow()) {
            assert!(!dump.contains(text), "the dump holds {text:?}");
        }
        self.write("database.sql", dump);
    }

    fn write(&self, name: &str, contents: String) {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        let created = fs::File::create_new(&path);
        let mut file =
            created.unwrap_or_else(|error| panic!("a release's files are never replaced: {path:?}: {error}"));
        file.write_all(contents.as_bytes()).unwrap();
    }
}

pub async fn document(app: &TestApp, name: &str) -> Value {
    Reply::to(app.anonymous().at_root(Method::GET, &format!("/{name}"))).await.ok()
}

/// What the tenant's owner is told, by path, of things that the passing of time does not change.
async fn answers(org: &Org) -> Value {
    let lists = ["", "/projects", "/members", "/policies", "/allocations?status=released"];
    let paths = lists.map(|rest| format!("{}{rest}", org.path)).into_iter().chain(["/me".into(), "/skus".into()]);
    let mut answers = json!({});
    for path in paths {
        answers[&path] = org.owner.get(&path).await.ok();
    }
    answers
}

/// Plain SQL, with `INSERT` for `COPY`, so that any client can run it.
async fn dump(app: &TestApp) -> String {
    let mut pg_dump = Command::new(app.cluster.postgres.program("pg_dump"));
    pg_dump.args(["--no-owner", "--no-privileges", "--rows-per-insert=1000", &app.settings.database.url]);
    let output = pg_dump.output().await.unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let is_portable = |line: &&str| !UNPORTABLE.iter().any(|start| line.starts_with(start));
    str::from_utf8(&output.stdout).unwrap().split_inclusive('\n').filter(is_portable).collect()
}

#[test]
#[should_panic(expected = "a release's files are never replaced")]
fn recording_refuses_to_replace_a_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("database.sql"), "released").unwrap();
    Release(folder.path().into()).write("database.sql", "newer".into());
}
