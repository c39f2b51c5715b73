//! What a scope or a grant names: one action, or a family such as `allocation.*`.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Action, Rule};
use crate::{Address, Context, Refusal};

/// An action, or a family of them such as `allocation.*`.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(inline)]
pub struct ActionPattern(String);

impl TryFrom<String> for ActionPattern {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        if Action::ALL.iter().any(|action| covers(&text, *action)) {
            Ok(Self(text))
        } else {
            Err("is not an action or a family such as allocation.*; GET /actions lists them")
        }
    }
}

fn covers(pattern: &str, action: Action) -> bool {
    match pattern.strip_suffix('*') {
        Some(family) => family.ends_with('.') && action.as_str().starts_with(family),
        None => pattern == action.as_str(),
    }
}

impl Action {
    /// The first of these stored patterns that covers the action.
    pub(crate) fn among(self, patterns: &[String]) -> Option<&str> {
        patterns.iter().map(String::as_str).find(|pattern| covers(pattern, self))
    }
}

impl ActionPattern {
    /// The patterns as they are stored, provided that each covers something that can be passed on,
    /// and that the caller holds all of that at `place`. A family never covers the rest.
    pub(crate) fn delegate(
        patterns: &[Self],
        field: &str,
        can_pass_on: fn(&Rule) -> bool,
        place: Address,
        cx: &Context,
    ) -> Result<Vec<String>, Refusal> {
        let mut stored = Vec::new();
        for Self(pattern) in patterns {
            if stored.contains(pattern) {
                continue;
            }
            let covered: Vec<_> =
                Action::ALL.iter().filter(|a| covers(pattern, **a) && can_pass_on(&a.rule())).collect();
            if covered.is_empty() {
                return Err(Refusal::invalid(
                    field,
                    format!("{pattern} cannot be passed on; GET /actions says which can"),
                ));
            }
            for action in covered {
                cx.require(*action, place)?;
            }
            stored.push(pattern.clone());
        }
        Ok(stored)
    }
}
