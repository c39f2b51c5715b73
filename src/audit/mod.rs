//! History that can be checked by someone who trusts neither the server nor its database.

pub mod tree;
