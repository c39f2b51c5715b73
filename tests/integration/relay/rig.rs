//! Servers of a test's own, logs written by SQL, and a comparison of the stream with the logs.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use async_nats::Message;
use async_nats::jetstream::consumer::pull::OrderedConfig;
use async_nats::jetstream::{self, stream::Config};
use bytes::Bytes;
use futures_util::StreamExt;
use sqlx::{PgExecutor, PgPool};
use tempfile::TempDir;
use tenure::dev::servers::{Durability, Nats, Postgres};
use tenure::workers::relay::{self, STREAM, SUBJECTS, Settings};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio_util::sync::CancellationToken;
use tokio_util::task::AbortOnDropHandle;
use uuid::Uuid;

/// The subject of messages that are not events.
pub const NOISE: &str = "audit.noise";

pub struct Rig {
    pub pool: PgPool,
    pub postgres: Postgres,
    pub nats: Nats,
    pub dir: TempDir,
}

/// A running relay. Dropping it is a crash.
pub struct Relay {
    task: AbortOnDropHandle<()>,
    shutdown: CancellationToken,
}

impl Relay {
    pub async fn stop(self) {
        self.shutdown.cancel();
        self.task.await.unwrap();
    }
}

impl Rig {
    pub async fn new() -> Self {
        let dir = tempfile::tempdir().unwrap();
        let (postgres, nats) =
            tokio::try_join!(Postgres::start(dir.path(), Durability::Throwaway), Nats::start(dir.path())).unwrap();
        let pool = PgPool::connect(&postgres.url("postgres")).await.unwrap();
        sqlx::migrate!().run(&pool).await.unwrap();
        Self { pool, postgres, nats, dir }
    }

    pub fn settings(&self) -> Settings {
        Settings::new(self.nats.url())
    }

    pub fn relay(&self) -> Relay {
        self.relay_to(self.settings())
    }

    pub fn relay_to(&self, settings: Settings) -> Relay {
        let shutdown = CancellationToken::new();
        let run = relay::run(self.pool.clone(), settings, Arc::default(), shutdown.clone());
        let task = AbortOnDropHandle::new(tokio::spawn(run));
        Relay { task, shutdown }
    }

    /// A way to NATS, for one connection, that slips in a message ahead of the `nth` event.
    pub async fn nats_with_noise_before_event(&self, nth: usize) -> Settings {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let nats_url = format!("nats://{}", listener.local_addr().unwrap());
        let nats = self.nats.url().replace("nats://", "");
        tokio::spawn(async move {
            let (from_relay, mut to_relay) = listener.accept().await?.0.into_split();
            let (mut from_nats, mut to_nats) = TcpStream::connect(nats).await?.into_split();
            tokio::spawn(async move { tokio::io::copy(&mut from_nats, &mut to_relay).await });
            let (mut lines, mut events) = (BufReader::new(from_relay).lines(), 0);
            while let Some(mut line) = lines.next_line().await? {
                if line.starts_with("HPUB gpuaas.") {
                    events += 1;
                    if events == nth {
                        line = format!("PUB {NOISE} 0\r\n\r\n{line}");
                    }
                }
                to_nats.write_all(format!("{line}\r\n").as_bytes()).await?;
            }
            std::io::Result::Ok(())
        });
        Settings::new(nats_url)
    }

    pub async fn jetstream(&self) -> jetstream::Context {
        jetstream::new(self.settings().connect().await.unwrap())
    }

    /// As good as none: the stream then shows whatever the relay sends twice.
    pub async fn create_stream_without_deduplication(&self) {
        let config = Config {
            name: STREAM.into(),
            subjects: SUBJECTS.map(String::from).to_vec(),
            duplicate_window: Duration::from_millis(100),
            ..Config::default()
        };
        self.jetstream().await.create_stream(config).await.unwrap();
    }

    pub async fn append(&self, logs: &[Uuid], count: i64) {
        append(&self.pool, logs, count).await;
    }

    pub async fn execute(&self, statement: &'static str) {
        sqlx::query(statement).execute(&self.pool).await.unwrap();
    }

    pub async fn number(&self, query: &'static str) -> i64 {
        let number = sqlx::query_scalar(query).fetch_one(&self.pool);
        number.await.unwrap()
    }

    pub async fn holder(&self) -> Option<Uuid> {
        let holder = sqlx::query_scalar("SELECT holder FROM relay_lease").fetch_one(&self.pool);
        holder.await.unwrap()
    }

    pub async fn drained(&self) {
        let queued = "SELECT count(*) FROM relay_queue";
        until("an empty queue", async || self.number(queued).await == 0).await;
    }

    /// Each log's events, in order.
    pub async fn bodies(&self) -> BTreeMap<Uuid, Vec<Bytes>> {
        let events = sqlx::query_scalar("SELECT body FROM events ORDER BY position");
        let events: Vec<String> = events.fetch_all(&self.pool).await.unwrap();
        by_log(events.into_iter().map(Bytes::from))
    }

    /// The events in the stream, in order.
    pub async fn messages(&self) -> Vec<Message> {
        let Ok(stream) = self.jetstream().await.get_stream(STREAM).await else {
            return Vec::new();
        };
        let count = stream.cached_info().state.messages as usize;
        let consumer = stream.create_consumer(OrderedConfig::default()).await;
        let messages = consumer.unwrap().messages().await.unwrap().take(count);
        let mut messages: Vec<_> = messages.map(|sent| sent.unwrap().message).collect().await;
        messages.retain(|message| message.subject.as_str() != NOISE);
        messages
    }

    /// Waits for the stream to fill, and checks that it holds each log exactly, in order.
    pub async fn expect_each_event_once(&self) -> Vec<Message> {
        let events = self.number("SELECT count(*) FROM events").await as usize;
        self.drained().await;
        until("a full stream", async || self.messages().await.len() >= events).await;
        self.drained().await;
        let messages = self.messages().await;
        let sent = by_log(messages.iter().map(|message| message.payload.clone()));
        assert_eq!(messages.len(), events);
        assert!(sent == self.bodies().await, "a log is out of order");
        messages
    }
}

fn by_log(bodies: impl Iterator<Item = Bytes>) -> BTreeMap<Uuid, Vec<Bytes>> {
    let mut logs = BTreeMap::<_, Vec<_>>::new();
    for body in bodies {
        let event: serde_json::Value = serde_json::from_slice(&body).unwrap();
        let log = event["log"].as_str().unwrap().parse().unwrap();
        logs.entry(log).or_default().push(body);
    }
    logs
}

pub fn logs(count: usize) -> Vec<Uuid> {
    (0..count).map(|_| Uuid::now_v7()).collect()
}

/// One commit that adds `count` events to each log. A trip through `jsonb` would change the bodies.
pub async fn append(database: impl PgExecutor<'_>, logs: &[Uuid], count: i64) {
    sqlx::query(
        r#"WITH heads AS (
             SELECT log, (SELECT coalesce(max(position), 0) FROM events WHERE log_id = log) AS head
             FROM unnest($1::uuid[]) AS log
         ), appended AS (
             INSERT INTO events (log_id, position, occurred_at, id, actor_id, target_id, type,
                                 action, target_type, result, correlation_id, hashes, body)
             SELECT log, n, now(), gen_random_uuid(), log, log, 'gpuaas.allocation.requested',
                    'allocation.create', 'gpuaas/allocation', 'success', '', '',
                    format('{"log":"%s",  "n":%s, "é":1e2,"audit":{"metadata":{}},"payload":{}}', log, n)
             FROM heads, generate_series(head + 1, head + $2) AS n
         )
         INSERT INTO relay_queue (log_ids, positions)
         SELECT array_agg(log), array_agg(head + $2) FROM heads"#,
    )
    .bind(logs)
    .bind(count)
    .execute(database)
    .await
    .unwrap();
}

/// Writes to the stream behind the relay's back, and returns the message's sequence.
pub async fn publish_noise(jetstream: &jetstream::Context) -> u64 {
    let ack = jetstream.publish(NOISE, Bytes::new()).await.unwrap();
    ack.await.unwrap().sequence
}

pub async fn until(what: &str, condition: impl AsyncFn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(90);
    while !condition().await {
        assert!(Instant::now() < deadline, "gave up waiting for {what}");
        tokio::time::sleep(Duration::from_millis(25)).await;
    }
}
