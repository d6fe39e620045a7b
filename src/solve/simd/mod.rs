//! Arithmetic on WebAssembly's 128-bit vectors, which the solvers' inner loops are written in.

pub(super) mod complexes;
pub(super) mod lanes;
pub(super) mod pair;
pub(super) mod reals;
