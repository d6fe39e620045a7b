use std::f64::consts::PI;

use bethe_spectra::{Complex64, Law, Params, cavity_density, resolvent, sample_lattice};
use faer::{Mat, linalg::solvers::DenseSolveCore};
use proptest::prelude::*;

use crate::common::*;

#[test]
fn closed_forms_and_iteration_both_meet_the_reference() {
    for case in reference("resolvent") {
        let eta = number(&case["eta"]);
        // Where the reference is the limit, the iteration must approach it too.
        for eta in [eta, eta.max(1e-11)] {
            let g = resolvent(&params(&case["params"]), complex(&case["at"]), eta).unwrap();
            for (key, found) in [("g11", g.g11), ("g12", g.g12), ("g21", g.g21), ("g22", g.g22)] {
                assert!(
                    (found - complex(&case[key])).norm() < 1e-8,
                    "{key} is {found} at η = {eta} in {case}"
                );
            }
        }
    }
}

#[test]
fn the_cavity_density_of_a_tree_meets_the_reference() {
    for case in reference("tree") {
        for point in list(&case["density"]) {
            let found =
                cavity_density(&matrix(&case["matrix"]), complex(point), number(&point["eta"]))
                    .unwrap();
            assert_close(found, number(&point["value"]), 1e-4);
        }
    }
}

/// −1/π · ∂G₂₁/∂λ*, by central differences.
fn lattice_density(params: &Params, lambda: Complex64, eta: f64) -> f64 {
    let slope = |step: Complex64| {
        let g21 = |at| resolvent(params, at, eta).unwrap().g21;
        (g21(lambda + step) - g21(lambda - step)) / (2.0 * step.norm())
    };
    -(slope(1e-5.into()) + Complex64::I * slope(Complex64::I * 1e-5)).re / (2.0 * PI)
}

fn point(params: &Params, x: f64, y: f64) -> Complex64 {
    let support = Law::new(params).support();
    Complex64::new(x * support.semi_major, y * support.semi_minor) * Complex64::cis(support.angle)
}

fn unequal_weights() -> impl Strategy<Value = Params> {
    any_params(6).prop_filter("a thin ellipse", |params| {
        (params.p_plus() / params.p_minus()).ln().abs() > 0.4
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_iteration_tends_to_the_closed_form_inside_and_outside(params in unequal_weights(), x in -1.6..1.6f64, y in -1.6..1.6f64) {
        prop_assume!((x.hypot(y) - 1.0).abs() > 0.05);
        let [closed, iterated] = [0.0, 1e-11].map(|eta| resolvent(&params, point(&params, x, y), eta).unwrap());
        prop_assert!((closed.g11 - iterated.g11).norm() + (closed.g21 - iterated.g21).norm() < 1e-7);
    }

    #[test]
    fn the_density_is_the_derivative_of_the_closed_form(params in unequal_weights(), x in -0.65..0.65f64, y in -0.65..0.65f64) {
        let lambda = point(&params, x, y);
        assert_close(lattice_density(&params, lambda, 0.0), Law::new(&params).density(lambda), 1e-5);
    }

    #[test]
    fn on_a_sampled_lattice_the_cavity_density_is_the_lattices(params in any_params(4), x in -1.2..1.2f64, y in -1.2..1.2f64, eta in 0.01..0.5f64) {
        let lambda = point(&params, x, y);
        let found = cavity_density(&sample_lattice(&params, 40, 1).unwrap(), lambda, eta).unwrap();
        assert_close(found, lattice_density(&params, lambda, eta), 1e-4);
    }

    #[test]
    fn on_any_forest_the_cavity_density_is_that_of_dense_inverses(
        nodes in prop::collection::vec((any::<prop::sample::Index>(), [-1.5..1.5f64, -1.5..1.5f64, -1.5..1.5f64], 0..5u8), 1..14),
        (re, im) in (-1.5..1.5f64, -1.5..1.5f64),
        exponent in -3.0..0.0f64,
    ) {
        let (n, lambda, eta) = (nodes.len(), Complex64::new(re, im), 10f64.powf(exponent));
        let mut entries = Vec::new();
        for (node, (parent, [a, b, c], kind)) in nodes.into_iter().enumerate().skip(1) {
            let parent = parent.index(node);
            entries.extend((kind > 0).then_some((node, parent, Complex64::new(a, b))));
            entries.extend((kind > 1).then_some((parent, node, Complex64::new(c, a))));
            entries.extend((kind > 3).then_some((node, node, Complex64::new(b, c))));
        }
        let mut shifted = Mat::from_fn(n, n, |row, col| if row == col { -lambda } else { Complex64::ZERO });
        entries.iter().for_each(|&(row, col, value)| shifted[(row, col)] += value);
        let damped = |gram: Mat<Complex64>| (gram + Mat::from_fn(n, n, |row, col| Complex64::from(f64::from(row == col) * eta * eta))).partial_piv_lu().inverse();
        let product = damped(shifted.adjoint() * &shifted) * damped(&shifted * shifted.adjoint());
        let exact = eta * eta / (PI * n as f64) * (0..n).map(|node| product[(node, node)].re).sum::<f64>();
        assert_close(cavity_density(&from_entries(n, entries), lambda, eta).unwrap(), exact, 1e-4);
    }
}

#[test]
fn on_the_segment_the_diagonal_is_pi_times_kesten_mckay() {
    let params = Params::new(3, 1.0, 1.0).unwrap();
    for eta in [0.0, 1e-10] {
        assert_close(resolvent(&params, 2.0.into(), eta).unwrap().g11.im, 3.0 * 4.0 / 32.0, 1e-8);
    }
}

#[test]
fn what_has_no_answer_is_refused() {
    let (nothing, lone) = (Params::new(3, 0.0, 0.0).unwrap(), from_entries(1, []));
    assert!(
        resolvent(&nothing, Complex64::ZERO, 0.0).unwrap_err().to_string().contains("infinite")
    );
    assert_close(resolvent(&nothing, 2.0.into(), 0.0).unwrap().g21, -0.5, 1e-15);
    assert!(
        resolvent(&nothing, Complex64::ONE, -1.0).unwrap_err().to_string().starts_with("eta is -1")
    );
    assert!(
        cavity_density(&lone, Complex64::ONE, 0.0).unwrap_err().to_string().starts_with("eta is 0")
    );
    assert!(
        cavity_density(&from_entries(100_001, []), Complex64::ONE, 0.1)
            .unwrap_err()
            .to_string()
            .contains("limit of 100000")
    );
}
