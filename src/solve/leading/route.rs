//! The sizes at which one method gives way to another.

use crate::limits::MAX_EIGEN_SIZE;

/// Blocks up to this size are diagonalised at once.
pub(crate) const MAX_UNSEARCHED_SIZE: usize = 600;

/// The limits that choose a block's methods. Tests set their own, so that small matrices reach
/// every method.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Route {
    /// The largest block that goes straight to the dense solver.
    pub(super) max_unsearched_size: usize,
    /// The largest block that the dense solver may take.
    pub(super) max_dense_size: usize,
    /// Whether a search may decide a side that the proved bounds leave open.
    pub(super) trusts_search: bool,
    /// The most multiplications that one band factorisation may take. A band within it is "narrow".
    pub(super) max_band_cost: f64,
    /// The largest dimension of a Krylov space.
    pub(super) arnoldi_steps: usize,
}

impl Route {
    /// The route on which the dense solver is the last resort.
    pub(super) const SEARCH_FIRST: Self = Self {
        max_unsearched_size: MAX_UNSEARCHED_SIZE,
        max_dense_size: MAX_EIGEN_SIZE,
        trusts_search: true,
        // Bisection takes a few hundred factorisations, and so some seconds at most.
        max_band_cost: 2e6,
        // Each step keeps a vector, so at the largest N these take 100 MB.
        arnoldi_steps: 60,
    };

    /// Returns the route for a matrix of `n` nodes. Where the page shows all the eigenvalues, the
    /// verdict comes from those or from a proof, and never from a search.
    pub(crate) fn for_verdict(n: usize) -> Self {
        Self { trusts_search: n > MAX_EIGEN_SIZE, ..Self::SEARCH_FIRST }
    }
}
