use std::f64::consts::PI;

use bethe_spectra::{
    Complex64, Law, Params, eigenvalues, lattice_eigenvalues, sample_gap, sample_lattice,
};
use proptest::prelude::*;

use crate::common::*;

/// The largest distance when each of `exact` takes the nearest of `found` that is still free.
/// Defective eigenvalues, which rounding splits into a cluster, are left out.
fn worst_error(
    mut found: Vec<Complex64>,
    exact: &[Complex64],
    is_defective: impl Fn(Complex64) -> bool,
) -> f64 {
    assert_eq!(found.len(), exact.len());
    let error = |&value: &Complex64| {
        let distance = |index: &usize| (found[*index] - value).norm();
        let nearest = (0..found.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap();
        (found.swap_remove(nearest) - value).norm()
    };
    exact.iter().filter(|&&value| !is_defective(value)).map(error).fold(0.0, f64::max)
}

fn ratios() -> impl Strategy<Value = f64> {
    prop_oneof![
        Just(0.0),
        Just(1.0),
        0.01..1.0,
        (-8.0..-1.0).prop_map(|power| 1.0 - 10f64.powf(power))
    ]
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn the_fast_route_finds_the_eigenvalues_of_the_dense_one(
        k in 2..7u32,
        spare in prop_oneof![0..12usize, 20..110usize],
        ratio in ratios(),
        (exponent, swapped) in (-3..4, any::<bool>()),
        phase in prop_oneof![Just(0.0), Just(PI), -PI..PI],
        seed in any::<u32>(),
    ) {
        let (n, unit) = (2 * k as usize + 1 + spare, 10f64.powi(exponent));
        let [p_plus, p_minus] = if swapped { [ratio * unit, unit] } else { [unit, ratio * unit] };
        let params = Params::new(k, p_plus, p_minus).unwrap().with_phases(0.0, phase).unwrap();
        let size = Law::new(&params).support().semi_major;
        let exact = eigenvalues(&sample_lattice(&params, n, seed).unwrap()).unwrap();
        let found = lattice_eigenvalues(&params, n, seed).unwrap();
        if phase == 0.0 {
            prop_assert!(found.iter().all(|value| found.contains(&value.conj())));
        }
        // Only one-way graphs have defective eigenvalues.
        let is_defective = |value: Complex64| {
            ratio == 0.0
                && exact.iter().filter(|other| (*other - value).norm() < 0.03 * size).count() > 1
        };
        let error = worst_error(found, &exact, is_defective) / size;
        prop_assert!(error < 1e-6, "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_gap_is_that_of_all_the_eigenvalues(
        k in prop_oneof![Just(2u32), 2..8u32, Just(70u32)],
        n in 145..260usize,
        ratio in ratios(),
        seed in any::<u32>(),
    ) {
        let params = Params::new(k, 2.0, 2.0 * ratio).unwrap();
        let mut real_parts: Vec<_> = eigenvalues(&sample_lattice(&params, n, seed).unwrap())
            .unwrap()
            .iter()
            .map(|value| value.re)
            .collect();
        real_parts.sort_by(|a, b| b.total_cmp(a));
        assert_close(sample_gap(&params, n, seed).unwrap(), real_parts[0] - real_parts[1], 1e-6);
    }
}

/// Near k = N/2 the graph is almost a tournament, and the spectrum a tall, thin ellipse.
#[test]
fn the_gap_is_right_from_the_sparsest_graph_to_the_fullest() {
    let small =
        (2..150).step_by(16).chain([7, 8, 140, 149]).flat_map(|k| [(300, k, 0.0), (300, k, 0.6)]);
    for (n, k, p_minus) in small.chain([(640, 16, 0.0), (640, 17, 0.3), (640, 280, 0.0)]) {
        let params = Params::new(k, 1.0, p_minus).unwrap();
        let values = eigenvalues(&sample_lattice(&params, n, 1).unwrap()).unwrap();
        let mut real_parts: Vec<_> = values.iter().map(|value| value.re).collect();
        real_parts.sort_by(|a, b| b.total_cmp(a));
        let miss = sample_gap(&params, n, 1).unwrap() - (real_parts[0] - real_parts[1]);
        assert!(miss.abs() < 1e-6, "N = {n}, k = {k}, p₋ = {p_minus}: off by {miss}");
    }
}

#[test]
fn what_has_no_gap_or_is_too_large_is_refused() {
    let params = Params::new(2, 1.0, 0.5).unwrap();
    let refusal = |params: Params, n| sample_gap(&params, n, 1).unwrap_err().to_string();
    assert!(refusal(params.with_phases(0.0, 0.1).unwrap(), 200).starts_with("thetaMinus"));
    assert!(refusal(params, 100_001).contains("100000"));
    assert!(refusal(params, 4).contains("2k+1"));
    assert!(lattice_eigenvalues(&params, 4001, 1).unwrap_err().to_string().contains("4000"));
    assert_eq!(sample_gap(&Params::new(2, 0.0, 0.0).unwrap(), 5000, 1), Ok(0.0));
}
