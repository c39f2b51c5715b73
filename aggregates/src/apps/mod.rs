//! Shared runtimes, app instances and storage namespaces.

use crate::Kind;

pub(crate) const KINDS: &[Kind] = &[];
