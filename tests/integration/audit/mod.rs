//! The audit log, the event feed, proofs and the past.

mod combinations;
pub mod command;
mod contract;
mod feed;
mod past;
mod proofs;
pub mod scenario;
mod search;
mod snapshots;
mod tail;

use crate::support::*;

/// The `position` of each audit row.
fn positions(rows: &[Value]) -> Vec<u64> {
    rows.iter().map(|row| row["position"].as_u64().unwrap()).collect()
}

/// The events in an NDJSON body.
fn parse_lines(body: &str) -> Vec<Value> {
    body.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Adds `count` events to the tenant's log, quickly. Those of one call share one timestamp.
async fn bulk_up(app: &TestApp, org: &Org, count: usize) {
    use tenure_aggregates::access::Action;
    use tenure_aggregates::{Address, AuditResult, Note};
    let (command, org) = (app.command(org), org.org_id());
    let command = command.run(move |tx| {
        let note = Note::TokenIssued { expires_at: tx.now };
        (0..count).try_for_each(|_| tx.note(Address::tenant(org), Action::TokenIssue, AuditResult::Success, &note))
    });
    command.await.unwrap();
}
