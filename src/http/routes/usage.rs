//! GPU-seconds in a window of time, as JSON and as CSV.

use std::convert::Infallible;

use chrono::TimeDelta;
use futures_util::stream;
use tenure_aggregates::{Context, Timestamp};
use tenure_projections::usage::{self, Window};

use super::quota::OneProject;
use crate::audit::moment::Span;
use crate::http::csv;
use crate::http::media::Csv;
use crate::http::prelude::*;

pub fn routes(api: &mut Api) {
    api.get("/orgs/{org_id}/usage", Action::UsageRead, "Read a tenant's usage", read)
        .describe("An allocation counts from `active` to the first `releasing`, or until now.");
    api.get("/orgs/{org_id}/usage.csv", Action::UsageRead, "Download a tenant's usage", download);
}

#[derive(Serialize, JsonSchema)]
struct Usage {
    org_id: OrgId,
    from: Timestamp,
    /// The window ends just before this.
    to: Timestamp,
    /// The sum of `items`.
    total_gpu_seconds: f64,
    /// Allocations' usage, by project and SKU.
    items: Vec<UsageLine>,
}

#[derive(Serialize, JsonSchema)]
struct UsageLine {
    project_id: ProjectId,
    project_name: String,
    sku: String,
    /// To the microsecond.
    gpu_seconds: f64,
}

#[derive(Deserialize, JsonSchema)]
struct Period {
    /// A time, or a date, meaning its start in UTC. The default is the tenant's creation.
    from: Option<Span>,
    /// A time, which is left out, or a date, which is taken in whole. The default is now.
    to: Option<Span>,
}

impl Period {
    fn window(&self, org: OrgId, cx: &Context) -> Result<Window, Refusal> {
        let end = |span: Span| {
            let next_day = Timestamp::from_unix((span.first.utc() + TimeDelta::days(1)).timestamp());
            next_day.filter(|_| span.first != span.last).unwrap_or(span.last)
        };
        let (from, to) = (self.from.map(|span| span.first), self.to.map(end));
        // Another replica's clock may be ahead of this one's.
        let now = cx.now.max(cx.tenant.time);
        let to = to.unwrap_or(from.map_or(now, |from| from.max(now)));
        let from = from.unwrap_or(cx.tenant.get_even_deleted(org).map_or(to, |tenant| tenant.created_at.min(to)));
        if to < from {
            return Err(Refusal::invalid("to", "must not be before from"));
        }
        Ok(Window { from, to, now })
    }
}

async fn report(call: Call, org: OrgId, period: Period, only: OneProject) -> Result<Usage> {
    let cx = only.enter(&call, org, Action::UsageRead).await?;
    let window = period.window(org, &cx)?;
    let rows = usage::of_allocations(&call.app.pool, org, only.project_id, window).await?;
    let microseconds = rows.iter().fold(0.0, |sum, row| sum + (row.gpu_seconds * 1e6).round());
    let items = rows.into_iter().map(|row| UsageLine {
        project_id: Id::new(row.project_id),
        project_name: row.project_name,
        sku: row.sku,
        gpu_seconds: row.gpu_seconds,
    });
    let Window { from, to, .. } = window;
    Ok(Usage { org_id: org, from, to, total_gpu_seconds: microseconds / 1e6, items: items.collect() })
}

async fn read(call: Call, org: OrgId, Query(period): Query<Period>, only: Query<OneProject>) -> Result<Reply<Usage>> {
    Ok(Reply::new(report(call, org, period, only.0).await?))
}

async fn download(call: Call, org: OrgId, Query(period): Query<Period>, only: Query<OneProject>) -> Result<Csv> {
    let Usage { from, to, items, .. } = report(call, org, period, only.0).await?;
    let rows = items.into_iter().map(|UsageLine { project_id, project_name, sku, gpu_seconds }| {
        [project_id.to_string(), project_name, sku, gpu_seconds.to_string(), from.to_string(), to.to_string()]
    });
    let header = ["project_id", "project_name", "sku", "gpu_seconds", "from", "to"];
    Ok(Csv(csv::download("usage.csv", header, stream::iter([Ok::<_, Infallible>(rows.collect())]))))
}
