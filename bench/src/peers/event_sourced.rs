//! Requesting an allocation with `cqrs-es` and `postgres-es`, as their documentation has it.

use std::sync::Arc;

use anyhow::Result;
use cqrs_es::event_sink::EventSink;
use cqrs_es::persist::GenericQuery;
use cqrs_es::{Aggregate, AggregateError, DomainEvent, EventEnvelope, View};
use postgres_es::{PostgresCqrs, PostgresViewRepository, postgres_cqrs, postgres_snapshot_cqrs};
use serde::{Deserialize, Serialize};
use sqlx::PgPool;
use sqlx::postgres::PgPoolOptions;
use uuid::Uuid;

const QUOTA: u64 = 1_000_000_000;
/// Without snapshots, a quota would take longer to load with every request.
const SNAPSHOT_EVERY: usize = 10;

pub struct Service {
    pool: PgPool,
    quotas: PostgresCqrs<Quota>,
    allocations: PostgresCqrs<Allocation>,
}

impl Service {
    pub async fn new(url: &str, connections: u32) -> Result<Self> {
        let pool = PgPoolOptions::new().max_connections(connections).test_before_acquire(false).connect(url).await?;
        let view = PostgresViewRepository::<Allocation, Allocation>::new("allocation_view", pool.clone());
        Ok(Self {
            quotas: postgres_snapshot_cqrs(pool.clone(), Vec::new(), SNAPSHOT_EVERY, ()),
            allocations: postgres_cqrs(pool.clone(), vec![Box::new(GenericQuery::new(Arc::new(view)))], ()),
            pool,
        })
    }

    pub async fn request(&self, tenant: i32) -> Result<()> {
        let gpus = Gpus { tenant, gpus: 2 };
        // Its locking is optimistic, so whoever loses a race has to try again.
        while let Err(error) = self.quotas.execute(&tenant.to_string(), gpus.clone()).await {
            if !matches!(error, AggregateError::AggregateConflict) {
                return Err(error.into());
            }
        }
        Ok(self.allocations.execute(&Uuid::now_v7().to_string(), gpus).await?)
    }

    pub async fn close(self) {
        self.pool.close().await;
    }
}

/// The command and the event of both aggregates.
#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize)]
pub struct Gpus {
    tenant: i32,
    gpus: u64,
}

impl DomainEvent for Gpus {
    fn event_type(&self) -> String {
        "requested".into()
    }

    fn event_version(&self) -> String {
        "1".into()
    }
}

#[derive(Default, Serialize, Deserialize)]
struct Quota {
    used: u64,
}

impl Aggregate for Quota {
    const TYPE: &'static str = "quota";
    type Command = Gpus;
    type Event = Gpus;
    type Error = std::io::Error;
    type Services = ();

    async fn handle(&mut self, wanted: Gpus, (): &(), sink: &EventSink<Self>) -> std::io::Result<()> {
        if self.used + wanted.gpus > QUOTA {
            return Err(std::io::Error::other("over quota"));
        }
        sink.write(wanted, self).await;
        Ok(())
    }

    fn apply(&mut self, event: Gpus) {
        self.used += event.gpus;
    }
}

/// Both the aggregate and its view.
#[derive(Debug, Default, Serialize, Deserialize)]
struct Allocation(Gpus);

impl Aggregate for Allocation {
    const TYPE: &'static str = "allocation";
    type Command = Gpus;
    type Event = Gpus;
    type Error = std::io::Error;
    type Services = ();

    async fn handle(&mut self, wanted: Gpus, (): &(), sink: &EventSink<Self>) -> std::io::Result<()> {
        sink.write(wanted, self).await;
        Ok(())
    }

    fn apply(&mut self, event: Gpus) {
        self.0 = event;
    }
}

impl View<Self> for Allocation {
    fn update(&mut self, event: &EventEnvelope<Self>) {
        self.0 = event.payload.clone();
    }
}
