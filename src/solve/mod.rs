//! Numerical work on finite matrices.

pub(crate) mod cavity;
#[cfg(feature = "browser")]
pub(crate) mod comparison;
#[cfg(feature = "browser")]
pub(crate) mod diffusion;
pub(crate) mod eigen;
#[cfg(feature = "browser")]
pub(crate) mod extremes;
pub(crate) mod gap;
mod krylov;
mod lanes;
#[cfg(feature = "browser")]
pub(crate) mod leading;
mod pair;
pub(crate) mod pseudo;
pub(crate) mod sample;
mod sparse;
#[cfg(feature = "browser")]
pub(crate) mod survey;
#[cfg(feature = "browser")]
pub(crate) mod tally;

pub use cavity::{cavity_density, resolvent};
pub use eigen::eigenvalues;
pub use gap::sample_gap;
pub use pseudo::smallest_singular_values;
pub use sample::lattice_eigenvalues;
