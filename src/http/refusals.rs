//! Records refusals as events.
//!
//! They go in the caller's own tenant's log, or the platform's if they have none, so an outsider
//! cannot fill yours. Past 60 a minute from one caller, one event at the minute's end counts the rest.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use axum::http::StatusCode;
use tenure_aggregates::access::{Action, Caller};
use tenure_aggregates::{Address, AuditResult, Code, Note, OrgId, Refusal, ResourceType, Scope};
use uuid::Uuid;

use super::{Visit, problem};
use crate::App;

const PER_WINDOW: u64 = 60;
const WINDOW: Duration = Duration::from_secs(60);

#[derive(Default)]
pub struct Refusals(Mutex<HashMap<Uuid, Window>>);

/// One caller's refusals since their window opened.
#[derive(Default)]
struct Window {
    count: u64,
    /// The last of those that were only counted.
    unrecorded: Option<Refused>,
}

struct Refused {
    caller: Caller,
    correlation_id: String,
    subject: Address,
    action: Action,
    result: AuditResult,
    code: Code,
    request_scope: String,
}

impl Refusals {
    /// Returns once the event is stored, so that the caller's next request finds it.
    pub(crate) async fn record(
        &self,
        visit: &Visit,
        (caller, home): (&Caller, Option<OrgId>),
        action: Action,
        refusal: &Refusal,
        request_scope: String,
    ) {
        let result = match problem::status(refusal.code) {
            StatusCode::FORBIDDEN | StatusCode::NOT_FOUND => AuditResult::Denied,
            StatusCode::CONFLICT => AuditResult::Failure,
            _ => return,
        };
        let caller = caller.clone();
        let own = home.map_or(Address::new(Scope::Platform, ResourceType::User, caller.id()), Address::tenant);
        let target = refusal.target.as_deref().filter(|target| target.scope.org_id() == home && !target.id.is_nil());
        let refused = Refused {
            correlation_id: visit.correlation_id.clone(),
            subject: target.copied().unwrap_or(own),
            code: refusal.code,
            caller,
            action,
            result,
            request_scope,
        };
        if let Some(refused) = self.count(&visit.app, refused) {
            refused.store(&visit.app, 1).await;
        }
    }

    /// Gives the refusal back if it gets an event of its own.
    fn count(&self, app: &App, refused: Refused) -> Option<Refused> {
        let mut windows = self.windows();
        let window = windows.entry(refused.caller.id()).or_default();
        window.count += 1;
        if window.count == 1 {
            app.tasks.spawn(close_window(app.clone(), refused.caller.id(), Instant::now() + WINDOW));
        }
        if window.count <= PER_WINDOW {
            return Some(refused);
        }
        window.unrecorded = Some(refused);
        None
    }

    fn windows(&self) -> MutexGuard<'_, HashMap<Uuid, Window>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

async fn close_window(app: App, caller: Uuid, at: Instant) {
    app.stopping.run_until_cancelled(tokio::time::sleep_until(at.into())).await;
    let window = app.refusals.windows().remove(&caller);
    if let Some(Window { count, unrecorded: Some(last) }) = window {
        last.store(&app, count - PER_WINDOW).await;
    }
}

impl Refused {
    async fn store(self, app: &App, count: u64) {
        let Self { caller, correlation_id, subject, action, result, code, request_scope } = self;
        let note = Note::Refused { error_code: code, request_scope, count };
        let command = app.command(caller, &correlation_id, subject.scope.org_id()).whatever_the_standing();
        if let Err(error) = command.run(move |tx| tx.note(subject, action, result, &note)).await {
            tracing::warn!(correlation_id, %code, %error, "a refusal could not be recorded");
        }
    }
}
