//! Plans, and policy at its five scopes.

use super::*;

pub fn rows() -> Vec<Row> {
    let set = |path| put(path, json!({ "value": 60 }));
    vec![
        get("/policies").reach(Reach::Anyone).before(|scene| {
            Box::pin(async move {
                scene.values.extend([("plan", "pro".into()), ("key", "allocation.placement_timeout_seconds".into())]);
            })
        }),
        put("/admin/plans/{plan}", json!({})),
        get("/admin/plans"),
        get("/admin/plans/{plan}"),
        put("/admin/orgs/{org_id}/plan", json!({ "plan": "{plan}" })),
        set("/admin/policies/{key}"),
        get("/admin/policies"),
        delete("/admin/policies/{key}"),
        set("/admin/plans/{plan}/policies/{key}"),
        get("/admin/plans/{plan}/policies"),
        delete("/admin/plans/{plan}/policies/{key}"),
        set("/orgs/{org_id}/policies/{key}"),
        get("/orgs/{org_id}/policies").reach(Reach::Members),
        delete("/orgs/{org_id}/policies/{key}"),
        set("/projects/{project_id}/policies/{key}"),
        get("/projects/{project_id}/policies"),
        delete("/projects/{project_id}/policies/{key}"),
        set("/orgs/{org_id}/members/{user_id}/policies/{key}"),
        get("/orgs/{org_id}/members/{user_id}/policies").reach(Reach::Members),
        delete("/orgs/{org_id}/members/{user_id}/policies/{key}"),
        get("/orgs/{org_id}/policies/{key}/effective").reach(Reach::Members),
        get("/orgs/{org_id}/policies/{key}/effective?project_id={project_id}"),
    ]
}
