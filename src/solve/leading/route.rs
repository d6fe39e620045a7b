//! The sizes at which one method gives way to another.

use crate::limits::MAX_EIGEN_SIZE;

/// Blocks up to this size are diagonalised at once.
pub(crate) const MAX_UNSEARCHED_SIZE: usize = 600;

/// Tests choose their own, so that small matrices reach every method.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Route {
    pub(super) max_unsearched_size: usize,
    /// A larger block is never diagonalised.
    pub(super) max_dense_size: usize,
    /// Whether a search may decide a verdict that the entries leave open.
    pub(super) trusts_search: bool,
    /// The most multiplications that one factorisation may take.
    pub(super) max_band_cost: f64,
    pub(super) arnoldi_steps: usize,
}

impl Route {
    /// The dense solver is the last resort.
    pub(super) const SEARCH_FIRST: Self = Self {
        max_unsearched_size: MAX_UNSEARCHED_SIZE,
        max_dense_size: MAX_EIGEN_SIZE,
        trusts_search: true,
        // Bisection takes a few hundred factorisations, and so some seconds at most.
        max_band_cost: 2e6,
        // Each step keeps a vector, so at the largest N these take 100 MB.
        arnoldi_steps: 60,
    };

    /// Where the page shows all the eigenvalues, a verdict comes from those or from a proof.
    pub(crate) fn for_verdict(n: usize) -> Self {
        Self { trusts_search: n > MAX_EIGEN_SIZE, ..Self::SEARCH_FIRST }
    }
}
