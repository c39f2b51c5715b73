//! Keyset paging: a cursor names the last item that was seen, so writes shift no page.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sqlx::PgPool;
use tenure_aggregates::{Aggregate, Code, Record, Refusal};
use tenure_projections::Select;
use uuid::Uuid;

use super::{Input, Operation, Output, Query, Reply, Request};
use crate::Result;

const DEFAULT_LIMIT: usize = 50;
const MAX_LIMIT: usize = 500;

#[derive(Deserialize, JsonSchema)]
struct Parameters {
    /// How many items a page has at most. The default is 50.
    #[schemars(with = "Option<u32>", range(min = 1, max = MAX_LIMIT))]
    limit: Option<String>,
    /// The `next_cursor` of the page before.
    cursor: Option<String>,
}

/// A list's `limit` and `cursor`.
pub struct Paging {
    pub limit: usize,
    cursor: Option<Vec<u8>>,
}

impl Input for Paging {
    fn describe(operation: &mut Operation) {
        Query::<Parameters>::describe(operation);
    }

    fn take(request: &mut Request) -> Result<Self, Refusal> {
        let Query(Parameters { limit, cursor }) = Query::take(request)?;
        let limit = limit.map_or(Some(DEFAULT_LIMIT), |text| text.parse().ok().filter(|n| (1..=MAX_LIMIT).contains(n)));
        Ok(Self {
            limit: limit.ok_or_else(|| Refusal::invalid("limit", format!("must be from 1 to {MAX_LIMIT}")))?,
            cursor: cursor
                .map(|text| BASE64_URL_SAFE_NO_PAD.decode(text).map_err(|_| Self::bad_cursor()))
                .transpose()?,
        })
    }
}

impl Paging {
    pub fn bad_cursor() -> Refusal {
        Refusal::new(Code::InvalidRequest, "cursor: must be the next_cursor of a page of this list")
            .with("field", "cursor")
    }

    /// The key that [`page`](Self::page) put in the cursor.
    pub fn after<const N: usize>(&self) -> Result<Option<[u8; N]>, Refusal> {
        self.cursor.as_deref().map(|bytes| bytes.try_into().map_err(|_| Self::bad_cursor())).transpose()
    }

    /// A page of `items`, of which there is one more than the limit if another page follows.
    pub fn page<T, const N: usize>(&self, mut items: Vec<T>, key: impl Fn(&T) -> [u8; N]) -> Page<T> {
        let more = items.len() > self.limit;
        items.truncate(self.limit);
        let next_cursor = items.last().filter(|_| more).map(|last| BASE64_URL_SAFE_NO_PAD.encode(key(last)));
        Page { items, next_cursor }
    }

    /// A page of a fixed list, such as a registry.
    pub fn of_list<T>(&self, all: impl IntoIterator<Item = T>) -> Result<Page<T>, Refusal> {
        let start = self.after()?.map_or(0, |last| usize::from(u16::from_be_bytes(last)) + 1);
        let items = (0..=u16::MAX).zip(all).skip(start).take(self.limit + 1).collect();
        Ok(self.page(items, |(index, _)| index.to_be_bytes()).map(|(_, item)| item))
    }

    /// A page of those of the selected records that `keep` accepts.
    pub async fn records<A: Aggregate>(
        &self,
        pool: &PgPool,
        select: &Select<A>,
        keep: impl Fn(&Record<A>) -> bool,
    ) -> Result<Page<Record<A>>> {
        let (mut after, mut items, mut wanted) = (self.after()?.map(Uuid::from_bytes), Vec::new(), self.limit + 1);
        while items.len() <= self.limit {
            let found = select.page(pool, after, wanted).await?;
            let is_last = found.len() < wanted;
            after = found.last().map(|record| record.id.uuid());
            items.extend(found.into_iter().filter(&keep));
            if is_last {
                break;
            }
            wanted = MAX_LIMIT;
        }
        Ok(self.page(items, |record| record.id.uuid().into_bytes()))
    }
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "{T}Page")]
pub struct Page<T> {
    pub items: Vec<T>,
    /// Send it as `cursor` for the next page. Null on the last.
    pub next_cursor: Option<String>,
}

impl<T> Page<T> {
    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> Page<U> {
        Page { items: self.items.into_iter().map(convert).collect(), next_cursor: self.next_cursor }
    }
}

impl<T: Serialize + JsonSchema + Send + 'static> Output for Page<T> {
    fn describe(operation: &mut Operation) {
        Reply::<Self>::describe(operation);
    }

    fn respond(self) -> Result<axum::response::Response> {
        Reply::<Self>::new(self).respond()
    }
}
