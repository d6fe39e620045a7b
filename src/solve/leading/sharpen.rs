//! Narrower error bars for the leading eigenvalues of a stiff block.
//!
//! A dense solve errs by a share of the fastest rate, which can be more than the whole of a slow one.

use super::{band::Band, order::Order};
use crate::solve::eigen::errors::Estimate;

/// Multiplications in all the factorisations: about a second.
const BUDGET: f64 = 4e8;
const MAX_ATTEMPTS: usize = 100;
/// A first-order error holds only for an eigenvalue that is this many times as far from the others.
const ISOLATION: f64 = 100.0;

/// Improves those that may be among the first two, as far as the budget goes. The band's matrix has
/// these eigenvalues over `unit`.
pub(super) fn sharpen(estimates: &mut [Estimate], order: Order, band: &Band, unit: f64) {
    let reach = |estimate: &Estimate| order.bracket(estimate).high;
    estimates.sort_by(|a, b| reach(b).total_cmp(&reach(a)));
    let mut budget = BUDGET;
    for index in 0..estimates.len().min(MAX_ATTEMPTS) {
        let (old, earlier) = (estimates[index], &estimates[..index]);
        // Two mirror pairs are four values.
        if earlier.iter().filter(|other| order.bracket(other).low > reach(&old)).count() >= 4 {
            return;
        }
        if order.bracket(&old).is_sharp() {
            continue;
        }
        let Some(found) = band.eigenvalue_near(old.value / unit, &mut budget) else { continue };
        let new = Estimate { value: found.value * unit, error: found.error * unit };
        // It must not be an eigenvalue that another bar stands for. Bars that hold the old value
        // stand for the same cluster, unless they have been sharpened already.
        let is_apart_from = |(place, other): (usize, &Estimate)| {
            let is_shared = place > index && (old.value - other.value).norm() <= other.error;
            let room = ISOLATION * new.error + if is_shared { 0.0 } else { other.error };
            place == index || (new.value - other.value).norm() > room
        };
        let is_inside = (new.value - old.value).norm() + new.error <= old.error;
        if is_inside && estimates.iter().enumerate().all(is_apart_from) {
            estimates[index] = new;
        }
    }
}
