//! A tenant's own identity providers, and the domains that lead to them.

use crate::Kind;

pub(crate) const KINDS: &[Kind] = &[];
