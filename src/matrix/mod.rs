//! The sparse matrix, and the ensembles that it is drawn from.
//!
//! Start with `sparse`, which defines [`Matrix`]. `lattice` samples the paper's ensemble, through
//! `graph` and `chain`, and `ensemble` samples the others. `form` and `shuffle` make one matrix
//! from another, and `layout` places a graph's nodes for drawing.

mod chain;
#[cfg(feature = "browser")]
pub(crate) mod ensemble;
#[cfg(feature = "browser")]
pub(crate) mod form;
mod graph;
mod lattice;
#[cfg(feature = "browser")]
pub(crate) mod layout;
#[cfg(feature = "browser")]
pub(crate) mod network;
pub(crate) mod random;
#[cfg(feature = "browser")]
pub(crate) mod shuffle;
#[cfg(feature = "browser")]
pub(crate) mod small;
mod sparse;
#[cfg(feature = "bindings")]
pub(crate) mod stored;

pub(crate) use graph::Graph;
pub use lattice::sample_lattice;
pub(crate) use random::Random;
pub use sparse::{Entry, Matrix};
