//! The scaling with the least Frobenius norm, by Newton's method with a line search.
//!
//! Inside a chain with drift each row already has the norm of its column, so Osborne's iteration
//! stops at once, though the optimum grows exponentially along the chain. The sum of the squared
//! entries is convex in the exponents, and its Hessian is a graph's Laplacian: Cohen, Madry,
//! Tsipras and Vladu, FOCS 2017.

use std::f64::consts::LN_2;

use super::{
    edges::{Edge, along_tree, edges},
    laplacian::{Equation, least_squares},
};
use crate::matrix::Matrix;

/// A scaling within this many bits of Osborne's could gain two digits at most.
const MIN_DIFFERENCE: i32 = 7;
/// A chain needs one step. Far from the optimum a step gains only a factor of e.
const MAX_STEPS: usize = 100;
/// The shortest step worth taking, in bits. The exponents are rounded to integers in the end.
const MIN_STEP: f64 = 0.05;
/// The most visits to entries that all the linear solves may make. That takes a second or two, and
/// is enough for ten steps on the longest chain that is solved.
const BUDGET: usize = 400_000_000;
/// Weights are raised to this, divided by the number of edges, so that rounding does not lose their
/// equations.
const MIN_WEIGHT: f64 = 1e-12;

/// Returns the exponents for a strongly connected matrix, or `None` if Osborne's, `usual`, are as
/// good.
pub(crate) fn optimal(matrix: &Matrix, usual: &[i32]) -> Option<Vec<i32>> {
    let edges = edges(matrix);
    let mut budget = BUDGET;
    let given: Vec<_> = usual.iter().copied().map(f64::from).collect();
    let fitted = fit_logarithms(&edges, along_tree(&edges, matrix.n()), &mut budget);
    let is_better = log_norm(&edges, &fitted) < log_norm(&edges, &given);
    let best = newton(&edges, if is_better { fitted } else { given }, &mut budget);

    let exponents: Vec<_> = best.iter().map(|bits| (bits - best[0]).round() as i32).collect();
    let differences = || exponents.iter().zip(usual).map(|(ours, usual)| ours - usual);
    (differences().max()? - differences().min()? >= MIN_DIFFERENCE).then_some(exponents)
}

/// Returns log₂ of the Frobenius norm of the scaled off-diagonal entries.
fn log_norm(edges: &[Edge], exponents: &[f64]) -> f64 {
    let bits = || edges.iter().map(|edge| edge.scaled_bits(exponents));
    let largest = bits().fold(f64::NEG_INFINITY, f64::max);
    largest + bits().map(|bits| (2.0 * (bits - largest)).exp2()).sum::<f64>().log2() / 2.0
}

/// Returns a starting point: the least-squares fit that brings the logarithms of all entries
/// nearest to their mean.
fn fit_logarithms(edges: &[Edge], start: Vec<f64>, budget: &mut usize) -> Vec<f64> {
    let mean = edges.iter().map(|edge| edge.scaled_bits(&start)).sum::<f64>() / edges.len() as f64;
    let equations: Vec<_> = (edges.iter())
        .map(|edge| Equation {
            from: edge.from,
            to: edge.to,
            weight: 1.0,
            target: mean - edge.scaled_bits(&start),
        })
        .collect();
    stepped(&start, &least_squares(start.len(), &equations, budget), 1.0)
}

fn newton(edges: &[Edge], mut exponents: Vec<f64>, budget: &mut usize) -> Vec<f64> {
    for _ in 0..MAX_STEPS {
        let norm = log_norm(edges, &exponents);
        let equation = |edge: &Edge| {
            let part_of_norm = (2.0 * (edge.scaled_bits(&exponents) - norm)).exp2();
            let weight = part_of_norm.max(MIN_WEIGHT / edges.len() as f64);
            Equation {
                from: edge.from,
                to: edge.to,
                weight,
                target: -0.5 / LN_2 * part_of_norm / weight,
            }
        };
        let step =
            least_squares(exponents.len(), &edges.iter().map(equation).collect::<Vec<_>>(), budget);
        let longest = step.iter().map(|bits| bits.abs()).fold(0.0, f64::max);
        let norm_at = |multiple: f64| log_norm(edges, &stepped(&exponents, &step, multiple));
        let halvings = std::iter::successors(Some(1.0), |multiple| Some(multiple / 2.0));
        let mut worthwhile = halvings.take_while(|multiple| multiple * longest > MIN_STEP).take(40);
        let Some(mut multiple) = worthwhile.find(|&multiple| norm_at(multiple) < norm) else {
            break;
        };
        // On the steep side of an exponential, Newton's step is far too short.
        while multiple >= 1.0 && norm_at(2.0 * multiple) < norm_at(multiple) {
            multiple *= 2.0;
        }
        exponents = stepped(&exponents, &step, multiple);
    }
    exponents
}

fn stepped(exponents: &[f64], step: &[f64], multiple: f64) -> Vec<f64> {
    exponents.iter().zip(step).map(|(bits, step)| bits + multiple * step).collect()
}
