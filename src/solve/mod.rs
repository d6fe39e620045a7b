//! Numerical work on finite matrices.

pub(crate) mod cavity;
pub(crate) mod eigen;
mod krylov;
pub(crate) mod lattice;
#[cfg(feature = "browser")]
pub(crate) mod leading;
pub(crate) mod pseudo;
mod simd;
#[cfg(feature = "browser")]
pub(crate) mod statistics;
#[cfg(feature = "browser")]
pub(crate) mod survey;

pub use cavity::{cavity_density, resolvent};
pub use eigen::eigenvalues;
pub use lattice::{gap::sample_gap, spectrum::lattice_eigenvalues};
pub use pseudo::smallest_singular_values;
