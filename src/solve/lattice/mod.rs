//! One sampled lattice: its eigenvalues, its gap, and diffusion on it.

#[cfg(feature = "browser")]
pub(crate) mod diffusion;
pub(crate) mod gap;
#[cfg(feature = "browser")]
pub(crate) mod sample;
mod sparse;
pub(crate) mod spectrum;
