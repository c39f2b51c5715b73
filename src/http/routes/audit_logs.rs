//! The audit log of the platform, a tenant or a project, as pages of JSON or as one CSV file.

use futures_util::stream;
use serde_json::json;
use tenure_aggregates::{AuditResult, LogId, ResourceType};
use tenure_projections::audit_log::{AuditRow, Place, Search, Target};
use uuid::Uuid;

use crate::audit::history::{PAGE, Reader};
use crate::audit::moment::Span;
use crate::audit::past::with_merged;
use crate::http::media::{Csv, begun};
use crate::http::prelude::*;
use crate::http::{Input, Operation, Request, csv};

pub fn routes(api: &mut Api) {
    const READ: Action = Action::AuditRead;
    api.get("/admin/audit-logs", READ, "Search the audit logs of the platform and all tenants", list_all)
        .costs(Cost::Report);
    api.get("/admin/audit-logs.csv", READ, "Download every match, from all logs", download_all).costs(Cost::Download);
    api.get("/orgs/{org_id}/audit-logs", READ, "Search a tenant's audit log", list_tenant).costs(Cost::Report);
    api.get("/orgs/{org_id}/audit-logs.csv", READ, "Download every match, from a tenant's log", download_tenant)
        .costs(Cost::Download);
    api.get("/projects/{project_id}/audit-logs", READ, "Search a project's audit log", list_project)
        .costs(Cost::Report);
    api.get("/projects/{project_id}/audit-logs.csv", READ, "Download every match, for a project", download_project)
        .costs(Cost::Download);
}

#[derive(Deserialize, JsonSchema)]
struct Filters {
    /// The id of a user or a machine. A user's also matches those who were merged into them.
    actor: Option<Uuid>,
    /// Such as `allocation.create`.
    action: Option<Action>,
    /// Such as `gpuaas/allocation`.
    target_type: Option<ResourceType>,
    /// A resource name, or an id.
    target_id: Option<String>,
    result: Option<AuditResult>,
    correlation_id: Option<String>,
    /// Picks that tenant's log. The nil UUID picks the platform's.
    org_id: Option<Uuid>,
    /// The earliest time, or the first day in UTC.
    from: Option<Span>,
    /// The latest time, or the last day in UTC.
    to: Option<Span>,
}

const FILTERS: [&str; 9] =
    ["actor", "action", "target_type", "target_id", "result", "correlation_id", "org_id", "from", "to"];

impl Input for Filters {
    fn describe(operation: &mut Operation) {
        Query::<Self>::describe(operation);
        operation.parameter(json!({
            "name": "filter",
            "in": "query",
            "description": "Any other filter, spelled `name=value`.",
            "schema": { "type": "array", "items": { "type": "string" } },
        }));
    }

    fn take(request: &mut Request) -> Result<Self, Refusal> {
        for pair in request.query.iter_mut().filter(|(name, _)| name == "filter") {
            let Some((name, value)) = pair.1.split_once('=').filter(|(name, _)| FILTERS.contains(name)) else {
                return Err(Refusal::invalid(
                    "filter",
                    format!("must be name=value, for one of {}", FILTERS.join(", ")),
                ));
            };
            *pair = (name.to_owned(), value.to_owned());
        }
        Query::take(request).map(|Query(filters)| filters)
    }
}

impl Filters {
    /// The search within a log and a project that the caller may read.
    fn within(self, call: &Call, log: Option<LogId>, project: Option<ProjectId>) -> Result<Search> {
        let picked = self.org_id.map(LogId);
        if log.zip(picked).is_some_and(|(readable, picked)| readable != picked) {
            return Err(Refusal::not_found().into());
        }
        let (from, to) = (self.from.map(|span| span.first), self.to.map(|span| span.last));
        if from.zip(to).is_some_and(|(from, to)| from > to) {
            return Err(Refusal::invalid("from", "must not be after to").into());
        }
        Ok(Search {
            log: log.or(picked),
            project,
            actors: self.actor.map(|actor| with_merged(&call.cx, actor)).unwrap_or_default(),
            action: self.action,
            target_type: self.target_type,
            target: self.target_id.as_deref().map(target).transpose()?,
            result: self.result,
            correlation_id: self.correlation_id,
            from,
            to,
        })
    }

    fn in_all(self, call: &Call) -> Result<Search> {
        self.within(call, call.cx.caller.principal.confined_to().map(LogId::from), None)
    }

    async fn in_tenant(self, call: &Call, org: OrgId) -> Result<Search> {
        call.enter(org, Action::AuditRead).await?;
        self.within(call, Some(org.into()), None)
    }

    async fn in_project(self, call: &Call, project: ProjectId) -> Result<Search> {
        let (cx, _) = call.enter_project(project, Action::AuditRead).await?;
        self.within(call, Some(cx.tenant.log), Some(project))
    }
}

fn target(text: &str) -> Result<Target, Refusal> {
    let fault = |why| Refusal::invalid("target_id", format!("must be an id or a resource name ({why})"));
    text.parse().map(Target::Id).or_else(|_| text.parse().map(Target::Name).map_err(fault))
}

async fn list_all(call: Call, filters: Filters, paging: Paging) -> Result<Page<AuditRow>> {
    list(&call, filters.in_all(&call)?, paging).await
}

async fn list_tenant(call: Call, org: OrgId, filters: Filters, paging: Paging) -> Result<Page<AuditRow>> {
    list(&call, filters.in_tenant(&call, org).await?, paging).await
}

async fn list_project(call: Call, project: ProjectId, filters: Filters, paging: Paging) -> Result<Page<AuditRow>> {
    list(&call, filters.in_project(&call, project).await?, paging).await
}

/// Lets a list's URL become its download's by adding `.csv`.
#[derive(Deserialize, JsonSchema)]
struct Unpaged {
    /// Ignored: the file has every match.
    #[serde(rename = "limit")]
    _limit: Option<u32>,
}

async fn download_all(call: Call, filters: Filters, _: Query<Unpaged>) -> Result<Csv> {
    download(&call, filters.in_all(&call)?).await
}

async fn download_tenant(call: Call, org: OrgId, filters: Filters, _: Query<Unpaged>) -> Result<Csv> {
    download(&call, filters.in_tenant(&call, org).await?).await
}

async fn download_project(call: Call, project: ProjectId, filters: Filters, _: Query<Unpaged>) -> Result<Csv> {
    download(&call, filters.in_project(&call, project).await?).await
}

async fn rows(reader: &Reader, search: Search, before: Option<Place>, limit: usize) -> Result<Vec<AuditRow>> {
    reader.query(|pool| async move { search.page(&pool, before, limit).await }).await
}

async fn list(call: &Call, search: Search, paging: Paging) -> Result<Page<AuditRow>> {
    let before = paging.after()?.map(|bytes| Place::from_bytes(bytes).ok_or_else(Paging::bad_cursor)).transpose()?;
    Ok(paging.page(search.page(&call.app.pool, before, paging.limit + 1).await?, |row| row.place().to_bytes()))
}

async fn download(call: &Call, search: Search) -> Result<Csv> {
    const SIZE: usize = PAGE as usize;
    let reader = call.reader(&call.app.history.exports).await?;
    let pages = stream::try_unfold(Some((reader, search, None)), async |unfinished| {
        let Some((reader, search, before)) = unfinished else { return Ok(None) };
        let page = rows(&reader, search.clone(), before, SIZE).await?;
        let next = page.get(SIZE - 1).map(|last| (reader, search, Some(last.place())));
        Ok(Some((page.into_iter().map(cells).collect::<serde_json::Result<_>>()?, next)))
    });
    Ok(Csv(csv::download("audit-logs.csv", COLUMNS, begun(&call.correlation_id, pages).await?)))
}

const COLUMNS: [&str; 17] = [
    "id",
    "org_id",
    "position",
    "occurred_at",
    "actor_type",
    "actor_user_id",
    "actor_role",
    "credential_id",
    "action",
    "target_type",
    "target_id",
    "result",
    "correlation_id",
    "metadata",
    "event_type",
    "project_id",
    "source",
];

fn cells(row: AuditRow) -> serde_json::Result<[String; COLUMNS.len()]> {
    let or_empty = |id: Option<Uuid>| id.map(|id| id.to_string()).unwrap_or_default();
    Ok([
        row.id.to_string(),
        or_empty(row.org_id.map(Into::into)),
        row.position.to_string(),
        row.occurred_at.to_string(),
        row.audit.actor_type.to_string(),
        row.audit.actor_user_id.to_string(),
        row.audit.actor_role,
        or_empty(row.audit.credential_id),
        row.audit.action,
        row.target_type,
        row.target_id,
        row.audit.result.to_string(),
        row.correlation_id,
        serde_json::to_string(&row.audit.metadata)?,
        row.event_type,
        or_empty(row.project_id.map(Into::into)),
        row.source,
    ])
}
