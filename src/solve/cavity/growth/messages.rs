//! The fixed-point iteration for the messages g: the resolvent at each node with one neighbour
//! removed.

use wide::f64x4;

use super::{
    component::{Component, LANES, sum_all_but_one},
    effort::Effort,
};
use crate::solve::simd::complexes::Complexes;

type Lanes = Complexes<f64x4>;

/// Near the spectrum, undamped updates spiral in slowly, so later sweeps take half steps.
const UNDAMPED_SWEEPS: usize = 16;

#[inline(always)]
fn reciprocal(value: Lanes) -> Lanes {
    value.conj().scaled(f64x4::ONE / value.norm_sqr())
}

/// Returns the gain |g|² of each message, and whether the messages have converged in each lane.
pub(super) fn solve(
    component: &Component,
    lambdas: Lanes,
    effort: &Effort,
) -> (Vec<f64x4>, [bool; LANES]) {
    let n = component.n();
    let shift = |node: usize| lambdas - Lanes::all(component.diagonal[node]);
    let mut messages = vec![Lanes::default(); component.two_way.len()];
    // A node's self-energy is Σ Aⱼₗ·Aₗⱼ·g(l→j) over all its neighbours.
    let mut self_energies = vec![Lanes::default(); n];
    let mut terms = Vec::new();
    let allowed = effort.message_change.powi(2) * n as f64;
    let mut changes = [0.0; LANES];
    for sweep in 0..effort.max_sweeps {
        let mut change = f64x4::ZERO;
        for position in 0..n {
            // Sweeping to and fro carries the messages along a chain in both directions.
            let node = if sweep % 2 == 0 { position } else { n - 1 - position };
            let row = component.two_way_row(node);
            if row.is_empty() {
                continue;
            }
            let (links, shift) = (&component.two_way[row.clone()], shift(node));
            terms.clear();
            terms.extend(
                links
                    .iter()
                    .zip(&messages[row])
                    .map(|(link, &message)| (Lanes::all(link.product) * message, Lanes::default())),
            );
            let total = sum_all_but_one(&mut terms, Lanes::default());
            for (link, &(_, others)) in links.iter().zip(&terms) {
                let (old, new) =
                    (&mut messages[link.opposite as usize], reciprocal(shift - others));
                *old = if sweep < UNDAMPED_SWEEPS { new } else { (*old + new).scaled(f64x4::HALF) };
            }
            change += (total - self_energies[node]).norm_sqr()
                / (total.norm_sqr() + shift.norm_sqr() + f64::MIN_POSITIVE);
            self_energies[node] = total;
        }
        changes = change.to_array();
        if sweep > 0 && !changes.iter().any(|&change| change > allowed) {
            break;
        }
    }
    let node_gain = |node| f64x4::ONE / (shift(node) - self_energies[node]).norm_sqr();
    let gains = (0..n).map(node_gain).chain(messages.iter().map(|message| message.norm_sqr()));
    (gains.collect(), changes.map(|change| change <= allowed))
}
