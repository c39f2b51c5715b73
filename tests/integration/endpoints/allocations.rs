//! SKUs, nodes, allocations, quota and usage.

use super::*;

pub fn rows() -> Vec<Row> {
    vec![
        put("/admin/skus/{sku}", json!({ "gpu_model": "A100", "gpus_per_node": 4 })).before(|scene| {
            Box::pin(async move {
                scene.values.insert("sku", "a100".into());
            })
        }),
        get("/skus").reach(Reach::Anyone),
        post("/admin/nodes", json!({ "name": "one", "sku": "{sku}", "org_id": "{org_id}" })).keep("node_id", "/id"),
        get("/admin/nodes").by("provisioner"),
        get("/admin/nodes/{node_id}"),
        patch("/admin/nodes/{node_id}", json!({ "name": "two" })),
        post("/admin/nodes/{node_id}/cordon", json!({})),
        post("/admin/nodes/{node_id}/uncordon", json!({})),
        get("/orgs/{org_id}/nodes").reach(Reach::Members),
        post("/allocations", json!({ "project_id": "{project_id}", "sku": "{sku}", "gpus": 1 }))
            .keep("allocation_id", "/id"),
        get("/allocations").reach(Reach::Filtered),
        get("/allocations/{allocation_id}"),
        get("/orgs/{org_id}/allocations").reach(Reach::Members),
        post("/allocations/{allocation_id}/status", json!({ "status": "active" })).by("provisioner").before(|scene| {
            Box::pin(async move {
                scene.app.allocation_becomes(&scene.values["allocation_id"], "provisioning").await;
            })
        }),
        get("/orgs/{org_id}/quota").reach(Reach::Members),
        get("/orgs/{org_id}/usage"),
        get("/orgs/{org_id}/usage.csv"),
        post("/allocations/{allocation_id}/release", json!({})),
        post("/admin/allocations/{allocation_id}/force-release", json!({ "reason": "stuck" })),
        delete("/admin/nodes/{node_id}"),
    ]
}
