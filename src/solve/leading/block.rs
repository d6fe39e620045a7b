//! Bounds on the leading eigenvalues of one strongly connected block.
//!
//! `Block::leading_bounds` runs the steps that `mod.rs` lists, and the comments here use its
//! numbers.

use std::cell::OnceCell;

use num_complex::Complex64;

use super::{
    band::Band,
    bracket::{Bracket, MAX_NEGLIGIBLE_RATE, Side},
    entry_bounds,
    leading_bounds::LeadingBounds,
    normal::is_normal,
    order::Order,
    refine::refine_leading,
    route::Route,
    search::Search,
    work::Work,
};
use crate::{
    error::Error,
    matrix::Matrix,
    solve::eigen::{
        balance::{Balanced, normalised, optimal, osborne, scaled, symmetrised},
        components::diagonal_blocks,
        eigenvalues,
        errors::{Estimate, Spectrum, noise_level},
    },
};

/// The most multiplications for refining a search's guess into an eigenvalue.
const REFINING_BUDGET: f64 = 4e8;
/// The largest error of a refined eigenvalue, relative to the largest entry. With no other
/// eigenvalues to compare it with, a first-order error must be this small to rule out a mere point
/// of the pseudospectrum.
const MAX_REFINED_ERROR: f64 = 1e-10;
/// The most visits to an entry or a node in a search that the verdict does not need. They take a
/// second or two.
const SHORT_SEARCH_BUDGET: f64 = 1e9;
/// The widest bounds that can count as marginal, relative to the least sum of moduli in a row.
const MARGINAL_WIDTH_PER_ROW_SUM: f64 = 1e-9;
/// The same limit, relative to the slowest rate that can be told from 0.
const MARGINAL_WIDTH_PER_RATE: f64 = 1e-7;

/// Bounds the first `count` eigenvalues of the matrix that has these blocks. They share one budget.
pub(super) fn bounds_of_union(
    blocks: &mut [Block],
    order: Order,
    count: usize,
    work: &Work,
) -> Result<LeadingBounds, Error> {
    let each = blocks.iter_mut().map(|block| block.leading_bounds(order, count, work));
    Ok(LeadingBounds::of_union(order, &each.collect::<Result<Vec<_>, _>>()?))
}

/// A strongly connected block, with the results that are cached for use in both orders.
pub(super) struct Block {
    given: Matrix,
    route: Route,
    /// A similar matrix, as near to normal as a diagonal scaling can make it.
    balanced: OnceCell<Balanced>,
    /// The balanced matrix, renumbered into a band.
    band: OnceCell<Band>,
    /// All the eigenvalues, if the dense solver has run.
    pub(super) spectrum: Option<Spectrum>,
}

impl Block {
    pub(super) fn new(given: Matrix, route: Route, spectrum: Option<Spectrum>) -> Self {
        Self { given, route, balanced: OnceCell::new(), band: OnceCell::new(), spectrum }
    }

    /// Splits a matrix into its strongly connected blocks.
    pub(super) fn split(matrix: &Matrix, route: Route) -> Result<Vec<Self>, Error> {
        let blocks = diagonal_blocks(matrix, &matrix.components())?;
        Ok(blocks.into_iter().map(|block| Self::new(block, route, None)).collect())
    }

    /// Bounds the first `count` eigenvalues in this order. `count` is 1 or 2.
    fn leading_bounds(
        &mut self,
        order: Order,
        count: usize,
        work: &Work,
    ) -> Result<LeadingBounds, Error> {
        let (n, route) = (self.given.n(), self.route);
        let mut proved = LeadingBounds::unknown(order);
        if n == 1 {
            let exact = Estimate { value: self.given.get(0, 0), error: 0.0 };
            self.tighten_by_estimates(&mut proved, &[exact]);
            return Ok(LeadingBounds { marginal_range: Some(proved.first), ..proved });
        }

        // Step 1: rows, columns and the trace.
        for matrix in [&self.given, &self.given.transposed()] {
            let (first, side) = entry_bounds::from_rows(matrix, order);
            proved.tighten_first(first);
            proved.decide_side(side);
        }
        proved.tighten_first(entry_bounds::from_trace(&self.given, order));

        // Steps 2 to 5 are for a large block whose eigenvalues are not known yet.
        let may_search = n > route.max_unsearched_size && self.spectrum.is_none();
        if may_search {
            self.tighten_by_balancing(&mut proved, count);
        }
        if may_search && (route.trusts_search || proved.side != Side::Unknown) {
            let bounds = self.finish(self.iterative_bounds(&proved, count, work)?, &proved);
            if bounds.side != Side::Unknown || n > route.max_dense_size {
                return Ok(LeadingBounds { is_unfinished: bounds.side == Side::Unknown, ..bounds });
            }
        }

        // Step 6: the dense solver.
        if self.spectrum.is_none() {
            self.spectrum = Some(Spectrum::of(&self.given, &eigenvalues(&self.given)?, &|_| {})?);
        }
        let mut bounds = proved.clone();
        self.tighten_by_spectrum(&mut bounds, count);
        // A block that skipped step 2 takes it now, if the error bars leave something open.
        if !may_search && (!bounds.is_resolved() || bounds.has_contradiction) {
            self.tighten_by_balancing(&mut proved, 1);
            bounds.merge(&proved);
        }
        Ok(self.finish(bounds, &proved))
    }

    /// Steps 3 to 5: returns all that can be found without the dense solver.
    fn iterative_bounds(
        &self,
        proved: &LeadingBounds,
        count: usize,
        work: &Work,
    ) -> Result<LeadingBounds, Error> {
        let Balanced { matrix, unit } = self.balanced();
        let mut bounds = proved.clone();
        // In a normal matrix such as a grid, many eigenvalues may share the greatest real part, and
        // no search can separate them. The Hermitian part has that real part as an eigenvalue.
        let can_use_hermitian_part =
            bounds.order == Order::RealPart && !matrix.is_hermitian() && is_normal(matrix);
        self.tighten_by_search(&mut bounds, count, work, can_use_hermitian_part);
        self.tighten_by_enclosure(&mut bounds);
        if can_use_hermitian_part && !bounds.is_resolved() {
            let mut blocks = Self::split(&entry_bounds::hermitian_part(matrix), self.route)?;
            let real_parts = bounds_of_union(&mut blocks, Order::RealPart, 1, work)?;
            let Bracket { low, high } = real_parts.first;
            let rounding = noise_level(matrix);
            bounds.tighten_first(
                Bracket { low: low - rounding, high: high + rounding }.scaled(*unit),
            );
            bounds.has_contradiction |= real_parts.has_contradiction;
        }
        Ok(bounds)
    }

    /// Drops the estimates if they contradict anything, and decides whether the block is marginal.
    fn finish(&self, bounds: LeadingBounds, proved: &LeadingBounds) -> LeadingBounds {
        let mut bounds = bounds.fall_back_on(proved);
        bounds.marginal_range = self.marginal_range(&bounds);
        if bounds.marginal_range.is_some_and(|range| range.contains(bounds.order.threshold())) {
            bounds.decide_side(Side::On);
        }
        self.with_real_first(bounds)
    }

    fn balanced(&self) -> &Balanced {
        self.balanced.get_or_init(|| {
            let by_powers_of_two = || {
                let usual = osborne(&self.given);
                scaled(&self.given, &optimal(&self.given, &usual).unwrap_or(usual))
            };
            let balanced = symmetrised(&self.given)
                .map_or_else(by_powers_of_two, |symmetric| normalised(&symmetric));
            balanced.expect("a scaling brings the largest entry near 1")
        })
    }

    fn band(&self) -> &Band {
        self.band.get_or_init(|| Band::new(&self.balanced().matrix))
    }

    fn is_narrow(&self) -> bool {
        self.band().cost() <= self.route.max_band_cost
    }

    /// Step 6: tightens the bounds by the whole spectrum, and refines the leading eigenvalues if
    /// their error bars are too wide.
    fn tighten_by_spectrum(&self, bounds: &mut LeadingBounds, count: usize) {
        let Some(spectrum) = &self.spectrum else { return };
        bounds.tighten_first(Bracket::at_most(match bounds.order {
            Order::RealPart => spectrum.max_real_part,
            Order::Modulus => spectrum.max_modulus,
        }));
        self.tighten_by_estimates(bounds, &spectrum.estimates);
        let is_second_open =
            count > 1 && bounds.second != Bracket::ABSENT && !bounds.second.is_tight();
        if !bounds.is_resolved() || is_second_open {
            let mut estimates = spectrum.estimates.clone();
            refine_leading(&mut estimates, bounds.order, self.band(), self.balanced().unit);
            self.tighten_by_estimates(bounds, &estimates);
        }
    }

    /// Tightens the bounds by `estimates`, which must be all the block's eigenvalues.
    fn tighten_by_estimates(&self, bounds: &mut LeadingBounds, estimates: &[Estimate]) {
        let (order, is_real) = (bounds.order, self.given.is_real());
        // A conjugate pair counts once. But a pair within its error of the real axis may be two
        // real eigenvalues, and counts twice.
        let counted =
            || estimates.iter().filter(|estimate| !is_real || estimate.value.im >= -estimate.error);
        let [first, second] =
            Bracket::two_greatest(counted().map(|estimate| order.bracket(estimate)));
        // Narrower error bars may show that what counted as two is one pair, so the old bounds on
        // the second are replaced and not intersected.
        bounds.second = second;
        bounds.tighten_first(first);
        bounds.found.clear();
        bounds.add_found(counted().copied());
    }

    /// Step 2: adds proved bounds from the balanced matrix. For a narrow band that is Hermitian or
    /// a Perron matrix, bisection finds the eigenvalue itself.
    fn tighten_by_balancing(&self, bounds: &mut LeadingBounds, count: usize) {
        let (Balanced { matrix, unit }, order) = (self.balanced(), bounds.order);
        let at_most = |high: f64| Bracket::at_most(high * unit);
        bounds.tighten_first(at_most(entry_bounds::gershgorin_bound(matrix, order)));
        if order == Order::RealPart {
            let hermitian = entry_bounds::hermitian_part(matrix);
            bounds.tighten_first(at_most(entry_bounds::gershgorin_bound(&hermitian, order)));
        }
        if !self.is_narrow() {
            return;
        }
        let bisected = |sign, rank| self.band().hermitian_part_eigenvalue(sign, rank).scaled(*unit);
        if matrix.is_hermitian() {
            // The largest modulus may belong to either end of the spectrum.
            let signs: &[f64] = if order == Order::Modulus { &[1.0, -1.0] } else { &[1.0] };
            let ends = signs.iter().flat_map(|&sign| (1..=count).map(move |rank| (sign, rank)));
            let [first, second] =
                Bracket::two_greatest(ends.map(|(sign, rank)| bisected(sign, rank)));
            bounds.tighten_first(first);
            if count > 1 {
                bounds.tighten_second(second);
            }
        } else if !bounds.is_resolved() {
            let comparison = self.band().comparison_eigenvalue(order).scaled(*unit);
            if order.is_perron(matrix) {
                bounds.tighten_first(comparison);
                return;
            }
            bounds.tighten_first(Bracket::at_most(comparison.high));
            if order == Order::RealPart {
                bounds.tighten_first(Bracket::at_most(bisected(1.0, 1).high));
            }
        }
    }

    /// Step 3: runs up to two rounds of Arnoldi's method. Each finds one eigenvalue, and an upper
    /// bound for those that no earlier round has found.
    fn tighten_by_search(
        &self,
        bounds: &mut LeadingBounds,
        count: usize,
        work: &Work,
        can_use_hermitian_part: bool,
    ) {
        if bounds.is_resolved() && (count == 1 || bounds.second.low.is_finite()) {
            return;
        }
        let (Balanced { matrix, unit }, order) = (self.balanced(), bounds.order);
        // The search is kept short if only the second eigenvalue is open, or if step 4 or 5 will do
        // better.
        let is_short = bounds.is_resolved() || can_use_hermitian_part || self.is_narrow();
        let own_work = work.limited_to(if is_short { SHORT_SEARCH_BUDGET } else { f64::INFINITY });
        let transposed = matrix.transposed();
        let mut earlier_rounds: Vec<Bracket> = Vec::new();
        let search = Search::new(matrix, &transposed, order, self.route.arnoldi_steps, &own_work);
        for round in search.take(2) {
            let found = match round.found {
                Some(estimate) => {
                    Some(Estimate { value: estimate.value * unit, error: estimate.error * unit })
                }
                None if earlier_rounds.is_empty() => self.eigenvalue_near(round.guess),
                None => None,
            };
            // A Hermitian matrix has an eigenvalue at least as far out as any Rayleigh quotient.
            let quotient = matrix
                .is_hermitian()
                .then(|| Estimate { value: round.guess * unit, error: noise_level(matrix) * unit });
            let lower_bound = found
                .or(quotient)
                .map_or(f64::NEG_INFINITY, |estimate| order.bracket(&estimate).low);
            // This brackets the leading eigenvalue among those that no earlier round has found.
            let remaining = Bracket {
                low: lower_bound,
                high: (round.upper_bound + noise_level(matrix)) * unit,
            };
            let [first, second] =
                Bracket::two_greatest(earlier_rounds.iter().copied().chain([remaining]));
            bounds.tighten_first(first);
            if !earlier_rounds.is_empty() {
                bounds.tighten_second(Bracket { low: second.low, high: remaining.high });
            }
            bounds.add_found(found);
            earlier_rounds.extend(found.map(|estimate| order.bracket(&estimate)));
            // The second round narrows the bounds on the first eigenvalue too. So an open side asks
            // for it, or the verdict would depend on `count`.
            if count == 1 && bounds.side != Side::Unknown {
                break;
            }
        }
        work.done.set(own_work.done.get());
    }

    /// Step 4: encloses the rightmost eigenvalue of a narrow band. On a ring or a chain, the
    /// eigenvalues often crowd too closely for a search to separate them.
    fn tighten_by_enclosure(&self, bounds: &mut LeadingBounds) {
        if bounds.order == Order::Modulus || bounds.is_resolved() || !self.is_narrow() {
            return;
        }
        let unit = self.balanced().unit;
        let Some(cell) = self.band().rightmost_cell(bounds.first.scaled(unit.recip())) else {
            return;
        };
        bounds.tighten_first(Bracket::at_most(cell.re.high * unit));
        let Some(found) = self.eigenvalue_near(cell.centre()) else { return };
        // Unless this raises the lower bound, the search has already found it or one farther right.
        if found.value.re - 2.0 * found.error > bounds.first.low {
            bounds.tighten_first(Bracket::at_least(found.value.re - found.error));
            bounds.add_found([found]);
        }
    }

    /// Refines a guess at an eigenvalue of the balanced matrix into an eigenvalue of the block.
    /// Returns `None` if its error stays too large.
    fn eigenvalue_near(&self, guess: Complex64) -> Option<Estimate> {
        let (unit, mut budget) = (self.balanced().unit, REFINING_BUDGET);
        let Estimate { value, error } = self.band().eigenvalue_near(guess, &mut budget)?;
        (error <= MAX_REFINED_ERROR).then(|| Estimate { value: value * unit, error: error * unit })
    }

    /// Returns the thresholds on which the leading eigenvalue counts as lying, or `None` if its
    /// bounds are too wide for any.
    ///
    /// No error bar can prove that an eigenvalue is exactly on a threshold, as an undamped
    /// oscillator's is. It counts as on it if the computed value is so to rounding, and the bounds
    /// are far narrower than any rate in the block. The other rates are known only if the dense
    /// solver has run; otherwise the row sums alone set the scale.
    fn marginal_range(&self, bounds: &LeadingBounds) -> Option<Bracket> {
        let (Balanced { matrix, unit }, order) = (self.balanced(), bounds.order);
        let best = bounds
            .found
            .first()
            .map_or(bounds.first.middle(), |estimate| order.measure(estimate.value));
        let least_row_sum = matrix.row_sums().into_iter().fold(f64::MAX, f64::min) * unit;
        // At the threshold Re λ = r, the rates are the eigenvalues of A − r.
        let origin = if order == Order::RealPart { best } else { 0.0 };
        let estimates = self.spectrum.iter().flat_map(|spectrum| &spectrum.estimates);
        let rates = estimates.filter_map(|estimate| {
            Some((estimate.value - origin).norm()).filter(|&rate| rate > estimate.error)
        });
        let max_width = (MARGINAL_WIDTH_PER_ROW_SUM * least_row_sum)
            .min(MARGINAL_WIDTH_PER_RATE * rates.fold(f64::MAX, f64::min))
            .min(2.0 * MAX_NEGLIGIBLE_RATE);
        (bounds.first.width() <= max_width)
            .then(|| Bracket::around(best, noise_level(matrix) * unit / 4.0))
    }

    /// Replaces the first computed eigenvalue by the middle of its bounds where it is known to be
    /// real, since they are then the best estimate of it.
    fn with_real_first(&self, mut bounds: LeadingBounds) -> LeadingBounds {
        let LeadingBounds { order, first, .. } = bounds;
        let is_hermitian = || self.balanced.get().is_some_and(|block| block.matrix.is_hermitian());
        if order.is_perron(&self.given) || (order == Order::RealPart && is_hermitian()) {
            let leading =
                Estimate { value: Complex64::from(first.middle()), error: first.width() / 2.0 };
            bounds.found = std::iter::once(leading).chain(bounds.found.get(1).copied()).collect();
        }
        bounds
    }
}
