//! A tenant as its own log says that it was.

use axum::http::{HeaderValue, header};
use axum::response::Response;
use serde_json::json;

use crate::audit::moment::AsOf;
use crate::audit::past;
use crate::audit::state::TENANT_LISTS;
use crate::http::media::{begun, streamed};
use crate::http::prelude::*;
use crate::http::{Operation, Output};

pub fn routes(api: &mut Api) {
    api.get("/orgs/{org_id}/state", Action::AuditRead, "Read a tenant's state, now or in the past", read)
        .costs(Cost::Replay)
        .describe("Folded from the tenant's events. `tenure audit replay` prints the same from an export.");
}

#[derive(Deserialize, JsonSchema)]
struct When {
    /// A position, a time, or a date, meaning its end in UTC. The default is now.
    as_of: Option<AsOf>,
}

struct State(Response);

impl Output for State {
    fn describe(operation: &mut Operation) {
        let mut properties = json!({
            "org_id": { "type": "string", "format": "uuid" },
            "position": { "type": "integer", "minimum": 0, "description": "That of the last event folded in." },
            "time": { "type": ["string", "null"], "format": "date-time", "description": "That event's time." },
            "org": { "type": ["object", "null"], "description": "Null before the first event." },
        });
        for (name, kind) in TENANT_LISTS {
            let description = format!("Resources of the type `{kind}`.");
            properties[name] = json!({ "type": "array", "items": { "type": "object" }, "description": description });
        }
        operation.response(200, "application/json", json!({ "type": "object", "properties": properties }));
    }

    fn respond(mut self) -> Result<Response> {
        self.0.headers_mut().insert(header::CONTENT_TYPE, HeaderValue::from_static("application/json"));
        Ok(self.0)
    }
}

async fn read(call: Call, org: OrgId, Query(when): Query<When>) -> Result<State> {
    let cx = call.enter(org, Action::AuditRead).await?;
    let reader = call.reader(&call.app.history.exports).await?;
    let parts = past::state(reader, &cx.tenant, when.as_of).await?;
    Ok(State(streamed(begun(&call.correlation_id, parts).await?)))
}
