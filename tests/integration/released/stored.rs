//! What must be true of a release's database and exports, in every later version.

use sqlx::{AssertSqlSafe, Connection, PgConnection};
use tenure::store::database;
use uuid::Uuid;

use super::{LOGS, Release};
use crate::audit::command::{Desk, tenure};
use crate::support::app::Cluster;
use crate::support::*;

impl Release {
    pub async fn assert_exports_work(&self) {
        for log in LOGS {
            let run = async |args| {
                let output = tenure(&self.0.join(log), args).output().await.unwrap();
                assert!(output.status.success(), "{:?} {args}: {}", self.0, String::from_utf8_lossy(&output.stderr));
                output.stdout
            };
            run("audit verify events.ndjson --checkpoint checkpoint --key verifier-key").await;
            let state = serde_json::from_slice(&run("audit replay events.ndjson").await).unwrap();
            assert_keeps(&self.json(&format!("{log}/state.json")), &state, log);
        }
    }

    pub async fn assert_database_works(&self) {
        let app = self.restore().await;
        let stored = sqlx::query_scalar("SELECT DISTINCT type FROM events");
        let stored: Vec<String> = stored.fetch_all(&app.pool).await.unwrap();
        for event_type in self.json("asyncapi.json")["channels"].as_object().unwrap().keys() {
            assert!(stored.contains(event_type), "{:?} has no {event_type}", self.0);
        }
        app.assert_read_models_equal_the_events().await;

        let (owner, state) = (app.user("acme-owner"), self.json("tenant/state.json"));
        for (path, answer) in self.json("answers.json").as_object().unwrap() {
            assert_keeps(answer, &owner.get(path).await.ok(), path);
        }
        let org = text(&state, "org_id");
        let past = format!("/orgs/{org}/state?as_of={}", state["position"]);
        assert_keeps(&state, &owner.get(&past).await.ok(), &past);

        let made = owner.post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await.created();
        owner.get(&format!("/allocations/{}", text(&made, "id"))).await.ok();
        app.org("newcomer").await;
        app.assert_read_models_equal_the_events().await;
        for (log, flag) in LOGS.into_iter().zip(["--platform".to_owned(), format!("--org {org}")]) {
            self.assert_only_grew(&app, log, &flag).await;
        }
    }

    /// A service on the release's database, with new keys.
    async fn restore(&self) -> TestApp {
        let (cluster, name) = (Cluster::shared().await, format!("released_{}", Uuid::now_v7().simple()));
        cluster.postgres.ensure_database(&name).await.unwrap();
        let url = cluster.postgres.url(&name);
        let mut db = PgConnection::connect(&url).await.unwrap();
        sqlx::raw_sql(AssertSqlSafe(self.read("database.sql"))).execute(&mut db).await.unwrap();
        database::migrate(&url).await.unwrap_or_else(|error| panic!("{:?}: {error:#}", self.0));
        TestApp::with(cluster, |settings| settings.database.url = url).await
    }

    /// Today's export has the released one's bytes and more, and the released checkpoint agrees.
    async fn assert_only_grew(&self, app: &TestApp, log: &str, flag: &str) {
        let (desk, released) = (Desk::new(&app.staff("auditor")), |name| self.read(&format!("{log}/{name}")));
        desk.succeeds(&format!("audit export {flag} -o now")).await;
        let added = desk.read("now/events.ndjson").strip_prefix(&released("events.ndjson")).map(str::len);
        assert!(added > Some(0), "the {log}'s log of {:?} did not just grow", self.0);
        desk.write("checkpoint", released("checkpoint"));
        desk.write("key", released("verifier-key"));
        let files = "now/events.ndjson --checkpoint now/checkpoint --key now/verifier-key";
        desk.succeeds(&format!("audit verify {files} --previous checkpoint --key key")).await;
    }
}

/// Fails unless `now` says all that `then` said. It may have more fields.
fn assert_keeps(then: &Value, now: &Value, at: &str) {
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => {
            for (name, then) in then {
                let at = format!("{at}.{name}");
                assert_keeps(then, now.get(name).unwrap_or_else(|| panic!("{at} is gone")), &at);
            }
        }
        (Value::Array(then), Value::Array(now)) if then.len() == now.len() => {
            then.iter().zip(now).for_each(|(then, now)| assert_keeps(then, now, &format!("{at}[]")));
        }
        _ => assert_eq!(now, then, "{at}"),
    }
}
