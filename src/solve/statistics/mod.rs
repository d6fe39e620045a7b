//! Statistics over many samples, or many eigenvalues.
//!
//! Start at `tally`, which counts the eigenvalues of many samples, and `comparison`, which compares
//! the counts with the law. `spacing_distribution` and `spacing_ratios` decide whether eigenvalues
//! repel.

pub(crate) mod comparison;
pub(crate) mod rightmost;
pub(crate) mod scatter;
pub(crate) mod spacing_distribution;
pub(crate) mod spacing_ratios;
pub(crate) mod tally;
