//! The same work at one size and at ten times that size.

use std::time::Instant;

use anyhow::Result;

use super::{Bench, TENANTS, authorize};
use crate::http::{Connection, Request};
use crate::load::{CLIENTS, Until, median};
use crate::report::{Report, Target};
use crate::tenants::{self, Person};

const EVENTS: u64 = 100_000;
const MEMBERS: usize = 1000;

const WORK: [&str; 8] = [
    "Allocations a second, all tenants",
    "Allocations a second, the long log",
    "Access checks a second, all tenants",
    "Access checks a second, the large tenant",
    "Pages of audit rows a second, the long log",
    "Inclusion proofs a second, the long log",
    "Cold first requests a second, the long log",
    "Cold first requests a second, the large tenant",
];

/// Gives the rate of commands over all tenants at the larger size.
pub async fn run(bench: &mut Bench<'_>, report: &mut Report) -> Result<f64> {
    let mut members = tenants::sign_up(bench.rig, 1).await?;
    let small = grow_and_measure(bench, &mut members, 1).await?;
    let large = grow_and_measure(bench, &mut members, 10).await?;
    for ((work, large), small) in WORK.iter().zip(large).zip(small) {
        // Loading a tenant may take longer with more members, though never with more history.
        let least = if *work == WORK[7] { 0.08 } else { 0.8 };
        report.ratio(work, large, "at a tenth of the size", small, Target::AtLeast(least));
    }
    Ok(large[0])
}

pub async fn log_length(bench: &Bench<'_>) -> Result<u64> {
    bench.rig.count(&format!("SELECT position FROM log_heads WHERE log_id = '{}'", bench.historian.org)).await
}

async fn grow_and_measure(bench: &mut Bench<'_>, members: &mut Vec<Person>, times: usize) -> Result<[f64; 8]> {
    eprintln!(
        "Growing to {} tenants, {} members and {} events in one log",
        TENANTS * times,
        MEMBERS * times,
        EVENTS * times as u64
    );
    bench.owners.extend(tenants::sign_up(bench.rig, TENANTS * times - bench.owners.len()).await?);
    members.extend(tenants::invite(bench.rig, &members[0], MEMBERS * times - members.len()).await?);
    let (bench, historian) = (&*bench, &bench.historian);
    let missing = Until::Done((EVENTS * times as u64).saturating_sub(log_length(bench).await?));
    bench.request_allocations(std::slice::from_ref(historian), bench.clients(CLIENTS).await?, missing).await?;
    // What the growth left to be done is not what is being measured.
    for chore in ["VACUUM ANALYZE", "CHECKPOINT"] {
        sqlx::raw_sql(chore).execute(&bench.rig.db).await?;
    }
    authorize::rate(bench, &bench.owners).await?;

    let (log, size) = (format!("/orgs/{}", historian.org), log_length(bench).await?);
    let page = [Request::get(&format!("{log}/audit-logs"), &historian.token)];
    let proof = |_| format!("{log}/proofs/inclusion?position={}&size={size}", fastrand::u64(1..=size));
    let proofs: Vec<_> = (0..10_000).map(proof).map(|path| Request::get(&path, &historian.token)).collect();
    let reads = async || {
        Ok([
            authorize::rate(bench, &bench.owners).await?,
            authorize::rate(bench, members).await?,
            bench.rate(&page).await?,
            bench.rate(&proofs).await?,
            cold(bench, historian).await?,
            cold(bench, &members[0]).await?,
        ])
    };
    let [a, b, c, d, e, f] = bench.medians(reads).await?;
    // Last, and briefly, since they make the log longer.
    let long_log = async || {
        let (clients, until) = (bench.clients(CLIENTS).await?, Until::Done(20_000));
        anyhow::Ok(bench.request_allocations(std::slice::from_ref(historian), clients, until).await?.0.rate())
    };
    let [all, long] = bench.medians(async || Ok([bench.command_rate(&bench.owners).await?, long_log().await?])).await?;
    Ok([all, long, a, b, c, d, e, f])
}

/// One over the median time of a request that has to load its tenant.
async fn cold(bench: &Bench<'_>, person: &Person) -> Result<f64> {
    let (mut http, request, mut times) = (Connection::open(&bench.rig.address).await?, person.authorize(), Vec::new());
    let forget = format!("UPDATE log_heads SET generation = generation + 1 WHERE log_id = '{}'", person.org);
    let start = Instant::now();
    while times.len() < 5 || start.elapsed() < bench.time / 5 {
        sqlx::raw_sql(&forget).execute(&bench.rig.db).await?;
        let began = Instant::now();
        http.send(&request).await?;
        times.push(began.elapsed().as_secs_f64());
    }
    Ok(1.0 / median(times))
}
