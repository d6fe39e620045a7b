//! Numerical work on finite matrices.

pub(crate) mod cavity;
#[cfg(feature = "browser")]
pub(crate) mod comparison;
#[cfg(feature = "browser")]
pub(crate) mod diffusion;
pub(crate) mod eigen;
pub(crate) mod gap;
mod lanes;
pub(crate) mod sample;
mod sparse;
#[cfg(feature = "browser")]
pub(crate) mod survey;
#[cfg(feature = "browser")]
pub(crate) mod tally;

pub use cavity::{cavity_density, resolvent};
pub use eigen::eigenvalues;
pub use gap::sample_gap;
pub use sample::lattice_eigenvalues;
