//! Tests of every route against faer's dense solver, on small matrices with every shape of
//! spectrum.

use std::f64::consts::TAU;

use faer::Mat;
use num_complex::Complex64;

use super::{Blocks, bracket::Side, order::Order, route::Route};
use crate::matrix::{Entry, Matrix, Random};

const SHAPES: u32 = 9;
/// The error that the reference may have. None of the shapes is far from normal.
const REFERENCE_ERROR: f64 = 1e-9;

const SEARCH_ALONE: Route =
    Route { max_unsearched_size: 0, max_dense_size: 0, max_band_cost: 0.0, ..Route::SEARCH_FIRST };
/// With few steps the space cannot hold the whole spectrum, as it cannot for a large matrix. The
/// search then needs its filters of high degree.
const SHORT_SEARCH: Route = Route { arnoldi_steps: 6, ..SEARCH_ALONE };

struct Case {
    random: Random,
    entries: Vec<Entry>,
}

impl Case {
    fn signed(&mut self) -> f64 {
        2.0 * self.random.uniform() - 1.0
    }

    fn link(
        &mut self,
        from: u32,
        to: u32,
        forth: impl Into<Complex64>,
        back: impl Into<Complex64>,
    ) {
        self.entries.push(Entry { row: from, col: to, value: forth.into() });
        self.entries.push(Entry { row: to, col: from, value: back.into() });
    }

    /// Adds a ring with one chord from each node. `weights` gives the two entries of a link.
    fn network(&mut self, n: u32, weights: impl Fn(&mut Self) -> (Complex64, Complex64)) {
        for node in 0..n {
            for other in [(node + 1) % n, self.random.below(n)] {
                let (forth, back) = weights(self);
                self.link(node, other, forth, back);
            }
        }
    }

    /// Adds a grid that is symmetric along its rows and antisymmetric along its columns, so that
    /// many eigenvalues share the greatest real part.
    fn grid(&mut self, n: u32, width: u32, is_torus: bool, scatter: f64) {
        let vertical_weight = 10f64.powf(self.signed());
        for node in 0..n {
            let across = 1.0 + scatter * self.signed();
            if is_torus || (node + 1) % width != 0 {
                self.link(node, node / width * width + (node + 1) % width, across, across);
            }
            if is_torus || node + width < n {
                self.link(node, (node + width) % n, vertical_weight, -vertical_weight);
            }
        }
    }

    fn matrix(seed: u32) -> Matrix {
        let mut case = Self { random: Random::new(seed, 0), entries: Vec::new() };
        let width = 3 + case.random.below(3);
        let n = width * (3 + case.random.below(4));
        let (back, phase) = (case.signed(), Complex64::cis(TAU * case.random.uniform()));
        let real = |forth: f64, back: f64| (forth.into(), back.into());
        match seed % SHAPES {
            // These spectra are an ellipse, from upright to flat, and one turned by any angle.
            0 => (0..n).for_each(|node| case.link(node, (node + 1) % n, 1.0, back)),
            1 => (0..n).for_each(|node| case.link(node, (node + 1) % n, phase, back)),
            2 => case.grid(n, width, back > 0.0, 0.0),
            3 => case.grid(n, width, back > 0.0, 0.2),
            // These are a disc, a disc with an outlier, a filled ellipse, and two segments.
            4 => case.network(n, |case| (Complex64::new(case.signed(), case.signed()), 0.0.into())),
            5 => case.network(n, |case| real(0.1 + case.random.uniform(), 0.0)),
            6 => case.network(n, |case| real(1.0 + 0.3 * case.signed(), back)),
            shape => case.network(n, |case| {
                let weight = case.signed();
                real(weight, if shape == 7 { weight } else { -weight })
            }),
        }
        Matrix::new(n as usize, case.entries).unwrap()
    }
}

fn reference(matrix: &Matrix, order: Order) -> f64 {
    let at = |row: usize, col: usize| matrix.get(row as u32, col as u32);
    // The rotation and the shift break the symmetries on which a QR iteration can stall.
    let (rotation, shift) = (Complex64::cis(0.7), Complex64::new(0.3, 0.2));
    let dense = Mat::from_fn(matrix.n(), matrix.n(), |row, col| {
        rotation * at(row, col) + if row == col { shift } else { Complex64::ZERO }
    });
    let values = dense.eigenvalues().unwrap().into_iter().map(|value| (value - shift) / rotation);
    values.map(|value| order.measure(value)).fold(f64::MIN, f64::max)
}

/// Shifts or scales a matrix until its leading eigenvalue is `offset` beyond the threshold.
fn near_the_threshold(matrix: &Matrix, order: Order, offset: f64) -> Matrix {
    let leading = reference(matrix, order);
    if order == Order::Modulus {
        return matrix.mapped(|entry| entry.value * (1.0 + offset) / leading);
    }
    let shift = |node| Entry { row: node, col: node, value: (offset - leading).into() };
    let entries = matrix.entries().iter().copied().chain((0..matrix.n() as u32).map(shift));
    Matrix::new(matrix.n(), entries.collect()).unwrap()
}

/// Checks that every bracket holds the true value, and that enough cases get a verdict.
fn check_against_the_dense_solver(route: Route, cases: u32, min_decided_share: f64) {
    let mut verdicts = 0;
    for seed in 0..cases {
        let order = if seed % 4 == 0 { Order::Modulus } else { Order::RealPart };
        let offset = [0.05, -0.05, 1e-3, -1e-3, 1e-5][seed as usize % 5];
        let matrix = near_the_threshold(&Case::matrix(seed), order, offset);
        let count = 1 + seed as usize % 7 / 5;
        let bounds = Blocks::with_route(&matrix, route)
            .unwrap()
            .leading_bounds(order, count, &|_| {})
            .unwrap();
        let (truth, first) = (order.threshold() + offset, bounds.first);
        assert!(
            first.low - REFERENCE_ERROR <= truth && truth <= first.high + REFERENCE_ERROR,
            "seed {seed}: {first:?} for {truth}"
        );
        if bounds.side != Side::Unknown {
            assert_eq!(
                bounds.side,
                if offset > 0.0 { Side::Above } else { Side::Below },
                "seed {seed}"
            );
            verdicts += 1;
        }
    }
    assert!(f64::from(verdicts) >= min_decided_share * f64::from(cases), "{verdicts} of {cases}");
}

#[test]
fn the_dense_route_always_decides() {
    check_against_the_dense_solver(Route::for_verdict(1), 2000, 1.0);
}

#[test]
fn the_search_alone_decides_nearly_always_and_never_wrongly() {
    check_against_the_dense_solver(SEARCH_ALONE, 2000, 0.99);
}

#[test]
fn a_search_that_needs_its_strongest_filters_is_never_wrong() {
    check_against_the_dense_solver(SHORT_SEARCH, 2000, 0.8);
}

#[test]
fn a_search_with_factorisations_is_never_wrong() {
    let route = Route { max_band_cost: f64::INFINITY, ..SHORT_SEARCH };
    check_against_the_dense_solver(route, 1000, 0.9);
}

#[test]
fn what_a_search_may_not_decide_or_cannot_goes_to_the_dense_solver() {
    let route = Route { max_dense_size: usize::MAX, ..SHORT_SEARCH };
    check_against_the_dense_solver(route, 500, 1.0);
    check_against_the_dense_solver(Route { trusts_search: false, ..route }, 500, 1.0);
}
