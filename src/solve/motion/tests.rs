//! Tests of the motion against closed forms and a plain dense exponential.

use std::f64::consts::TAU;

use faer::{Mat, Scale};

use super::*;
use crate::{Entry, eigenvalues, matrix::Random};

const PLAIN: Timing = Timing { damping: 0.0, longer: 1.0, held: None };

fn kicked(matrix: &Matrix, node: usize, timing: Timing) -> Motion {
    kick(matrix, &eigenvalues(matrix).unwrap(), node, timing, &|_| {}).unwrap()
}

fn curve_of<const N: usize>(rows: [[f64; N]; N]) -> Vec<(f64, f64)> {
    kicked(&Matrix::table(rows), 0, PLAIN).lengths.damped(0.0)
}

#[track_caller]
fn assert_follows(curve: &[(f64, f64)], exact: impl Fn(f64) -> f64, tolerance: f64) {
    for &(time, exponent) in curve {
        let error = (10f64.powf(exponent) / exact(time) - 1.0).abs();
        assert!(error < tolerance, "{error:e} at t = {time}");
    }
}

/// Returns exp((A − damping)·time), by squaring the second-order step of a dense matrix.
fn dense_exponential(matrix: &Matrix, damping: f64, time: f64) -> Mat<Complex64> {
    let (n, squarings) = (matrix.n(), 22);
    let small = Mat::from_fn(n, n, |row, col| {
        let shift = if row == col { damping } else { 0.0 };
        (matrix.get(row as u32, col as u32) - shift) * time / 2f64.powi(squarings)
    });
    let half = Scale(Complex64::from(0.5));
    let start = Mat::<Complex64>::identity(n, n) + &small + half * (&small * &small);
    (0..squarings).fold(start, |power, _| &power * &power)
}

fn random_matrix(seed: u32) -> (Matrix, f64) {
    let mut random = Random::new(seed, 0);
    let (n, scale) = (2 + seed % 9, 10f64.powf(8.0 * random.uniform() - 4.0));
    let mut entry = |place: u32| {
        let [re, im] = [0; 2].map(|_| scale * (2.0 * random.uniform() - 1.0));
        let value = Complex64::new(re, if seed.is_multiple_of(2) { im } else { 0.0 });
        Entry { row: place / n, col: place % n, value }
    };
    (Matrix::new(n as usize, (0..n * n).map(&mut entry).collect()).unwrap(), scale)
}

#[test]
fn every_method_moves_random_matrices_of_any_scale_as_a_dense_exponential_says() {
    for seed in 0..40 {
        let (matrix, scale) = random_matrix(seed);
        let rightmost = eigenvalues(&matrix).unwrap().iter().map(|v| v.re).fold(f64::MIN, f64::max);
        let steps = [2.5, 2.5, 5.0].map(|step| step / scale);
        let exact = dense_exponential(&matrix, 0.0, 10.0 / scale);
        let length = exact.col(1).norm_l2();
        for method in [Method::Series, Method::Squaring, Method::ShiftInvert] {
            let start = ScaledVector::unit_vector(matrix.n(), 1);
            let end = &integrate(&matrix, start, &steps, rightmost, method, &|_| {})[3];
            assert!((10f64.powf(end.exponent) / length - 1.0).abs() < 1e-6, "{seed}, {method:?}");
            for (row, part) in end.direction.iter().enumerate() {
                assert!((part - exact[(row, 1)] / length).norm() < 1e-6, "{seed}, {method:?}");
            }
        }
    }
}

#[test]
fn a_random_motion_ends_on_the_side_of_its_verdict() {
    for seed in 0..300 {
        let (matrix, scale) = random_matrix(seed);
        let rightmost = eigenvalues(&matrix).unwrap().iter().map(|v| v.re).fold(f64::MIN, f64::max);
        let damping =
            rightmost.max(0.0) + scale * [0.5, 1e-2, 1e-5, -1e-5, -1e-2][seed as usize % 5];
        let curve = kicked(&matrix, 1, Timing { damping, ..PLAIN }).lengths.damped(damping);
        assert_eq!(curve.last().unwrap().1 > 0.0, rightmost > damping, "seed {seed}");
    }
}

#[test]
fn a_damped_spring_swings_until_it_has_died_away() {
    let (curve, frequency) = (curve_of([[0.0, 1.0], [-100.0, -1.0]]), 99.75f64.sqrt());
    let exact = |time: f64| {
        let (sin, cos) = (frequency * time).sin_cos();
        (-time / 2.0).exp() * f64::hypot(cos + sin / (2.0 * frequency), 100.0 * sin / frequency)
    };
    assert_follows(&curve, exact, 1e-9);
    assert!(curve[450..].iter().all(|point| point.1 < -0.5));
}

#[test]
fn a_stable_chain_is_followed_past_its_peak_and_back_below_the_kick() {
    let curve = curve_of([[-1.0, 0.0], [100.0, -2.0]]);
    assert_follows(&curve, |time| (-time).exp() * f64::hypot(1.0, 100.0 * (-time).exp_m1()), 1e-9);
    let peak = curve.iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    assert!((peak.0 - 2f64.ln()).abs() < 0.02 && curve.last().unwrap().1 < -0.5);
}

#[test]
fn rates_that_are_far_apart_are_both_seen() {
    for fast in [1e3, 1e9, 1e30] {
        let motion = kicked(&Matrix::table([[-fast, 0.0], [1.0, 0.01]]), 0, PLAIN);
        let curve = motion.lengths.damped(0.0);
        let exact = |time: f64| {
            let (first, second) = ((-fast * time).exp(), (0.01 * time).exp());
            first.hypot((second - first) / (fast + 0.01))
        };
        assert_follows(&curve, exact, 1e-6);
        assert!(motion.lengths.is_logarithmic && curve[1].0 < 0.1 / fast);
        assert!(curve.last().unwrap().1 > 0.5);
    }
}

/// Each site of a ring has a slow node, and a fast one that follows it. Each wave round the ring
/// then has a 2 × 2 matrix of its own, and those are triangular.
#[test]
fn a_large_stiff_matrix_is_followed_to_the_end() {
    const SITES: u32 = 150;
    let (real, complex) = (Complex64::ONE, Complex64::new(0.6, 0.8));
    for (hop, fast, tolerance) in
        [(real, 1e7, 1e-5), (complex, 1e4, 1e-5), (complex, 1e7, 1e-4), (real, 1e11, 1e-2)]
    {
        let entries = (0..SITES).flat_map(|site| {
            let entry = |row, col, value| Entry { row, col, value };
            [
                entry(site, (site + 1) % SITES, hop),
                entry(site, site, (-1.05).into()),
                entry(SITES + site, site, fast.into()),
                entry(SITES + site, SITES + site, (-fast).into()),
            ]
        });
        let motion = kicked(&Matrix::new(2 * SITES as usize, entries.collect()).unwrap(), 0, PLAIN);
        let exact = |time: f64| {
            let power = |wave: u32| {
                let rate = hop * Complex64::cis(TAU * f64::from(wave) / f64::from(SITES)) - 1.05;
                let slow = (rate * time).exp();
                slow.norm_sqr() + (fast * (slow - (-fast * time).exp()) / (rate + fast)).norm_sqr()
            };
            ((0..SITES).map(power).sum::<f64>() / f64::from(SITES)).sqrt()
        };
        assert!(motion.early_end.is_none(), "{hop}, {fast:e}: {}", motion.lengths.duration);
        assert!(motion.lengths.damped(0.0).last().unwrap().1 < -1.0);
        assert_follows(&motion.lengths.damped(0.0), exact, tolerance);
    }
}

#[test]
fn a_slow_rate_beside_fast_ones_is_not_taken_for_zero() {
    // The rate is the root of its characteristic polynomial nearest to 0.
    let reaction = Matrix::table([[0.0, 1e-7, 0.0], [-3.02e9, -4.0, 3e9], [50.0, 0.0, -50.0]]);
    let rate = kicked(&reaction, 0, PLAIN).rate;
    assert!((rate + 0.2036).abs() < 1e-4, "{rate}");
    let tied = kicked(&Matrix::table([[-1e12, 1e3], [-1e2, 4e-7]]), 1, PLAIN);
    assert!((tied.rate / 3e-7 - 1.0).abs() < 1e-9);
    assert_follows(&tied.lengths.damped(0.0), |time| (3e-7 * time).exp(), 1e-6);
}

#[test]
fn a_kick_that_misses_the_rightmost_eigenvalue_names_a_node_that_does_not() {
    let apart = Matrix::table([[-1.0, 0.0], [0.0, 0.5]]);
    let motion = kicked(&apart, 0, PLAIN);
    assert_eq!(
        (motion.rate, motion.missed),
        (-1.0, Some(MissedMode { is_unreached: true, better_node: 1 }))
    );
    assert_eq!(kicked(&apart, 1, PLAIN).missed, None);
    // The outer nodes grow in opposite directions, and the middle one pushes both the same way.
    let seesaw = Matrix::table([[-1.0, 1.0, -2.0], [0.5, -1.0, 0.5], [-2.0, 1.0, -1.0]]);
    let missed = kicked(&seesaw, 1, PLAIN).missed.unwrap();
    assert!(!missed.is_unreached && missed.better_node != 1);
    // The first node drives the other two in opposite directions, and they grow only together.
    let driven = Matrix::table([[0.0, 0.0, 0.0], [1.0, 1.0, 2.0], [-1.0, 2.0, 1.0]]);
    let motion = kicked(&driven, 0, PLAIN);
    let exact = |time: f64| (1.0 + 2.0 * (-time).exp_m1().powi(2)).sqrt();
    assert_follows(&motion.lengths.damped(0.0), exact, 1e-9);
    assert!(motion.missed.is_some());
}

#[test]
fn a_defective_matrix_is_followed_only_as_long_as_rounding_allows() {
    // Its cube is 0, so x = e₁ + t·Ae₁ + t²·A²e₁/2.
    let nilpotent = Matrix::table([[2.0, 2.0, -2.0], [5.0, 1.0, -3.0], [1.0, 5.0, -3.0]]);
    for damping in [0.0, 1e-4, 1e-3, 0.1] {
        let motion = kicked(&nilpotent, 0, Timing { damping, longer: 100.0, held: None });
        let exact = |t: f64| {
            (1.0 + 2.0 * t + 6.0 * t * t).hypot(5.0 * t + 6.0 * t * t).hypot(t + 12.0 * t * t)
        };
        assert_follows(&motion.lengths.damped(0.0), exact, 1e-2);
    }
}

#[test]
fn the_reader_can_lengthen_the_motion_and_a_drag_can_hold_it() {
    let duration = |timing| kicked(&Matrix::table([[-1.0]]), 0, timing).lengths.duration;
    assert_eq!(duration(Timing { longer: 30.0, ..PLAIN }), 30.0 * duration(PLAIN));
    assert_eq!(duration(Timing { held: Some(7.0), ..PLAIN }), 7.0);
}

#[test]
fn the_largest_entries_move_as_small_ones_do_in_a_shorter_time() {
    let end = |size: f64| *curve_of([[size, size], [-size, 0.0]]).last().unwrap();
    let (small, huge) = (end(1.0), end(1e307));
    assert!((huge.0 * 1e307 / small.0 - 1.0).abs() < 1e-9 && (huge.1 - small.1).abs() < 1e-9);
}

#[test]
fn with_no_entries_only_the_damping_acts() {
    let timing = Timing { damping: 0.5, ..PLAIN };
    let curve = kicked(&Matrix::table([[0.0; 3]; 3]), 2, timing).lengths.damped(0.5);
    assert_follows(&curve, |time| (-0.5 * time).exp(), 1e-12);
    assert!(curve.last().unwrap().1 < -1.0);
}
