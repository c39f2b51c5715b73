//! Service accounts, operator identities, their credentials and their tokens.

use futures_util::future::LocalBoxFuture;

use super::*;

/// Sets `assertion`, for the machine that `machine_id` and `signing_key` describe.
fn sign(scene: &mut Scene) -> LocalBoxFuture<'_, ()> {
    let machine = json!({ "id": scene.values["machine_id"], "signing_key": scene.values["signing_key"] });
    scene.values.insert("assertion", scene.app.assertion(&machine));
    Box::pin(async {})
}

pub fn rows() -> Vec<Row> {
    let keep_key = |row: Row, id| row.keep(id, "/id").keep("machine_id", "/id").keep("signing_key", "/signing_key");
    let account = json!({ "project_id": "{project_id}", "name": "ci", "scopes": ["allocation.read"] });
    let runtime = json!({
        "app_slug": "slurm", "app_version": "1", "display_name": "Slurm", "operator_identity_ref": "{operator_id}",
    });
    vec![
        keep_key(post("/service-accounts", account), "sa_id"),
        get("/service-accounts").reach(Reach::Filtered),
        get("/service-accounts/{sa_id}"),
        patch("/service-accounts/{sa_id}", json!({ "scopes": ["allocation.*"] })),
        post("/service-accounts/{sa_id}/disable", json!({})),
        post("/service-accounts/{sa_id}/enable", json!({})),
        post("/auth/sa/token", json!({ "sa_id": "{sa_id}", "signed_assertion": "{assertion}" }))
            .before(sign)
            .by("anonymous")
            .audited(),
        post("/service-accounts/{sa_id}/credentials", json!({ "kind": "api_key" })).keep("credential_id", "/id"),
        get("/service-accounts/{sa_id}/credentials"),
        get("/service-accounts/{sa_id}/credentials/{credential_id}"),
        delete("/service-accounts/{sa_id}/credentials/{credential_id}"),
        delete("/service-accounts/{sa_id}"),
        post("/orgs/{org_id}/operator-identities", json!({ "name": "spare" })).keep("operator_id", "/id"),
        get("/orgs/{org_id}/operator-identities"),
        get("/orgs/{org_id}/operator-identities/{operator_id}"),
        post("/orgs/{org_id}/operator-identities/{operator_id}/credentials", json!({ "kind": "signing_key" }))
            .keep("credential_id", "/id"),
        get("/orgs/{org_id}/operator-identities/{operator_id}/credentials"),
        get("/orgs/{org_id}/operator-identities/{operator_id}/credentials/{credential_id}"),
        delete("/orgs/{org_id}/operator-identities/{operator_id}/credentials/{credential_id}"),
        delete("/orgs/{org_id}/operator-identities/{operator_id}"),
        keep_key(post("/orgs/{org_id}/operator-identities", json!({ "name": "slurm" })), "operator_id"),
        post("/orgs/{org_id}/shared-app-runtimes", runtime),
        post(
            "/auth/shared-runtime-operator/token",
            json!({ "operator_id": "{operator_id}", "signed_assertion": "{assertion}" }),
        )
        .before(sign)
        .by("anonymous")
        .audited(),
    ]
}
