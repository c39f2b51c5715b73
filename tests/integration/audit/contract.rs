//! The AsyncAPI document, as AsyncAPI's own parser and a JSON Schema validator see it.

use std::process::Stdio;

use reqwest::Method;
use tokio::io::AsyncWriteExt;
use tokio::process::Command;

use crate::support::*;

/// What is wrong with the document that the service serves, or with these events by that document.
pub async fn problems(app: &TestApp, events: &[Value]) -> Vec<String> {
    let document = Reply::to(app.anonymous().at_root(Method::GET, "/asyncapi.json")).await.ok();
    let mut node = Command::new("node");
    node.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/node/asyncapi.js"));
    let mut child = node.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("scripts/test installs Node.js");
    let input = json!({ "document": document, "events": events }).to_string();
    child.stdin.take().unwrap().write_all(input.as_bytes()).await.unwrap();
    serde_json::from_slice(&child.wait_with_output().await.unwrap().stdout).unwrap()
}

#[test]
fn the_asyncapi_document_is_up_to_date() {
    assert_generated("asyncapi/tenure.json", &format!("{:#}\n", tenure::asyncapi::document()));
}

#[tokio::test]
async fn the_parser_accepts_the_document_and_its_schemas_refuse_a_wrong_event() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    acme.request(2).await.created();
    let event = app.stored(&acme.id).await.pop().unwrap();
    let changes = [("\"gpus\":2", "\"gpus\":\"2\""), ("\"result\":\"success\"", "\"result\":\"fine\""), ("", "")];
    let events = changes.map(|(from, to)| serde_json::from_str(&event.replace(from, to)).unwrap());
    let problems = problems(&app, &events).await;
    assert_eq!(problems.len(), 2, "{problems:#?}");
    assert!(problems[0].contains("payload/gpus") && problems[1].contains("audit/result"), "{problems:#?}");
}
