//! Puts a JSON Schema in a form in which two can be compared, however each was written.

use serde_json::{Value, json};

pub fn entries(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

pub fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}

/// What a `$ref` points to, or else the value itself.
pub fn follow<'a>(document: &'a Value, value: &'a Value) -> &'a Value {
    value["$ref"].as_str().map_or(value, |target| document.pointer(&target[1..]).expect(target))
}

/// The alternatives that a schema allows. Each has at most one `type`, and no `$ref`, `const` or `...Of`.
pub fn shapes(document: &Value, schema: &Value) -> Vec<Value> {
    if *schema == false {
        return Vec::new();
    }
    let (mut own, mut choices) = (json!({}), Vec::<Vec<Value>>::new());
    for (keyword, value) in entries(schema) {
        match keyword.as_str() {
            "$ref" => choices.push(shapes(document, follow(document, schema))),
            "allOf" => choices.extend(items(value).map(|part| shapes(document, part))),
            "anyOf" | "oneOf" => choices.push(items(value).flat_map(|one| shapes(document, one)).collect()),
            "type" if value.is_array() => choices.push(items(value).map(|one| json!({ "type": one })).collect()),
            "const" => own["enum"] = json!([value]),
            "description" | "title" | "examples" | "deprecated" => {}
            _ => own[keyword] = value.clone(),
        }
    }
    let all = choices.iter().fold(vec![own], |so_far, choice| {
        so_far.iter().flat_map(|one| choice.iter().map(move |other| both(one, other))).collect()
    });
    join_enums(all)
}

/// The shape of what has both of these.
fn both(one: &Value, other: &Value) -> Value {
    let mut shape = one.clone();
    for (keyword, value) in entries(other) {
        match keyword.as_str() {
            "required" => shape[keyword] = items(&one[keyword]).chain(items(value)).cloned().collect(),
            "properties" => {
                for (name, field) in entries(value) {
                    let parts = one[keyword].get(name).into_iter().chain([field]);
                    shape[keyword][name] = json!({ "allOf": parts.collect::<Vec<_>>() });
                }
            }
            _ => shape[keyword] = value.clone(),
        }
    }
    shape
}

/// An enum whose values have descriptions is written as one alternative for each.
fn join_enums(shapes: Vec<Value>) -> Vec<Value> {
    let mut joined: Vec<Value> = Vec::new();
    for shape in shapes {
        let is_alike = |other: &&mut Value| other["type"] == shape["type"] && other["enum"].is_array();
        match joined.iter_mut().find(is_alike).filter(|_| shape["enum"].is_array()) {
            Some(other) => other["enum"] = items(&other["enum"]).chain(items(&shape["enum"])).cloned().collect(),
            None => joined.push(shape),
        }
    }
    joined
}
