//! One request that succeeds, and who else may send it.

use futures_util::future::LocalBoxFuture;
use reqwest::Method;

use super::Scene;
use crate::support::Value;

/// Who, of those who hold nothing in the default project, is let in.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Nobody,
    /// A list that names no tenant: people get it without the tenant's items.
    Filtered,
    /// Any member of the tenant.
    Members,
    /// Anyone who is signed in.
    Anyone,
}

type Step = for<'a> fn(&'a mut Scene) -> LocalBoxFuture<'a, ()>;

/// In `path` and `body`, `{name}` stands for the scene's value of that name.
pub struct Row {
    pub method: Method,
    /// As the OpenAPI document has it, with a query string if it needs one.
    pub path: &'static str,
    pub body: Option<Value>,
    pub actor: &'static str,
    pub reach: Reach,
    pub before: Option<Step>,
    pub keep: Vec<(&'static str, &'static str)>,
    pub audited: bool,
}

pub fn get(path: &'static str) -> Row {
    Row::new(Method::GET, path, None)
}

pub fn post(path: &'static str, body: Value) -> Row {
    Row::new(Method::POST, path, Some(body))
}

pub fn put(path: &'static str, body: Value) -> Row {
    Row::new(Method::PUT, path, Some(body))
}

pub fn patch(path: &'static str, body: Value) -> Row {
    Row::new(Method::PATCH, path, Some(body))
}

pub fn delete(path: &'static str) -> Row {
    Row::new(Method::DELETE, path, None)
}

impl Row {
    fn new(method: Method, path: &'static str, body: Option<Value>) -> Self {
        let actor = if path.starts_with("/admin/") { "admin" } else { "owner" };
        Self { method, path, body, actor, reach: Reach::Nobody, before: None, keep: Vec::new(), audited: false }
    }

    /// The scene's client that sends it. By default that is `owner`, or `admin` under `/admin/`.
    pub fn by(self, actor: &'static str) -> Self {
        Self { actor, ..self }
    }

    pub fn reach(self, reach: Reach) -> Self {
        Self { reach, ..self }
    }

    /// Something to arrange or wait for first.
    pub fn before(self, step: Step) -> Self {
        Self { before: Some(step), ..self }
    }

    /// Gives `name` the text at this JSON pointer in the answer, for the rows that follow.
    pub fn keep(mut self, name: &'static str, pointer: &'static str) -> Self {
        self.keep.push((name, pointer));
        self
    }

    /// For a route that takes no token and makes an event all the same.
    pub fn audited(self) -> Self {
        Self { audited: true, ..self }
    }

    /// Its method and path, as keys of the OpenAPI document.
    pub fn route(&self) -> (String, String) {
        (self.method.as_str().to_lowercase(), format!("/api/v1{}", self.path.split('?').next().unwrap()))
    }
}
