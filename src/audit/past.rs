//! Time travel: the state document and the context for decisions, as they were.

use futures_util::{Stream, StreamExt, stream};
use tenure_aggregates::access::Action;
use tenure_aggregates::platform::User;
use tenure_aggregates::{
    Address, AnyRecord, Context, Envelope, Facts, LogId, OrgId, Refusal, ResourceType, Scope, Timestamp,
};
use tenure_projections::events;
use uuid::Uuid;

use super::history::{History, Reader, windows};
use super::moment::AsOf;
use super::state::{StateWriter, is_over};
#[allow(deprecated)]
pub use crate::compat::context;
use crate::{Error, Result};

/// Most of any log is about these, and a decision looks only at the ones that it is asked about.
const BULKY: &[ResourceType] = &[
    ResourceType::Allocation,
    ResourceType::Submission,
    ResourceType::WorkerOperation,
    ResourceType::User,
    ResourceType::Revocation,
];

/// How many positions one query sifts.
const WINDOW: u64 = 4000;

/// The log that `org` names, as `cx` knows it, if the caller may read its history.
pub fn readable(cx: &Context, org: Option<OrgId>) -> Result<&Facts, Refusal> {
    let platform = Address::collection(Scope::Platform, ResourceType::Tenant);
    cx.require(Action::AuditRead, org.map_or(platform, Address::tenant))?;
    Ok(if org.is_some() { &cx.tenant } else { &cx.platform })
}

/// The id, and those of the users who were merged into it.
pub fn with_merged(cx: &Context, id: Uuid) -> Vec<Uuid> {
    let merged = cx.platform.all::<User>().filter(|user| user.merged_into.is_some()).map(|user| user.id.uuid());
    merged.filter(|other| cx.survivor_of(*other) == id).chain([id]).collect()
}

/// The state document of the log that `present` describes, in parts.
pub async fn state(
    reader: Reader,
    present: &Facts,
    as_of: Option<AsOf>,
) -> Result<impl Stream<Item = Result<String>> + use<>> {
    let last = position(&reader, present, as_of.unwrap_or(AsOf::Position(present.position))).await?;
    let start = Some((Box::pin(reader.pages(present.log, 0, last)), StateWriter::new(present.log)));
    Ok(stream::try_unfold(start, async |unfinished| {
        let Some((mut pages, mut writer)) = unfinished else { return Ok(None) };
        while let Some(page) = pages.next().await {
            writer = fold(writer, page?, |writer, event| writer.fold(event).map_err(Error::internal)).await?;
            if let Some(chunk) = writer.take_chunk() {
                return Ok(Some((chunk, Some((pages, writer)))));
            }
        }
        Ok(Some((writer.finish()?, None)))
    }))
}

/// The context as it was, for the caller of today, who must be able to read `org`'s history.
/// `about` has the ids of the subject and the resource that the question concerns.
pub async fn context_at(
    history: &History,
    cx: &Context,
    org: Option<OrgId>,
    as_of: AsOf,
    about: &[Uuid],
) -> Result<Context> {
    let present = readable(cx, org)?;
    let reader = history.exports.admit(cx.caller.id()).await?;
    let last = position(&reader, present, as_of).await?;
    let (now, platform_last) = match as_of {
        AsOf::Time(time) => (time.min(cx.now), position(&reader, &cx.platform, as_of).await?),
        AsOf::Position(0) => (Timestamp::default(), 0),
        AsOf::Position(_) => {
            let event: Envelope = serde_json::from_str(&reader.page(present.log, last..=last).await?.concat())?;
            (event.time, if org.is_some() { event.data.platform_position } else { last })
        }
    };
    let about: Vec<_> = about.iter().flat_map(|id| with_merged(cx, cx.survivor_of(*id))).collect();
    let platform = facts(&reader, LogId::PLATFORM, platform_last, &about).await?;
    // A question about the platform can still turn on a subject's standing in their tenant.
    let tenant_last = if org.is_some() { last } else { position(&reader, &cx.tenant, AsOf::Time(now)).await? };
    let tenant = facts(&reader, cx.tenant.log, tenant_last, &about).await?;
    Ok(Context { now, platform, tenant, ..cx.clone() })
}

async fn position(reader: &Reader, present: &Facts, as_of: AsOf) -> Result<u64> {
    let (log, end) = (present.log, present.position);
    match as_of {
        AsOf::Position(position) if position <= end => Ok(position),
        AsOf::Position(_) => Err(Refusal::invalid("as_of", format!("the log ends at position {end}")).into()),
        AsOf::Time(time) => {
            Ok(end.min(reader.query(|pool| async move { events::position_at(&pool, log, time).await }).await?))
        }
    }
}

/// What a decision needs to know of a log. It lacks the quota in use.
async fn facts(reader: &Reader, log: LogId, last: u64, about: &[Uuid]) -> Result<Facts> {
    let mut facts = Facts::empty(log);
    for window in windows(0, last, WINDOW) {
        let about = about.to_vec();
        let page = reader.query(|pool| async move { events::changes(&pool, log, window, BULKY, &about).await }).await?;
        facts = fold(facts, page, |facts, event| {
            facts.position = event.sequence - 1;
            let applied = facts.replay(event).map_err(Error::internal)?;
            // Of the bulky types there are only those that were asked about.
            let is_spent = |record: &dyn AnyRecord| is_over(record) && !BULKY.contains(&record.address().kind);
            if let Some(applied) = applied.filter(|applied| is_spent(&*applied.after)) {
                facts.dismiss(applied.after.address());
            }
            Ok(())
        })
        .await?;
    }
    facts.position = last;
    Ok(facts)
}

/// Folds a page away from the threads that serve requests.
async fn fold<S: Send + 'static>(
    mut state: S,
    page: Vec<String>,
    step: fn(&mut S, &Envelope) -> Result<()>,
) -> Result<S> {
    let work = move || page.iter().try_for_each(|body| step(&mut state, &serde_json::from_str(body)?)).map(|()| state);
    tokio::task::spawn_blocking(work).await.map_err(Error::internal)?
}
