//! Signed checkpoints, and the proofs that tie events and earlier checkpoints to them.

use anyhow::Context;
use axum::http::Method;
use axum::response::IntoResponse;
use tenure_projections::events;

use super::events::end_of_log;
use crate::Error;
use crate::audit::checkpoint::Signer;
use crate::http::RequestContext;
use crate::http::media::PlainText;
use crate::http::prelude::*;
use tenure_store::tree::{Frontier, Proof};

pub fn routes(api: &mut Api) {
    const READ: Action = Action::AuditRead;
    const CHECKPOINT: &str = "A C2SP checkpoint of the RFC 6962 tree whose leaves are the events' bytes.";
    const INCLUSION: &str = "Prove that an event is in a checkpoint";
    const CONSISTENCY: &str = "Prove that one checkpoint extends another";
    api.open(Method::GET, "/audit/verifier-key", "Get the key that verifies checkpoints", verifier_key)
        .describe("A C2SP verifier key. If checkpoint keys were added there is one a line, the newest first.");
    api.get("/orgs/{org_id}/checkpoint", READ, "Get a tenant's signed checkpoint", |call, org| {
        checkpoint(call, Some(org))
    })
    .describe(CHECKPOINT);
    api.get("/admin/platform/checkpoint", READ, "Get the platform's signed checkpoint", |call| checkpoint(call, None))
        .describe(CHECKPOINT);
    api.get("/orgs/{org_id}/proofs/inclusion", READ, INCLUSION, |call, org, asked| inclusion(call, Some(org), asked));
    api.get("/admin/platform/proofs/inclusion", READ, INCLUSION, |call, asked| inclusion(call, None, asked));
    api.get("/orgs/{org_id}/proofs/consistency", READ, CONSISTENCY, |call, org, asked| {
        consistency(call, Some(org), asked)
    });
    api.get("/admin/platform/proofs/consistency", READ, CONSISTENCY, |call, asked| consistency(call, None, asked));
}

fn signer(request: &RequestContext) -> Result<Signer> {
    Signer::new(&request.app.keys, &request.app.region).map_err(Error::internal)
}

async fn verifier_key(request: RequestContext) -> Result<PlainText> {
    Ok(PlainText(signer(&request)?.verifier_keys().into_response()))
}

async fn checkpoint(call: Call, org: Option<OrgId>) -> Result<PlainText> {
    end_of_log(&call, org).await?;
    let head = events::head(&call.app.pool, org.into()).await?;
    let tree = Frontier::from_bytes(&head.frontier).context("a log's head is damaged").map_err(Error::internal)?;
    let signed = signer(&call)?.sign(org.into(), head.position, tree.root()).map_err(Error::internal)?;
    Ok(PlainText(signed.into_response()))
}

#[derive(Deserialize, JsonSchema)]
struct Inclusion {
    /// The event's position, from 1. Its leaf index is one less.
    position: u64,
    /// The checkpoint's size. The default is the whole log.
    size: Option<u64>,
}

#[derive(Deserialize, JsonSchema)]
struct Consistency {
    /// The earlier checkpoint's size.
    from: u64,
    /// The later checkpoint's size. The default is the whole log.
    to: Option<u64>,
}

#[derive(Serialize, JsonSchema)]
struct MerkleProof {
    /// Base64, in the order that RFC 6962 gives.
    hashes: Vec<String>,
    /// The size of the tree that they lead to.
    size: u64,
}

async fn inclusion(call: Call, org: Option<OrgId>, Query(asked): Query<Inclusion>) -> Result<Reply<MerkleProof>> {
    let end = end_of_log(&call, org).await?;
    let size = up_to(end, "size", asked.size.unwrap_or(end))?;
    prove(&call, org, Proof::Inclusion { position: up_to(size, "position", asked.position)?, size }).await
}

async fn consistency(call: Call, org: Option<OrgId>, Query(asked): Query<Consistency>) -> Result<Reply<MerkleProof>> {
    let end = end_of_log(&call, org).await?;
    let to = up_to(end, "to", asked.to.unwrap_or(end))?;
    prove(&call, org, Proof::Consistency { from: up_to(to, "from", asked.from)?, to }).await
}

fn up_to(most: u64, field: &str, value: u64) -> Result<u64, Refusal> {
    (1..=most)
        .contains(&value)
        .then_some(value)
        .ok_or_else(|| Refusal::invalid(field, format!("must be from 1 to {most}")))
}

async fn prove(call: &Call, org: Option<OrgId>, proof: Proof) -> Result<Reply<MerkleProof>> {
    let hashes = call.app.prover.prove(org.into(), proof).await?;
    Ok(Reply::new(MerkleProof { hashes: hashes.iter().map(ToString::to_string).collect(), size: proof.size() }))
}
