//! The example operator, which the demo also runs.

use tenure::dev::demo::{self, operator};

use super::{column, runtime_usage};
use crate::support::*;

async fn becomes(client: &Client, path: &str, status: &str) -> Value {
    let check = async || Some(client.get(path).await.ok()).filter(|found| found["status"] == status);
    eventually(&format!("{path} is {status}"), check).await
}

#[tokio::test]
async fn the_example_operator_runs_a_runtime_to_its_end_and_then_stops() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let (rt, owner) = (app.runtime(&org, "slurm", json!({})).await, &org.owner);
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, rt.identity.to_string()).unwrap();

    let tenant = async {
        let attachment = rt.one("attachments", &rt.attach(&org.project).await.created());
        let allocation = app.active_allocation(owner, &org.project, 2).await;
        becomes(owner, &attachment, "attached").await;
        assert_eq!(owner.get(&rt.path).await.ok()["status"], "running");
        let worker = rt.one("workers", &rt.lend(owner, &allocation).await.created());
        let submit = async |seconds: u32| {
            let work = json!({ "name": "train", "spec": { "gpus": 2, "seconds": seconds } });
            rt.one("submissions", &owner.post(&rt.queue(&org.project), work).await.created())
        };
        let (endless, brief) = (submit(100_000).await, submit(1).await);
        assert_eq!(becomes(owner, &brief, "succeeded").await["gpu_seconds"], 2);
        becomes(owner, &worker, "active").await;
        owner.delete(&rt.path).await.expect(202);
        becomes(owner, &rt.path, "deleted").await;
        owner.get(&endless).await.ok()
    };
    let (stopped, cut_short) = tokio::join!(operator::run(&app.url, file.path()), tenant);
    stopped.unwrap();
    assert!(cut_short["status"] == "cancelled" && cut_short["gpu_seconds"].as_u64() >= Some(2), "{cut_short}");
    assert_eq!(column(&owner.list(&rt.all("workers")).await, "status"), ["removed"]);

    let refused = operator::run(&app.url, file.path()).await.unwrap_err();
    assert!(refused.to_string().contains("refuses this identity"), "{refused}");
}

#[tokio::test]
async fn the_demos_operator_gives_the_sample_tenant_usage_of_both_kinds() {
    let (app, dir) = (TestApp::new().await, tempfile::tempdir().unwrap());
    demo::seed_once(dir.path(), &app.settings).await.unwrap();
    demo::start_operator(&app.service, dir.path());

    let owner = app.user(demo::OWNER);
    let id = text(&owner.get("/me").await.ok()["memberships"][0], "org_id");
    let org = Org { path: format!("/orgs/{id}"), id, project: String::new(), owner, owner_id: String::new() };
    let charged = async || runtime_usage(&org, "").await.pop().filter(|line| line["submitted_gpu_seconds"] == 6.0);
    let line = eventually("the sample work is done", charged).await;
    assert!(line["lent_gpu_seconds"].as_f64() > Some(0.0), "{line}");
}
