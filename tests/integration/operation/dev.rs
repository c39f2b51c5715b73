//! `tenure dev`, as a process.

use std::path::Path;

use reqwest::Method;
use rustix::process::Signal;
use tenure::dev::servers::free_port;

use crate::support::site::{Process, listens};
use crate::support::*;

fn dev(dir: &Path, port: u16, variables: &[(&str, &str)]) -> Process {
    let args = ["dev", "--data-dir", dir.to_str().unwrap(), "--listen", &format!("127.0.0.1:{port}")];
    Process::start(&args, variables.iter().copied())
}

/// The URLs of NATS and PostgreSQL, once it has printed them.
async fn servers(dev: &Process) -> [String; 2] {
    dev.says("Keys").await;
    let said = dev.said();
    let url = |scheme| said.split_whitespace().find(|word| word.starts_with(scheme)).unwrap().to_owned();
    [url("nats://"), url("postgres://")]
}

#[tokio::test]
async fn it_has_its_data_after_kill_9_and_takes_its_servers_with_it_on_sigterm() {
    let (dir, port) = (tempfile::tempdir().unwrap(), free_port().unwrap());
    let url = format!("http://127.0.0.1:{port}");
    let killed = dev(dir.path(), port, &[]);
    let orphans = servers(&killed).await;
    let token = Client::new(&url, None).at_root(Method::POST, "/dev/token").json(&json!({ "sub": "owner" }));
    let owner = Client::new(&url, Some(&text(&Reply::to(token).await.ok(), "access_token")));
    let org = owner.post("/auth/signup", json!({})).await.created()["org"].take();
    killed.signal(Signal::KILL);
    assert_eq!(killed.ended().await, None);

    let again = dev(dir.path(), port, &[]);
    let current = servers(&again).await;
    assert_eq!(owner.get(&format!("/orgs/{}", text(&org, "id"))).await.ok(), org);
    dev(dir.path(), 0, &[]).fails_saying("another `tenure dev`").await;

    again.stop().await;
    for url in orphans.iter().chain(&current).chain([&url]) {
        assert!(!listens(url).await, "{url} is still served");
    }
}

#[tokio::test]
async fn a_taken_port_gets_a_message_that_says_what_to_do() {
    let (dir, taken) = (tempfile::tempdir().unwrap(), std::net::TcpListener::bind("127.0.0.1:0").unwrap());
    let address = taken.local_addr().unwrap();
    let said = dev(dir.path(), address.port(), &[]).fails_saying("choose another with --listen").await;
    assert!(said.contains(&address.to_string()), "{said}");
}

#[tokio::test]
async fn a_missing_server_gets_a_message_that_says_how_to_install_it() {
    let dir = tempfile::tempdir().unwrap();
    let nowhere = [("TENURE_SERVERS_PATH", dir.path().to_str().unwrap())];
    let said = dev(dir.path(), 0, &nowhere).fails_saying("Run scripts/dev").await;
    assert!(said.contains("apt-get install") && said.contains("brew install"), "{said}");
}
