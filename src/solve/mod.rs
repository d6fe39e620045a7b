//! Numerical work on finite matrices.

#[cfg(feature = "browser")]
pub(crate) mod diffusion;
pub(crate) mod eigen;
pub(crate) mod sample;
#[cfg(feature = "browser")]
pub(crate) mod tally;

pub(crate) use eigen::check_size;
pub use eigen::eigenvalues;
