use std::process::Stdio;

use tokio::io::{AsyncBufReadExt, BufReader};
use tokio::process::Command;

use super::command::{Desk, tenure};
use crate::support::*;

/// What `tail` prints, given that `meanwhile` happens once it says that it is following.
async fn printed(mut tail: Command, meanwhile: impl Future<Output = ()>) -> Vec<String> {
    let mut child = tail.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut said = BufReader::new(child.stderr.take().unwrap()).lines();
    let greeting = said.next_line().await.unwrap().unwrap();
    assert!(greeting.starts_with("Following"), "{greeting}");
    meanwhile.await;
    let ended = tokio::time::timeout(std::time::Duration::from_secs(60), child.wait_with_output()).await;
    String::from_utf8(ended.unwrap().unwrap().stdout).unwrap().lines().map(str::to_owned).collect()
}

#[tokio::test]
async fn tail_prints_the_new_events_that_match_over_http_or_from_nats() {
    let app = TestApp::new().await;
    let (acme, globex) = (app.org("acme").await, app.org("globex").await);
    app.subscribe().await.next_of(&acme.id).await;
    let (desk, args) = (Desk::new(&acme.owner), format!("events tail gpuaas.allocation.* -n 1 --org {}", acme.id));
    let from_nats = tenure(&std::env::temp_dir(), &format!("{args} --nats-url {} --after 7", app.nats.url()));
    for (name, tail) in [("http", desk.command(&args)), ("nats", from_nats)] {
        let meanwhile = async {
            globex.request(1).await.created();
            acme.new_project(name).await;
            acme.request(1).await.created();
        };
        assert_eq!(printed(tail, meanwhile).await, [app.stored(&acme.id).await.pop().unwrap()], "{name}");
    }
    let from_the_start = desk.succeeds("events tail --after 0 -n 3").await;
    assert_eq!(from_the_start.lines().collect::<Vec<_>>(), app.stored(&acme.id).await[..3]);
}

#[tokio::test]
async fn republish_sends_a_range_again_with_fresh_message_ids() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let (mut subscriber, stored) = (app.subscribe().await, app.stored(&acme.id).await);
    for _ in &stored {
        subscriber.next_of(&acme.id).await;
    }
    let desk = Desk::new(&acme.owner);
    let republish =
        format!("events republish --database-url {} --nats-url {}", app.settings.database.url, app.nats.url());
    desk.fails(&republish, "--org or --platform").await;
    desk.fails(&format!("{republish} --org {} --from 9", acme.id), "the log ends at position 4").await;
    assert!(desk.succeeds(&format!("{republish} --org {} --from 2 --to 3", acme.id)).await.contains("2 events"));
    for line in &stored[1..3] {
        let (message, event) = subscriber.next_of(&acme.id).await;
        assert_eq!(message.payload, line.as_bytes());
        assert_ne!(message.headers.unwrap().get("Nats-Msg-Id").unwrap().as_str(), event["id"]);
    }
}
