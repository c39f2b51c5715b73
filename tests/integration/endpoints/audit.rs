//! The audit log, events, proofs and the past.

use super::*;

pub fn rows() -> Vec<Row> {
    vec![
        get("/admin/audit-logs"),
        get("/admin/audit-logs.csv"),
        get("/orgs/{org_id}/audit-logs"),
        get("/orgs/{org_id}/audit-logs.csv").by("viewer"),
        get("/projects/{project_id}/audit-logs"),
        get("/projects/{project_id}/audit-logs.csv").by("viewer"),
        get("/audit/verifier-key").by("anonymous"),
        get("/orgs/{org_id}/events"),
        get("/orgs/{org_id}/events/stream"),
        get("/orgs/{org_id}/checkpoint").by("auditor"),
        get("/orgs/{org_id}/proofs/inclusion?position=1"),
        get("/orgs/{org_id}/proofs/consistency?from=1"),
        get("/orgs/{org_id}/state?as_of=1"),
        get("/admin/workers").by("auditor"),
        get("/admin/platform/events"),
        get("/admin/platform/events/stream"),
        get("/admin/platform/checkpoint").by("auditor"),
        get("/admin/platform/proofs/inclusion?position=1"),
        get("/admin/platform/proofs/consistency?from=1"),
    ]
}
