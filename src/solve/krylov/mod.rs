//! A few extreme eigenvalues of anything that multiplies vectors, and the kernels for that.

pub(super) mod arnoldi;
pub(super) mod exponential;
pub(super) mod hermitian;
pub(super) mod vectors;
