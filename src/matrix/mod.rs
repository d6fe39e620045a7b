//! Sparse matrices, and where they come from.

mod chain;
mod graph;
mod lattice;
#[cfg(feature = "browser")]
pub(crate) mod layout;
mod random;
mod sparse;

pub(crate) use graph::Graph;
pub use lattice::sample_lattice;
pub(crate) use random::Random;
pub use sparse::{Entry, Matrix};
