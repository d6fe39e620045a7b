//! The leading eigenvalues of any matrix, the largest and the rightmost, each between two bounds.
//!
//! `block.rs` says which of the means here is used when.

mod band;
mod block;
pub(crate) mod bounds;
pub(crate) mod bracket;
pub(crate) mod lead;
mod normal;
pub(crate) mod order;
mod quotient;
pub(crate) mod route;
mod search;
mod sharpen;
#[cfg(test)]
mod tests;

use std::cell::Cell;

use self::{block::Block, lead::Lead, order::Order, route::Route, search::Work};
use super::eigen::{Report, components::diagonal_blocks, errors::Estimate};
use crate::{error::Error, matrix::Matrix};

/// Visits to an entry or a node in one order: about a minute.
const BUDGET: f64 = 2e10;

/// A matrix as its strongly connected blocks. Rounding in one says nothing about another.
pub(crate) struct Blocks(Vec<Block>);

impl Blocks {
    pub(crate) fn new(matrix: &Matrix) -> Result<Self, Error> {
        Self::by_route(matrix, Route::for_verdict(matrix.n()))
    }

    fn by_route(matrix: &Matrix, route: Route) -> Result<Self, Error> {
        let blocks = diagonal_blocks(matrix, &matrix.components())?;
        Ok(Self(blocks.into_iter().map(|block| Block::new(block, route, None)).collect()))
    }

    /// `count` is how many eigenvalues are wanted: one or two.
    pub(crate) fn lead(
        &mut self,
        order: Order,
        count: usize,
        report: Report,
    ) -> Result<Lead, Error> {
        let work = Work {
            done: Cell::new(0.0),
            limit: BUDGET,
            report: &|done| report((done / BUDGET).min(1.0)),
        };
        let lead = self.lead_within(order, count, &work)?;
        // The tests build with this feature. A user's program gets a cautious answer instead.
        #[cfg(any(test, feature = "browser"))]
        debug_assert!(!lead.is_contradicted, "two methods disagree on the leading eigenvalue");
        Ok(lead)
    }

    fn lead_within(&mut self, order: Order, count: usize, work: &Work) -> Result<Lead, Error> {
        let leads = self.0.iter_mut().map(|block| block.lead(order, count, work));
        Ok(Lead::of_union(order, &leads.collect::<Result<Vec<_>, _>>()?))
    }
}

#[cfg(feature = "browser")]
impl Blocks {
    /// With the values that `eigenvalues` gave for the matrix, which then get their error bars.
    pub(crate) fn solved(
        matrix: &Matrix,
        mut values: &[num_complex::Complex64],
        report: Report,
    ) -> Result<Self, Error> {
        let blocks = diagonal_blocks(matrix, &matrix.components())?.into_iter().map(|block| {
            let own;
            (own, values) = values.split_at(block.n());
            let spectrum = super::eigen::errors::Spectrum::of(&block, own, report)?;
            Ok(Block::new(block, Route::for_verdict(matrix.n()), Some(spectrum)))
        });
        blocks.collect::<Result<_, _>>().map(Self)
    }

    /// Of the blocks that have been diagonalised.
    pub(crate) fn estimates(&self) -> impl Iterator<Item = &Estimate> {
        self.0.iter().flat_map(|block| &block.spectrum).flat_map(|spectrum| &spectrum.estimates)
    }
}

/// The eigenvalue that comes second from the right. Its error covers any that may lie between.
pub(crate) fn second_rightmost(matrix: &Matrix) -> Result<Option<Estimate>, Error> {
    let mut blocks = Blocks::by_route(matrix, Route::SEARCH_FIRST)?;
    let Lead { found, second, .. } = blocks.lead(Order::RealPart, 2, &|_| {})?;
    Ok(found.get(1).map(|found| Estimate { error: second.width(), ..*found }))
}
