//! Numerical work on finite matrices.

pub(crate) mod cavity;
#[cfg(feature = "browser")]
pub(crate) mod doubled;
#[cfg(feature = "browser")]
pub(crate) mod edge;
pub(crate) mod eigen;
mod krylov;
pub(crate) mod lattice;
pub(crate) mod leading;
#[cfg(feature = "browser")]
pub(crate) mod motion;
pub(crate) mod pseudo;
#[cfg(feature = "browser")]
pub(crate) mod removal;
pub(crate) mod repulsion;
#[cfg(feature = "browser")]
pub(crate) mod response;
mod simd;
#[cfg(feature = "browser")]
pub(crate) mod statistics;
#[cfg(feature = "browser")]
pub(crate) mod survey;
pub(crate) mod verdict;

pub use cavity::{cavity_density, cavity_growth, resolvent};
pub use eigen::{
    eigenvalues,
    errors::{Estimate, eigenvalues_with_errors},
};
pub use lattice::{gap::sample_gap, spectrum::lattice_eigenvalues};
pub use pseudo::smallest_singular_values;
pub use repulsion::{
    ratios::spacing_ratios,
    spacings::{ginibre_spacing_distribution, lattice_spacings},
};
pub use verdict::stability::{Stability, Verdict, stability};
