//! Arithmetic on SIMD vectors, in which the solvers' inner loops are written.
//!
//! A packet is one 128-bit vector, and a lane is one number in it. Start at `lanes`, which packs
//! the entries of one long real or complex vector. `reals`, `complexes` and `pair` instead give
//! each lane an independent problem, such as another point of the plane.

pub(super) mod complexes;
pub(super) mod lanes;
pub(super) mod pair;
pub(super) mod reals;
