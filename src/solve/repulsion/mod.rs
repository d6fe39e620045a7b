//! Measures of how eigenvalues repel each other. They are not part of the paper.
//!
//! `spacings` needs the law's density, and `ratios` works for any matrix. Both build on
//! `neighbours`.

pub(crate) mod neighbours;
pub(crate) mod ratios;
pub(crate) mod spacings;
