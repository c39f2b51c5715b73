//! Sends many rows to PostgreSQL as one array for each column.

use std::fmt::Display;

use sqlx::postgres::{PgBindIterExt, PgHasArrayType};
use sqlx::{Encode, Postgres, QueryBuilder, Type};

/// Writes a `SELECT` that gives one row for each of `rows`.
///
/// The arrays are unnested in the select list, where they advance together. In `FROM`, each would
/// first be copied to a store of its own. A lone row goes as plain values: setting up the `unnest`s
/// would take PostgreSQL longer than storing it.
pub struct Columns<'s, I> {
    sql: &'s mut QueryBuilder<Postgres>,
    rows: I,
    before: &'static str,
}

impl<'s, I: ExactSizeIterator + Clone> Columns<'s, I> {
    pub fn select(sql: &'s mut QueryBuilder<Postgres>, rows: I) -> Self {
        Self { sql, rows, before: " SELECT " }
    }

    pub fn column<'q, T>(&mut self, value: impl Fn(I::Item) -> T) -> &mut Self
    where
        T: Encode<'q, Postgres> + Type<Postgres> + PgHasArrayType + 'q,
    {
        let mut values = self.rows.clone().map(value);
        self.sql.push(std::mem::replace(&mut self.before, ", "));
        match self.rows.len() {
            1 => self.sql.push_bind(values.next()),
            _ => self.sql.push("unnest(").push_bind(values.bind_iter()).push(")"),
        };
        self
    }

    /// Adds SQL after the last column.
    pub fn then(&mut self, sql: impl Display) -> &mut Self {
        self.sql.push(sql);
        self
    }
}
