//! Numerical work on finite matrices.

mod eigen;
pub(crate) mod sample;

pub(crate) use eigen::check_size;
pub use eigen::eigenvalues;
