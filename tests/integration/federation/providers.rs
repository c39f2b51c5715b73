//! Registering providers and verifying domains.

use super::*;
use crate::support::oidc_provider::{Health, OidcProvider, Options};
use crate::support::sso::{CALLBACK, registration};

#[tokio::test]
async fn the_client_secret_is_used_but_is_nowhere_to_be_read() {
    let app = TestApp::federated().await;
    let acme = app.sso_org("acme").await;
    let (owner, secret) = (&acme.org.owner, acme.peer.options.client_secret.clone().unwrap());
    acme.employee("dev").await;

    let changed = owner.with("idempotency-key", "k").patch(&acme.provider, json!({ "client_secret": "wrong" })).await;
    assert!(changed.ok().get("client_secret").is_none());
    let failed = acme.sign_in("dev").await;
    assert!(failed.status == 503 && failed.text.contains("client id and secret"), "{failed:?}");
    owner.patch(&acme.provider, json!({ "client_secret": secret })).await.ok();
    acme.employee("dev").await;

    assert!(!owner.get(&acme.provider).await.text.contains(&secret));
    assert_eq!(app.tables_holding(&secret).await, [""; 0]);
}

#[tokio::test]
async fn a_bad_registration_names_its_field_and_leaves_nothing() {
    let app = TestApp::federated().await;
    let (org, peer) = tokio::join!(app.org("acme"), OidcProvider::start(Options::tenant(CALLBACK)));
    let (path, good) = (format!("{}/identity-providers", org.path), registration(&peer, "acme.example"));
    for (field, value) in [
        ("kind", json!("saml")),
        ("issuer", json!("not a URL")),
        ("issuer", json!(format!("{}/no-such-realm", peer.issuer))),
        ("client_id", json!(" ")),
        ("client_secret", json!("")),
        ("domains", json!(["@acme.example"])),
        ("default_role", json!("admin")),
        ("roles_claim", json!("groups")),
    ] {
        let mut body = good.clone();
        body[field] = value;
        org.owner.post(&path, body).await.invalid(field);
    }
    peer.set_health(Health::Down).await;
    org.owner.post(&path, good.clone()).await.invalid("issuer");
    assert_eq!(org.owner.list(&path).await.len(), 0);

    peer.set_health(Health::Up).await;
    let provider = format!("{path}/{}", text(&org.owner.post(&path, good.clone()).await.created(), "id"));
    org.owner.post(&path, good).await.refused(409, "already_exists");
    org.owner.patch(&provider, json!({ "issuer": "https://other.example" })).await.invalid("issuer");
    org.owner.patch(&provider, json!({ "default_role": "owner" })).await.invalid("default_role");
}

#[tokio::test]
async fn nothing_is_fetched_from_an_unlisted_private_host_or_for_anyone_but_an_owner() {
    let (app, peer) = tokio::join!(TestApp::new(), OidcProvider::start(Options::tenant(CALLBACK)));
    let org = app.org("acme").await;
    let (path, mut body) = (format!("{}/identity-providers", org.path), registration(&peer, "acme.example"));
    let port = peer.issuer.rsplit_once(':').unwrap().1;
    for (host, why) in [("http://127.0.0.1", "HTTPS"), ("https://127.0.0.1", "public"), ("https://localhost", "public")]
    {
        body["issuer"] = json!(format!("{host}:{port}"));
        let refused = org.owner.post(&path, body.clone()).await;
        assert!(refused.text.contains(why), "{refused:?}");
        refused.invalid("issuer");
    }

    let allowing = TestApp::federated().await;
    let org = allowing.org("acme").await;
    let (admin, path) = (allowing.member(&org, "admin", "admin").await, format!("{}/identity-providers", org.path));
    admin.post(&path, registration(&peer, "acme.example")).await.refused(403, "insufficient_permissions");
    assert_eq!(peer.requests().await, 0);
}

#[tokio::test]
async fn a_domain_belongs_to_one_tenant_until_it_is_withdrawn_or_the_tenant_is_deleted() {
    let app = TestApp::federated().await;
    let (acme, rival, admin) = (app.org("acme").await, app.org("rival").await, app.admin());
    let path = |org: &Org| format!("/admin{}/domains", org.path);
    let verify = async |org: &Org, domain: &str| admin.post(&path(org), json!({ "domain": domain })).await;

    let domain = verify(&acme, " Acme.Example ").await.created();
    assert_eq!(domain["domain"], "acme.example");
    verify(&rival, "ACME.example").await.refused(409, "already_exists");
    verify(&rival, "https://rival.example").await.invalid("domain");

    admin.delete(&format!("{}/{}", path(&acme), text(&domain, "id"))).await.expect(204);
    verify(&rival, "acme.example").await.created();
    rival.owner.delete(&rival.path).await.expect(204);
    verify(&acme, "acme.example").await.created();
}
