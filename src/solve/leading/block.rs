//! The lead of one strongly connected block. The cheap and exact means come first, and each later one
//! is used only where those before it have left something open.

use std::cell::OnceCell;

use num_complex::Complex64;

use super::{
    Blocks,
    band::Band,
    bounds,
    bracket::{Bracket, MAX_NEGLIGIBLE_RATE, Side},
    lead::Lead,
    normal::is_normal,
    order::Order,
    route::Route,
    search::{Search, Work},
    sharpen::sharpen,
};
use crate::{
    error::Error,
    matrix::Matrix,
    solve::eigen::{
        balance::{Balanced, normalised, optimal, osborne, scaled, symmetrised},
        eigenvalues,
        errors::{Estimate, Spectrum, noise_level},
    },
};

/// Multiplications for turning a search's guess into an eigenvalue.
const REFINING_BUDGET: f64 = 4e8;
/// Against the largest entry. With no other eigenvalues to hold it against, a first-order error must be
/// this small to rule out a point of the pseudospectrum.
const MAX_REFINED_ERROR: f64 = 1e-10;
/// Visits for a search that the verdict does not need: a second or two.
const IDLE_BUDGET: f64 = 1e9;
/// A bar across the line counts as on it only if it is this narrow, against the weakest row and
/// against the slowest eigenvalue that can be told from 0.
const EDGE_AGAINST_ROWS: f64 = 1e-9;
const EDGE_AGAINST_RATES: f64 = 1e-7;

pub(super) struct Block {
    given: Matrix,
    route: Route,
    /// A similar matrix, as near to normal as a scaling can make it.
    balanced: OnceCell<Balanced>,
    band: OnceCell<Band>,
    pub(super) spectrum: Option<Spectrum>,
}

impl Block {
    pub(super) fn new(given: Matrix, route: Route, spectrum: Option<Spectrum>) -> Self {
        Self { given, route, balanced: OnceCell::new(), band: OnceCell::new(), spectrum }
    }

    /// `count` is how many eigenvalues a search is to find: one or two.
    pub(super) fn lead(&mut self, order: Order, count: usize, work: &Work) -> Result<Lead, Error> {
        let (n, route) = (self.given.n(), self.route);
        let mut proved = Lead::unknown(order);
        if n == 1 {
            let exact = Estimate { value: self.given.get(0, 0), error: 0.0 };
            self.take_estimates(&mut proved, &[exact]);
            return Ok(Lead { marginal: Some(proved.first), ..proved });
        }
        for matrix in [&self.given, &self.given.transposed()] {
            let (first, side) = bounds::from_rows(matrix, order);
            proved.learn(first);
            proved.learn_side(side);
        }
        proved.learn(bounds::from_trace(&self.given, order));

        let may_search = n > route.max_unsearched_size && self.spectrum.is_none();
        if may_search {
            self.bound_closely(&mut proved, count);
        }
        if may_search && (route.trusts_search || proved.side != Side::Unknown) {
            let lead = self.concluded(self.searched(&proved, count, work)?, &proved);
            if lead.side != Side::Unknown || n > route.max_dense_size {
                return Ok(Lead { is_unfinished: lead.side == Side::Unknown, ..lead });
            }
        }

        if self.spectrum.is_none() {
            self.spectrum = Some(Spectrum::of(&self.given, &eigenvalues(&self.given)?, &|_| {})?);
        }
        let mut lead = proved.clone();
        self.take_spectrum(&mut lead, count);
        if !may_search && (!lead.is_sharp() || lead.is_contradicted) {
            self.bound_closely(&mut proved, 1);
            lead.learn_from(&proved);
        }
        Ok(self.concluded(lead, &proved))
    }

    /// All that can be learnt without diagonalising.
    fn searched(&self, proved: &Lead, count: usize, work: &Work) -> Result<Lead, Error> {
        let Balanced { matrix, unit } = self.balanced();
        let mut lead = proved.clone();
        // Many eigenvalues of a grid share the greatest real part, and no search can part those.
        let has_shortcut =
            lead.order == Order::RealPart && !matrix.is_hermitian() && is_normal(matrix);
        self.search(&mut lead, count, work, has_shortcut);
        self.close_in(&mut lead);
        if has_shortcut && !lead.is_sharp() {
            let mut part = Blocks::by_route(&bounds::hermitian_part(matrix), self.route)?;
            let real_parts = part.lead_within(Order::RealPart, 1, work)?;
            let Bracket { low, high } = real_parts.first;
            let rounding = noise_level(matrix);
            lead.learn(Bracket { low: low - rounding, high: high + rounding }.times(*unit));
            lead.is_contradicted |= real_parts.is_contradicted;
        }
        Ok(lead)
    }

    fn concluded(&self, lead: Lead, proved: &Lead) -> Lead {
        let mut lead = lead.checked_against(proved);
        lead.marginal = self.marginal_lines(&lead);
        if lead.marginal.is_some_and(|lines| lines.contains(lead.order.line())) {
            lead.learn_side(Side::On);
        }
        self.with_real_leader(lead)
    }

    fn balanced(&self) -> &Balanced {
        self.balanced.get_or_init(|| {
            let by_powers_of_two = || {
                let usual = osborne(&self.given);
                scaled(&self.given, &optimal(&self.given, &usual).unwrap_or(usual))
            };
            let balanced =
                symmetrised(&self.given).map_or_else(by_powers_of_two, |even| normalised(&even));
            balanced.expect("a scaling brings the largest entry near 1")
        })
    }

    fn band(&self) -> &Band {
        self.band.get_or_init(|| Band::new(&self.balanced().matrix))
    }

    fn is_narrow(&self) -> bool {
        self.band().cost() <= self.route.max_band_cost
    }

    /// Takes in the whole spectrum, with what leads sharpened if need be.
    fn take_spectrum(&self, lead: &mut Lead, count: usize) {
        let Some(spectrum) = &self.spectrum else { return };
        let is_by_modulus = lead.order == Order::Modulus;
        lead.learn(Bracket::at_most(if is_by_modulus {
            spectrum.max_modulus
        } else {
            spectrum.max_real_part
        }));
        self.take_estimates(lead, &spectrum.estimates);
        let is_second_open = count > 1 && lead.second != Bracket::ABSENT && !lead.second.is_sharp();
        if !lead.is_sharp() || is_second_open {
            let mut estimates = spectrum.estimates.clone();
            sharpen(&mut estimates, lead.order, self.band(), self.balanced().unit);
            self.take_estimates(lead, &estimates);
        }
    }

    /// They must be all that the block has.
    fn take_estimates(&self, lead: &mut Lead, estimates: &[Estimate]) {
        let (order, is_real) = (lead.order, self.given.is_real());
        // A pair that is nearer to the axis than its bar may be two real eigenvalues.
        let counted = || estimates.iter().filter(|one| !is_real || one.value.im >= -one.error);
        let [first, second] = Bracket::first_two(counted().map(|one| order.bracket(one)));
        // Sharper bars may show that what was counted as two is one pair, so this replaces the old.
        lead.second = second;
        lead.learn(first);
        lead.found.clear();
        lead.add_found(counted().copied());
    }

    /// Bounds from the balanced matrix, which are tight for a Perron or a normal one.
    fn bound_closely(&self, lead: &mut Lead, count: usize) {
        let (Balanced { matrix, unit }, order) = (self.balanced(), lead.order);
        let at_most = |high: f64| Bracket::at_most(high * unit);
        lead.learn(at_most(bounds::ceiling(matrix, order)));
        if order == Order::RealPart {
            lead.learn(at_most(bounds::ceiling(&bounds::hermitian_part(matrix), order)));
        }
        if !self.is_narrow() {
            return;
        }
        let of_hermitian_part = |sign, rank| self.band().of_hermitian_part(sign, rank).times(*unit);
        if matrix.is_hermitian() {
            let signs: &[f64] = if order == Order::Modulus { &[1.0, -1.0] } else { &[1.0] };
            let ends = signs.iter().flat_map(|&sign| (1..=count).map(move |rank| (sign, rank)));
            let [first, second] =
                Bracket::first_two(ends.map(|(sign, rank)| of_hermitian_part(sign, rank)));
            lead.learn(first);
            if count > 1 {
                lead.learn_second(second);
            }
        } else if !lead.is_sharp() {
            let compared = self.band().of_comparison(order).times(*unit);
            if order.is_perron(matrix) {
                return lead.learn(compared);
            }
            lead.learn(Bracket::at_most(compared.high));
            if order == Order::RealPart {
                lead.learn(Bracket::at_most(of_hermitian_part(1.0, 1).high));
            }
        }
    }

    fn search(&self, lead: &mut Lead, count: usize, work: &Work, has_shortcut: bool) {
        if lead.is_sharp() && (count == 1 || lead.second.low.is_finite()) {
            return;
        }
        let (Balanced { matrix, unit }, order) = (self.balanced(), lead.order);
        // Where the verdict stands, or another method will do better, the search is kept short.
        let is_idle = lead.is_sharp() || has_shortcut || self.is_narrow();
        let own_work = work.limited_to(if is_idle { IDLE_BUDGET } else { f64::INFINITY });
        let transposed = matrix.transposed();
        let mut earlier: Vec<Bracket> = Vec::new();
        let search = Search::new(matrix, &transposed, order, self.route.arnoldi_steps, &own_work);
        for round in search.take(2) {
            let found = match round.found {
                Some(one) => Some(Estimate { value: one.value * unit, error: one.error * unit }),
                None if earlier.is_empty() => self.refined(round.guess),
                None => None,
            };
            // A Hermitian matrix has an eigenvalue at least as far out as any Rayleigh quotient.
            let quotient = matrix
                .is_hermitian()
                .then(|| Estimate { value: round.guess * unit, error: noise_level(matrix) * unit });
            let reached =
                found.or(quotient).map_or(f64::NEG_INFINITY, |one| order.bracket(&one).low);
            let rest = Bracket { low: reached, high: (round.ceiling + noise_level(matrix)) * unit };
            let [first, second] = Bracket::first_two(earlier.iter().copied().chain([rest]));
            lead.learn(first);
            if !earlier.is_empty() {
                lead.learn_second(Bracket { low: second.low, high: rest.high });
            }
            lead.add_found(found);
            earlier.extend(found.map(|one| order.bracket(&one)));
            // The second round narrows the first's bracket too, so a verdict must not depend on `count`.
            if count == 1 && lead.side != Side::Unknown {
                break;
            }
        }
        work.done.set(own_work.done.get());
    }

    /// On a ring or a chain, the eigenvalues often crowd too closely for a search to part them.
    fn close_in(&self, lead: &mut Lead) {
        if lead.order == Order::Modulus || lead.is_sharp() || !self.is_narrow() {
            return;
        }
        let unit = self.balanced().unit;
        let Some(cell) = self.band().rightmost_cell(lead.first.times(unit.recip())) else { return };
        lead.learn(Bracket::at_most(cell.re.high * unit));
        let Some(found) = self.refined(cell.centre()) else { return };
        // Otherwise the search has found it already, or a better one.
        if found.value.re - 2.0 * found.error > lead.first.low {
            lead.learn(Bracket::at_least(found.value.re - found.error));
            lead.add_found([found]);
        }
    }

    /// An eigenvalue of the block, from a guess at one of the balanced matrix.
    fn refined(&self, guess: Complex64) -> Option<Estimate> {
        let (unit, mut budget) = (self.balanced().unit, REFINING_BUDGET);
        let Estimate { value, error } = self.band().eigenvalue_near(guess, &mut budget)?;
        (error <= MAX_REFINED_ERROR).then(|| Estimate { value: value * unit, error: error * unit })
    }

    /// No bar can prove that an eigenvalue is exactly on a line, as an undamped oscillator's is. But
    /// where the value is on it to rounding, and the bar is far narrower than any rate in the block,
    /// that is what a reader means by it.
    fn marginal_lines(&self, lead: &Lead) -> Option<Bracket> {
        let (Balanced { matrix, unit }, order) = (self.balanced(), lead.order);
        let best = lead.found.first().map_or(lead.first.middle(), |one| order.measure(one.value));
        let weakest_row = matrix.row_sums().into_iter().fold(f64::MAX, f64::min) * unit;
        // On the line Re λ = r, the rates are those of A − r.
        let origin = if order == Order::RealPart { best } else { 0.0 };
        let estimates = self.spectrum.iter().flat_map(|spectrum| &spectrum.estimates);
        let rates = estimates
            .filter_map(|one| Some((one.value - origin).norm()).filter(|&rate| rate > one.error));
        let widest = (EDGE_AGAINST_ROWS * weakest_row)
            .min(EDGE_AGAINST_RATES * rates.fold(f64::MAX, f64::min))
            .min(2.0 * MAX_NEGLIGIBLE_RATE);
        (lead.first.width() <= widest)
            .then(|| Bracket::around(best, noise_level(matrix) * unit / 4.0))
    }

    /// Where the leading eigenvalue is known to be real, its bracket is the best estimate of it.
    fn with_real_leader(&self, mut lead: Lead) -> Lead {
        let Lead { order, first, .. } = lead;
        let is_hermitian = || self.balanced.get().is_some_and(|even| even.matrix.is_hermitian());
        if order.is_perron(&self.given) || (order == Order::RealPart && is_hermitian()) {
            let leader =
                Estimate { value: Complex64::from(first.middle()), error: first.width() / 2.0 };
            lead.found = std::iter::once(leader).chain(lead.found.get(1).copied()).collect();
        }
        lead
    }
}
