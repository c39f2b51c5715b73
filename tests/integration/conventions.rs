//! What holds for every route: errors, bad input, paging, versions, idempotency and correlation.

use futures_util::future::join_all;
use reqwest::Method;
use tenure::dev::issuer::Identity;

use crate::support::*;

async fn post_raw(client: &Client, path: &str, body: impl Into<Vec<u8>>) -> Reply {
    let request = client.request(Method::POST, path).header("content-type", "application/x-www-form-urlencoded");
    Reply::to(request.body(body.into())).await
}

#[test]
fn the_openapi_document_is_up_to_date() {
    let document = tenure::http::routes::all().document();
    assert_generated("openapi/tenure.json", &format!("{document:#}\n"));

    let operations =
        document["paths"].as_object().unwrap().values().flat_map(|path| path.as_object().unwrap().values());
    let mut ids: Vec<_> = operations.map(|operation| text(operation, "operationId")).collect();
    ids.sort();
    assert_eq!(ids.windows(2).find(|pair| pair[0] == pair[1]), None);
    for reference in document.to_string().split(r##""$ref":"#"##).skip(1) {
        let pointer = reference.split('"').next().unwrap();
        assert!(document.pointer(pointer).is_some(), "{pointer} leads nowhere");
    }
}

#[tokio::test]
async fn bad_bodies_are_refused_by_field_and_change_nothing() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let before = app.stored(&acme.id).await;
    let nested = |depth| format!(r#"{{"sku":"h100","gpus":{}1{}}}"#, "[".repeat(depth), "]".repeat(depth));
    let cases = [
        (r#"{"sku":"h100","gpus":0}"#, "validation_error", "gpus"),
        (r#"{"sku":"h100","gpus":-1}"#, "validation_error", "gpus"),
        (r#"{"sku":"h100","gpus":9223372036854775808}"#, "validation_error", "gpus"),
        (r#"{"sku":"h100","gpus":1.5}"#, "validation_error", "gpus"),
        (r#"{"sku":"h100","gpus":"2"}"#, "validation_error", "gpus"),
        (r#"{"sku":"h100","gpus":1,"gpus":2}"#, "validation_error", "gpus"),
        (r#"{"sku":"h100"}"#, "validation_error", "gpus"),
        (r#"{"sku":"h100","gpus":1,"gpu":1}"#, "validation_error", "gpu"),
        (r#"{"sku":"h100","gpus":1,"ssh_key_ids":["x"]}"#, "validation_error", "ssh_key_ids"),
        (r#"{"sku":"h1\u000000","gpus":1}"#, "validation_error", "sku"),
        (r#"{"sku":"unknown","gpus":1}"#, "validation_error", "sku"),
        (r#"{"sku":"\ud800","gpus":1}"#, "invalid_request", "sku"),
        (r#"{"sku":"h100","gpus":1e999}"#, "invalid_request", "gpus"),
        (&nested(31), "validation_error", "gpus"),
        (&nested(32), "invalid_request", "gpus"),
        (&nested(100_000), "invalid_request", "gpus"),
    ];
    for (body, code, field) in cases {
        assert_eq!(post_raw(&acme.owner, "/allocations", body).await.refused(400, code)["field"], field, "{body:.80}");
    }
    for body in [&b"{"[..], b"[\"h100\",1]", b"null", b"sku=h100&gpus=1", b"{} {}", b"{\"sku\":\"\xff\"}"] {
        post_raw(&acme.owner, "/allocations", body).await.refused(400, "invalid_request");
    }
    post_raw(&acme.owner, "/allocations", " ".repeat(2 << 20)).await.refused(413, "payload_too_large");
    assert_eq!(app.stored(&acme.id).await, before);
}

#[tokio::test]
async fn a_route_that_takes_no_body_refuses_one_that_asks_for_something() {
    let app = TestApp::new().await;
    let erase = format!("/admin/users/{}/erase", app.user("mia").own_id().await);
    let before = app.admin().list("/admin/audit-logs?action=user.erase").await;
    let refused = app.admin().post(&erase, json!({ "dry_run": true })).await.refused(400, "validation_error");
    assert_eq!(refused["field"], "dry_run");
    post_raw(&app.admin(), &erase, "{not json").await.refused(400, "invalid_request");
    assert_eq!(app.admin().list("/admin/audit-logs?action=user.erase").await, before);
    app.admin().post(&erase, json!({})).await.ok();
}

#[tokio::test]
async fn a_number_is_taken_for_what_it_is_or_refused() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    assert_eq!(post_raw(&acme.owner, "/allocations", r#"{"sku":"h100","gpus":2.0}"#).await.created()["gpus"], 2);
    let instances = format!("/projects/{}/app-instances", acme.project);
    let with = |n| format!(r#"{{"app_slug":"a","app_version":"1","display_name":"A","config":{{"n":[{n}]}}}}"#);
    let refused = post_raw(&acme.owner, &instances, with("18446744073709551617")).await;
    assert_eq!(refused.refused(400, "validation_error")["field"], "config");
    let kept = post_raw(&acme.owner, &instances, with("18446744073709551615, 1e30, 1.0")).await.created();
    assert_eq!(kept["config"]["n"], json!([u64::MAX, 1e30, 1.0]));
}

#[tokio::test]
async fn a_body_is_read_as_json_whatever_its_content_type_or_byte_order_mark() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let json = "\u{feff}{\"sku\": \"h100\",\r\n \"gpus\": 1}\r\n";
    let utf16 = json.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for body in [json.as_bytes()[3..].to_vec(), json.into(), utf16] {
        assert_eq!(post_raw(&acme.owner, "/allocations", body).await.created()["gpus"], 1);
    }
    post_raw(&app.user("no-body"), "/auth/signup", "").await.created();
}

#[tokio::test]
async fn a_refusal_never_sends_a_secret_back() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let token = acme.owner.token.clone().unwrap();
    for body in [json!({ "sku": "h100", "gpus": token }), json!({ &token: 1 }), json!({ "sku": token, "gpus": 1 })] {
        let reply = acme.owner.post("/allocations", body).await;
        assert!(reply.status == 400 && !reply.text.contains(&token[..40]), "{}", reply.text);
    }
}

#[tokio::test]
async fn bad_routes_paths_and_queries_get_problem_documents() {
    let app = TestApp::new().await;
    let owner = app.org("acme").await.owner;
    owner.get("/nothing").await.not_found();
    let wrong_method = owner.put("/me", json!({})).await;
    assert!(wrong_method.header("allow").contains("GET"));
    wrong_method.refused(405, "method_not_allowed");
    assert_eq!(owner.get("/projects/7").await.refused(400, "invalid_request")["field"], "project_id");
    owner.get("/projects/%ff").await.refused(400, "invalid_request");
    owner.get("/orgs/00000000-0000-0000-0000-000000000000").await.not_found();
    app.admin().patch("/orgs/00000000-0000-0000-0000-000000000000", json!({})).await.not_found();
    for (query, field) in [
        ("limit=0", "limit"),
        ("limit=501", "limit"),
        ("limit=x", "limit"),
        ("status=%00", "status"),
        ("status=x", "status"),
        ("state=active", "state"),
    ] {
        owner.get(&format!("/allocations?{query}")).await.invalid(field);
    }
    for cursor in ["%21", "AAAA"] {
        assert_eq!(
            owner.get(&format!("/allocations?cursor={cursor}")).await.refused(400, "invalid_request")["field"],
            "cursor"
        );
    }
}

#[tokio::test]
async fn a_token_must_be_there_be_good_and_have_a_realm_role() {
    let app = TestApp::new().await;
    app.anonymous().get("/me").await.refused(401, "token_missing");
    app.with_token("nonsense").get("/me").await.refused(401, "token_invalid");
    let mut claims = app.issuer.claims(&Identity::new("late"));
    claims["exp"] = json!(1);
    app.with_token(&app.issuer.sign(&claims)).get("/me").await.refused(401, "token_expired");
    app.staff("offline_access").get("/me").await.refused(403, "insufficient_permissions");
    app.user("plain").put("/admin/skus/x", json!({})).await.refused(403, "admin_required");
}

#[tokio::test]
async fn pages_follow_one_another_while_the_list_changes() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let mut ids = vec![acme.project.clone()];
    for n in 0..4 {
        ids.push(acme.new_project(&format!("p{n}")).await);
    }
    let first = acme.owner.get(&format!("{}/projects?limit=3", acme.path)).await.ok();
    acme.owner.delete(&format!("/projects/{}", ids[1])).await.expect(204);
    let second =
        acme.owner.get(&format!("{}/projects?limit=2&cursor={}", acme.path, text(&first, "next_cursor"))).await.ok();

    let seen = [&first, &second].into_iter().flat_map(|page| page["items"].as_array().unwrap());
    assert_eq!(seen.map(|project| text(project, "id")).collect::<Vec<_>>(), ids);
    assert_eq!(second["next_cursor"], Value::Null);
    assert_eq!(acme.owner.list("/resource-types?limit=7").await, acme.owner.list("/resource-types").await);
}

#[tokio::test]
async fn a_stale_if_match_is_refused() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let read = acme.owner.get(&acme.path).await;
    let holder = acme.owner.with("if-match", read.header("etag"));
    let changed = holder.patch(&acme.path, json!({ "name": "first" })).await;
    assert_eq!((changed.header("etag"), changed.header("x-log-position")), ("\"2\"", "5"));

    holder.patch(&acme.path, json!({ "name": "second" })).await.refused(412, "version_mismatch");
    holder.delete(&acme.path).await.refused(412, "version_mismatch");
    assert_eq!(acme.owner.with("if-match", "*").patch(&acme.path, json!({})).await.ok()["name"], "first");
}

#[tokio::test(flavor = "multi_thread")]
async fn requests_with_one_idempotency_key_make_one_event_and_get_one_answer() {
    let app = TestApp::new().await;
    let (acme, other, second) = (app.org("acme").await, app.org("other").await, app.replica().await);
    let clients = [acme.owner.with("idempotency-key", "k"), acme.owner.via(&second).with("x-idempotency-key", "k")];
    let replies =
        join_all((0..12).map(|n| clients[n % 2].post("/allocations", json!({ "sku": "h100", "gpus": 1 })))).await;
    for reply in &replies {
        assert_eq!((reply.status, &reply.text, reply.header("x-log-position")), (201, &replies[0].text, "5"));
    }
    assert_eq!(clients[0].post("/allocations", json!({ "gpus": 1, "sku": "h100" })).await.text, replies[0].text);
    clients[0].post("/allocations", json!({ "sku": "h100", "gpus": 2 })).await.refused(422, "idempotency_key_reused");
    assert_eq!(app.stored(&acme.id).await.len(), 5);
    let theirs =
        other.owner.with("idempotency-key", "k").post("/allocations", json!({ "sku": "h100", "gpus": 1 })).await;
    assert_eq!(theirs.created()["org_id"], other.id);

    sqlx::query("UPDATE idempotency_keys SET expires_at = now()").execute(&app.pool).await.unwrap();
    clients[0].post("/allocations", json!({ "sku": "h100", "gpus": 2 })).await.created();
}

#[tokio::test]
async fn a_repeat_gets_the_first_answer_even_when_the_world_has_moved_on() {
    let app = TestApp::new().await;
    let (acme, other) = (app.org("acme").await, app.org("other").await);
    let rename =
        async || other.owner.with("idempotency-key", "rename").patch(&other.path, json!({ "slug": "acme" })).await;
    let delete = async || acme.owner.with("idempotency-key", "delete").delete(&acme.path).await;
    rename().await.refused(409, "name_taken");
    delete().await.expect(204);

    let before = (app.stored(&acme.id).await, app.stored(&other.id).await);
    rename().await.refused(409, "name_taken");
    delete().await.expect(204);
    assert_eq!((app.stored(&acme.id).await, app.stored(&other.id).await), before);
}

#[tokio::test]
async fn an_event_carries_the_correlation_id_the_name_and_the_actor() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let reply =
        acme.owner.with("x-correlation-id", "order-17").post("/allocations", json!({ "sku": "h100", "gpus": 2 })).await;
    assert_eq!(reply.header("x-correlation-id"), "order-17");
    let (allocation, event) = (reply.created(), app.events(&acme.id).await.pop().unwrap());
    assert_eq!((&event["type"], &event["correlationid"]), (&json!("gpuaas.allocation.requested"), &json!("order-17")));
    assert_eq!(event["subject"], allocation["resource_name"]);
    assert_eq!(event["data"]["audit"]["actor_user_id"], acme.owner_id);

    let unfit = acme.owner.with("x-correlation-id", "someone@example.com").get("/me").await;
    assert!(unfit.header("x-correlation-id").parse::<uuid::Uuid>().is_ok());
}

#[tokio::test]
async fn names_are_parsed_and_a_refusal_names_the_segment() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    let parse = async |name: String| acme.owner.post("/resource-names/parse", json!({ "resource_name": name })).await;
    let scope = format!("{}:{}", acme.id, acme.project);
    let parsed = parse(format!("CORE42:aicloud:region-1:{}:storage/object:a%2fb", scope.to_uppercase())).await.ok();
    assert_eq!(parsed["resource_name"], format!("core42:aicloud:region-1:{scope}:storage/object:a%2Fb"));
    assert_eq!((&parsed["scope"], &parsed["native_id"]), (&json!("project"), &json!("a/b")));
    let refused = parse("core42:aicloud:us-buffalo-1:acme:default:allocation:3a8b".into()).await;
    assert_eq!(refused.refused(400, "invalid_request")["segment"], "tenant_id");
}
