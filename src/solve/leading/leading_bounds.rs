//! What is known of the first two eigenvalues in some order, and how the results of several methods
//! or blocks are combined.

use super::{
    bracket::{Bracket, Side},
    order::Order,
};
use crate::solve::eigen::errors::Estimate;

/// Bounds on the first two eigenvalues of a block, or of a whole matrix. A real matrix's conjugate
/// pair counts as one eigenvalue.
#[derive(Clone)]
pub(crate) struct LeadingBounds {
    pub(crate) order: Order,
    /// Bounds on the leading eigenvalue's real part or modulus, as `order` says.
    pub(crate) first: Bracket,
    /// Bounds on that of the next eigenvalue.
    pub(crate) second: Bracket,
    /// The side of the threshold on which the leading eigenvalue lies. Row sums can prove this even
    /// where `first` touches the threshold.
    pub(crate) side: Side,
    /// Up to two computed eigenvalues, in order. One that falls short of its bounds may not be the
    /// leading one.
    pub(crate) found: Vec<Estimate>,
    /// Whether a search left some block's side unknown, and the block was too large for the dense
    /// solver.
    pub(crate) is_unfinished: bool,
    /// The thresholds on which the leading eigenvalue counts as lying, because only rounding
    /// separates it from them. A damping moves the threshold, so there can be more than one.
    pub(crate) marginal_range: Option<Bracket>,
    /// Whether two methods have disagreed, so that one of them is wrong.
    pub(super) has_contradiction: bool,
}

impl LeadingBounds {
    pub(super) fn unknown(order: Order) -> Self {
        Self {
            order,
            first: Bracket::UNBOUNDED,
            second: Bracket::UNBOUNDED,
            side: Side::Unknown,
            found: Vec::new(),
            is_unfinished: false,
            marginal_range: None,
            has_contradiction: false,
        }
    }

    /// Combines the bounds of the blocks, since a matrix's spectrum is the union of theirs.
    pub(super) fn of_union(order: Order, blocks: &[Self]) -> Self {
        let brackets = blocks.iter().flat_map(|block| [block.first, block.second]);
        let [first, second] = Bracket::two_greatest(brackets);
        // The matrix is marginal only at thresholds where every block that may lead is marginal.
        let contenders = blocks.iter().filter(|block| block.first.high >= first.low);
        let mut union = Self {
            marginal_range: contenders
                .map(|block| block.marginal_range)
                .reduce(|a, b| a?.and(b?))
                .flatten(),
            has_contradiction: blocks.iter().any(|block| block.has_contradiction),
            first,
            second,
            side: blocks.iter().map(|block| block.side).max().unwrap_or(Side::Unknown),
            is_unfinished: blocks.iter().any(|block| block.is_unfinished),
            ..Self::unknown(order)
        };
        union.add_found(blocks.iter().flat_map(|block| block.found.iter().copied()));
        union
    }

    /// Returns the bounds to display. A marginal eigenvalue is shown as exactly on the threshold.
    #[cfg(feature = "browser")]
    pub(crate) fn shown(&self) -> Bracket {
        if self.side == Side::On { Bracket::exactly(self.order.threshold()) } else { self.first }
    }

    /// Whether the leading eigenvalue needs no more work: its side is decided, and its digits
    /// known.
    pub(super) fn is_resolved(&self) -> bool {
        self.side == Side::On || (self.first.is_tight() && self.side != Side::Unknown)
    }

    /// Intersects the bounds on the leading eigenvalue with new ones, and decides the side if they
    /// now allow it.
    pub(super) fn tighten_first(&mut self, first: Bracket) {
        self.first = self.intersect_or_flag(self.first, first);
        self.tighten_second(Bracket::at_most(self.first.high));
        self.decide_side(self.first.side_of(self.order.threshold()));
    }

    pub(super) fn tighten_second(&mut self, second: Bracket) {
        self.second = self.intersect_or_flag(self.second, second);
    }

    /// Sets the side and clips the interval to it. A side that is already decided stays, because
    /// the exact tests run first.
    pub(super) fn decide_side(&mut self, side: Side) {
        if self.side == Side::Unknown {
            self.side = side;
        }
        let threshold = self.order.threshold();
        match self.side {
            Side::Below => {
                self.first = self.intersect_or_flag(self.first, Bracket::at_most(threshold));
            }
            Side::Above => {
                self.first = self.intersect_or_flag(self.first, Bracket::at_least(threshold));
            }
            Side::On | Side::Unknown => {}
        }
    }

    /// Adds what another method has found for the same block.
    pub(super) fn merge(&mut self, other: &Self) {
        self.tighten_first(other.first);
        self.tighten_second(other.second);
        self.decide_side(other.side);
        self.has_contradiction |= other.has_contradiction;
    }

    /// Returns these bounds, or only the `proved` ones after a contradiction. If the proofs
    /// contradict each other too, the side is unknown.
    pub(super) fn fall_back_on(self, proved: &Self) -> Self {
        if !self.has_contradiction {
            return self;
        }
        let side = if proved.has_contradiction { Side::Unknown } else { proved.side };
        Self { side, has_contradiction: true, ..proved.clone() }
    }

    /// Intersects two brackets. If they are disjoint, it records the contradiction and extends
    /// `known` as far as `new`.
    fn intersect_or_flag(&mut self, known: Bracket, new: Bracket) -> Bracket {
        known.and(new).unwrap_or_else(|| {
            self.has_contradiction = true;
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

    fn tightened_by(brackets: &[(f64, f64)]) -> LeadingBounds {
        let mut bounds = LeadingBounds::unknown(Order::RealPart);
        for &(low, high) in brackets {
            bounds.tighten_first(Bracket { low, high });
        }
        bounds
    }

    #[test]
    fn a_proof_stands_against_an_estimate_that_contradicts_it() {
        let checked =
            tightened_by(&[(0.1, 2.0), (-0.5, -0.4)]).fall_back_on(&tightened_by(&[(0.1, 2.0)]));
        assert!(checked.has_contradiction);
        assert_eq!((checked.side, checked.first), (Side::Above, Bracket { low: 0.1, high: 2.0 }));
    }

    #[test]
    fn where_no_proof_decides_a_contradiction_leaves_no_verdict() {
        let estimates = tightened_by(&[(-1.0, 1.0), (-0.5, -0.4), (0.1, 0.2)]);
        assert_eq!(estimates.fall_back_on(&tightened_by(&[(-1.0, 1.0)])).side, Side::Unknown);
        let proofs = tightened_by(&[(0.1, 2.0), (-0.5, -0.4)]);
        assert_eq!(proofs.clone().fall_back_on(&proofs).side, Side::Unknown);
    }
}
