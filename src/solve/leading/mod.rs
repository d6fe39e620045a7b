//! Bounds on the leading eigenvalue of any matrix: the rightmost one, or the largest.
//!
//! Start at [`Blocks::leading_bounds`]. It splits the matrix into its strongly connected blocks,
//! bounds each in `block.rs`, and takes the greatest. The result, a [`LeadingBounds`], holds an
//! interval for the eigenvalue's real part or modulus, and says on which side of the stability
//! threshold (0 or 1) that lies. `verdict/` turns the side into a verdict.
//!
//! # The steps for one block
//!
//! Each step narrows the interval. The first to decide the side fixes it, and later steps only add
//! digits. These are the steps in a matrix of over 4000 nodes:
//!
//! 1. Row sums, column sums and the trace give bounds in linear time (`entry_bounds.rs`). A block
//!    of up to 600 nodes then goes straight to step 6.
//! 2. The block is balanced, and its row sums and those of its Hermitian part give upper bounds. If
//!    it can be renumbered into a narrow band, bisection gives closer ones (`band/bisection.rs`).
//!    For a Hermitian or a Perron matrix, bisection gives the lower bound too.
//! 3. Unless the interval is tight by now, Arnoldi's method looks for the leading eigenvalue
//!    (`search/`). An eigenvalue that it finds is a lower bound, and its Ritz values give an upper
//!    one. It gives up when it has used [`SEARCH_BUDGET`].
//! 4. If the interval for a real part is not tight yet and the band is narrow, the plane is cleared
//!    of eigenvalues from the right (`band/enclosure.rs`).
//! 5. If it is not tight yet and the block is normal (`normal.rs`), these steps are run on the
//!    Hermitian part, whose eigenvalues are the real parts.
//! 6. The dense solver finds all the eigenvalues with error bars, which `refine.rs` may narrow. It
//!    takes every block of up to 600 nodes, and one of up to 4000 whose side is still unknown, in
//!    which case steps 3 to 5 are discarded. A larger block stays unknown.
//!
//! In a matrix of up to 4000 nodes, steps 3 to 5 never decide the side: unless steps 1 and 2 have
//! proved it, the dense solver runs instead. A block that skipped step 2 takes it last, if its
//! interval is not tight. `route.rs` holds these sizes.
//!
//! An interval is *tight* when it fixes six digits (`bracket.rs`). A band is *narrow* when one
//! factorisation of it takes at most 2·10⁶ multiplications (`route.rs`).
//!
//! # What is proved, and what is estimated
//!
//! - Steps 1 and 2 are theorems, evaluated with an allowance for rounding. They assume that a row
//!   sum within rounding of the threshold is exactly on it, and that opposite entries which balance
//!   to within rounding do so exactly (`eigen/balance/symmetric.rs`). The code calls their result
//!   `proved`, and keeps only that if two steps contradict each other.
//! - The upper bounds of steps 3 and 4 are probabilistic. They can miss an eigenvalue if the start
//!   vector, which is pseudo-random and always the same, is almost orthogonal to its left
//!   eigenvector. The test for a normal block uses such a vector too.
//! - The lower bounds of steps 3 and 4 are estimates. They rest on a first-order error, the
//!   residual times the condition number (`quotient.rs`).
//! - The error bars of step 6 are cautious estimates (`eigen/errors.rs`).
//! - "On the threshold" is a convention, unless the eigenvalue is exact. It means that only
//!   rounding separates the two: see `Block::marginal_range` and `RowSum::side_of`.

mod band;
mod block;
pub(crate) mod bracket;
pub(crate) mod entry_bounds;
pub(crate) mod leading_bounds;
mod normal;
pub(crate) mod order;
mod quotient;
mod refine;
pub(crate) mod route;
mod search;
#[cfg(test)]
mod tests;
mod work;

use std::cell::Cell;

use self::{
    block::{Block, bounds_of_union},
    leading_bounds::LeadingBounds,
    order::Order,
    route::Route,
    work::Work,
};
use super::eigen::{Report, errors::Estimate};
use crate::{error::Error, matrix::Matrix};

/// The most visits to an entry or a node that Arnoldi's method may make in one call of
/// `leading_bounds`. They take about a minute. The other steps are not counted.
const SEARCH_BUDGET: f64 = 2e10;

/// A matrix split into its strongly connected blocks. Each is bounded alone, since rounding in one
/// says nothing about another.
pub(crate) struct Blocks(Vec<Block>);

impl Blocks {
    pub(crate) fn new(matrix: &Matrix) -> Result<Self, Error> {
        Self::with_route(matrix, Route::for_verdict(matrix.n()))
    }

    fn with_route(matrix: &Matrix, route: Route) -> Result<Self, Error> {
        Block::split(matrix, route).map(Self)
    }

    /// Bounds the first `count` eigenvalues in this order. `count` is 1 or 2.
    pub(crate) fn leading_bounds(
        &mut self,
        order: Order,
        count: usize,
        report: Report,
    ) -> Result<LeadingBounds, Error> {
        let work = Work {
            done: Cell::new(0.0),
            limit: SEARCH_BUDGET,
            report: &|done| report((done / SEARCH_BUDGET).min(1.0)),
        };
        let bounds = bounds_of_union(&mut self.0, order, count, &work)?;
        // A contradiction is a fault, so the tests stop at it; they all build with one of these
        // settings. A user's program gets the proved bounds instead.
        #[cfg(any(test, feature = "browser"))]
        debug_assert!(!bounds.has_contradiction, "two methods disagree on the leading eigenvalue");
        Ok(bounds)
    }
}

#[cfg(feature = "browser")]
impl Blocks {
    /// Splits a matrix whose eigenvalues are known, and gives those their error bars. `values` must
    /// be in the order of `eigenvalues`.
    pub(crate) fn solved(
        matrix: &Matrix,
        mut values: &[num_complex::Complex64],
        report: Report,
    ) -> Result<Self, Error> {
        use super::eigen::{components::diagonal_blocks, errors::Spectrum};

        let blocks = diagonal_blocks(matrix, &matrix.components())?.into_iter().map(|block| {
            let own;
            (own, values) = values.split_at(block.n());
            let spectrum = Spectrum::of(&block, own, report)?;
            Ok(Block::new(block, Route::for_verdict(matrix.n()), Some(spectrum)))
        });
        blocks.collect::<Result<_, _>>().map(Self)
    }

    /// Returns the eigenvalues of the blocks that have been diagonalised.
    pub(crate) fn estimates(&self) -> impl Iterator<Item = &Estimate> {
        self.0.iter().flat_map(|block| &block.spectrum).flat_map(|spectrum| &spectrum.estimates)
    }
}

/// Returns the second eigenvalue from the right. Its error is the width of the bounds on that real
/// part, so it covers any eigenvalue that the search has passed over.
pub(crate) fn second_rightmost(matrix: &Matrix) -> Result<Option<Estimate>, Error> {
    let mut blocks = Blocks::with_route(matrix, Route::SEARCH_FIRST)?;
    let LeadingBounds { found, second, .. } = blocks.leading_bounds(Order::RealPart, 2, &|_| {})?;
    Ok(found.get(1).map(|found| Estimate { error: second.width(), ..*found }))
}
