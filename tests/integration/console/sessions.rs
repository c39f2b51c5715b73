//! The console's cookies, headers and sign-in, as a client without a browser sees them.

use std::collections::BTreeMap;

use base64::prelude::*;
use futures_util::future::join_all;
use reqwest::Method;

use super::with_provider;
use crate::support::oidc_provider::OidcProvider;
use crate::support::sso::registration;
use crate::support::*;

/// A cookie jar.
#[derive(Clone)]
struct Visitor {
    client: Client,
    cookies: BTreeMap<String, String>,
}

impl Visitor {
    fn of(app: &TestApp) -> Self {
        Self { client: app.anonymous(), cookies: BTreeMap::new() }
    }

    async fn send(&mut self, method: Method, path: &str, headers: &[(&str, &str)], body: Value) -> Reply {
        let jar: Vec<_> = self.cookies.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let client =
            headers.iter().fold(self.client.with("cookie", &jar.join("; ")), |client, it| client.with(it.0, it.1));
        let request = client.at_root(method, path);
        let reply = Reply::to(if body.is_null() { request } else { request.json(&body) }).await;
        for cookie in reply.headers.get_all("set-cookie").iter().map(|cookie| cookie.to_str().unwrap()) {
            assert!(cookie.len() < 4096 && cookie.contains("; HttpOnly; SameSite=Lax"), "{cookie}");
            match cookie.split(';').next().unwrap().split_once('=').unwrap() {
                (name, "") => self.cookies.remove(name),
                (name, value) => self.cookies.insert(name.into(), value.into()),
            };
        }
        reply
    }

    async fn get(&mut self, path: &str) -> Reply {
        self.send(Method::GET, path, &[], Value::Null).await
    }

    async fn post(&mut self, path: &str, csrf: &str, body: Value) -> Reply {
        self.send(Method::POST, path, &[("x-csrf-token", csrf)], body).await
    }

    async fn csrf(&mut self, page: &str) -> String {
        self.get(page).await.text.split("data-csrf=\"").nth(1).unwrap().split('"').next().unwrap().to_owned()
    }

    async fn begin(&mut self, body: Value) -> String {
        text(&self.post("/console/sign-in", "", body).await.ok(), "authorization_url")
    }

    /// The callback that the development issuer sends `sub` to.
    async fn callback(&mut self, sub: &str, roles: &str, next: &str) -> String {
        let url = format!("{}&login_hint={sub}&roles={roles}", self.begin(json!({ "next": next })).await);
        let back = self.get(url.strip_prefix(&self.client.url.clone()).unwrap()).await;
        back.header("location").strip_prefix(&self.client.url).unwrap().to_owned()
    }

    async fn sign_in(&mut self, sub: &str, next: &str) -> Reply {
        let callback = self.callback(sub, "user", next).await;
        self.get(&callback).await
    }

    async fn sign_in_at(&mut self, peer: &OidcProvider, email: &str) -> Reply {
        let url = self.begin(json!({ "hint": email })).await;
        let back = peer.sign_in(&url, json!({ "sub": email, "email": email, "email_verified": true })).await;
        self.get(&format!("/console/callback?code={}&state={}", back.code, back.state)).await
    }
}

#[tokio::test]
async fn any_replica_serves_a_session_however_long_its_token_until_it_signs_out() {
    let app = TestApp::new().await;
    let (org, replica, mut visitor) = (app.org("acme").await, app.replica().await, Visitor::of(&app));
    let roles: String = (0..300).map(|number| format!("+some-role-{number}")).collect();
    let callback = visitor.callback("acme-owner", &format!("user{roles}"), "").await;
    visitor.client = visitor.client.via(&replica);
    assert_eq!(visitor.get(&callback).await.header("location"), "/console");
    assert!(visitor.cookies.len() > 1);
    let home = format!("/console{}", org.path);
    let page = visitor.get(&home).await;
    assert!(page.status == 200 && page.header("content-security-policy").starts_with("default-src 'none'"));
    assert_eq!(page.header("cache-control"), "no-store");

    let (mut thief, mut tampered) = (visitor.clone(), visitor.clone());
    tampered.cookies.values_mut().for_each(|value| *value = value.replace('A', "B"));
    assert!(tampered.get(&home).await.header("location").starts_with("/console/sign-in?next="));
    let csrf = visitor.csrf(&home).await;
    visitor.post("/console/sign-out", &csrf, json!({})).await.expect(204);
    assert!(visitor.cookies.is_empty());
    assert!(thief.get(&home).await.header("location").starts_with("/console/sign-in"));
}

#[tokio::test]
async fn a_code_that_came_back_from_another_provider_is_not_redeemed() {
    let app = TestApp::new().await;
    let mut visitor = Visitor::of(&app);
    let callback = visitor.callback("mia", "user", "").await;
    let callback = format!("{}&iss=https://other.example", callback.split("&iss=").next().unwrap());
    assert_eq!(visitor.get(&callback).await.status, 403);
    assert!(visitor.cookies.is_empty());
}

#[tokio::test]
async fn a_request_that_did_not_come_from_the_sessions_own_page_is_refused() {
    let app = TestApp::new().await;
    let (org, mut visitor, mut other) = (app.org("acme").await, Visitor::of(&app), Visitor::of(&app));
    visitor.sign_in("acme-owner", "").await;
    other.sign_in("acme-owner", "").await;
    let (own, others) = (visitor.csrf("/console/account").await, other.csrf("/console/account").await);
    let (path, body) = (format!("/console/api{}/projects", org.path), json!({ "name": "new" }));
    let cross_site = [("x-csrf-token", own.as_str()), ("sec-fetch-site", "cross-site")];
    for headers in [&[][..], &[("x-csrf-token", "")], &[("x-csrf-token", others.as_str())], &cross_site] {
        for path in [path.as_str(), "/console/sign-out"] {
            visitor.send(Method::POST, path, headers, body.clone()).await.refused(403, "insufficient_permissions");
        }
    }
    visitor.send(Method::POST, "/console/sign-in", &[], json!({})).await.expect(403);
    visitor.post(&path, &own, body).await.created();
    visitor.get("/api/v1/me").await.refused(401, "token_missing");
}

#[tokio::test]
async fn a_sign_in_ends_in_the_browser_that_began_it_and_inside_the_console() {
    let app = TestApp::new().await;
    let (mut visitor, mut other) = (Visitor::of(&app), Visitor::of(&app));
    let callback = visitor.callback("someone", "user", "").await;
    other.begin(json!({})).await;
    other.get(&callback).await.expect(403);
    for (next, expected) in
        [("//example.com", "/console"), ("/console/\n", "/console"), ("/console/account", "/console/account")]
    {
        assert_eq!(visitor.sign_in("someone", next).await.header("location"), expected);
    }
}

#[tokio::test]
async fn other_tenants_and_bad_urls_get_a_page_that_says_so() {
    let app = TestApp::new().await;
    let (org, other, mut visitor) = (app.org("acme").await, app.org("other").await, Visitor::of(&app));
    visitor.sign_in("acme-owner", "").await;
    let (own, theirs) = (format!("/console{}", org.path), format!("/console{}", other.path));
    for (path, status) in [
        (theirs.clone(), 404),
        (format!("{theirs}/policies"), 404),
        (format!("{own}/projects/{}", other.project), 404),
        (format!("{own}/allocations/%ff"), 404),
        (format!("{own}/audit/events/0"), 404),
        (format!("{own}/audit/events/999"), 404),
        (format!("{own}/history?name=%00"), 404),
        (format!("{own}/members?cursor=x"), 400),
        ("/console/nowhere".into(), 404),
        ("/console/platform/policies".into(), 403),
        ("/console/platform/nodes".into(), 403),
        ("/console/platform/audit".into(), 403),
    ] {
        let page = visitor.get(&path).await;
        assert_eq!((page.status, page.header("content-type")), (status, "text/html; charset=utf-8"), "{path}");
    }
}

#[tokio::test]
async fn a_work_email_leads_to_the_tenants_provider_and_to_linking_an_existing_account() {
    let (app, org, peer) = with_provider().await;
    org.owner.post(&format!("{}/identity-providers", org.path), registration(&peer, "example.com")).await.created();
    let mut visitor = Visitor::of(&app);
    let email = "acme-owner@example.com";
    assert!(visitor.sign_in_at(&peer, email).await.text.contains("You already have an account"));
    assert_eq!(visitor.sign_in("acme-owner", "/console/link").await.header("location"), "/console/link");
    let page = visitor.get("/console/link").await.text;
    let token = page.split("name=\"link_token\" value=\"").nth(1).unwrap().split('"').next().unwrap();
    let csrf = visitor.csrf("/console/link").await;
    visitor.post("/console/api/me/identities", &csrf, json!({ "link_token": token })).await.created();

    let mut later = Visitor::of(&app);
    assert_eq!(later.sign_in_at(&peer, email).await.header("location"), "/console");
    assert_eq!(later.get("/console/api/me").await.ok()["user"]["id"], org.owner_id);
}

#[tokio::test]
async fn requests_that_arrive_together_with_an_expired_token_share_one_renewal() {
    let (app, org, peer) = with_provider().await;
    org.owner.post(&format!("{}/identity-providers", org.path), registration(&peer, "example.com")).await.created();
    let mut visitor = Visitor::of(&app);
    visitor.sign_in_at(&peer, "employee@example.com").await;

    let (keys, context) = (&app.service.app.keys, "console cookie session");
    let cookie = visitor.cookies.get_mut("tenure-session-0").unwrap();
    let sealed = BASE64_URL_SAFE_NO_PAD.decode(&cookie).unwrap();
    let mut session: Value = serde_json::from_slice(&keys.unseal(context, &sealed).unwrap()).unwrap();
    session[1]["tokens"]["exp"] = json!(0);
    session[1]["tokens"]["access_token"] = json!("spent");
    *cookie = BASE64_URL_SAFE_NO_PAD.encode(keys.seal(context, session.to_string().as_bytes()));

    let mut tabs = vec![visitor; 4];
    for reply in join_all(tabs.iter_mut().map(|tab| tab.get("/console/api/me"))).await {
        assert_eq!(reply.ok()["user"]["email"], "employee@example.com");
    }
    assert!(!tabs[0].get("/console/api/me").await.headers.contains_key("set-cookie"));
}
