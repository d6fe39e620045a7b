//! The spectral radius of the map that passes the perturbation p along the links, by power iteration.
//!
//! On a component's loops the map is non-negative and irreducible. So the least and the greatest
//! factor by which a step multiplies a message bound its radius (Collatz, 1942; Wielandt, 1950).

use wide::f64x4;

use super::{
    component::{Component, Input, LANES, sum_all_but_one},
    effort::Effort,
};

/// The weight with which the last vector is added to the next. Without this shift, the iteration
/// would oscillate for ever on a periodic graph.
const SHIFT: f64 = 0.25;
/// This floor keeps every perturbation, and so every factor, within the range of normal numbers.
const MIN_PERTURBATION: f64 = 1e-250;

/// Returns the growth in each lane that is wanted, and NaN in the others. `gains` are the messages'
/// |g|².
pub(super) fn spectral_radius(
    component: &Component,
    gains: &[f64x4],
    is_wanted: [bool; LANES],
    effort: &Effort,
) -> [f64; LANES] {
    let of_rings = component.rings.iter().map(|ring| ring_growth(ring, gains));
    let radius = match of_rings.reduce(f64x4::max) {
        Some(radius) => radius,
        None => power_iteration(component, gains, is_wanted, effort),
    };
    std::array::from_fn(|lane| if is_wanted[lane] { radius.as_array()[lane] } else { f64::NAN })
}

/// Returns the geometric mean of the factors round a ring, which the iteration would need length²
/// steps to find.
fn ring_growth(ring: &[Input], gains: &[f64x4]) -> f64x4 {
    f64x4::from_array(std::array::from_fn(|lane| {
        let logarithm =
            |&(message, weight): &Input| (gains[message].as_array()[lane] * weight).ln();
        (ring.iter().map(logarithm).sum::<f64>() / ring.len() as f64).exp()
    }))
}

fn power_iteration(
    component: &Component,
    gains: &[f64x4],
    is_wanted: [bool; LANES],
    effort: &Effort,
) -> f64x4 {
    let on_loops: Vec<_> = (0..gains.len()).filter(|&index| component.is_on_loop[index]).collect();
    let (mut perturbations, mut sums) =
        (vec![f64x4::ZERO; gains.len()], vec![f64x4::ZERO; gains.len()]);
    for &message in &on_loops {
        perturbations[message] = f64x4::ONE;
    }
    let (mut late_estimates, mut late_steps) = (f64x4::ZERO, 0.0);
    let mut last = f64x4::ZERO;
    for step in 0..effort.max_steps {
        sum_inputs(component, &perturbations, &mut sums);
        let (mut before, mut after) = (f64x4::ZERO, f64x4::ZERO);
        let (mut low, mut high) = (f64x4::splat(f64::INFINITY), f64x4::ZERO);
        for &message in &on_loops {
            let grown = sums[message] * gains[message];
            let factor = grown / perturbations[message];
            (low, high) = (low.fast_min(factor), high.fast_max(factor));
            (before, after) = (before + perturbations[message], after + grown);
        }
        let estimate = after / before;
        let is_unconverged = |lane: usize| {
            let [low, high, estimate, last] =
                [low, high, estimate, last].map(|all| all.as_array()[lane]);
            let is_moving = (last / estimate - 1.0).abs() > effort.estimate_change;
            is_wanted[lane]
                && estimate.is_normal()
                && (is_moving || high / low - 1.0 > effort.bounds_width)
        };
        if !(0..LANES).any(is_unconverged) {
            return estimate;
        }
        last = estimate;
        if 2 * step >= effort.max_steps {
            (late_estimates, late_steps) = (late_estimates + estimate, late_steps + 1.0);
        }
        let (new_weight, old_weight) =
            (f64x4::ONE / (after + MIN_PERTURBATION), f64x4::splat(SHIFT) / before);
        for &message in &on_loops {
            let grown = sums[message] * gains[message];
            perturbations[message] =
                grown * new_weight + perturbations[message] * old_weight + MIN_PERTURBATION;
        }
    }
    // The estimate still oscillates about the radius, as it does where the loops are long. So the
    // later half of the estimates is averaged.
    late_estimates / late_steps
}

/// Writes Σ |Aⱼₗ|²·p(l→j) for each message to `sums`.
fn sum_inputs(component: &Component, perturbations: &[f64x4], sums: &mut [f64x4]) {
    let (of_nodes, of_links) = perturbations.split_at(component.n());
    let (to_nodes, to_links) = sums.split_at_mut(component.n());
    let mut terms = Vec::new();
    for (node, total) in to_nodes.iter_mut().enumerate() {
        let one_way = (component.one_way_row(node).iter())
            .fold(f64x4::ZERO, |sum, link| sum + of_nodes[link.sender as usize] * link.weight);
        let row = component.two_way_row(node);
        if row.is_empty() {
            *total = one_way;
            continue;
        }
        let links = &component.two_way[row.clone()];
        terms.clear();
        terms.extend(
            links
                .iter()
                .zip(&of_links[row])
                .map(|(link, &value)| (value * link.weight, f64x4::ZERO)),
        );
        *total = sum_all_but_one(&mut terms, one_way);
        for (link, &(_, others)) in links.iter().zip(&terms) {
            to_links[link.opposite as usize] = others;
        }
    }
}
