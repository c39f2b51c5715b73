//! The checker catches each kind of break, and lets additions pass.

use super::{in_events, in_routes};
use crate::support::{Value, json};

const POST: &str = "/paths/~1things/post";
const NEW: &str = "/components/schemas/New";
const THING: &str = "/components/schemas/Thing";
const MADE: &str = "/components/messages/made";

/// One route and one event, which share their schemas.
fn document() -> Value {
    let schema = |name: &str| json!({ "$ref": format!("#/components/schemas/{name}") });
    let content = |name| json!({ "content": { "application/json": { "schema": schema(name) } } });
    let data = |fields| json!({ "type": "object", "properties": { "data": { "properties": fields } } });
    json!({
        "security": [{ "bearer": [] }],
        "paths": { "/things": { "post": {
            "operationId": "post_things",
            "security": [],
            "parameters": [{ "name": "limit", "in": "query", "schema": { "type": "integer", "maximum": 500 } }],
            "requestBody": content("New"),
            "responses": { "201": content("Thing") },
        } } },
        "servers": { "nats": { "x-jetstream": { "stream": "TENURE" } } },
        "channels": { "made": { "address": "made", "messages": { "made": { "$ref": format!("#{MADE}") } } } },
        "components": {
            "messages": { "made": {
                "traits": [{ "headers": { "properties": { "Nats-Msg-Id": { "type": "string" } } } }],
                "payload": { "allOf": [
                    data(json!({ "schema_version": { "type": "integer" }, "payload": true })),
                    data(json!({ "schema_version": { "const": 1 }, "payload": schema("Thing") })),
                ] },
            } },
            "schemas": {
                "Size": { "type": "string", "enum": ["small", "large"] },
                "New": { "type": "object", "required": ["name"], "properties": {
                    "name": { "type": "string", "minLength": 1 },
                    "size": { "anyOf": [schema("Size"), { "type": "null" }], "default": "small" },
                } },
                "Thing": { "type": "object", "required": ["id"], "properties": {
                    "id": { "type": "string", "format": "uuid" },
                    "note": { "type": ["string", "null"], "maxLength": 9 },
                    "size": schema("Size"),
                    "tags": { "type": "array", "items": { "type": "string" } },
                    "parts": { "type": "array", "items": schema("Thing") },
                } },
            },
        },
    })
}

/// The document with `value` at `path` under `base`. Null removes what is there.
fn changed(base: &str, path: &str, value: Value) -> Value {
    let (mut document, pointer) = (document(), format!("{base}/{path}"));
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    let parent = document.pointer_mut(parent).expect(parent).as_object_mut().unwrap();
    if value.is_null() {
        parent.remove(key).expect(key);
    } else {
        parent.insert(key.to_owned(), value);
    }
    document
}

#[track_caller]
fn assert_reports(found: Vec<String>, expected: &str) {
    assert!(found.iter().any(|line| line.contains(expected)), "no {expected:?} in {found:#?}");
}

#[test]
fn each_kind_of_break_in_a_route_is_caught() {
    let other = json!([{ "name": "org", "in": "query", "required": true }]);
    for (base, path, value, expected) in [
        ("/paths", "~1things/post", json!(null), "post /things: is gone"),
        (POST, "operationId", json!("make"), "operationId changed"),
        (POST, "security", json!(null), "needs other credentials"),
        (POST, "parameters", json!([]), "query limit: is gone"),
        (POST, "parameters", other, "query org: is now required"),
        (POST, "parameters/0/required", json!(true), "query limit: is now required"),
        (POST, "parameters/0/schema/maximum", json!(100), "maximum went from 500 to 100"),
        (POST, "requestBody/required", json!(true), "body: is now required"),
        (POST, "requestBody/content", json!({}), "body application/json: is gone"),
        (POST, "responses/201", json!(null), "201: is gone"),
        (POST, "responses/202", json!({}), "may now succeed with 202"),
        (POST, "responses/201/content", json!({ "text/csv": {} }), "201 application/json: is gone"),
        (NEW, "properties/size", json!(null), "body.size: is gone"),
        (NEW, "required", json!(["name", "size"]), "body.size: is now required"),
        (NEW, "additionalProperties", json!(false), "body.*: can no longer be anything"),
        (NEW, "properties/name/type", json!("integer"), "body.name: can no longer be string"),
        (NEW, "properties/name/minLength", json!(2), "minLength went from 1 to 2"),
        (NEW, "properties/name/maxLength", json!(9), "maxLength went from null to 9"),
        (NEW, "properties/name/pattern", json!("^a"), "pattern went from null"),
        (NEW, "properties/name/enum", json!(["a"]), "takes only listed values"),
        (NEW, "properties/size/anyOf", json!([{ "type": "string" }]), "body.size: can no longer be null"),
        (NEW, "properties/size/default", json!("large"), "default went from"),
        ("/components/schemas", "Size/enum", json!(["small"]), "body.size: the value \"large\" is gone"),
    ] {
        assert_reports(in_routes(&document(), &changed(base, path, value)), expected);
    }
}

#[test]
fn each_kind_of_break_in_what_is_sent_is_caught_in_answers_and_in_events() {
    for (path, value, expected) in [
        ("properties/note", json!(null), ".note: is gone"),
        ("required", json!([]), ".id: may now be missing"),
        ("properties/id/type", json!(["string", "null"]), ".id: can now be null"),
        ("properties/id/format", json!(null), ".id: format went from"),
        ("properties/note/maxLength", json!(10), ".note: maxLength went from 9 to 10"),
        ("properties/tags/items/type", json!("object"), ".tags[]: can now be object"),
        ("properties/size", json!({ "type": "string", "enum": ["small", "big"] }), "the value \"large\" is gone"),
    ] {
        let new = changed(THING, path, value);
        assert_reports(in_routes(&document(), &new), expected);
        assert_reports(in_events(&document(), &new), expected);
    }
}

#[test]
fn each_kind_of_break_in_how_events_are_published_is_caught() {
    for (base, path, value, expected) in [
        ("/channels", "made", json!(null), "made: is gone"),
        ("/channels", "made/address", json!("created"), "address changed"),
        ("/servers", "nats/x-jetstream/stream", json!("EVENTS"), "stream changed"),
        ("", "defaultContentType", json!("text/xml"), "defaultContentType changed"),
        (MADE, "traits/0/headers/properties/Nats-Msg-Id", json!(null), "headers.Nats-Msg-Id: is gone"),
    ] {
        assert_reports(in_events(&document(), &changed(base, path, value)), expected);
    }
}

#[test]
fn additions_and_rewordings_break_nothing() {
    let described = ["small", "large", "huge"].map(|it| json!({ "type": "string", "const": it, "description": it }));
    for (base, path, value) in [
        ("/paths", "~1things/get", json!({})),
        ("/channels", "unmade", json!({})),
        (POST, "summary", json!("Make a thing")),
        (POST, "responses/409", json!({})),
        (POST, "parameters/0/schema/maximum", json!(1000)),
        (POST, "parameters/0/schema/type", json!("number")),
        (NEW, "properties/colour", json!({ "type": "string" })),
        (NEW, "required", json!([])),
        (NEW, "properties/name", json!({ "type": ["string", "null"], "description": "What it is called." })),
        (THING, "properties/colour", json!({ "type": "string" })),
        (THING, "required", json!(["id", "note"])),
        (THING, "properties/note/type", json!("string")),
        ("/components/schemas", "Size", json!({ "oneOf": described })),
        (MADE, "payload/allOf/1/properties/data/properties/schema_version/const", json!(2)),
    ] {
        let (old, new) = (document(), changed(base, path, value));
        assert_eq!([in_routes(&old, &new), in_events(&old, &new)].concat(), [] as [String; 0], "{base}/{path}");
    }
}
