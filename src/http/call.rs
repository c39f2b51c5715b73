//! What a handler is given, and its ways to the data. Each of those makes the access decision.

use std::net::IpAddr;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};
use std::time::Instant;

use axum::http::{HeaderMap, header};
use tenure_aggregates::access::{Action, Caller};
use tenure_aggregates::project::{Grant, Project};
use tenure_aggregates::{
    Address, Aggregate, Change, Code, Context, Facts, Id, LogId, OrgId, Origin, ProjectId, Record, Refusal, Scope,
};
use tenure_projections::{Select, tenants};
use uuid::Uuid;

use super::{Page, Paging, Reply, Resource};
use crate::auth::caller::Authenticated;
use crate::commands::idempotency::{Answer, Key};
use crate::commands::{Command, Receipt};
use crate::{App, Result};

/// The tenant of what cannot be found. Everything in it is `not_found`.
const NOWHERE: OrgId = OrgId::new(Uuid::max());

/// A request, from anyone.
#[derive(Clone)]
pub struct Visit(Arc<VisitParts>);

pub struct VisitParts {
    pub app: App,
    pub correlation_id: String,
    pub peer: IpAddr,
    pub headers: HeaderMap,
    /// The answer must reflect all that was committed before this.
    pub arrived: Instant,
    receipt: Arc<OnceLock<Receipt>>,
}

impl Deref for Visit {
    type Target = VisitParts;
    fn deref(&self) -> &VisitParts {
        &self.0
    }
}

impl Visit {
    pub(super) fn new(app: App, correlation_id: String, peer: IpAddr, headers: HeaderMap, arrived: Instant) -> Self {
        Self(Arc::new(VisitParts { app, correlation_id, peer, headers, arrived, receipt: Arc::default() }))
    }

    pub fn bearer_token(&self) -> Result<&str, Refusal> {
        let Some(value) = self.headers.get(header::AUTHORIZATION) else {
            return Err(Refusal::new(Code::TokenMissing, "send an access token, as Authorization: Bearer TOKEN"));
        };
        match value.to_str().ok().and_then(|value| value.split_once(' ')) {
            Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => Ok(token.trim()),
            _ => Err(Refusal::new(Code::TokenInvalid, "the Authorization header must be Bearer, a space and a token")),
        }
    }

    /// A command of a caller who proved who they are in some other way than with a token.
    pub fn command_as(&self, caller: Caller, org: Option<OrgId>) -> Command {
        self.app.command(caller, &self.correlation_id, org).for_request(None, None, self.receipt.clone())
    }

    pub(super) fn receipt(&self) -> Option<Receipt> {
        self.receipt.get().copied()
    }

    /// A secret that this request's command made, unless the answer is a repeat of an earlier one.
    pub fn once<S>(&self, secret: S) -> Option<S> {
        self.receipt().is_some_and(|receipt| !receipt.repeated).then_some(secret)
    }

    pub fn resource<A: Aggregate>(&self, record: Record<A>) -> Resource<A> {
        Resource::new(record, &self.app.region)
    }

    /// The record as a response, with its `ETag`.
    pub fn show<A: Aggregate, const STATUS: u16>(&self, record: Record<A>) -> Reply<Resource<A>, STATUS> {
        Reply::versioned(record.version, self.resource(record))
    }
}

/// What a request's command is held to.
#[derive(Default)]
pub(super) struct Conditions {
    pub expected_versions: Option<Vec<u64>>,
    pub key: Option<Key>,
    pub first_answer: Option<Arc<Answer>>,
    /// Set if the call's facts may be behind.
    pub assumed_rate_limit: Option<i64>,
}

/// A request with a good token.
#[derive(Clone)]
pub struct Call(Arc<CallParts>);

pub struct CallParts {
    visit: Visit,
    /// The platform and the caller's own tenant, as of the request's arrival or later, unless the route
    /// [takes the shortcut](super::Route::takes_shortcut).
    pub cx: Context,
    /// The tenant that the caller belongs to.
    pub home: Option<OrgId>,
    /// The token's `exp`.
    pub expires_at: i64,
    conditions: Conditions,
}

impl Deref for Call {
    type Target = CallParts;
    fn deref(&self) -> &CallParts {
        &self.0
    }
}

impl Deref for CallParts {
    type Target = Visit;
    fn deref(&self) -> &Visit {
        &self.visit
    }
}

impl Call {
    pub(super) fn new(
        visit: Visit,
        Authenticated { cx, home, expires_at, .. }: Authenticated,
        conditions: Conditions,
    ) -> Self {
        Self(Arc::new(CallParts { visit, cx, home, expires_at, conditions }))
    }

    /// Whether a realm role lets the caller into tenants that they are no member of.
    pub fn is_staff(&self) -> bool {
        self.cx.caller.principal.realm_roles().span_tenants()
    }

    /// The caller's tenant, for a route that names none.
    pub fn own_tenant(&self) -> Result<OrgId, Refusal> {
        let why = "you belong to no tenant; sign up with POST /api/v1/auth/signup, or accept an invitation";
        self.home.ok_or_else(|| Refusal::new(Code::NotFound, why))
    }

    /// The tenant in which to look for a resource that a route names by its id alone.
    pub async fn locate<A: Aggregate>(&self, id: Id<A>) -> Result<OrgId> {
        if !self.is_staff() || self.cx.tenant.get(id).is_some() {
            return Ok(self.home.unwrap_or(NOWHERE));
        }
        Ok(Box::pin(tenants::of_resource(&self.app.pool, A::TYPE, id.uuid())).await?.unwrap_or(NOWHERE))
    }

    fn can_reach(&self, org: OrgId) -> bool {
        org != NOWHERE && (self.home == Some(org) || self.is_staff())
    }

    /// The context in which to decide about a tenant. To an outsider it is empty, and costs nothing.
    pub async fn context(&self, org: OrgId) -> Result<Context> {
        if self.home == Some(org) {
            Ok(self.cx.clone())
        } else if self.can_reach(org) {
            Box::pin(self.app.context(self.cx.caller.clone(), Some(org), self.arrived)).await
        } else {
            Ok(Context { tenant: Facts::empty(org.into()), ..self.cx.clone() })
        }
    }

    /// The tenant's context, if the caller may do `action` to the tenant.
    pub async fn enter(&self, org: OrgId, action: Action) -> Result<Context> {
        let cx = self.context(org).await?;
        cx.require(action, Address::tenant(org))?;
        Ok(cx)
    }

    /// The context of the project's tenant, and the project, if the caller may do `action` to it.
    pub async fn enter_project(&self, id: ProjectId, action: Action) -> Result<(Context, Record<Project>)> {
        let cx = self.context(self.locate(id).await?).await?;
        let project = cx.get(id)?.clone();
        cx.require(action, &project)?;
        Ok((cx, project))
    }

    /// A resource of the context's tenant or of the platform, if the caller may read it.
    pub async fn read<A: Aggregate>(&self, cx: &Context, id: Id<A>) -> Result<Record<A>> {
        let record = match cx.get(id) {
            Ok(resident) => resident.clone(),
            Err(absent) => {
                let log = if A::IN_PLATFORM_LOG { LogId::PLATFORM } else { cx.tenant.log };
                Select::in_log(log).one(&self.app.pool, id).await?.ok_or(absent)?
            }
        };
        cx.require_on(A::READ, &record)?;
        Ok(record)
    }

    /// As [`read`](Self::read), for a resource that a route names by its id alone.
    pub async fn find<A: Aggregate>(&self, id: Id<A>) -> Result<(Context, Record<A>)> {
        let cx = self.context(self.locate(id).await?).await?;
        let record = self.read(&cx, id).await?;
        Ok((cx, record))
    }

    /// A page of those of the selected records that the caller may read.
    pub async fn list<A: Aggregate>(
        &self,
        cx: &Context,
        select: Select<A>,
        paging: &Paging,
    ) -> Result<Page<Resource<A>>> {
        let page = paging.records(&self.app.pool, &select, |record| cx.allows(A::READ, record)).await?;
        Ok(page.map(|record| self.resource(record)))
    }

    /// A page of one project's `A`s or, without a project, of all that the caller may read anywhere.
    /// `narrow` adds the route's own filters.
    pub async fn list_in<A: Aggregate>(
        &self,
        project: Option<ProjectId>,
        narrow: impl FnOnce(Select<A>) -> Select<A>,
        paging: &Paging,
    ) -> Result<Page<Resource<A>>> {
        let everywhere = self.is_staff() && self.cx.allows(A::READ, Address::collection(Scope::Platform, A::TYPE));
        let org = match (project, self.cx.caller.principal.confined_to()) {
            (Some(project), _) => self.locate(project).await?,
            (None, Some(only)) => only,
            (None, None) if everywhere => {
                let page = paging.records(&self.app.pool, &narrow(Select::everywhere()), |_| true).await?;
                return Ok(page.map(|record| self.resource(record)));
            }
            (None, None) => self.home.unwrap_or(NOWHERE),
        };
        let cx = self.context(org).await?;
        self.list(&cx, narrow(in_readable_projects(Select::in_log(org), &cx, project)?), paging).await
    }

    /// A command in the tenant's log. An outsider's is refused before it takes a lock.
    pub fn command(&self, org: OrgId) -> Command {
        self.command_in(Some(org)).barred_if(!self.can_reach(org))
    }

    pub fn platform_command(&self) -> Command {
        self.command_in(None)
    }

    /// A command in a tenant that the caller is about to found or join.
    pub fn joining_command(&self, org: OrgId) -> Command {
        self.command_in(Some(org))
    }

    /// Runs one command on a tenant's resource that the route names by its id alone.
    pub async fn change<C: Change + Send + Sync + 'static>(&self, id: Id<C::Of>, command: C) -> Result<Record<C::Of>> {
        self.command(self.locate(id).await?).load(id).run(move |tx| tx.change(id, &command)).await
    }

    fn command_in(&self, org: Option<OrgId>) -> Command {
        let Conditions { expected_versions, key, first_answer, assumed_rate_limit } = &self.conditions;
        let origin = Origin {
            correlation_id: self.correlation_id.clone(),
            expected_versions: expected_versions.clone(),
            ..Origin::default()
        };
        let command = Command::new(&self.app.lanes, self.cx.caller.clone(), origin, org);
        let command = command.assuming_rate_limit(*assumed_rate_limit);
        command.for_request(key.clone(), first_answer.clone(), self.receipt.clone())
    }
}

/// Narrows to the projects in which the caller may read some `A`: all of them, or those that a grant covers.
pub(super) fn in_readable_projects<A: Aggregate>(
    select: Select<A>,
    cx: &Context,
    only: Option<ProjectId>,
) -> Result<Select<A>, Refusal> {
    let may_list = |project: &Record<Project>| cx.require(A::READ, Address::collection(project.scope(), A::TYPE));
    let is_shared = |project: &Record<Project>| {
        let mut grants = cx.tenant.all::<Grant>().filter(|grant| grant.project_id == Some(project.id));
        grants.any(|grant| cx.get(grant.grantee_project_id).is_ok_and(|grantee| may_list(grantee).is_ok()))
    };
    let candidates = match only {
        Some(id) => vec![cx.get(id)?],
        None => cx.tenant.all::<Project>().collect(),
    };
    let (mut readable, mut refused) = (Vec::new(), None);
    for project in candidates {
        match may_list(project) {
            Err(refusal) if !is_shared(project) => {
                // A person with no project has an empty list. A machine without the scope is told so.
                if only.is_some() || refusal.code == Code::TokenScopeInvalid || refusal.code == Code::TenantSuspended {
                    refused = Some(refusal);
                }
            }
            _ => readable.push(project.id.uuid()),
        }
    }
    match (readable.as_slice(), refused) {
        ([], Some(refusal)) => Err(refusal),
        ([only], _) => Ok(select.id("project_id", *only)),
        _ => Ok(select.any_id("project_id", readable)),
    }
}
