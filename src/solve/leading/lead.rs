//! What is known of the first two eigenvalues in some order, and how such knowledge adds up.

use super::{
    bracket::{Bracket, Side},
    order::Order,
};
use crate::solve::eigen::errors::Estimate;

/// Of a block, or of a whole matrix. A real matrix's mirror pair counts as one eigenvalue.
pub(crate) struct Lead {
    pub(crate) order: Order,
    /// The measure of the leading eigenvalue.
    pub(crate) first: Bracket,
    pub(crate) second: Bracket,
    /// Where the first lies against the order's line. The entries may tell more than its bracket does.
    pub(crate) side: Side,
    /// Up to two eigenvalues, the leading one first. Unless they reach the brackets, others may lead.
    pub(crate) found: Vec<Estimate>,
    /// Whether what is unknown is so for want of a search that converges, rather than by rounding.
    pub(crate) is_unfinished: bool,
}

impl Lead {
    pub(super) fn unknown(order: Order) -> Self {
        Self {
            order,
            first: Bracket::ANYTHING,
            second: Bracket::ANYTHING,
            side: Side::Unknown,
            found: Vec::new(),
            is_unfinished: false,
        }
    }

    /// The spectrum of a matrix is the union of those of its blocks.
    pub(super) fn of_union(order: Order, blocks: &[Self]) -> Self {
        let brackets = blocks.iter().flat_map(|block| [block.first, block.second]);
        let [first, second] = Bracket::first_two(brackets);
        let mut union = Self {
            first,
            second,
            side: blocks.iter().map(|block| block.side).max().unwrap_or(Side::Unknown),
            is_unfinished: blocks.iter().any(|block| block.is_unfinished),
            ..Self::unknown(order)
        };
        union.add_found(blocks.iter().flat_map(|block| block.found.iter().copied()));
        union
    }

    /// Whether there is nothing more to learn of the first.
    pub(super) fn is_sharp(&self) -> bool {
        self.side == Side::On || (self.first.is_sharp() && self.side != Side::Unknown)
    }

    pub(super) fn learn(&mut self, first: Bracket) {
        self.first = self.first.and(first);
        self.learn_second(Bracket::at_most(self.first.high));
        self.learn_side(self.first.side_of(self.order.line()));
    }

    pub(super) fn learn_second(&mut self, second: Bracket) {
        self.second = self.second.and(second);
    }

    /// The first word on the side stands, since the exact ones come first.
    pub(super) fn learn_side(&mut self, side: Side) {
        if self.side == Side::Unknown {
            self.side = side;
        }
        let line = self.order.line();
        match self.side {
            Side::Below => self.first = self.first.and(Bracket::at_most(line)),
            Side::Above => self.first = self.first.and(Bracket::at_least(line)),
            Side::On | Side::Unknown => {}
        }
    }

    pub(super) fn add_found(&mut self, estimates: impl IntoIterator<Item = Estimate>) {
        let order = self.order;
        self.found.extend(estimates);
        self.found.sort_by(|a, b| order.leading_first(a, b));
        self.found.truncate(2);
    }
}
