//! The scaling with the least sum of squared entries, by Newton's method.
//!
//! Inside a chain with drift each row already weighs as much as its column, so Osborne's iteration
//! stops at once, though the optimum grows exponentially along the chain. The sum is convex in the
//! exponents, and its Hessian is a graph's Laplacian: Cohen, Madry, Tsipras and Vladu, FOCS 2017.

use std::f64::consts::LN_2;

use super::{
    edges::{Edge, along_tree, edges},
    laplacian::{Spring, relax},
};
use crate::matrix::Matrix;

/// A scaling within this many bits of Osborne's could gain two digits at most.
const MIN_DIFFERENCE: i32 = 7;
/// A chain needs one step. Far from the optimum a step gains only a factor of e.
const MAX_STEPS: usize = 100;
/// In bits. The exponents are rounded to whole ones in the end.
const SETTLED_STEP: f64 = 0.05;
/// Visits to an entry: a second or two, and enough for ten steps on the longest chain that is solved.
const BUDGET: usize = 400_000_000;
/// Weaker springs are made this stiff, so that their pull is not lost in rounding.
const MIN_STIFFNESS: f64 = 1e-12;

/// For a strongly connected matrix. None if Osborne's scaling, `usual`, is as good.
pub(crate) fn optimal(matrix: &Matrix, usual: &[i32]) -> Option<Vec<i32>> {
    let edges = edges(matrix);
    let mut budget = BUDGET;
    let given: Vec<_> = usual.iter().copied().map(f64::from).collect();
    let fitted = evened_out(&edges, along_tree(&edges, matrix.n()), &mut budget);
    let is_better = norm_bits(&edges, &fitted) < norm_bits(&edges, &given);
    let best = descend(&edges, if is_better { fitted } else { given }, &mut budget);

    let exponents: Vec<_> = best.iter().map(|bits| (bits - best[0]).round() as i32).collect();
    let differences = || exponents.iter().zip(usual).map(|(ours, usual)| ours - usual);
    (differences().max()? - differences().min()? >= MIN_DIFFERENCE).then_some(exponents)
}

/// log₂ of the root of the sum of the squared entries.
fn norm_bits(edges: &[Edge], exponents: &[f64]) -> f64 {
    let bits = || edges.iter().map(|edge| edge.scaled_bits(exponents));
    let largest = bits().fold(f64::NEG_INFINITY, f64::max);
    largest + bits().map(|bits| (2.0 * (bits - largest)).exp2()).sum::<f64>().log2() / 2.0
}

/// The least-squares fit that brings the logarithms of all entries nearest to their mean.
fn evened_out(edges: &[Edge], start: Vec<f64>, budget: &mut usize) -> Vec<f64> {
    let mean = edges.iter().map(|edge| edge.scaled_bits(&start)).sum::<f64>() / edges.len() as f64;
    let springs: Vec<_> = (edges.iter())
        .map(|edge| Spring {
            from: edge.from,
            to: edge.to,
            stiffness: 1.0,
            length: mean - edge.scaled_bits(&start),
        })
        .collect();
    moved(&start, &relax(start.len(), &springs, budget), 1.0)
}

fn descend(edges: &[Edge], mut exponents: Vec<f64>, budget: &mut usize) -> Vec<f64> {
    for _ in 0..MAX_STEPS {
        let norm = norm_bits(edges, &exponents);
        let spring = |edge: &Edge| {
            let share = (2.0 * (edge.scaled_bits(&exponents) - norm)).exp2();
            let stiffness = share.max(MIN_STIFFNESS / edges.len() as f64);
            Spring {
                from: edge.from,
                to: edge.to,
                stiffness,
                length: -0.5 / LN_2 * share / stiffness,
            }
        };
        let step = relax(exponents.len(), &edges.iter().map(spring).collect::<Vec<_>>(), budget);
        let longest = step.iter().map(|bits| bits.abs()).fold(0.0, f64::max);
        let norm_at = |share: f64| norm_bits(edges, &moved(&exponents, &step, share));
        let shares = std::iter::successors(Some(1.0), |share| Some(share / 2.0));
        let mut worthwhile = shares.take_while(|share| share * longest > SETTLED_STEP).take(40);
        let Some(mut share) = worthwhile.find(|&share| norm_at(share) < norm) else { break };
        // On the steep side of an exponential, Newton's step is far too short.
        while share >= 1.0 && norm_at(2.0 * share) < norm_at(share) {
            share *= 2.0;
        }
        exponents = moved(&exponents, &step, share);
    }
    exponents
}

fn moved(exponents: &[f64], step: &[f64], share: f64) -> Vec<f64> {
    exponents.iter().zip(step).map(|(bits, step)| bits + share * step).collect()
}
