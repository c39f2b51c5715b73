//! The README and the manual: their examples run, and their links lead somewhere.

use std::path::Path;
use std::process::Stdio;

use tokio::process::Command;

use crate::support::*;

const README: &str = include_str!("../../README.md");

#[tokio::test]
async fn the_readmes_examples_take_a_new_user_from_signup_to_a_verified_log() {
    let (tenure, dir) = (env!("CARGO_BIN_EXE_tenure"), tempfile::tempdir().unwrap());
    let mut dev = Command::new(tenure);
    dev.args(["dev", "--demo", "--listen", "127.0.0.1:0"])
        .current_dir(&dir)
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    let _dev = dev.kill_on_drop(true).spawn().unwrap();
    let variables = dir.path().join(".tenure/env");
    eventually("tenure dev is up", async || std::fs::read_to_string(&variables).ok().filter(|text| !text.is_empty()))
        .await;

    let example = README.split("```bash\n").nth(1).unwrap().split("```").next().unwrap();
    let script = format!("set -euo pipefail\n{}", example.replace("cargo run -q --", &format!("'{tenure}'")));
    let output =
        Command::new("bash").args(["-c", &script]).current_dir(&dir).env("NO_PROXY", "*").output().await.unwrap();
    let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(output.status.success(), "{said}");

    let printed: Vec<Value> = serde_json::Deserializer::from_str(&said).into_iter().map_while(Result::ok).collect();
    let [allocation, audit_row, payload] = printed.as_slice() else { panic!("{said}") };
    assert!(text(allocation, "resource_name").contains(":gpuaas/allocation:"));
    assert_eq!(audit_row["target_id"], allocation["resource_name"]);
    assert_eq!((&payload["sku"], &payload["gpus"]), (&json!("h100"), &json!(2)));
}

#[test]
fn every_link_within_the_manual_leads_to_a_file() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = [root.to_owned(), root.join("docs")].into_iter().flat_map(|dir| dir.read_dir().unwrap());
    let pages = files.map(|file| file.unwrap().path()).filter(|path| path.extension().is_some_and(|kind| kind == "md"));
    let mut broken = Vec::new();
    for page in pages {
        for link in std::fs::read_to_string(&page).unwrap().split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            if !target.contains("://") && !page.with_file_name(target).exists() && !target.is_empty() {
                broken.push(format!("{}: {target}", page.display()));
            }
        }
    }
    assert_eq!(broken, [] as [String; 0]);
}
