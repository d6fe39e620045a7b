//! The leading eigenvalues of any matrix: the largest and the rightmost.

pub(crate) mod extremes;
pub(crate) mod search;
