//! Matrices that are far from normal, or whose entries are far apart in size.

use std::f64::consts::PI;

use bethe_spectra::{Complex64, Matrix, eigenvalues};
use proptest::prelude::*;

use crate::common::*;

type Triplets = Vec<(usize, usize, Complex64)>;

/// A tree whose nodes each hang from one of the few before, which makes it deep, and its eigenvalues
/// by faer's Hermitian solver. Every tree with drift is similar to this symmetric one.
fn symmetric_tree() -> impl Strategy<Value = (Triplets, Vec<Complex64>)> {
    prop::collection::vec((1..4usize, 0.3..1.0, -1.0..1.0), 2..160).prop_map(|nodes| {
        let mut entries = Triplets::new();
        for (node, &(back, weight, site)) in nodes.iter().enumerate() {
            entries.push((node, node, Complex64::new(site, 0.0)));
            let edge = [(node, node.saturating_sub(back)), (node.saturating_sub(back), node)];
            entries.extend(edge.map(|(row, col)| (row, col, Complex64::new(weight, 0.0))));
        }
        let mut dense = faer::Mat::<f64>::zeros(nodes.len(), nodes.len());
        entries.iter().for_each(|&(row, col, value)| dense[(row, col)] += value.re);
        let values = dense.self_adjoint_eigenvalues(faer::Side::Lower).unwrap();
        (entries, values.into_iter().map(Complex64::from).collect())
    })
}

fn radius(values: &[Complex64]) -> f64 {
    values.iter().map(|value| value.norm()).fold(0.0, f64::max)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_diagonal_similarity_a_shuffle_and_a_transpose_leave_the_eigenvalues_alone(
        (entries, expected) in symmetric_tree(),
        drift in -3.0..3.0,
        jitter in prop::collection::vec((-20.0..20.0, -PI..PI), 160),
        order in Just((0..160).collect::<Vec<usize>>()).prop_shuffle(),
        (rough, real, shuffled, transposed) in any::<(bool, bool, bool, bool)>(),
    ) {
        let n = expected.len();
        let logarithm = |node: usize| {
            let (size, phase) = jitter[node];
            Complex64::new(
                drift * node as f64 + if rough { size } else { 0.0 },
                if real { 0.0 } else { phase },
            )
        };
        let order: Vec<_> = order.into_iter().filter(|&node| node < n).collect();
        let index = |node: usize| if shuffled { order[node] } else { node };
        let changed = entries.into_iter().map(|(row, col, value)| {
            let value = value * (logarithm(col) - logarithm(row)).exp();
            let (row, col) = if transposed { (col, row) } else { (row, col) };
            (index(row), index(col), value)
        });
        assert_same_spectrum(eigenvalues(&from_entries(n, changed)).unwrap(), &expected, 1e-11, "tree");
    }
}

/// It has one-way edges and cycles, so no scaling makes it symmetric.
#[test]
fn a_one_way_ring_with_uneven_weights_has_its_eigenvalues_on_a_circle() {
    let weight = |node: usize| if node < 150 { 3.0 } else { 1.0 / 3.0 };
    let ring =
        from_entries(300, (0..300).map(|node| (node, (node + 1) % 300, weight(node).into())));
    let roots: Vec<_> = (0..300).map(|root| Complex64::cis(f64::from(root) * PI / 150.0)).collect();
    assert_same_spectrum(eigenvalues(&ring).unwrap(), &roots, 1e-12, "ring");
}

/// Optimal balancing costs such a matrix two digits. The judge is Newton's step for the determinant,
/// by Hyman's recurrence, which no scaling changes.
#[test]
fn a_hessenberg_matrix_keeps_its_digits() {
    let n = 200;
    let upper = |row: usize, col: usize| ((row * n + col) as f64).powf(1.5).fract() - 0.5;
    let above = (0..n).flat_map(|col| (0..=col).map(move |row| (row, col, upper(row, col).into())));
    let matrix = from_entries(n, above.chain((1..n).map(|row| (row, row - 1, Complex64::ONE))));
    let newton_step = |value: Complex64| {
        // Each part of the vector that solves all rows but the first, with its derivative.
        let mut parts = vec![[Complex64::ZERO; 2]; n + 1];
        parts[n][0] = Complex64::ONE;
        for row in (0..n).rev() {
            let known = |order: usize| -> Complex64 {
                (row..n).map(|col| upper(row, col) * parts[col + 1][order]).sum()
            };
            let [own, slope] = parts[row + 1];
            parts[row] = [value * own - known(0), value * slope + own - known(1)];
        }
        (parts[0][0] / parts[0][1]).norm()
    };
    let worst = eigenvalues(&matrix).unwrap().into_iter().map(newton_step).fold(0.0, f64::max);
    assert!(worst < 1e-11, "{worst:e}");
}

fn extreme_matrix() -> impl Strategy<Value = Matrix> {
    let entry = (0..12usize, 0..12usize, -1.0..1.0f64, 0..8i32);
    let decades = prop::sample::select(&[30.0, 100.0, 150.0, 300.0][..]);
    (2..12usize, prop::collection::vec(entry, 3..40), decades, any::<bool>()).prop_map(
        |(n, entries, decades, real)| {
            let entry = |(row, col, size, turns): (usize, usize, f64, i32)| {
                let unit = if real { Complex64::from(-1.0) } else { Complex64::new(1.0, 1.0) };
                (row % n, col % n, unit.powi(turns) * 10f64.powi((size * decades) as i32))
            };
            from_entries(n, entries.into_iter().map(entry))
        },
    )
}

proptest! {
    #![proptest_config(seeded(40_000))]

    /// The solver holds its result against the traces of the balanced blocks, or it would fail.
    #[test]
    fn entries_spread_over_hundreds_of_decades_are_solved(matrix in extreme_matrix()) {
        let values = eigenvalues(&matrix).unwrap();
        let diagonal = matrix.entries().iter().filter(|entry| entry.row == entry.col);
        let diagonal: Vec<_> = diagonal.map(|entry| entry.value).collect();
        let miss = values.iter().sum::<Complex64>() - diagonal.iter().sum::<Complex64>();
        prop_assert!(miss.norm() <= 1e-9 * radius(&values).max(radius(&diagonal)));
    }
}
