//! GPU-seconds.

use chrono::{DateTime, TimeDelta, Utc};
use tenure_aggregates::Timestamp;

use super::force_release;
use crate::support::*;

pub fn time(value: &Value, field: &str) -> DateTime<Utc> {
    text(value, field).parse::<Timestamp>().unwrap().utc()
}

pub fn gpu_seconds(gpus: i64, span: TimeDelta) -> f64 {
    (gpus * span.num_microseconds().unwrap()) as f64 / 1e6
}

async fn total(org: &Org, from: DateTime<Utc>, to: DateTime<Utc>) -> Value {
    let path = format!("{}/usage?from={}&to={}", org.path, Timestamp::from(from), Timestamp::from(to));
    org.owner.get(&path).await.ok()["total_gpu_seconds"].take()
}

#[tokio::test]
async fn a_window_counts_only_its_part_of_an_allocation() {
    let app = TestApp::new().await;
    let (org, _) = (app.org("acme").await, app.node(None).await);
    let id = org.requested(4).await;
    let start = time(&app.activate(&id).await, "updated_at");
    let stop = time(&org.release(&id).await.ok(), "updated_at");
    app.report(&id, "release_failed").await.ok();
    org.release(&id).await.ok();
    app.report(&id, "released").await.ok();

    let (hour, bit, nothing) = (TimeDelta::hours(1), TimeDelta::microseconds(10), TimeDelta::zero());
    for (from, to, counted) in [
        (start - hour, stop + hour, stop - start),
        (start - hour, start + bit, bit),
        (stop - bit, stop + hour, bit),
        (start + bit, stop - bit, stop - start - bit - bit),
        (start - hour, start, nothing),
        (stop, stop + hour, nothing),
    ] {
        assert_eq!(total(&org, from, to).await, gpu_seconds(4, counted), "from {from} to {to}");
    }
}

#[tokio::test]
async fn a_running_allocation_counts_until_now_and_not_into_the_future() {
    let app = TestApp::new().await;
    let (org, _) = (app.org("acme").await, app.node(None).await);
    org.requested(1).await;
    let start = time(&app.activate(&org.requested(2).await).await, "updated_at");
    let usage = org.owner.get(&format!("{}/usage", org.path)).await.ok();
    assert_eq!(usage["total_gpu_seconds"], gpu_seconds(2, time(&usage, "to") - start));

    let before = Timestamp::now().utc();
    let so_far = total(&org, start, start + TimeDelta::days(1)).await.as_f64().unwrap();
    assert!((gpu_seconds(2, before - start)..=gpu_seconds(2, Timestamp::now().utc() - start)).contains(&so_far));
}

#[tokio::test]
async fn the_csv_has_the_same_lines_even_of_a_deleted_project() {
    let app = TestApp::new().await;
    let (org, _) = (app.org("acme").await, app.node(None).await);
    let project = org.new_project("=old, \"one\"").await;
    let request = json!({ "sku": "h100", "gpus": 3, "project_id": project });
    let id = text(&org.owner.post("/allocations", request).await.created(), "id");
    let start = time(&app.activate(&id).await, "updated_at");
    let used = gpu_seconds(3, time(&force_release(app.admin(), &id).await.ok(), "updated_at") - start);
    let of_default = org.owner.get(&format!("{}/usage?project_id={}", org.path, org.project)).await.ok();
    assert_eq!(of_default["items"], json!([]));
    org.owner.delete(&format!("/projects/{project}")).await.expect(204);

    let window = "from=2020-01-01&to=2999-12-31";
    let usage = org.owner.get(&format!("{}/usage?{window}", org.path)).await.ok();
    let line = json!({ "project_id": project, "project_name": "=old, \"one\"", "sku": "h100", "gpu_seconds": used });
    assert_eq!(usage["items"], json!([line]));
    assert_eq!(usage["to"], "3000-01-01T00:00:00.000000Z");
    let csv = org.owner.get(&format!("{}/usage.csv?{window}", org.path)).await.text;
    let lines: Vec<_> = csv.lines().collect();
    assert!(lines.len() == 2 && lines[0].starts_with("\u{feff}project_id,project_name,sku,gpu_seconds,"), "{csv}");
    assert!(lines[1].starts_with(&format!(r#"{project},"'=old, ""one""",h100,{used},"#)), "{csv}");
}

#[tokio::test]
async fn a_bad_window_names_its_field() {
    let app = TestApp::new().await;
    let org = app.org("acme").await;
    for (query, field) in [("from=yesterday", "from"), ("to=31/01/2030", "to"), ("from=2030-02-01&to=2030-01-01", "to")]
    {
        org.owner.get(&format!("{}/usage?{query}", org.path)).await.invalid(field);
    }
    for query in ["from=9999-12-31", "to=9999-12-31", "to=0001-01-01"] {
        assert_eq!(org.owner.get(&format!("{}/usage?{query}", org.path)).await.ok()["total_gpu_seconds"], 0.0);
    }
}

#[tokio::test]
async fn usages_of_every_length_count_in_each_window_that_they_overlap() {
    let (app, mut rng) = (TestApp::new().await, fastrand::Rng::with_seed(1));
    let org = app.org("acme").await;
    let middle = "2020-01-01T00:00:00Z".parse::<Timestamp>().unwrap().utc();
    // From a second to three years, and just either side of each power of ten.
    let lengths = (0..=8)
        .flat_map(|digits| [-1, 0, 1].map(|off| TimeDelta::seconds(10_i64.pow(digits)) + TimeDelta::microseconds(off)));
    let mut usages = Vec::new();
    for length in lengths {
        let (id, start) = (org.requested(1).await, middle - TimeDelta::seconds(rng.i64(0..=length.num_seconds())));
        org.release(&id).await.ok();
        let ran = sqlx::query("UPDATE allocations SET active_at = $2, stopped_at = $3 WHERE id = $1::uuid");
        ran.bind(id).bind(start).bind(start + length).execute(&app.pool).await.unwrap();
        usages.push((start, start + length));
    }
    let tick = TimeDelta::microseconds(1);
    for (from, to) in
        usages.iter().flat_map(|&(start, stop)| [(start - tick, start + tick), (stop - tick, stop + tick)])
    {
        let overlaps = usages.iter().map(|&(start, stop)| (stop.min(to) - start.max(from)).max(TimeDelta::zero()));
        assert_eq!(total(&org, from, to).await, gpu_seconds(1, overlaps.sum()), "{from} to {to}");
    }
}
