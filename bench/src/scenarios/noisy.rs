//! One quiet tenant beside a noisy one, on servers of their own so that the peak memory is theirs.

use anyhow::{Result, ensure};
use futures_util::future::try_join_all;
use serde_json::json;
use uuid::Uuid;

use super::Bench;
use crate::http::{Connection, Request};
use crate::load::{self, CLIENTS, Until};
use crate::report::Report;
use crate::report::Target::AtMost;
use crate::tenants::{self, Person};

const ALLOCATIONS: u64 = 40_000;

enum Noise {
    /// Each is sent again as soon as it is answered, whatever the answer.
    Repeated(Vec<Request>),
    /// Each is sent once, and its answer is never read.
    Unread(Vec<Request>),
}

pub async fn run(bench: &Bench<'_>, report: &mut Report) -> Result<()> {
    let (quiet, noisy) = (&bench.owners[0], &bench.historian);
    let viewers = tenants::invite_as(bench.rig, noisy, "viewer", 64).await?;
    let get = |person: &Person, path: &str| Request::get(&format!("/orgs/{}{path}", person.org), &person.token);
    let each = |people: usize, times: usize, path: &str| -> Vec<_> {
        viewers[..people].iter().flat_map(|viewer| vec![get(viewer, path); times]).collect()
    };
    let never_met = "/audit-logs?action=allocation.create&target_type=iam/tenant";
    let empty_answers = [get(noisy, "/usage?from=2020-01-01&to=2020-01-31"), get(noisy, never_met)];

    let mut at_each_size = Vec::new();
    for more in [ALLOCATIONS / 10, ALLOCATIONS - ALLOCATIONS / 10] {
        grow(bench, noisy, more).await?;
        let round = async || Ok([median(bench, &empty_answers[..1]).await?, median(bench, &empty_answers[1..]).await?]);
        at_each_size.push(bench.medians(round).await?);
    }
    for (index, work) in ["Usage for an empty period, ms", "An audit search that never matches, ms"].iter().enumerate()
    {
        report.ratio(work, at_each_size[1][index], "at a tenth of the history", at_each_size[0][index], AtMost(2.0));
    }

    let own = [get(quiet, "/allocations"), get(quiet, "/audit-logs?action=allocation.create&result=success")];
    let mut beside = async |name: &str, noise: Noise| {
        let round = async || Ok([median(bench, &own).await?, noise.around(bench, median(bench, &own)).await?]);
        let [alone, disturbed] = bench.medians(round).await?;
        report.ratio(&format!("A quiet tenant's median beside {name}, ms"), disturbed, "alone", alone, AtMost(10.0));
        anyhow::Ok(())
    };
    beside("400 usage reports", Noise::Repeated(each(1, 400, "/usage"))).await?;
    beside("200 such searches", Noise::Repeated(each(25, 8, never_met))).await?;
    beside("200 unread downloads", Noise::Unread(each(25, 8, "/audit-logs.csv"))).await?;
    beside("512 unread streams", Noise::Unread(each(8, 64, "/events/stream?after=0"))).await?;
    beside("4,096 streams", Noise::Unread(each(64, 64, "/events/stream"))).await?;
    for tenant in &bench.owners[1..3] {
        fill(bench, tenant).await?;
    }
    let polls = bench.owners[1..3].iter().flat_map(|tenant| vec![get(tenant, ""); 8]).collect();
    beside("two full tenants that poll", Noise::Repeated(polls)).await?;
    report.ratio(
        "The service's peak memory through all those, MiB",
        bench.rig.peak_memory()?,
        "the limit",
        256.0,
        AtMost(1.0),
    );
    Ok(())
}

/// Of one client, in milliseconds. Any error ends the benchmark.
async fn median(bench: &Bench<'_>, requests: &[Request]) -> Result<f64> {
    Ok(load::send(bench.clients(1).await?, requests, Until::Elapsed(bench.time / 5)).await?.percentile(50))
}

impl Noise {
    /// Makes the noise, and after it has had time to build up, measures.
    async fn around(&self, bench: &Bench<'_>, measure: impl Future<Output = Result<f64>>) -> Result<f64> {
        let (Self::Repeated(requests) | Self::Unread(requests)) = self;
        let client = async |request| -> Result<()> {
            loop {
                let mut http = Connection::open(&bench.rig.address).await?;
                if let Self::Unread(_) = self {
                    // A replica that is out of connections may close this one.
                    let _ = http.write(request).await;
                    std::future::pending::<()>().await;
                }
                while http.send(request).await.is_ok() {}
            }
        };
        tokio::select! {
            measured = async { tokio::time::sleep(bench.time / 2).await; measure.await } => measured,
            Err(error) = try_join_all(requests.iter().map(client)) => Err(error),
        }
    }
}

/// Adds finished allocations, and half as many renames among them.
async fn grow(bench: &Bench<'_>, owner: &Person, allocations: u64) -> Result<()> {
    let (request, path) = (owner.request_allocation(), format!("/orgs/{}", owner.org));
    let step = async |http: &mut Connection, number: u64| match number % 3 {
        0 => http.send(&Request::new("PATCH", &path, &owner.token, json!({ "name": Uuid::now_v7() }))).await.map(drop),
        _ => http.send(&request).await.map(drop),
    };
    load::drive(bench.clients(CLIENTS).await?, Until::Done(allocations * 3 / 2), step).await?;
    bench.rig.relayed().await?;
    // Sixteen nodes would take hours to run them all, so their rows are finished here.
    let finish = format!(
        "UPDATE allocations SET status = 'released', active_at = created_at, stopped_at = created_at + interval '1 hour',
         deadline = NULL WHERE log_id = '{}' AND status = 'requested'",
        owner.org
    );
    for statement in [&finish, "VACUUM ANALYZE"] {
        sqlx::raw_sql(statement).execute(&bench.rig.db).await?;
    }
    Ok(())
}

/// Makes app instances of 16 KB until the tenant is full.
async fn fill(bench: &Bench<'_>, owner: &Person) -> Result<()> {
    let (mut http, path) =
        (Connection::open(&bench.rig.address).await?, format!("/projects/{}/app-instances", owner.project));
    loop {
        let body = json!({ "app_slug": "jupyter", "app_version": "1", "display_name": Uuid::now_v7(), "config": { "zeros": vec![0; 8000] } });
        if let Err(error) = http.send(&Request::post(&path, &owner.token, body)).await {
            ensure!(error.to_string().contains("quota_exceeded"), error);
            return Ok(());
        }
    }
}
