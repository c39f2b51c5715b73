//! The AsyncAPI 3 document, built from the same types that write the events.

use std::collections::BTreeMap;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Map, Value, json};
use tenure_aggregates::{Envelope, Kind, Note};

use crate::workers::relay::{STREAM, SUBJECTS};

const CONTENT_TYPE: &str = "application/cloudevents+json";

const DESCRIPTION: &str = "Every event that Tenure stores is published to NATS JetStream, at least once, as the \
    bytes that were stored. The subject is the event's `type`. The first copies of one log (`source`) arrive in \
    the order of `sequence`; there is no order across logs. Ignore an event whose `sequence` you have seen for \
    its `source`, and fields that you do not know.";

pub fn document() -> Value {
    let settings = SchemaSettings::draft07().for_serialize();
    let mut generator = settings.with(|it| it.definitions_path = "/components/schemas".into()).into_generator();
    let envelope = generator.subschema_for::<Envelope>().to_value();

    // Aggregates can share a type, as the two kinds of credential do.
    let mut types = BTreeMap::new();
    let aggregates = Kind::all().map(|kind| (kind.name, kind.events, Some(kind)));
    for (aggregate, events, kind) in aggregates.chain([(Note::AGGREGATE, Note::json_schema as _, None)]) {
        for variant in variants(events, &mut generator) {
            let version = kind.map_or(1, |kind| kind.schema_version(&variant.event_type));
            types.entry(variant.event_type.clone()).or_insert((variant, version, Vec::new())).2.push(aggregate);
        }
    }
    let messages: Map<_, _> = (types.into_iter())
        .map(|(name, (variant, version, aggregates))| (name, variant.message(&envelope, &aggregates, version)))
        .collect();
    let mut schemas = generator.take_definitions(true);
    schemas.sort_keys();

    let for_each_type = |entry: fn(&str) -> Value| -> Map<_, _> {
        messages.keys().map(|event_type| (event_type.clone(), entry(event_type))).collect()
    };
    json!({
        "asyncapi": "3.0.0",
        "info": {
            "title": "Tenure events",
            "version": env!("CARGO_PKG_VERSION"),
            "description": DESCRIPTION,
            "license": { "name": env!("CARGO_PKG_LICENSE") },
        },
        "defaultContentType": CONTENT_TYPE,
        "servers": { "nats": {
            "host": "{address}",
            "protocol": "nats",
            "variables": { "address": { "description": "The host and port in NATS_URL.", "default": "127.0.0.1:4222" } },
            "x-jetstream": { "stream": STREAM, "subjects": SUBJECTS },
        } },
        "channels": for_each_type(channel),
        "operations": for_each_type(operation),
        "components": { "messages": messages, "messageTraits": { "published": published() }, "schemas": schemas },
    })
}

fn channel(event_type: &str) -> Value {
    json!({
        "address": event_type,
        "messages": { event_type: { "$ref": format!("#/components/messages/{event_type}") } },
    })
}

fn operation(event_type: &str) -> Value {
    json!({ "action": "send", "channel": { "$ref": format!("#/channels/{event_type}") } })
}

/// What all messages share.
fn published() -> Value {
    json!({
        "headers": {
            "type": "object",
            "properties": {
                "Content-Type": { "type": "string", "const": CONTENT_TYPE },
                "Nats-Msg-Id": { "type": "string", "description": "The event's `id`. A republished copy has a fresh one." },
                "traceparent": { "type": "string", "description": "The event's `traceparent`, if it has one." },
            },
        },
        "correlationId": { "location": "$message.payload#/correlationid" },
    })
}

/// One variant of an event enum.
struct Variant {
    event_type: String,
    description: Value,
    payload: Value,
}

/// Takes apart the schema of an enum, in which each variant is an object with one property.
fn variants(events: fn(&mut SchemaGenerator) -> Schema, generator: &mut SchemaGenerator) -> Vec<Variant> {
    let mut schema = events(generator);
    generator.transforms_mut().for_each(|transform| transform.transform(&mut schema));
    let read = |variant: &Value| {
        let (event_type, payload) = variant["properties"].as_object()?.iter().next()?;
        let description = variant["description"].clone();
        Some(Variant { event_type: event_type.clone(), description, payload: payload.clone() })
    };
    let variants = schema.get("oneOf").and_then(Value::as_array);
    variants.and_then(|all| all.iter().map(read).collect()).expect("an event enum has only variants with a payload")
}

impl Variant {
    fn message(self, envelope: &Value, aggregates: &[&str], schema_version: u32) -> Value {
        let object = |properties: Value| json!({ "type": "object", "properties": properties });
        let data = object(json!({
            "schema_version": { "const": schema_version },
            "aggregate": object(json!({ "type": { "enum": aggregates } })),
            "payload": self.payload,
        }));
        json!({
            "name": self.event_type,
            "description": self.description,
            "tags": aggregates.iter().map(|name| json!({ "name": name })).collect::<Value>(),
            "traits": [{ "$ref": "#/components/messageTraits/published" }],
            "payload": { "allOf": [envelope, object(json!({ "type": { "const": self.event_type }, "data": data }))] },
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_event_type_has_a_description_one_schema_and_a_place_in_the_stream() {
        let (mut generator, mut payloads) = (SchemaGenerator::default(), BTreeMap::new());
        let enums = Kind::all().map(|kind| kind.events).chain([Note::json_schema as _]);
        for Variant { event_type, description, payload } in enums.flat_map(|events| variants(events, &mut generator)) {
            assert!(description.is_string(), "{event_type} needs a doc comment");
            let in_stream = SUBJECTS.iter().any(|family| event_type.starts_with(family.trim_end_matches('>')));
            assert!(in_stream, "the stream would not take {event_type}");
            assert_eq!(*payloads.entry(event_type.clone()).or_insert(payload.clone()), payload, "{event_type}");
        }
        assert_eq!(document()["channels"].as_object().unwrap().len(), payloads.len());
    }
}
