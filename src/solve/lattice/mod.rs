//! One sampled lattice: its eigenvalues, its gap, and diffusion on it.
//!
//! Start at `spectrum`, which chooses between the fast solver in `sparse` and the dense one.

#[cfg(feature = "browser")]
pub(crate) mod diffusion;
pub(crate) mod gap;
#[cfg(feature = "browser")]
pub(crate) mod sample;
mod sparse;
pub(crate) mod spectrum;
