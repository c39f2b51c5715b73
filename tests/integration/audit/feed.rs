use std::time::Duration;

use reqwest::Method;
use uuid::Uuid;

use super::{bulk_up, parse_lines};
use crate::support::*;

#[tokio::test]
async fn the_feed_is_the_stored_bytes_from_any_position() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    bulk_up(&app, &acme, 1100).await;
    let stored = app.stored(&acme.id).await;
    let feed = async |query: &str| acme.owner.get(&format!("{}/events?{query}", acme.path)).await;

    let all = feed("").await;
    assert_eq!((all.header("content-type"), all.header("x-log-position")), ("application/x-ndjson", "1104"));
    assert_eq!(all.text, stored.join("\n") + "\n");
    assert_eq!(feed("after=2&limit=1000").await.text, stored[2..1002].join("\n") + "\n");
    assert_eq!(feed("after=1103&limit=18446744073709551615").await.text, format!("{}\n", stored[1103]));
    for past_the_end in ["after=1104", "after=18446744073709551615&limit=5"] {
        let reply = feed(past_the_end).await;
        assert_eq!((reply.status, reply.text.as_str()), (200, ""));
    }
    for (query, field) in [("after=-1", "after"), ("after=x", "after"), ("limit=0", "limit")] {
        feed(query).await.invalid(field);
    }
    let platform = app.admin().get("/admin/platform/events").await.text;
    assert_eq!(parse_lines(&platform), app.events(&Uuid::nil().to_string()).await);
}

/// An open stream of server-sent events.
struct Live(reqwest::Response, String);

impl Live {
    async fn open(client: &Client, path: &str) -> Self {
        let response = client.request(Method::GET, path).send().await.unwrap();
        assert_eq!(response.status(), 200);
        assert_eq!(response.headers()["content-type"], "text/event-stream");
        Self(response, String::new())
    }

    /// The next event's id and data, or `None` at the end of the stream.
    async fn next(&mut self) -> Option<(usize, String)> {
        loop {
            while let Some(end) = self.1.find("\n\n") {
                let frame: String = self.1.drain(..end + 2).collect();
                if let Some((id, data)) = frame.trim_end().strip_prefix("id: ").and_then(|it| it.split_once("\ndata: "))
                {
                    return Some((id.parse().unwrap(), data.to_owned()));
                }
            }
            let chunk = tokio::time::timeout(Duration::from_secs(60), self.0.chunk()).await.unwrap().unwrap()?;
            self.1.push_str(str::from_utf8(&chunk).unwrap());
        }
    }
}

#[tokio::test]
async fn the_stream_carries_new_events_from_any_replica_and_resumes_without_a_gap() {
    let app = TestApp::new().await;
    let (acme, globex, second) = (app.org("acme").await, app.org("globex").await, app.replica().await);
    let path = format!("{}/events/stream", acme.path);
    let mut live = Live::open(&acme.owner.via(&second), &path).await;
    globex.request(1).await.created();
    acme.request(1).await.created();
    assert_eq!(live.next().await, Some((5, app.stored(&acme.id).await.remove(4))));

    bulk_up(&app, &acme, 600).await;
    let mut resumed = Live::open(&acme.owner.with("last-event-id", "3"), &format!("{path}?after=0")).await;
    acme.request(1).await.created();
    for (position, event) in (1..).zip(app.stored(&acme.id).await).skip(3) {
        assert_eq!(resumed.next().await, Some((position, event)));
    }
    for id in ["x", "-1", "9999"] {
        acme.owner.with("last-event-id", id).get(&path).await.invalid("Last-Event-ID");
    }
    assert_eq!(Live::open(&app.admin(), "/admin/platform/events/stream?after=0").await.next().await.unwrap().0, 1);
}

#[tokio::test]
async fn a_stream_ends_when_access_does_and_shows_nothing_later() {
    let app = TestApp::new().await;
    let (acme, auditor) = (app.org("acme").await, app.staff("auditor"));
    let (path, viewer) = (format!("{}/events/stream", acme.path), app.member(&acme, "vera", "viewer").await);
    let (mut demoted, mut disabled) = (Live::open(&viewer.client, &path).await, Live::open(&auditor, &path).await);

    let auditor_id = auditor.own_id().await;
    app.admin().post(&format!("/admin/users/{auditor_id}/disable"), json!({})).await.ok();
    acme.owner.put(&format!("{}/members/{}", acme.path, viewer.id), json!({ "role": "member" })).await.ok();
    acme.request(1).await.created();
    assert_eq!((demoted.next().await, disabled.next().await), (None, None));
}

#[tokio::test]
async fn a_caller_has_a_limited_number_of_streams_and_gets_one_back_by_closing_it() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let path = format!("{}/events/stream", acme.path);
    let mut open = futures_util::future::join_all((0..64).map(|_| Live::open(&acme.owner, &path))).await;
    assert_eq!(acme.owner.get(&path).await.refused(429, "rate_limit_exceeded")["limit"], 64);
    Live::open(&app.admin(), &path).await;
    assert_eq!(acme.owner.get(&format!("{}/events", acme.path)).await.status, 200);

    open.pop();
    let reopened = async || acme.owner.request(Method::GET, &path).send().await.unwrap().error_for_status().ok();
    eventually("the closed stream's place is free", reopened).await;
}

#[tokio::test]
async fn a_caller_has_eight_exports_at_a_time() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let (owner, feed) = (acme.owner.own_id().await.parse().unwrap(), format!("{}/events", acme.path));
    let mut open = Vec::new();
    for _ in 0..8 {
        open.push(app.service.app.history.exports.admit(owner).await.unwrap());
    }
    assert_eq!(acme.owner.get(&feed).await.refused(429, "rate_limit_exceeded")["limit"], 8);
    assert_eq!(app.admin().get(&feed).await.status, 200);
    open.pop();
    assert_eq!(acme.owner.get(&feed).await.status, 200);
}
