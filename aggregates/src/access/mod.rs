//! Who may do what. One pure decision serves commands, queries, `/authorize` and the past.

mod action;
mod admission;
mod caller;
mod decision;
mod machines;
mod matrix;
mod pattern;
mod people;
mod question;
mod rule;
mod standing;
mod target;
#[cfg(test)]
mod tests;
mod verdict;

pub use action::Action;
pub use admission::RequestTenant;
pub use caller::{Caller, Principal, RealmRoles, Role, SignIn};
pub use matrix::matrix;
pub use pattern::ActionPattern;
pub use question::{Answer, Input, Question};
pub use rule::{Effect, Rule};
pub use target::Target;
pub use verdict::{Denial, Permit, Verdict};
