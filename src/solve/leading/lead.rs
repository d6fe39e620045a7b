//! What is known of the first two eigenvalues in some order, and how such knowledge adds up.

use super::{
    bracket::{Bracket, Side},
    order::Order,
};
use crate::solve::eigen::errors::Estimate;

/// Of a block, or of a whole matrix. A real matrix's mirror pair counts as one eigenvalue.
#[derive(Clone)]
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
    /// The lines that the first counts as lying on, since only rounding parts it from them.
    pub(crate) marginal: Option<Bracket>,
    /// Whether two methods have disagreed, so that one of them is wrong.
    pub(super) is_contradicted: bool,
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
            marginal: None,
            is_contradicted: false,
        }
    }

    /// The spectrum of a matrix is the union of those of its blocks.
    pub(super) fn of_union(order: Order, blocks: &[Self]) -> Self {
        let brackets = blocks.iter().flat_map(|block| [block.first, block.second]);
        let [first, second] = Bracket::first_two(brackets);
        let contenders = blocks.iter().filter(|block| block.first.high >= first.low);
        let mut union = Self {
            marginal: contenders.map(|block| block.marginal).reduce(|a, b| a?.and(b?)).flatten(),
            is_contradicted: blocks.iter().any(|block| block.is_contradicted),
            first,
            second,
            side: blocks.iter().map(|block| block.side).max().unwrap_or(Side::Unknown),
            is_unfinished: blocks.iter().any(|block| block.is_unfinished),
            ..Self::unknown(order)
        };
        union.add_found(blocks.iter().flat_map(|block| block.found.iter().copied()));
        union
    }

    /// The bracket for the first. What is on the line is shown as exactly that.
    #[cfg(feature = "browser")]
    pub(crate) fn shown(&self) -> Bracket {
        if self.side == Side::On { Bracket::exactly(self.order.line()) } else { self.first }
    }

    /// Whether there is nothing more to learn of the first.
    pub(super) fn is_sharp(&self) -> bool {
        self.side == Side::On || (self.first.is_sharp() && self.side != Side::Unknown)
    }

    pub(super) fn learn(&mut self, first: Bracket) {
        self.first = self.narrowed(self.first, first);
        self.learn_second(Bracket::at_most(self.first.high));
        self.learn_side(self.first.side_of(self.order.line()));
    }

    pub(super) fn learn_second(&mut self, second: Bracket) {
        self.second = self.narrowed(self.second, second);
    }

    /// Keeps the first verdict, because the exact tests run first.
    pub(super) fn learn_side(&mut self, side: Side) {
        if self.side == Side::Unknown {
            self.side = side;
        }
        let line = self.order.line();
        match self.side {
            Side::Below => self.first = self.narrowed(self.first, Bracket::at_most(line)),
            Side::Above => self.first = self.narrowed(self.first, Bracket::at_least(line)),
            Side::On | Side::Unknown => {}
        }
    }

    /// Takes in what another method has found of the same block.
    pub(super) fn learn_from(&mut self, other: &Self) {
        self.learn(other.first);
        self.learn_second(other.second);
        self.learn_side(other.side);
        self.is_contradicted |= other.is_contradicted;
    }

    /// After a contradiction only what is `proved` stands. If the proofs disagree too, nothing does.
    pub(super) fn checked_against(self, proved: &Self) -> Self {
        if !self.is_contradicted {
            return self;
        }
        let side = if proved.is_contradicted { Side::Unknown } else { proved.side };
        Self { side, is_contradicted: true, ..proved.clone() }
    }

    /// Where two brackets contradict each other, that is noted and the result covers both.
    fn narrowed(&mut self, known: Bracket, new: Bracket) -> Bracket {
        known.and(new).unwrap_or_else(|| {
            self.is_contradicted = true;
            Bracket { low: known.low.min(new.high), high: known.high.max(new.low) }
        })
    }

    pub(super) fn add_found(&mut self, estimates: impl IntoIterator<Item = Estimate>) {
        let order = self.order;
        self.found.extend(estimates);
        self.found.sort_by(|a, b| order.leading_first(a, b));
        self.found.truncate(2);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn knowing(brackets: &[(f64, f64)]) -> Lead {
        let mut lead = Lead::unknown(Order::RealPart);
        brackets.iter().for_each(|&(low, high)| lead.learn(Bracket { low, high }));
        lead
    }

    #[test]
    fn a_proof_stands_against_an_estimate_that_contradicts_it() {
        let checked = knowing(&[(0.1, 2.0), (-0.5, -0.4)]).checked_against(&knowing(&[(0.1, 2.0)]));
        assert!(checked.is_contradicted);
        assert_eq!((checked.side, checked.first), (Side::Above, Bracket { low: 0.1, high: 2.0 }));
    }

    #[test]
    fn where_no_proof_decides_a_contradiction_leaves_no_verdict() {
        let estimates = knowing(&[(-1.0, 1.0), (-0.5, -0.4), (0.1, 0.2)]);
        assert_eq!(estimates.checked_against(&knowing(&[(-1.0, 1.0)])).side, Side::Unknown);
        let proofs = knowing(&[(0.1, 2.0), (-0.5, -0.4)]);
        assert_eq!(proofs.clone().checked_against(&proofs).side, Side::Unknown);
    }
}
