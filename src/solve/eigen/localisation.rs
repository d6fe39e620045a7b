//! The participation number of each eigenvector, which is about how many nodes carry it.
//!
//! Node i has the weight wᵢ = |leftᵢ·rightᵢ|, which no rescaling of the nodes changes, and the
//! participation number is (Σw)²/Σw². The right vector alone would make any drift look like
//! localisation.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{
    balance,
    components::diagonal_blocks,
    inverse_iteration::residual,
    radius,
    vectors::{Eigenvectors, check_size, eigenvectors},
};
use crate::{
    error::Error, matrix::Matrix, packed::Packed, solve::repulsion::neighbours::nearest_distances,
};

/// The weights are trusted while the eigenvalue's error is below this fraction of the gap to the
/// next one. Past that, the two eigenvectors may have mixed.
const MAX_MIXING: f64 = 1e-3;
/// Eigenvalues closer than this, relative to the spectral radius, count as repeated.
const MIN_GAP: f64 = 1e-13;

/// How one eigenvector is distributed over the nodes.
#[derive(Clone, Serialize, Deserialize, Tsify)]
pub(crate) struct Footprint {
    pub(crate) eigenvalue: Complex64,
    /// Each node's share of the weight.
    pub(crate) shares: Packed<f64>,
    /// The participation number.
    pub(crate) nodes: f64,
}

impl Footprint {
    pub(super) fn new(eigenvalue: Complex64, weights: &[f64]) -> Self {
        let total: f64 = weights.iter().sum();
        let shares: Packed<_> = weights.iter().map(|weight| weight / total).collect();
        Self {
            eigenvalue,
            nodes: shares.iter().map(|share| share * share).sum::<f64>().recip(),
            shares,
        }
    }
}

#[derive(Serialize, Tsify)]
pub(crate) struct Localisation {
    values: Packed<Complex64>,
    /// The participation number for each value. It is NaN where it cannot be trusted, as for a
    /// repeated eigenvalue.
    nodes: Packed<f64>,
    /// How many participation numbers are NaN.
    unknown: usize,
    /// How many participation numbers are below a tenth of the nodes.
    localised: usize,
    /// The median of the known participation numbers.
    median: Option<f64>,
    /// The most extended eigenvector, then the most localised.
    extremes: Vec<Footprint>,
}

pub(crate) fn localisation(matrix: &Matrix) -> Result<Localisation, Error> {
    check_size(matrix)?;
    // Outside an eigenvalue's own strong component, one of its two vectors is 0.
    let components = matrix.components();
    let (mut values, mut weights) = (Vec::new(), Vec::new());
    for (block, members) in diagonal_blocks(matrix, &components)?.iter().zip(&components) {
        for (eigenvalue, own) in weights_in(block)? {
            values.push(eigenvalue);
            weights.push(own.map(|own| (members, own)));
        }
    }
    // Two components can share an eigenvalue too.
    let min_gap = MIN_GAP * radius(&values);
    let gaps = nearest_distances(&values);
    let footprint = |index: usize| {
        let (members, own) = weights[index].as_ref().filter(|_| gaps[index] > min_gap)?;
        let mut all = vec![0.0; matrix.n()];
        for (&node, &weight) in members.iter().zip(own) {
            all[node] = weight;
        }
        Some(Footprint::new(values[index], &all))
    };
    let count = |index| footprint(index).map_or(f64::NAN, |found| found.nodes);
    let nodes: Vec<f64> = (0..values.len()).map(count).collect();
    let mut order: Vec<usize> = (0..nodes.len()).filter(|&index| !nodes[index].is_nan()).collect();
    order.sort_by(|&a, &b| nodes[a].total_cmp(&nodes[b]));
    let extremes = [order.last(), order.first()]
        .into_iter()
        .flatten()
        .filter_map(|&index| footprint(index))
        .collect();
    let known: Vec<f64> = order.iter().map(|&index| nodes[index]).collect();
    Ok(Localisation {
        unknown: nodes.len() - known.len(),
        localised: known.partition_point(|&count| count < matrix.n() as f64 / 10.0),
        median: known.get(known.len() / 2).copied(),
        values: Packed(values),
        nodes: Packed(nodes),
        extremes,
    })
}

/// An eigenvalue, and the weights of the nodes if they can be trusted.
type Weighted = (Complex64, Option<Vec<f64>>);

fn weights_in(block: &Matrix) -> Result<Vec<Weighted>, Error> {
    if block.n() == 1 {
        return Ok(vec![(block.get(0, 0), Some(vec![1.0]))]);
    }
    let balanced = balance::scaled(block, &balance::across_components(block)?)?;
    let Eigenvectors { values, right, left } = eigenvectors(&balanced.matrix)?;
    let transposed = balanced.matrix.transposed();
    let weighted = |(index, gap): (usize, f64)| {
        let column = right.col_as_slice(index);
        let row: Vec<_> = left.col(index).iter().map(Complex64::conj).collect();
        let (right_length, left_length) = (right.col(index).norm_l2(), left.col(index).norm_l2());
        let products = || column.iter().zip(&row).map(|(a, b)| a * b);
        let backward_error = residual(&balanced.matrix, values[index], column) * left_length
            + residual(&transposed, values[index], &row) * right_length
            + f64::EPSILON * left_length * right_length;
        let error = backward_error / products().sum::<Complex64>().norm();
        let weights = || products().map(Complex64::norm).collect();
        (values[index] * balanced.unit, (error < MAX_MIXING * gap).then(weights))
    };
    Ok(nearest_distances(&values).into_iter().enumerate().map(weighted).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Entry, Params, law::Model, matrix::ensemble::Ensemble, sample_lattice,
        solve::eigen::mode::mode,
    };

    fn ring(n: usize, disorder: f64, closure: f64, seed: u32) -> Matrix {
        let model = Model { k: 3, pp: 1.0, pm: 0.3, tp: 0.0, tm: 0.0, scale: false };
        Ensemble::Ring { model, disorder, closure }.sample(n, seed).unwrap()
    }

    /// With numpy the medians were 148 and 599 on the loop, and 2.4 and 2.3 on the wings. One ring of
    /// 200 nodes scatters by 5 %, with a long tail below.
    #[test]
    fn a_ring_with_drift_and_disorder_has_a_spread_out_loop_and_localised_wings() {
        for (n, rings, expected) in [(200, 8, [148.0, 2.4]), (800, 1, [599.0, 2.3])] {
            let [mut loops, mut wings] = [Vec::new(), Vec::new()];
            for seed in 0..rings {
                let found = localisation(&ring(n, 1.0, 1.0, seed)).unwrap();
                assert!(found.unknown < n / 5, "{}", found.unknown);
                for (value, &count) in
                    found.values.iter().zip(found.nodes.iter()).filter(|pair| !pair.1.is_nan())
                {
                    if value.im.abs() < 1e-7 { wings.push(count) } else { loops.push(count) }
                }
            }
            for (mut counts, expected) in [loops, wings].into_iter().zip(expected) {
                counts.sort_by(f64::total_cmp);
                let median = counts[counts.len() / 2];
                assert!((median / expected - 1.0).abs() < 0.1, "{n}: {median}");
            }
        }
    }

    /// The sine waves of an open chain have 2(n + 1)/3 nodes, and the plane waves of a ring n.
    #[test]
    fn drift_alone_localises_nothing() {
        for (closure, expected) in [(0.0, 2.0 * 101.0 / 3.0), (1.0, 100.0)] {
            let found = localisation(&ring(100, 0.0, closure, 1)).unwrap();
            assert!(found.nodes.iter().all(|count| (count - expected).abs() < 1e-6), "{closure}");
        }
    }

    /// Two independent complex Gaussian vectors would give (π/4)² = 0.62 of the nodes.
    #[test]
    fn the_lattice_is_spread_out_however_its_nodes_are_rescaled() {
        let params = Params::new(3, 1.0, 0.3).unwrap().with_phases(0.0, 1.5).unwrap();
        let matrix = sample_lattice(&params, 200, 1).unwrap();
        let scale = |node: u32| 1.7f64.powi(node as i32 % 37);
        let rescaled = matrix.entries().iter().map(|entry| Entry {
            value: entry.value * scale(entry.row) / scale(entry.col),
            ..*entry
        });
        let rescaled = Matrix::new(200, rescaled.collect()).unwrap();
        let [plain, other] = [&matrix, &rescaled].map(|matrix| localisation(matrix).unwrap());
        assert_eq!((plain.unknown, plain.localised), (0, 0));
        assert!((0.55..0.68).contains(&(plain.median.unwrap() / 200.0)));
        assert!((plain.median.unwrap() - other.median.unwrap()).abs() < 1e-6);
        let least = &plain.extremes[1];
        assert!(
            (mode(&rescaled, least.eigenvalue).unwrap().footprint.nodes - least.nodes).abs() < 1e-6
        );
    }

    #[test]
    fn a_repeated_eigenvalue_has_no_count() {
        let complete = sample_lattice(&Params::new(3, 1.0, 1.0).unwrap(), 7, 1).unwrap();
        let found = localisation(&complete).unwrap();
        assert_eq!(found.unknown, 6);
        assert!((found.median.unwrap() - 7.0).abs() < 1e-9);
    }
}
