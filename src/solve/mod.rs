//! Numerical work on finite matrices.

pub(crate) mod cavity;
#[cfg(feature = "browser")]
pub(crate) mod comparison;
#[cfg(feature = "browser")]
pub(crate) mod diffusion;
pub(crate) mod eigen;
#[cfg(feature = "browser")]
pub(crate) mod sample;
#[cfg(feature = "browser")]
pub(crate) mod survey;
#[cfg(feature = "browser")]
pub(crate) mod tally;

pub use cavity::{cavity_density, resolvent};
pub use eigen::eigenvalues;
