use std::f64::consts::TAU;

use bethe_spectra::{Complex64, Law, Matrix, cavity_growth, eigenvalues, sample_lattice};
use proptest::prelude::*;

use crate::common::*;

fn growth_at(matrix: &Matrix, point: impl Into<Complex64>) -> f64 {
    cavity_growth(matrix, &[point.into()]).unwrap()[0]
}

/// The two equations as they are written, on every pair of neighbours, with a dense solver for the radius.
fn by_dense_map(matrix: &Matrix, lambda: Complex64) -> f64 {
    let n = matrix.n();
    let mut a = vec![vec![Complex64::ZERO; n]; n];
    matrix.entries().iter().for_each(|one| a[one.row as usize][one.col as usize] = one.value);
    let are_joined = |i: usize, j: usize| i != j && a[i][j].norm() + a[j][i].norm() > 0.0;
    let pairs: Vec<_> =
        (0..n * n).map(|place| (place / n, place % n)).filter(|&(j, i)| are_joined(j, i)).collect();
    let feeding = |(j, i): (usize, usize)| {
        pairs.iter().enumerate().filter(move |(_, (l, to))| *to == j && *l != i)
    };
    let mut g = vec![Complex64::ZERO; pairs.len()];
    for _ in 0..200 {
        let answer = |&(j, i): &(usize, usize)| {
            let echoes = feeding((j, i)).map(|(index, &(l, _))| a[j][l] * a[l][j] * g[index]);
            (lambda - a[j][j] - echoes.sum::<Complex64>()).inv()
        };
        g = pairs.iter().map(answer).collect();
    }
    let mut map = Vec::new();
    for (row, &(j, i)) in pairs.iter().enumerate() {
        map.extend(feeding((j, i)).map(|(col, &(l, _))| (row, col, (g[row] * a[j][l]).norm_sqr())));
    }
    let values = eigenvalues(&from_real(pairs.len().max(1), map)).unwrap();
    values.iter().map(|value| value.norm()).fold(0.0, f64::max)
}

#[test]
fn the_growth_is_that_of_the_reference() {
    for case in reference("edge") {
        let points: Vec<_> = list(&case["points"]).iter().map(complex).collect();
        let found = cavity_growth(&matrix(&case["matrix"]), &points).unwrap();
        for (found, point) in found.into_iter().zip(list(&case["points"])) {
            let expected = number(&point["growth"]);
            assert!((found - expected).abs() <= 1e-6 * expected, "{}: {found}", case["name"]);
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    /// So few links make every shape: dead ends, rings, dumbbells, periods and several components.
    #[test]
    fn any_small_graph_has_the_growth_of_its_dense_map(
        links in prop::collection::vec((0..9usize, 0..9usize, 0.3..1.0, -3.0..3.0, any::<bool>()), 4..16),
        angle in 0.0..TAU,
    ) {
        let entries = links.into_iter().flat_map(|(from, to, size, phase, is_two_way)| {
            let back = if is_two_way { 1.3 - size } else { 0.0 };
            [(from, to, Complex64::from_polar(size, phase)), (to, from, back.into())]
        });
        let (matrix, lambda) = (from_entries(9, entries), Complex64::from_polar(6.0, angle));
        assert_close(growth_at(&matrix, lambda), by_dense_map(&matrix, lambda), 1e-5);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn on_the_lattice_it_is_1_on_the_ellipse(params in any_params(5), angle in 0.3..2.8f64) {
        prop_assume!((params.p_plus() / params.p_minus()).ln().abs() > 0.3);
        let support = Law::new(&params).support();
        let on_edge = Complex64::cis(support.angle)
            * Complex64::new(support.semi_major * angle.cos(), support.semi_minor * angle.sin());
        let matrix = sample_lattice(&params, 40, 1).unwrap();
        let found = cavity_growth(&matrix, &[0.9, 1.0, 1.1].map(|scale| on_edge * scale)).unwrap();
        assert_close(found[1], 1.0, 1e-6);
        prop_assert!(found[0] > 1.0 && found[2] < 1.0, "{found:?}");
    }
}

fn weight_on_ring(node: usize) -> f64 {
    1.0 + 0.8 * (node as f64).powi(2).sin()
}

#[test]
fn a_long_ring_has_the_geometric_mean_of_its_weights() {
    let n = 50_000;
    let ring = from_real(n, (0..n).map(|node| (node, (node + 1) % n, weight_on_ring(node))));
    let mean = (0..n).map(|node| weight_on_ring(node).ln()).sum::<f64>() / n as f64;
    assert_close(growth_at(&ring, 2.0), (2.0 * mean).exp() / 4.0, 1e-9);
}

/// Two loops through one node, with the products a and b of their squared weights, have a/ρˡ + b/ρᵐ = 1.
#[test]
fn a_long_ring_with_a_short_cut_has_three_digits() {
    let n = 600;
    let steps = (0..n).map(|node| (node, (node + 1) % n, weight_on_ring(node)));
    let ring = from_real(n, steps.chain([(399, 0, 1.0)]));
    let log_product =
        |end: usize| (0..end).map(|node| 2.0 * weight_on_ring(node).ln()).sum::<f64>();
    let sum_at = |radius: f64| {
        (log_product(n) - 600.0 * radius.ln()).exp()
            + (log_product(399) - 400.0 * radius.ln()).exp()
    };
    let found = growth_at(&ring, 1.0);
    assert!(sum_at(0.999 * found) > 1.0 && sum_at(1.001 * found) < 1.0, "{found}");
}

#[test]
fn it_is_not_a_number_on_the_spectrum_of_a_symmetric_lattice_and_0_on_any_tree() {
    let symmetric =
        sample_lattice(&bethe_spectra::Params::new(2, 1.0, 1.0).unwrap(), 30, 1).unwrap();
    let found = cavity_growth(&symmetric, &[1.0.into(), 4.0.into()]).unwrap();
    // At λ = 4 the answer d solves 3d² − 4d + 1 = 0, and the growth is 3d².
    assert!(found[0].is_nan() && (found[1] - 1.0 / 3.0).abs() < 1e-8, "{found:?}");

    let links = (1..500).flat_map(|node| [(node, node / 3, 1e6), (node / 3, node, 0.7)]);
    assert_eq!(cavity_growth(&from_real(500, links), &[0.0.into(), 1.0.into()]), Ok(vec![0.0; 2]));
}

#[test]
fn no_scale_changes_it_and_a_far_point_has_none() {
    let case = &reference("edge")[2];
    let (given, point) = (matrix(&case["matrix"]), &case["points"][0]);
    for scale in [1e-200, 1e200] {
        let scaled = given
            .entries()
            .iter()
            .map(|one| (one.row as usize, one.col as usize, one.value * scale));
        let found = growth_at(&from_entries(given.n(), scaled), complex(point) * scale);
        assert_close(found, number(&point["growth"]), 1e-6);
    }
    assert_eq!(growth_at(&given, 1e300), 0.0);
    let refusal = cavity_growth(&given, &[1.0.into(), f64::NAN.into()]).unwrap_err();
    assert!(refusal.to_string().contains("points.re[1]"), "{refusal}");
}
