//! TLS, credentials and privileges, towards PostgreSQL and NATS.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::path::Path;

use sqlx::{Connection, PgConnection};
use tenure::dev::servers::Nats;

use crate::support::app::Cluster;
use crate::support::site::{Site, tool};
use crate::support::*;

/// Makes the authorities `ca` and `other-ca`, and from the first a certificate for loopback as
/// `server` and one for `client`. Gives the path of such a file.
async fn certificates(dir: &Path) -> impl Fn(&str) -> String + use<> {
    let openssl = async |args: String| tool("openssl", &args.split(' ').collect::<Vec<_>>(), dir).await;
    let new = |name| format!("req -newkey rsa:2048 -nodes -subj /CN={name} -keyout {name}.key");
    for name in ["ca", "other-ca"] {
        openssl(format!("{} -x509 -days 2 -out {name}.crt", new(name))).await;
    }
    fs::write(dir.join("leaf.cnf"), "subjectAltName=IP:127.0.0.1\nextendedKeyUsage=serverAuth,clientAuth").unwrap();
    for name in ["server", "client"] {
        openssl(format!("{} -out {name}.csr", new(name))).await;
        let signed = "-CA ca.crt -CAkey ca.key -CAcreateserial -sha256 -days 2 -extfile leaf.cnf";
        openssl(format!("x509 -req -in {name}.csr {signed} -out {name}.crt")).await;
    }
    let dir = dir.to_owned();
    move |name| dir.join(name).display().to_string()
}

#[tokio::test]
async fn postgresql_is_reached_over_verified_tls_with_a_certificate_and_a_password() {
    let mut site = Site::on(Cluster::private().await).await;
    let (file, data) = (certificates(site.dir.path()).await, site.cluster.data_dir());
    for name in ["ca.crt", "server.crt", "server.key"] {
        fs::copy(file(name), data.join(name)).unwrap();
        fs::set_permissions(data.join(name), Permissions::from_mode(0o600)).unwrap();
        chown(data.join(name), Some(data.metadata().unwrap().uid()), None).unwrap();
    }
    let rules = "hostssl all client all scram-sha-256 clientcert=verify-full\nhost all tenure all scram-sha-256\n";
    fs::write(data.join("pg_hba.conf"), rules).unwrap();
    site.sql("ALTER SYSTEM SET ssl = on").await;
    site.sql("ALTER SYSTEM SET ssl_ca_file = 'ca.crt'").await;
    site.cluster.postgres.restart().await.unwrap();
    site.use_limited_role("client").await;
    let plain = site.variables["DATABASE_URL"].clone();
    let (root, certificate, key) = (file("ca.crt"), file("client.crt"), file("client.key"));
    let url = plain.replace("=disable", &format!("=verify-full&sslrootcert={root}&sslcert={certificate}&sslkey={key}"));

    let replica = site.serve(&[("DATABASE_URL", &url)]).await;
    site.org(&replica, "acme").await.request(1).await.created();

    for (unfit, why) in [
        (plain, "pg_hba.conf"),
        (url.replace("/ca.crt", "/other-ca.crt"), "invalid peer certificate"),
        (url.replace("p%40ss", "guess"), "password authentication failed"),
    ] {
        let said = site.run(&["serve"], &[("DATABASE_URL", &unfit)]).fails_saying(why).await;
        assert!(said.contains("check DATABASE_URL") && !said.contains("%2Fword"), "{said}");
    }
}

#[tokio::test]
async fn nats_is_reached_over_verified_tls_with_a_certificate_and_a_password() {
    let site = Site::new().await;
    let file = certificates(site.dir.path()).await;
    let [root, other_root, certificate, key] = ["ca.crt", "other-ca.crt", "client.crt", "client.key"].map(&file);
    let config = json!({
        "tls": { "cert_file": file("server.crt"), "key_file": file("server.key"), "ca_file": root, "verify": true },
        "authorization": { "users": [{ "user": "tenure", "password": "p@ss/word" }] },
    });
    fs::write(file("nats.conf"), format!("{config:#}\n")).unwrap();
    let nats = Nats::start_with(&site.dir.path().join("secure"), Some(file("nats.conf").into())).await.unwrap();
    let url = nats.url().replace("nats://", "tls://tenure:p%40ss%2Fword@");
    let fit = [
        ("NATS_URL", url.as_str()),
        ("TENURE_NATS_CA_FILE", &root),
        ("TENURE_NATS_CERT_FILE", &certificate),
        ("TENURE_NATS_KEY_FILE", &key),
    ];

    let replica = site.serve(&fit).await;
    let acme = site.org(&replica, "acme").await;
    site.run(&["events", "republish", "--org", &acme.id], &fit).succeeds().await;
    let tailed = site.run(&["events", "tail", "--org", &acme.id, "--after=0", "-n1"], &fit).succeeds().await;
    assert!(tailed.contains("iam.tenant.created"), "{tailed}");

    for (unfit, why) in [
        (("TENURE_NATS_CA_FILE", other_root), "invalid peer certificate"),
        (("NATS_URL", url.replace("p%40ss", "guess")), "authorization violation"),
        // A server that offers no TLS is not spoken to in the clear.
        (("NATS_URL", site.nats.url()), "cannot connect to NATS"),
    ] {
        let replica = site.serve(&[&fit[..], &[(unfit.0, &unfit.1)]].concat()).await;
        replica.process.says(why).await;
        assert!(!replica.process.said().contains("%2Fword"));
    }
}

#[tokio::test]
async fn the_limited_role_serves_and_rebuilds_but_cannot_touch_history_or_the_schema() {
    let mut site = Site::new().await;
    site.run(&["migrate", "--grant-to=nobody_of_that_name"], &[]).fails_saying("CREATE ROLE").await;
    site.use_limited_role("limited").await;
    let replica = site.serve(&[]).await;
    let acme = site.org(&replica, "acme").await;
    acme.owner
        .with("idempotency-key", "once")
        .post("/allocations", json!({ "sku": "h100", "gpus": 1 }))
        .await
        .created();
    site.expect_all_relayed(&site.jetstream().await).await;
    site.sql("CREATE EXTENSION pgstattuple").await;
    let merged = || sqlx::query("SELECT FROM pgstatginindex('events_by_term') WHERE pending_pages = 0");
    eventually("the audit index is merged", async || merged().fetch_optional(&site.pool).await.unwrap()).await;

    site.sql("DELETE FROM allocations; UPDATE projects SET name = 'damaged'").await;
    for verb in ["rebuild", "check"] {
        site.run(&["projections", verb], &[]).succeeds().await;
    }

    let mut db = PgConnection::connect(&site.variables["DATABASE_URL"]).await.unwrap();
    for statement in [
        "UPDATE events SET body = body",
        "DELETE FROM events",
        "TRUNCATE events",
        "ALTER TABLE events DISABLE TRIGGER events_are_immutable",
        "DROP TABLE events",
        "DELETE FROM log_heads",
        "DELETE FROM _sqlx_migrations",
        "CREATE TABLE mine ()",
    ] {
        let refusal = sqlx::raw_sql(statement).execute(&mut db).await.unwrap_err().to_string();
        assert!(refusal.contains("permission denied") || refusal.contains("must be owner"), "{statement}: {refusal}");
    }
    site.run(&["serve"], &[("TENURE_NO_MIGRATE", "no")]).fails_saying("serve with --no-migrate").await;
}
