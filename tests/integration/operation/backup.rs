//! The backup and the restore, step by step as `docs/operation.md` has them.

use sqlx::PgPool;
use tenure::auth::machine::{SigningKey, assertion};
use tenure::workers::relay::STREAM;

use crate::support::site::{Site, tool};
use crate::support::*;

#[tokio::test]
async fn a_dump_and_the_key_directory_bring_back_history_tokens_and_proofs() {
    let mut site = Site::new().await;
    let (dir, cluster) = (site.dir.path().to_owned(), site.cluster.clone());
    let lost = site.serve(&[]).await;
    let acme = site.org(&lost, "acme").await;
    let request = json!({ "sku": "h100", "gpus": 2 });
    let allocation = acme.owner.with("idempotency-key", "once").post("/allocations", request.clone()).await.created();
    let account = json!({ "project_id": acme.project, "name": "ci", "scopes": ["allocation.read"] });
    let account = acme.owner.post("/service-accounts", account).await.created();
    let key = SigningKey::parse(&text(&account, "signing_key")).unwrap();
    let signed = assertion::sign(&key, text(&account, "id").parse().unwrap(), &site.variables["TENURE_PUBLIC_URL"]);
    let proof = json!({ "sa_id": account["id"], "signed_assertion": signed.unwrap() });
    let token = text(&Client::new(&lost.url, None).post("/auth/sa/token", proof).await.ok(), "access_token");
    site.export_and_verify(&acme.owner, &acme.id, "audit").await;

    let dump = ["--format=custom", "--file=tenure.dump", &site.variables["DATABASE_URL"]];
    tool(cluster.postgres.program("pg_dump"), &dump, &dir).await;
    tool("tar", &["-czf", "keys.tar.gz", "keys"], &dir).await;
    let backed_up = site.stored().await;
    let too_late = acme.new_project("after the backup").await;
    site.export_and_verify(&acme.owner, &acme.id, "later-audit").await;
    lost.process.stop().await;
    std::fs::remove_dir_all(dir.join("keys")).unwrap();
    site.run(&["serve"], &[]).fails_saying("there are no keys").await;

    let restored = format!("{}_restored", site.database);
    cluster.postgres.ensure_database(&restored).await.unwrap();
    let url = cluster.postgres.url(&restored);
    let restore = ["--no-owner", "--no-privileges", "--single-transaction", "--dbname", &url, "tenure.dump"];
    tool(cluster.postgres.program("pg_restore"), &restore, &dir).await;
    tool("tar", &["-xzf", "keys.tar.gz"], &dir).await;
    site.pool = PgPool::connect_lazy(&url).unwrap();
    site.variables.insert("DATABASE_URL", url);
    site.use_limited_role("restored").await;
    site.run(&["projections", "check"], &[]).succeeds().await;
    site.jetstream().await.delete_stream(STREAM).await.unwrap();
    let replica = site.serve(&[]).await;

    assert_eq!(site.stored().await, backed_up);
    let owner = site.client(&replica.url, "acme", "user");
    assert_eq!(Client::new(&replica.url, Some(&token)).list("/allocations").await, std::slice::from_ref(&allocation));
    assert_eq!(owner.with("idempotency-key", "once").post("/allocations", request.clone()).await.created(), allocation);
    owner.get(&format!("/projects/{too_late}")).await.not_found();
    owner.post("/allocations", request).await.created();
    site.expect_all_relayed(&site.jetstream().await).await;
    let refusal = sqlx::raw_sql("DELETE FROM events").execute(&site.pool).await.unwrap_err();
    assert!(refusal.to_string().contains("immutable"), "{refusal}");

    // An auditor's export from before the backup carries on. One from after it shows the loss.
    site.export_and_verify(&owner, &acme.id, "audit").await;
    let later = ["audit", "export", "--url", &replica.url, "--out", &format!("{}/later-audit", dir.display())];
    site.run(&later, &[("TENURE_TOKEN", owner.token.as_ref().unwrap())]).fails_saying("history").await;
}
