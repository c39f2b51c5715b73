//! Slow and greedy clients, browsers and proxies.

use std::time::Duration;

use reqwest::Method;
use tenure::config::Http;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;
use tokio::time::{sleep, timeout};

use crate::support::app::Cluster;
use crate::support::site::Site;
use crate::support::*;

const SHORT: Duration = Duration::from_secs(1);
/// Longer than any test waits, so that only the limit under test can end a connection.
const LONG: Duration = Duration::from_secs(600);
const HEALTH: &str = "GET /healthz HTTP/1.1\r\nHost: tenure\r\n\r\n";

async fn app_with(configure: impl FnOnce(&mut Http)) -> TestApp {
    TestApp::with(Cluster::shared().await, |settings| {
        (settings.options.http.header_timeout, settings.options.http.idle_timeout) = (LONG, LONG);
        configure(&mut settings.options.http);
    })
    .await
}

async fn send(url: &str, bytes: &str) -> TcpStream {
    let mut connection = TcpStream::connect(url.trim_start_matches("http://")).await.unwrap();
    connection.write_all(bytes.as_bytes()).await.unwrap();
    connection
}

/// What the server sends until it hangs up.
async fn rest(connection: &mut (impl AsyncReadExt + Unpin)) -> String {
    let mut bytes = Vec::new();
    let _reset = timeout(Duration::from_secs(60), connection.read_to_end(&mut bytes)).await.expect("it hangs up");
    String::from_utf8(bytes).unwrap()
}

fn post_of(length: usize) -> String {
    format!("POST /api/v1/allocations HTTP/1.1\r\nHost: tenure\r\nContent-Length: {length}\r\n")
}

#[tokio::test]
async fn headers_that_drip_or_never_come_get_408() {
    let app = app_with(|http| http.header_timeout = SHORT).await;
    assert!(rest(&mut send(&app.url, "").await).await.starts_with("HTTP/1.1 408"));

    let (mut reading, mut writing) = send(&app.url, HEALTH).await.into_split();
    reading.readable().await.unwrap();
    tokio::spawn(async move {
        let mut next = "GET /healthz HTTP/1.1\r\nX-Drip: ";
        while writing.write_all(std::mem::replace(&mut next, "a").as_bytes()).await.is_ok() {
            sleep(SHORT / 10).await;
        }
    });
    let answers = rest(&mut reading).await;
    assert!(answers.starts_with("HTTP/1.1 200") && answers.contains("HTTP/1.1 408"), "{answers}");
}

#[tokio::test]
async fn an_idle_connection_is_closed_while_a_quiet_event_stream_stays() {
    let app = app_with(|http| (http.header_timeout, http.idle_timeout) = (2 * SHORT, 3 * SHORT)).await;
    let acme = app.org("acme").await;
    let mut stream = acme.owner.request(Method::GET, &format!("{}/events/stream", acme.path)).send().await.unwrap();

    let answers = rest(&mut send(&app.url, HEALTH).await).await;
    assert!(answers.starts_with("HTTP/1.1 200") && !answers.contains("HTTP/1.1 408"), "{answers}");

    let project = acme.new_project("later").await;
    while !String::from_utf8_lossy(&stream.chunk().await.unwrap().expect("the stream goes on")).contains(&project) {}
}

#[tokio::test]
async fn past_the_limit_on_connections_the_api_answers_503_and_health_as_usual() {
    let site = Site::new().await;
    let replica = site.serve(&[("TENURE_MAX_CONNECTIONS", "2")]).await;
    let held = [send(&replica.url, HEALTH).await, send(&replica.url, HEALTH).await];

    let refused = replica.get("/api/v1/me").await;
    assert_eq!(refused.header("retry-after"), "1");
    refused.refused(503, "unavailable");
    replica.get("/healthz").await.ok();
    assert_eq!(replica.metric("tenure_http_connections_refused_total").await, 3.0);

    drop(held);
    eventually("there is room", async || (replica.get("/api/v1/me").await.status == 401).then_some(())).await;
}

#[tokio::test]
async fn a_client_that_does_not_read_loses_its_connection() {
    let site = Site::new().await;
    let replica = site.serve(&[("TENURE_MAX_CONNECTIONS", "1"), ("TENURE_IDLE_TIMEOUT", "1s")]).await;
    let _deaf = send(&replica.url, &HEALTH.replace("healthz", "openapi.json").repeat(1000)).await;
    eventually("its place is free", async || (replica.get("/api/v1/me").await.status == 401).then_some(())).await;
}

#[tokio::test]
async fn large_bodies_share_a_budget_that_small_ones_do_not_need() {
    let app = app_with(|http| http.max_buffered_mib = 1).await;
    let holds = async |bytes| (app.service.app.bodies.held() == bytes).then_some(());
    let large = async || app.anonymous().post("/allocations", json!(" ".repeat(100_000))).await;
    let slow = send(&app.url, &format!("{}\r\n{}", post_of(1 << 20), " ".repeat(1_040_000))).await;
    eventually("the slow body is held", async || holds(1_040_000).await).await;

    large().await.refused(503, "unavailable");
    app.anonymous().post("/allocations", json!(" ".repeat(20_000))).await.refused(401, "token_missing");

    drop(slow);
    eventually("the budget is free", async || holds(0).await).await;
    large().await.refused(401, "token_missing");
}

#[tokio::test]
async fn what_is_too_large_is_refused_without_waiting_for_it() {
    let app = app_with(|_| {}).await;
    for expect in ["", "Expect: 100-continue\r\n"] {
        let answer = rest(&mut send(&app.url, &format!("{}{expect}\r\n", post_of(1 << 30))).await).await;
        assert!(answer.starts_with("HTTP/1.1 413") && answer.contains("payload_too_large"), "{answer}");
    }
    let endless = format!("GET /healthz HTTP/1.1\r\nX-Long: {}", "a".repeat(128 * 1024));
    assert!(rest(&mut send(&app.url, &endless).await).await.starts_with("HTTP/1.1 431"));
}

#[tokio::test]
async fn only_listed_origins_may_call_from_a_browser() {
    const LISTED: &str = "https://app.example";
    let preflight = async |app: &TestApp, origin| {
        let page = app.anonymous().with("origin", origin).with("access-control-request-method", "PATCH");
        let page = page.with("access-control-request-headers", "authorization,idempotency-key");
        Reply::to(page.request(Method::OPTIONS, "/allocations")).await
    };
    let (open, closed) =
        tokio::join!(app_with(|http| http.cors_origins = vec![LISTED.parse().unwrap()]), app_with(|_| {}));

    let allowed = preflight(&open, LISTED).await;
    assert_eq!((allowed.status, allowed.header("access-control-allow-origin")), (200, LISTED));
    assert_eq!(allowed.header("access-control-allow-headers"), "authorization,idempotency-key");
    assert!(allowed.header("access-control-allow-methods").contains("PATCH"));
    assert!(!allowed.headers.contains_key("access-control-allow-credentials"));
    let refusal = open.anonymous().with("origin", LISTED).get("/me").await;
    assert_eq!((refusal.status, refusal.header("access-control-allow-origin")), (401, LISTED));
    assert!(refusal.header("access-control-expose-headers").contains("x-correlation-id"));
    for (app, origin) in [(&open, "https://app.example.net"), (&open, "null"), (&closed, LISTED)] {
        assert!(!preflight(app, origin).await.headers.contains_key("access-control-allow-origin"), "{origin}");
    }
}

#[tokio::test]
async fn clients_have_a_rate_limit_each_only_behind_a_trusted_proxy() {
    for (proxies, is_limited) in [(vec!["127.0.0.1/32".parse().unwrap()], false), (Vec::new(), true)] {
        let app = app_with(|http| http.trusted_proxies = proxies).await;
        app.admin().put("/admin/policies/rate_limit.api_requests_per_minute", json!({ "value": 60 })).await.ok();
        let is_refused = async |client: String| {
            app.anonymous().with("x-forwarded-for", &client).post("/auth/sa/token", json!({})).await.status == 429
        };
        eventually("the limit is reached", async || is_refused("192.0.2.1".into()).await.then_some(())).await;

        let others = futures_util::future::join_all((2..40).map(|n| is_refused(format!("192.0.2.{n}")))).await;
        assert_eq!(others.contains(&true), is_limited);
    }
}
