//! Finds the changes to an OpenAPI or AsyncAPI document that would break a program written against it.

mod schema;
mod shape;
mod tests;

use serde_json::Value;

use self::schema::{Comparison, Flow};
use self::shape::{entries, follow, items};

pub fn in_routes(old: &Value, new: &Value) -> Vec<String> {
    let mut found = Comparison::of(old, new);
    for (path, methods) in entries(&old["paths"]) {
        for (method, was) in entries(methods) {
            let (at, is) = (format!("{method} {path}"), &new["paths"][path][method]);
            if found.is_kept(&at, is) {
                found.fixed(&at, was, is, &["operationId", "x-action"]);
                found.security(&at, was, is);
                found.parameters(&at, &was["parameters"], &is["parameters"]);
                found.body(&format!("{at} body"), &was["requestBody"], &is["requestBody"]);
                found.responses(&at, &was["responses"], &is["responses"]);
            }
        }
    }
    found.breaks
}

pub fn in_events(old: &Value, new: &Value) -> Vec<String> {
    let mut found = Comparison::of(old, new);
    found.fixed("events", old, new, &["defaultContentType"]);
    found.fixed("events", &old["servers"]["nats"]["x-jetstream"], &new["servers"]["nats"]["x-jetstream"], &["stream"]);
    for (name, was) in entries(&old["channels"]) {
        let is = &new["channels"][name];
        if found.is_kept(name, is) {
            found.fixed(name, was, is, &["address"]);
            let (was, is) = (follow(old, &was["messages"][name]), follow(new, &is["messages"][name]));
            found.schemas(name, Flow::Out, &was["payload"], &is["payload"]);
            let (was, is) = (follow(old, &was["traits"][0]), follow(new, &is["traits"][0]));
            found.schemas(&format!("{name} headers"), Flow::Out, &was["headers"], &is["headers"]);
        }
    }
    found.breaks
}

impl Comparison<'_> {
    fn fixed(&mut self, at: &str, was: &Value, is: &Value, fields: &[&str]) {
        for field in fields.iter().filter(|field| was[field] != is[field]) {
            self.note(at, format!("{field} changed"));
        }
    }

    fn security(&mut self, at: &str, was: &Value, is: &Value) {
        let was = was.get("security").unwrap_or(&self.old["security"]);
        let is = is.get("security").unwrap_or(&self.new["security"]);
        if was != is && items(is).next().is_some() {
            self.note(at, "needs other credentials");
        }
    }

    fn parameters(&mut self, at: &str, was: &Value, is: &Value) {
        let by_name = |document, list: &Value| -> Value {
            let listed = items(list).map(|parameter| follow(document, parameter).clone());
            listed.map(|it| (format!("{} {}", it["in"], it["name"]).replace('"', ""), it)).collect()
        };
        let (was, is) = (by_name(self.old, was), by_name(self.new, is));
        for (name, was) in entries(&was) {
            let at = format!("{at} {name}");
            if self.is_kept(&at, &is[name]) {
                self.schemas(&at, Flow::In, &was["schema"], &is[name]["schema"]);
            }
        }
        for (name, is) in entries(&is) {
            self.stays_optional(&format!("{at} {name}"), &was[name], is);
        }
    }

    fn body(&mut self, at: &str, was: &Value, is: &Value) {
        self.stays_optional(at, was, is);
        self.content(at, Flow::In, was, is);
    }

    fn responses(&mut self, at: &str, was: &Value, is: &Value) {
        for (status, response) in entries(was) {
            let at = format!("{at} {status}");
            if self.is_kept(&at, &is[status]) {
                self.content(&at, Flow::Out, follow(self.old, response), follow(self.new, &is[status]));
            }
        }
        for (status, _) in entries(is).filter(|(status, _)| status.starts_with('2') && was[status].is_null()) {
            self.note(at, format!("may now succeed with {status}"));
        }
    }

    fn content(&mut self, at: &str, flow: Flow, was: &Value, is: &Value) {
        for (media_type, was) in entries(&was["content"]) {
            let is = &is["content"][media_type];
            if self.is_kept(&format!("{at} {media_type}"), is) {
                self.schemas(at, flow, &was["schema"], &is["schema"]);
            }
        }
    }

    fn stays_optional(&mut self, at: &str, was: &Value, is: &Value) {
        if is["required"] == true && was["required"] != true {
            self.note(at, "is now required");
        }
    }
}
