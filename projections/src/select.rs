//! Reads records from any read model, oldest first unless told otherwise.

use std::marker::PhantomData;

use sqlx::{PgExecutor, Postgres, QueryBuilder};
use tenure_aggregates::{Aggregate, Id, LogId, Record, ResourceType, Timestamp};
use uuid::Uuid;

use crate::{Table, undecodable};

/// A query for the records of `A`. It leaves out deleted ones unless it is told otherwise.
pub struct Select<A> {
    filter: Filter,
    of: PhantomData<fn() -> A>,
}

#[derive(Clone, Default)]
struct Filter {
    conditions: Vec<(&'static str, Operand)>,
    with_deleted: bool,
    newest_first: bool,
}

#[derive(Clone)]
enum Operand {
    None,
    Text(String),
    Until(Timestamp),
    Id(Uuid),
    Ids(Vec<Uuid>),
}

impl<A: Aggregate> Select<A> {
    /// In every log, which needs an index on `id`.
    pub fn everywhere() -> Self {
        Self { filter: Filter::default(), of: PhantomData }
    }

    pub fn in_log(log: impl Into<LogId>) -> Self {
        Self::everywhere().id("log_id", log.into())
    }

    pub fn with_deleted(mut self) -> Self {
        self.filter.with_deleted = true;
        self
    }

    pub fn newest_first(mut self) -> Self {
        self.filter.newest_first = true;
        self
    }

    pub fn id(self, column: &'static str, id: impl Into<Uuid>) -> Self {
        self.and(column, Operand::Id(id.into()))
    }

    pub fn any_id(self, column: &'static str, ids: Vec<Uuid>) -> Self {
        self.and(column, Operand::Ids(ids))
    }

    /// Filters on a text column, if there is a value.
    pub fn text(self, column: &'static str, value: Option<impl ToString>) -> Self {
        match value {
            Some(value) => self.and(column, Operand::Text(value.to_string())),
            None => self,
        }
    }

    pub fn until(self, column: &'static str, time: Timestamp) -> Self {
        self.and(column, Operand::Until(time))
    }

    /// Filters on a condition in SQL.
    pub fn such_that(self, condition: &'static str) -> Self {
        self.and(condition, Operand::None)
    }

    fn and(mut self, sql: &'static str, operand: Operand) -> Self {
        self.filter.conditions.push((sql, operand));
        self
    }

    pub async fn one(self, db: impl PgExecutor<'_>, id: Id<A>) -> sqlx::Result<Option<Record<A>>> {
        Ok(self.id("id", id).page(db, None, 1).await?.pop())
    }

    /// Up to `limit` records whose ids follow `after`.
    pub async fn page(
        &self,
        db: impl PgExecutor<'_>,
        after: Option<Uuid>,
        limit: usize,
    ) -> sqlx::Result<Vec<Record<A>>> {
        let mut sql = self.filter.sql(A::TYPE, after, limit)?;
        let rows: Vec<String> = sql.build_query_scalar().fetch_all(db).await?;
        rows.iter().map(|row| serde_json::from_str(row).map_err(undecodable)).collect()
    }
}

impl Filter {
    fn sql(&self, kind: ResourceType, after: Option<Uuid>, limit: usize) -> sqlx::Result<QueryBuilder<Postgres>> {
        let mut sql = QueryBuilder::new("SELECT row_to_json(r)::text FROM ");
        sql.push(Table::of(kind)?.name).push(if self.with_deleted {
            " r WHERE true"
        } else {
            " r WHERE deleted_at IS NULL"
        });
        for (left, operand) in self.conditions.iter().cloned() {
            sql.push(" AND (").push(left);
            match operand {
                Operand::None => &mut sql,
                Operand::Text(text) => sql.push(" = ").push_bind(text),
                Operand::Until(time) => sql.push(" <= ").push_bind(time.utc()),
                Operand::Id(id) => sql.push(" = ").push_bind(id),
                Operand::Ids(ids) => sql.push(" = ANY(").push_bind(ids).push(")"),
            }
            .push(")");
        }
        let (follows, order) = if self.newest_first { (" AND id < ", "id DESC") } else { (" AND id > ", "id") };
        if let Some(after) = after {
            sql.push(follows).push_bind(after);
        }
        sql.push(" ORDER BY ").push(order).push(" LIMIT ").push_bind(i64::try_from(limit).unwrap_or(i64::MAX));
        Ok(sql)
    }
}
