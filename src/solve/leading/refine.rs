//! Narrower error bars for the leading eigenvalues of a stiff block.
//!
//! The dense solver's error is proportional to the fastest rate, and so can exceed a slow rate.
//! Rayleigh quotient iteration has a componentwise error, which does not.

use super::{band::Band, order::Order};
use crate::solve::eigen::errors::Estimate;

/// The most multiplications in all the factorisations. They take about a second.
const BUDGET: f64 = 4e8;
const MAX_ATTEMPTS: usize = 100;
/// A first-order error holds only for an eigenvalue that is this many times as far from the others.
const ISOLATION: f64 = 100.0;

/// Refines the estimates that may be among the first two, as far as the budget allows. The
/// eigenvalues of `band` are these divided by `unit`.
pub(super) fn refine_leading(estimates: &mut [Estimate], order: Order, band: &Band, unit: f64) {
    let upper_bound = |estimate: &Estimate| order.bracket(estimate).high;
    estimates.sort_by(|a, b| upper_bound(b).total_cmp(&upper_bound(a)));
    let mut budget = BUDGET;
    for index in 0..estimates.len().min(MAX_ATTEMPTS) {
        let (old, earlier) = (estimates[index], &estimates[..index]);
        // Stop once two eigenvalues are certainly ahead. As conjugate pairs, they may be four
        // values.
        if earlier.iter().filter(|other| order.bracket(other).low > upper_bound(&old)).count() >= 4
        {
            return;
        }
        if order.bracket(&old).is_tight() {
            continue;
        }
        let Some(found) = band.eigenvalue_near(old.value / unit, &mut budget) else { continue };
        let new = Estimate { value: found.value * unit, error: found.error * unit };
        // The iteration must not have converged to an eigenvalue that another estimate stands for.
        // A later estimate whose error bar holds the old value is in the same cluster, and its bar
        // is ignored. Earlier ones have had their turn to be refined.
        let is_apart_from = |(other_index, other): (usize, &Estimate)| {
            let is_same_cluster =
                other_index > index && (old.value - other.value).norm() <= other.error;
            let min_distance =
                ISOLATION * new.error + if is_same_cluster { 0.0 } else { other.error };
            other_index == index || (new.value - other.value).norm() > min_distance
        };
        let is_inside = (new.value - old.value).norm() + new.error <= old.error;
        if is_inside && estimates.iter().enumerate().all(is_apart_from) {
            estimates[index] = new;
        }
    }
}
