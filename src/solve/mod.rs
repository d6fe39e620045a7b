//! Numerical work on finite matrices.

pub(crate) mod cavity;
#[cfg(feature = "browser")]
pub(crate) mod diffusion;
pub(crate) mod eigen;
pub(crate) mod sample;
#[cfg(feature = "browser")]
pub(crate) mod survey;
#[cfg(feature = "browser")]
pub(crate) mod tally;

pub use cavity::{cavity_density, resolvent};
pub(crate) use eigen::check_size;
pub use eigen::eigenvalues;
