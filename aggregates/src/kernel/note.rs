//! Events that belong in the audit trail and change no resource.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Code, Timestamp};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum Note {
    /// A request was refused, for lack of access or because of a conflict.
    #[serde(rename = "audit.request.refused")]
    Refused {
        error_code: Code,
        /// The method and path.
        request_scope: String,
        /// How many refusals this event stands for. Past 60 a minute from one caller, one event
        /// counts the rest and describes the last of them.
        count: u64,
    },
    /// Tenure issued an access token.
    #[serde(rename = "iam.token.issued")]
    TokenIssued { expires_at: Timestamp },
}

impl Note {
    /// `aggregate.type` in a note.
    pub const AGGREGATE: &str = "request";
}
