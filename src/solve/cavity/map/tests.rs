//! Tests of the quick map against the density at full precision, and against closed forms.

use proptest::{prelude::*, test_runner::RngSeed};

use super::*;
use crate::{
    Entry, cavity_density,
    law::Model,
    matrix::{
        Random,
        {ensemble::Ensemble, network::RandomNetwork},
    },
    solve::survey::Survey,
};

const MODEL: Model = Model { k: 2, pp: 1.0, pm: 0.3, tp: 0.0, tm: 0.0, scale: false };
/// These blurs are the default, the slider's end, either side of the change of precision, and the
/// least in a link.
const BLURS: [f64; 5] = [0.02, 0.005, 1.001e-3, 0.999e-3, 1e-4];

fn random(degree: f64, reciprocity: f64, mean: f64, disorder: f64) -> Ensemble {
    Ensemble::Random(RandomNetwork { degree, reciprocity, mean, disorder, ..Default::default() })
}

fn reweighted(matrix: &Matrix, mut factor: impl FnMut() -> f64) -> Matrix {
    let scaled = |entry: &Entry| Entry { value: entry.value * factor(), ..*entry };
    Matrix::new(matrix.n(), matrix.entries().iter().map(scaled).collect()).unwrap()
}

/// Returns the worst error over a coarse map, relative to the top of the colour scale or to a value
/// above it. Every cell counts, even one that is filled in by symmetry.
fn worst_error(matrix: &Matrix, blur: f64) -> f64 {
    let eta = blur * matrix.row_scale();
    let grid = Survey::of(matrix).grid(eta, &[], None);
    let quick = densities(matrix, &grid.points(0..grid.plan().levels[0]), eta).unwrap();
    let pairs: Vec<_> = grid
        .placed(&quick)
        .map(|(cell, quick)| (quick, cavity_density(matrix, grid.point(cell), eta).unwrap()))
        .collect();
    assert_eq!(pairs.len(), 81);
    // The second highest of so few is no more than the colour scale, which leaves out the top 1 %.
    let mut precise: Vec<_> = pairs.iter().map(|pair| pair.1).collect();
    precise.sort_by(f64::total_cmp);
    let error = |&(quick, exact): &(f64, f64)| (quick - exact).abs() / exact.max(precise[79]);
    pairs.iter().map(error).max_by(f64::total_cmp).unwrap()
}

fn assert_accurate(name: &str, matrix: &Matrix) {
    for blur in BLURS {
        let error = worst_error(matrix, blur);
        assert!(error < 0.005, "{name} at a blur of {blur}: off by {error}");
    }
}

#[test]
fn the_map_of_every_ensemble_is_within_half_a_percent_at_any_blur() {
    let complex = Model { tm: 50.0, ..MODEL };
    for (name, ensemble) in [
        ("the default", random(3.0, 0.3, 1.0, 0.5)),
        ("one-way edges", random(3.0, 0.0, 1.0, 0.5)),
        ("many small trees", random(0.8, 0.3, 1.0, 0.5)),
        ("a complex lattice", Ensemble::Disordered { model: complex, disorder: 0.5 }),
        ("a ring", Ensemble::Ring { model: MODEL, disorder: 0.5, closure: 1.0 }),
        ("an open chain", Ensemble::Ring { model: MODEL, disorder: 0.0, closure: 0.0 }),
    ] {
        assert_accurate(name, &ensemble.sample(60, 1).unwrap());
    }
    // This graph is smaller, since on its real axis the precise density takes over 1/η sweeps.
    assert_accurate("a symmetric graph", &random(3.0, 1.0, 1.0, 0.0).sample(16, 1).unwrap());
}

#[test]
fn the_map_is_as_accurate_with_weights_from_a_millionth_to_a_million() {
    let matrix = random(3.0, 0.3, 1.0, 0.5).sample(60, 2).unwrap();
    for factor in [1e-6, 1e6] {
        assert_accurate("equal weights", &reweighted(&matrix, || factor));
    }
    let mut random = Random::new(1, 0);
    assert_accurate(
        "mixed weights",
        &reweighted(&matrix, || 10f64.powf(12.0 * random.uniform() - 6.0)),
    );
}

/// With no edges, ρ = η²/π(|λ|²+η²)².
#[test]
fn far_away_where_single_precision_underflows_the_tail_is_still_right() {
    let points = [1e3, 1e8, 1e12, 1e30, 2.0].map(Complex64::from);
    let found = densities(&Matrix::new(3, vec![]).unwrap(), &points, 1.0).unwrap();
    for (found, point) in found.into_iter().zip(points) {
        let exact = 1.0 / std::f64::consts::PI / (point.norm_sqr() + 1.0).powi(2);
        assert!((found / exact - 1.0).abs() < 1e-5, "{found} for {exact}");
    }
}

/// A hub sums many equal terms, whose roundings all go one way.
#[test]
fn a_star_of_the_largest_size_keeps_its_accuracy() {
    let spokes = (1..100_000).flat_map(|leaf| [(0, leaf), (leaf, 0)]);
    let entries = spokes.map(|(row, col)| Entry { row, col, value: Complex64::ONE }).collect();
    let (star, eta) = (Matrix::new(100_000, entries).unwrap(), 0.03);
    // Its eigenvalues are ±√(N−1) and zeros, and it is normal, so each is smoothed on its own.
    let root = 99_999f64.sqrt();
    let points = [0.5, root - 0.02, root].map(Complex64::from);
    for (found, point) in densities(&star, &points, eta).unwrap().into_iter().zip(points) {
        let bump = |at: f64| (eta / ((point.re - at).powi(2) + eta * eta)).powi(2);
        let exact =
            (99_998.0 * bump(0.0) + bump(root) + bump(-root)) / (1e5 * std::f64::consts::PI);
        assert!((found / exact - 1.0).abs() < 0.005, "{found} for {exact} at {point}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn on_any_graph_with_any_constant_diagonal_the_map_is_within_half_a_percent(
        (degree, reciprocity, mean) in (0.5..5.0, 0.0..1.0, -1.0..1.0),
        (re, im) in (-2.0..2.0, prop_oneof![Just(0.0), -2.0..2.0]),
        exponent in -3.0..0.0f64,
        seed in 0..1000u32,
    ) {
        let mut entries = random(degree, reciprocity, mean, 0.5).sample(40, seed).unwrap().entries().to_vec();
        entries.extend((0..40).map(|node| Entry { row: node, col: node, value: Complex64::new(re, im) }));
        let error = worst_error(&Matrix::new(40, entries).unwrap(), 10f64.powf(exponent));
        prop_assert!(error < 0.005, "off by {error}");
    }
}
