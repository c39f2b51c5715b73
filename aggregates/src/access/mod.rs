//! Who may do what. One pure decision serves commands, queries, `/authorize` and the past.

mod action;
mod caller;
mod decision;
mod matrix;
mod pattern;
mod rule;
mod standing;
mod target;
#[cfg(test)]
mod tests;

pub use action::Action;
pub use caller::{Caller, Principal, RealmRoles, Role, SignIn};
pub use decision::{Denial, Permit};
pub use matrix::matrix;
pub use pattern::ActionPattern;
pub use rule::{Effect, Rule};
pub use target::Target;
