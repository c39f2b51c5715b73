//! Finds the rows that are not as the events say.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, LazyLock};

use futures_util::TryStreamExt;
use serde_json::{Map, Value};
use sqlx::{AssertSqlSafe, PgConnection, Row};
use tenure_aggregates::allocation::{Held, QuotaUse};
use tenure_aggregates::{AnyRecord, LogId};
use uuid::Uuid;

use super::fold::{Folded, IdRange};
use super::{Difference, Fault};
use crate::{Table, undecodable};

static ROWS_IN_RANGE: LazyLock<Arc<str>> = LazyLock::new(|| {
    let select = |(number, Table { name, .. }): (usize, &Table)| {
        format!(
            "SELECT {number}, id, resident, row_to_json(r)::text FROM {name} r WHERE log_id = $1 AND id BETWEEN $2 AND $3"
        )
    };
    Table::all().iter().enumerate().map(select).collect::<Vec<_>>().join(" UNION ALL ").into()
});

pub(super) async fn rows(
    db: &mut PgConnection,
    log: LogId,
    range: IdRange,
    folded: &Folded,
) -> sqlx::Result<Vec<Difference>> {
    let query = sqlx::query(AssertSqlSafe(ROWS_IN_RANGE.clone())).bind(log.0).bind(range.first).bind(range.last);
    let (mut rows, mut seen, mut differences) = (query.fetch(db), HashSet::new(), Vec::new());
    while let Some(row) = rows.try_next().await? {
        let (table, id) = (&Table::all()[row.try_get::<i32, _>(0)? as usize], row.try_get(1)?);
        seen.insert((table.kind, id));
        let fault = match folded.by_address.get(&(table.kind, id)) {
            Some(expected) => wrong_columns(table, &**expected, row.try_get(2)?, row.try_get(3)?)?.map(Fault::Changed),
            None => Some(Fault::Extra),
        };
        differences.extend(fault.map(|fault| Difference { table: table.name, id, fault }));
    }
    for &(kind, id) in folded.by_address.keys().filter(|address| !seen.contains(address)) {
        differences.push(Difference { table: Table::of(kind)?.name, id, fault: Fault::Missing });
    }
    Ok(differences)
}

fn wrong_columns(
    table: &Table,
    expected: &dyn AnyRecord,
    resident: bool,
    row: &str,
) -> sqlx::Result<Option<Vec<String>>> {
    let found = table.record(row).ok();
    if resident == expected.is_resident() && found.as_deref().is_some_and(|found| expected.equals(found)) {
        return Ok(None);
    }
    let Some(found) = found else { return Ok(Some(vec!["type of value in a column".to_owned()])) };
    let fields = |record: &dyn AnyRecord, resident: bool| {
        let mut fields: Map<String, Value> = serde_json::from_str(&record.to_json()?)?;
        fields.insert("resident".into(), resident.into());
        Ok(fields)
    };
    let expected = fields(expected, expected.is_resident()).map_err(undecodable)?;
    let found = fields(&*found, resident).map_err(undecodable)?;
    let wrong = table.columns.iter().filter(|column| expected.get(**column) != found.get(**column));
    Ok(Some(wrong.map(ToString::to_string).collect()))
}

/// The totals that are off. Each is named by the user or service account that holds the quota.
pub(super) async fn quota(db: &mut PgConnection, log: LogId, expected: &QuotaUse) -> sqlx::Result<Vec<Difference>> {
    let sql = "SELECT project_id, holder_id, gpus, allocations FROM quota_holdings WHERE log_id = $1";
    let rows: Vec<(Uuid, Uuid, i64, i64)> = sqlx::query_as(sql).bind(log.0).fetch_all(db).await?;
    let mut expected: HashMap<_, _> =
        expected.holdings().map(|holding| ((holding.project_id.uuid(), holding.holder_id), holding.held)).collect();
    let mut faults = Vec::new();
    for (project, holder, gpus, allocations) in rows {
        if expected.remove(&(project, holder)).unwrap_or_default() != (Held { gpus, allocations }) {
            faults.push((holder, Fault::Changed(vec!["totals".to_owned()])));
        }
    }
    faults.extend(expected.into_keys().map(|(_, holder)| (holder, Fault::Missing)));
    Ok(faults.into_iter().map(|(id, fault)| Difference { table: "quota_holdings", id, fault }).collect())
}
