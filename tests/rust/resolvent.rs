use std::{f64::consts::PI, ops::Range};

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
    fn the_iteration_tends_to_the_closed_form_inside_and_outside(
        params in unequal_weights(),
        x in -1.6..1.6f64,
        y in -1.6..1.6f64,
    ) {
        prop_assume!((x.hypot(y) - 1.0).abs() > 0.05);
        let [closed, iterated] =
            [0.0, 1e-11].map(|eta| resolvent(&params, point(&params, x, y), eta).unwrap());
        prop_assert!(
            (closed.g11 - iterated.g11).norm() + (closed.g21 - iterated.g21).norm() < 1e-7
        );
    }

    #[test]
    fn the_density_is_the_derivative_of_the_closed_form(
        params in unequal_weights(),
        x in -0.65..0.65f64,
        y in -0.65..0.65f64,
    ) {
        let lambda = point(&params, x, y);
        assert_close(
            lattice_density(&params, lambda, 0.0),
            Law::new(&params).density(lambda),
            1e-5,
        );
    }

    #[test]
    fn on_a_sampled_lattice_the_cavity_density_is_the_lattices(
        params in any_params(4),
        x in -1.2..1.2f64,
        y in -1.2..1.2f64,
        eta in 0.01..0.5f64,
    ) {
        let lambda = point(&params, x, y);
        let found = cavity_density(&sample_lattice(&params, 40, 1).unwrap(), lambda, eta).unwrap();
        assert_close(found, lattice_density(&params, lambda, eta), 1e-4);
    }

    #[test]
    fn on_any_forest_the_cavity_density_is_that_of_dense_inverses(
        nodes in prop::collection::vec(
            (any::<prop::sample::Index>(), [-1.5..1.5f64, -1.5..1.5f64, -1.5..1.5f64], 0..5u8),
            1..14,
        ),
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
        let mut shifted =
            Mat::from_fn(n, n, |row, col| if row == col { -lambda } else { Complex64::ZERO });
        entries.iter().for_each(|&(row, col, value)| shifted[(row, col)] += value);
        let damped = |gram: Mat<Complex64>| {
            (gram
                + Mat::from_fn(n, n, |row, col| Complex64::from(f64::from(row == col) * eta * eta)))
            .partial_piv_lu()
            .inverse()
        };
        let product = damped(shifted.adjoint() * &shifted) * damped(&shifted * shifted.adjoint());
        let exact =
            eta * eta / (PI * n as f64) * (0..n).map(|node| product[(node, node)].re).sum::<f64>();
        assert_close(cavity_density(&from_entries(n, entries), lambda, eta).unwrap(), exact, 1e-4);
    }
}

/// Expected values: Newton's method on both full 2×2 messages in mpmath at 80 digits, continued from
/// a large η. Damped iteration needs millions of steps at these points.
#[test]
fn thin_ellipses_and_edges_meet_the_values_computed_at_80_digits() {
    let real = |k, p_plus, p_minus| Params::new(k, p_plus, p_minus).unwrap();
    let (thin, turned) = (real(3, 1.0, 0.999), real(5, 1.0, 0.999).with_phases(0.5, 1.5).unwrap());
    let disc = real(4, 0.0, 1.0).with_phases(0.4, 1.3).unwrap();
    // λ, η, Im G₁₁, G₂₁, and a tolerance that allows for what the last digit of λ does to G₁₁.
    #[rustfmt::skip]
    let cases = [
        // In a thin ellipse, beside it, and at its tip.
        (thin, (1.0, 1e-6), 1e-9, 0.2959135441149354, (-0.05720168497553605, 0.2284015619509659), 1e-13),
        (thin, (1.0, 2e-6), 1e-12, 1.0251437223414813e-6, (-0.05720169654532248, 0.37380758258835367), 1e-13),
        (thin, (4.4698993, 0.0), 1e-12, 9.344170418704716e-5, (-0.5592963839321086, 0.0), 1e-6),
        (turned, (1.080604, 1.682942), 1e-12, 0.2811595821277201, (0.029425661719652847, 0.11803015140255359), 1e-9),
        // At the limits on the weights and on k.
        (real(2, 1e-6, 1.001e-6), (-2e-6, 1e-12), 1e-20, 333055.2631004756, (166444.74040162604, 333222.4501724791), 1e-13),
        (real(1_000_000, 1e6, 999e3), (1e9, 600.0), 1e-6, 2.790620090580017e-10, (-2.5025000000008984e-10, 5.999995480001594e-10), 1e-13),
        // On the edge of an ellipse, of a disc and of a segment.
        (real(3, 1.0, 0.5), (3.1983124785742643, 0.0), 1e-10, 1.7668732992885924e-4, (-0.63833478637204, 0.0), 1e-7),
        (disc, (0.0, 2.0), 1e-11, 9.410360011032514e-5, (0.0, 0.49999998228902426), 1e-7),
        (real(3, 1.0, 1.0), (4.47213595499958, 0.0), 1e-13, 1.2525261222334418e-7, (-0.5590168688498411, 0.0), 2e-2),
    ];
    for (params, (re, im), eta, g11, g21, tolerance) in cases {
        let g = resolvent(&params, Complex64::new(re, im), eta).unwrap();
        assert_close(g.g11, Complex64::I * g11, tolerance);
        assert_close(g.g21, Complex64::new(g21.0, g21.1), tolerance.min(1e-8));
    }
}

/// Any k and scale, with one weight 0, or with weights that are unequal, nearly equal or equal.
fn extreme_params() -> impl Strategy<Value = Params> {
    let k = prop_oneof![2..5u32, powers_of_ten(0.5..6.0).prop_map(|k| k as u32)];
    let gap = prop_oneof![1 => Just(1.0), 1 => Just(0.0), 6 => powers_of_ten(-8.0..0.0)];
    let phases = prop_oneof![Just([0.0; 2]), [-4.0..4.0, -4.0..4.0]];
    (k, powers_of_ten(-6.0..6.0), gap, any::<bool>(), phases).prop_filter_map(
        "a weight below the limit",
        |(k, p, gap, swap, [theta_plus, theta_minus])| {
            let other = p * (1.0 - gap);
            let (p_plus, p_minus) = if swap { (other, p) } else { (p, other) };
            Params::new(k, p_plus, p_minus).ok()?.with_phases(theta_plus, theta_minus).ok()
        },
    )
}

fn powers_of_ten(exponents: Range<f64>) -> impl Strategy<Value = f64> {
    exponents.prop_map(|exponent| 10f64.powf(exponent))
}

/// Im G₁₁ and G₂₁ for equal weights of product `s`. The matrix is then normal, so both follow at any η
/// from the Stieltjes transform of the Kesten–McKay law.
fn segment_resolvent(k: f64, s: f64, angle: f64, lambda: Complex64, eta: f64) -> (f64, Complex64) {
    let (unturn, q) = (Complex64::cis(-angle), 2.0 * k - 1.0);
    let (z, end) = (lambda * unturn, 2.0 * (q * s).sqrt());
    let w = Complex64::new(z.re, z.im.hypot(eta));
    let stieltjes = -q / ((k - 1.0) * w + k * (w - end).sqrt() * (w + end).sqrt());
    let weight = stieltjes.im / w.im;
    (eta * weight, Complex64::new(stieltjes.re, z.im * weight) * unturn)
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn in_extreme_cases_it_joins_the_closed_form_to_that_of_a_segment(
        params in extreme_params(),
        radius in prop_oneof![
            0.0..3.0,
            Just(1.0),
            powers_of_ten(-15.0..0.0).prop_map(|gap| 1.0 - gap),
            powers_of_ten(-15.0..3.0).prop_map(|gap| 1.0 + gap),
        ],
        turn in prop_oneof![Just(0.0), -PI..PI],
        blur in powers_of_ten(-15.0..1.0),
    ) {
        let support = Law::new(&params).support();
        let (lambda, eta) =
            (point(&params, radius * turn.cos(), radius * turn.sin()), blur * support.semi_major);
        let g = resolvent(&params, lambda, eta).unwrap();
        let size = g.g11.im.hypot(g.g21.norm());
        let miss =
            |(g11, g21): (f64, Complex64)| (g.g11.im - g11).hypot((g.g21 - g21).norm()) / size;
        // The physical solution has Im(−G⁻¹) ≥ η.
        prop_assert!(g.g11.im >= eta * size * size * (1.0 - 1e-12) && size > 0.0);

        // Rounding λ, or the end of the segment, blurs as much as an η of this size does.
        let rounding = 4.0 * f64::EPSILON * support.semi_major.max(lambda.norm());
        if eta < support.semi_minor {
            // The limit is slowest on the edge, where G₁₁ falls as the cube root of η.
            let limit = resolvent(&params, lambda, 0.0).unwrap();
            prop_assert!(
                miss((limit.g11.im, limit.g21))
                    < 3.0 * ((eta + rounding) / support.semi_minor).cbrt()
            );
        } else {
            let segment = segment_resolvent(
                params.k().into(),
                params.p_plus() * params.p_minus(),
                support.angle,
                lambda,
                eta,
            );
            prop_assert!(miss(segment) < 3.0 * (support.semi_minor + rounding) / eta + 1e-14);
        }
    }
}

#[test]
fn no_size_of_lambda_or_eta_overflows() {
    let params = Params::new(3, 1.0, 0.999).unwrap();
    let g = |lambda: Complex64, eta| resolvent(&params, lambda, eta).unwrap();
    assert_close(g(Complex64::ONE, 5e-324).g11, g(Complex64::ONE, 0.0).g11, 1e-13);
    assert_close(g(Complex64::ONE, 1e300).g11, Complex64::I * 1e-300, 1e-14);
    assert_close(g(Complex64::new(f64::MAX, f64::MAX), 1e-300).g21.im * f64::MAX, 0.5, 1e-13);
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

/// For η → 0, the density of the chain 0 → 1 is η²/2π · tr[(M†M)⁻¹(MM†)⁻¹] = η²(|λ|² + 2)/(π|λ|⁶).
#[test]
fn the_cavity_density_keeps_its_digits_far_outside_and_overflows_at_no_eta() {
    let chain = from_entries(2, [(0, 1, Complex64::ONE)]);
    for eta in [1e-8, 1e-30, 1e-100] {
        let found = cavity_density(&chain, 2.0.into(), eta).unwrap();
        assert!((found / (eta * eta * 6.0 / (64.0 * PI)) - 1.0).abs() < 1e-8, "{found} at {eta}");
    }
    for (re, eta) in [(2.0, 1e-200), (2.0, 5e-324), (1e300, 1.0), (1e300, 1e-300)] {
        assert_eq!(cavity_density(&chain, re.into(), eta), Ok(0.0));
    }
    // Inside a spectrum, the limit is reached long before.
    let lattice = sample_lattice(&Params::new(2, 1.0, 0.0).unwrap(), 20, 1).unwrap();
    assert_close(
        cavity_density(&lattice, 0.5.into(), 5e-324).unwrap(),
        (2.0f64 / 3.75).powi(2) / PI,
        1e-7,
    );
}
