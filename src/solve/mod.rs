//! Numerical work on finite matrices. The closed forms for N → ∞ are in `law/`.
//!
//! Start at `eigen/` for eigenvalues, and at `verdict/` for stability.
//!
//! - All the eigenvalues: `eigen/` finds those of any matrix, with error bars and eigenvectors.
//!   `lattice/` is faster for a sampled lattice, and also has its gap and diffusion on it.
//! - Stability: `leading/` bounds the rightmost or largest eigenvalue at any size, `verdict/`
//!   judges those bounds, and `motion/` integrates dx/dt = Ax.
//! - The spectrum without eigenvalues: `cavity/` gives the density, `edge/` its boundary, `pseudo/`
//!   the pseudospectra, and `survey.rs` a rough extent in linear time.
//! - Statistics: `repulsion/` measures the spacings in one spectrum, and `statistics/` compares
//!   samples with predictions.
//! - Illustrations of the method on small graphs: `doubled.rs`, `removal.rs` and `response.rs`.
//! - Shared kernels: `krylov/` has the Arnoldi and Lanczos iterations, and `simd/` the vector
//!   arithmetic.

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
