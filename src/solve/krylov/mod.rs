//! Krylov methods, which find a few extreme eigenvalues from products with vectors alone.
//!
//! Start at `arnoldi.rs`, which serves any matrix; `exponential.rs` is the filter with which it
//! finds the rightmost eigenvalue. `hermitian.rs` is Lanczos's iteration. `vectors.rs` has the
//! vector kernels, which the dense solvers use too.

pub(super) mod arnoldi;
pub(super) mod exponential;
pub(super) mod hermitian;
pub(super) mod vectors;
