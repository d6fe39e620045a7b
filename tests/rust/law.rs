use std::f64::consts::{PI, TAU};

use bethe_spectra::{Complex64, Law, Params};
use proptest::prelude::*;

use crate::common::*;

fn law(k: u32, p_plus: f64, p_minus: f64) -> Law {
    Law::new(&Params::new(k, p_plus, p_minus).unwrap())
}

#[test]
fn the_law_meets_the_values_computed_at_80_digits() {
    for case in reference("law") {
        let law = Law::new(&params(&case["params"]));
        let support = law.support();
        assert_close(support.semi_major, number(&case["support"]["semiMajor"]), 1e-9);
        assert_close(support.semi_minor, number(&case["support"]["semiMinor"]), 1e-9);
        assert_close(support.angle, number(&case["support"]["angle"]), 1e-9);
        assert_close(law.outlier(), complex(&case["outlier"]), 1e-9);
        for point in list(&case["density"]) {
            assert_close(law.density(complex(point)), number(&point["value"]), 1e-9);
        }
        for point in list(&case["marginal"]) {
            assert_close(law.marginal_density(number(&point["x"])), number(&point["value"]), 1e-7);
        }
        match case["spectralGap"].as_f64() {
            Some(gap) => assert_close(law.spectral_gap().unwrap(), gap, 1e-9),
            None => assert!(law.spectral_gap().is_err()),
        }
    }
}

/// ∫λⁿρ, by two-point Gauss rules along the radius and equal steps around the ellipse.
fn moment(law: &Law, power: i32) -> Complex64 {
    let (support, rings, spokes) = (law.support(), 120, 64);
    let mut sum = Complex64::ZERO;
    for node in 0..2 * rings {
        let radius = (f64::from(node / 2) + 0.5 + (f64::from(node % 2) - 0.5) / 3f64.sqrt())
            / f64::from(rings);
        for spoke in 0..spokes {
            let (sin, cos) = (TAU * f64::from(spoke) / f64::from(spokes)).sin_cos();
            let lambda = Complex64::new(support.semi_major * cos, support.semi_minor * sin)
                * radius
                * Complex64::cis(support.angle);
            sum += lambda.powi(power) * law.density(lambda) * radius;
        }
    }
    sum * support.semi_major * support.semi_minor * TAU / f64::from(2 * rings * spokes)
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn mass_and_moments_count_the_closed_walks_on_the_tree(params in any_params(40)) {
        let (law, k, product) = (Law::new(&params), f64::from(params.k()), weight_product(&params));
        assert_close(moment(&law, 0), 1.0, 1e-7);
        assert_close(moment(&law, 2), 2.0 * k * product, 1e-6);
        assert_close(moment(&law, 4), 2.0 * k * (4.0 * k - 1.0) * product * product, 1e-6);
    }

    #[test]
    fn the_marginal_is_the_density_summed_across(
        params in any_params(40),
        share in -0.99..0.99f64,
    ) {
        let law = Law::new(&params);
        let support = law.support();
        let (x, edge) =
            (share * support.semi_major, support.semi_minor * (1.0 - share * share).sqrt());
        let across =
            (0..4000).map(|step| Complex64::new(x, edge * (f64::from(step) + 0.5) / 4000.0));
        let sum: f64 = across.map(|z| law.density(z * Complex64::cis(support.angle))).sum();
        assert_close(law.marginal_density(x), sum * 2.0 * edge / 4000.0, 1e-6);
    }

    #[test]
    fn one_zero_weight_gives_the_oriented_law(
        k in 2..1000u32,
        p in 0.01..50.0f64,
        share in 0.0..0.999f64,
        angle in 0.0..TAU,
    ) {
        let degree = f64::from(k);
        let radius = share * p * degree.sqrt();
        let expected =
            (degree - 1.0) / PI * (degree * p / ((degree * p).powi(2) - radius * radius)).powi(2);
        for law in [law(k, p, 0.0), law(k, 0.0, p)] {
            assert_close(law.support().semi_minor, p * degree.sqrt(), 1e-12);
            assert_close(law.density(Complex64::from_polar(radius, angle)), expected, 1e-11);
        }
    }

    #[test]
    fn equal_weights_give_kesten_mckay_and_nearly_equal_ones_nearly(
        k in 2..1000u32,
        p in 0.01..50.0f64,
        share in -0.99..0.99f64,
    ) {
        let degree = f64::from(k);
        let edge = 2.0 * p * (2.0 * degree - 1.0).sqrt();
        let x = share * edge;
        let expected =
            degree / PI * (edge * edge - x * x).sqrt() / ((2.0 * degree * p).powi(2) - x * x);
        assert_close(law(k, p, p).marginal_density(x), expected, 1e-11);
        assert_close(law(k, p, p * (1.0 - 1e-9)).marginal_density(x), expected, 1e-6);
    }

    #[test]
    fn a_large_degree_gives_girkos_uniform_ellipse(
        p_plus in 1.0..2.0f64,
        p_minus in 0.01..0.8f64,
        x in -0.7..0.7f64,
        y in -0.7..0.7f64,
    ) {
        let law = law(1_000_000, p_plus / 1000.0, p_minus / 1000.0);
        let squares = p_plus * p_plus + p_minus * p_minus;
        let (a, b) = (
            (p_plus + p_minus).powi(2) / squares.sqrt(),
            (p_plus - p_minus).powi(2) / squares.sqrt(),
        );
        assert_close(law.support().semi_major, a, 1e-4);
        assert_close(law.support().semi_minor, b, 1e-4);
        assert_close(law.density(Complex64::new(x * a, y * b)), 1.0 / (PI * a * b), 1e-4);
    }
}

#[test]
fn a_segment_or_point_has_infinite_density_on_it_and_none_off_it() {
    let turned = Law::new(&Params::new(3, 1.0, 1.0).unwrap().with_phases(1.0, 2.0).unwrap());
    assert_eq!(turned.density(Complex64::from_polar(2.0, 1.5)), f64::INFINITY);
    assert_eq!(turned.density(Complex64::from_polar(2.0, 1.5 + 1e-9)), 0.0);
    assert_eq!(turned.density(Complex64::from_polar(5.0, 1.5)), 0.0);
    let point = law(3, 0.0, 0.0);
    assert_eq!(
        (point.density(Complex64::ZERO), point.marginal_density(0.0)),
        (f64::INFINITY, f64::INFINITY)
    );
    assert_eq!((point.density(1e-300.into()), point.marginal_density(1e-300)), (0.0, 0.0));
    assert_eq!(point.spectral_gap(), Ok(0.0));
}

#[test]
fn only_at_degree_two_does_the_gap_dip() {
    let gap = |k, alpha| law(k, 1.0, alpha).spectral_gap().unwrap();
    for (alpha, expected) in [(0.0, 0.585786), (0.7044, 0.496919), (1.0, 0.535898)] {
        assert_close(gap(2, alpha), expected, 2e-6);
    }
    for (k, step) in (3..=5).flat_map(|k| (1..20).map(move |step| (k, f64::from(step) / 20.0))) {
        assert!(gap(k, 0.0) < gap(k, step) && gap(k, step) < gap(k, 1.0));
    }
}

#[test]
fn a_refusal_names_the_argument_its_value_and_the_limit() {
    let message = |result: Result<Params, bethe_spectra::Error>| result.unwrap_err().to_string();
    assert_eq!(
        message(Params::new(1, 1.0, 0.0)),
        "k is 1, but must be a whole number from 2 to 1000000"
    );
    assert_eq!(
        message(Params::new(2, 1.0, 1e-7)),
        "pMinus is 1e-7, but must be 0, or from 1e-6 to 1e6"
    );
    assert_eq!(
        message(Params::new(2, f64::NAN, 0.0)),
        "pPlus is NaN, but must be 0, or from 1e-6 to 1e6"
    );
}
