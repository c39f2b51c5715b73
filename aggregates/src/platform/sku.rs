//! A kind of node that can be asked for.

use super::Node;
use crate::prelude::*;
use crate::{Facts, Slug};

const MAX_GPUS_PER_NODE: u32 = 4096;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Sku {
    pub sku: String,
    pub gpu_model: String,
    pub gpus_per_node: u32,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum SkuEvent {
    /// A SKU was defined, or defined anew.
    #[serde(rename = "gpuaas.sku.defined")]
    Defined(Sku),
}

impl Aggregate for Sku {
    const NAME: &str = "sku";
    const TYPE: ResourceType = ResourceType::Sku;
    const READ: Action = Action::SkuRead;
    type Event = SkuEvent;

    fn start(SkuEvent::Defined(sku): &SkuEvent, _: Timestamp) -> Option<Self> {
        Some(sku.clone())
    }

    fn apply(record: &mut Record<Self>, SkuEvent::Defined(sku): &SkuEvent) {
        record.state = sku.clone();
    }

    fn key(record: &Record<Self>) -> Option<Key> {
        Some(Key::name(&record.sku))
    }
}

impl Sku {
    /// The SKU that a request's `sku` field names, or a refusal that lists those there are.
    pub fn named<'a>(platform: &'a Facts, sku: &Slug) -> Result<&'a Record<Self>, Refusal> {
        platform
            .find(Key::name(sku))
            .ok_or_else(|| Refusal::unknown("sku", platform.all::<Self>().map(|s| s.sku.as_str())))
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DefineSku {
    pub gpu_model: Name,
    #[schemars(range(min = 1, max = MAX_GPUS_PER_NODE))]
    pub gpus_per_node: u32,
}

impl DefineSku {
    pub fn run(&self, sku: &Slug, tx: &mut Transaction) -> Result<Record<Sku>, Refusal> {
        tx.permit(Action::SkuWrite, Address::collection(Scope::Platform, Sku::TYPE))?;
        if !(1..=MAX_GPUS_PER_NODE).contains(&self.gpus_per_node) {
            return Err(Refusal::invalid("gpus_per_node", format!("must be from 1 to {MAX_GPUS_PER_NODE}")));
        }
        let wanted =
            Sku { sku: sku.to_string(), gpu_model: self.gpu_model.to_string(), gpus_per_node: self.gpus_per_node };
        let current = tx.platform.find::<Sku>(Key::name(sku)).cloned();
        tx.check_version(current.as_ref().map_or(0, |current| current.version))?;
        match current {
            None => tx.start(Scope::Platform, SkuEvent::Defined(wanted)),
            Some(current) if current.state == wanted => Ok(current),
            Some(current) => {
                if current.gpus_per_node != wanted.gpus_per_node
                    && tx.platform.all::<Node>().any(|node| node.sku == wanted.sku)
                {
                    return Err(Refusal::new(
                        Code::InvalidState,
                        "gpus_per_node cannot change while nodes have this SKU; define a new SKU",
                    )
                    .with("field", "gpus_per_node"));
                }
                tx.emit(current.id, SkuEvent::Defined(wanted))
            }
        }
    }
}
