//! A closed loop: each client sends its next request when the last is answered.

use std::cell::Cell;
use std::time::{Duration, Instant};

use anyhow::Result;
use futures_util::future::try_join_all;

use crate::http::{Connection, Request};

pub const CLIENTS: usize = 64;

#[derive(Clone, Copy)]
pub enum Until {
    Elapsed(Duration),
    Done(u64),
}

pub struct Measured {
    pub elapsed: Duration,
    /// Of each success, sorted. Any failure ends the benchmark.
    latencies: Vec<Duration>,
}

impl Measured {
    pub fn count(&self) -> u64 {
        self.latencies.len() as u64
    }

    pub fn rate(&self) -> f64 {
        self.count() as f64 / self.elapsed.as_secs_f64()
    }

    /// In milliseconds.
    pub fn percentile(&self, percent: usize) -> f64 {
        self.latencies[(self.latencies.len() - 1) * percent / 100].as_secs_f64() * 1e3
    }
}

/// `step` gets its client, and a number that counts the steps of all clients.
pub async fn drive<C>(
    clients: Vec<C>,
    until: Until,
    step: impl AsyncFn(&mut C, u64) -> Result<()>,
) -> Result<Measured> {
    let (start, steps) = (Instant::now(), Cell::new(0));
    let client = async |mut client| {
        let mut latencies = Vec::new();
        loop {
            let (number, began) = (steps.replace(steps.get() + 1), Instant::now());
            match until {
                Until::Elapsed(limit) if began - start >= limit => return anyhow::Ok(latencies),
                Until::Done(limit) if number >= limit => return Ok(latencies),
                _ => step(&mut client, number).await?,
            }
            latencies.push(began.elapsed());
        }
    };
    let mut latencies = try_join_all(clients.into_iter().map(client)).await?.concat();
    let elapsed = start.elapsed();
    latencies.sort_unstable();
    Ok(Measured { elapsed, latencies })
}

/// Connections that are shared out among the addresses.
pub async fn connect(addresses: &[&str], clients: usize) -> Result<Vec<Connection>> {
    try_join_all(addresses.iter().cycle().take(clients).map(|address| Connection::open(address))).await
}

/// Sends requests picked at random.
pub async fn send(connections: Vec<Connection>, requests: &[Request], until: Until) -> Result<Measured> {
    drive(connections, until, async |connection, _| {
        connection.send(&requests[fastrand::usize(..requests.len())]).await.map(drop)
    })
    .await
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
