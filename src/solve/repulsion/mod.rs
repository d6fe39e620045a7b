//! How eigenvalues keep their distance from each other. These are measurements, and no part of the paper.

pub(crate) mod neighbours;
pub(crate) mod ratios;
pub(crate) mod spacings;
