//! The shared runtimes' lines of the usage report.

use chrono::TimeDelta;
use tenure_aggregates::Timestamp;

use super::runtime_usage;
use crate::allocations::usage::{gpu_seconds, time};
use crate::support::*;

#[tokio::test]
async fn lent_time_is_a_share_of_the_allocations_usage_and_is_not_added_to_it() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let rt = app.runtime(&org, "slurm", json!({})).await;
    rt.admit(&org.project).await;
    let allocation = app.active_allocation(&org.owner, &org.project, 4).await;
    let worker = rt.one("workers", &rt.lend(&org.owner, &allocation).await.created());
    assert!(runtime_usage(&org, "").await.is_empty());
    let start = time(&rt.report(&worker, "active").await.ok(), "updated_at");
    let running = org.owner.get(&format!("{}/usage", org.path)).await.ok();
    assert_eq!(running["shared_runtimes"][0]["lent_gpu_seconds"], gpu_seconds(4, time(&running, "to") - start));

    let released = org.release(&allocation).await.ok();
    let stop = time(&released, "stopped_at");
    let usage = org.owner.get(&format!("{}/usage", org.path)).await.ok();
    assert_eq!(usage["total_gpu_seconds"], gpu_seconds(4, stop - time(&released, "active_at")));
    assert_eq!(usage["shared_runtimes"][0]["lent_gpu_seconds"], gpu_seconds(4, stop - start));
    let bit = TimeDelta::microseconds(10);
    let cut = runtime_usage(&org, &format!("from={}", Timestamp::from(stop - bit))).await;
    assert_eq!(cut[0]["lent_gpu_seconds"], gpu_seconds(4, bit));
}

#[tokio::test]
async fn submitted_work_is_charged_once_in_the_window_of_each_report_under_its_own_billing_policy() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    let rt = app.runtime(&org, "slurm", json!({})).await;
    let attachment = rt.admit(&org.project).await;
    let submit_under = async |policy: &str| {
        org.owner.patch(&attachment, json!({ "billing_policy_ref": policy })).await.ok();
        org.owner.post(&rt.queue(&org.project), json!({ "name": "train" })).await.created()
    };
    let (long, short) = (submit_under("autumn").await, submit_under("winter").await);
    rt.report_work(&long, "running", 100).await.ok();
    let boundary = text(&rt.report_work(&long, "succeeded", 250).await.ok(), "updated_at");
    rt.report_work(&long, "succeeded", 250).await.ok();
    rt.report_work(&short, "failed", 7).await.ok();

    let charged = async |query: String| -> Value {
        let lines = runtime_usage(&org, &query).await;
        lines.iter().map(|line| json!([line["billing_policy_ref"], line["submitted_gpu_seconds"]])).collect()
    };
    assert_eq!(charged(format!("to={boundary}")).await, json!([["autumn", 100.0]]));
    assert_eq!(charged(format!("from={boundary}")).await, json!([["autumn", 150.0], ["winter", 7.0]]));
    assert_eq!(charged(format!("project_id={}", org.new_project("idle").await)).await, json!([]));

    let csv = org.owner.get(&format!("{}/usage.csv", org.path)).await.text;
    let lines: Vec<_> = csv.lines().collect();
    assert!(lines[0].ends_with(",shared_runtime_id,billing_policy_ref,lent_gpu_seconds,submitted_gpu_seconds"));
    assert!(lines[1].starts_with(&format!("{},default,,0,", org.project)), "{csv}");
    assert!(lines[1].ends_with(&format!(",{},autumn,0,250", rt.id)), "{csv}");
}
