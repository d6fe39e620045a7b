use bethe_spectra::{
    Complex64, Estimate, Matrix, Params, eigenvalues, eigenvalues_with_errors, sample_lattice,
};
use proptest::prelude::*;

use crate::{
    common::{from_real, seeded},
    disguise::{disguised, hard_modes, ordinary_modes},
};

/// Each disc holds a true eigenvalue, and each true eigenvalue is in a disc.
fn covers(found: &[Estimate], exact: &[Complex64]) -> bool {
    let holds = |one: &Estimate, value: &Complex64| (one.value - value).norm() <= one.error;
    found.iter().all(|one| exact.iter().any(|value| holds(one, value)))
        && exact.iter().all(|value| found.iter().any(|one| holds(one, value)))
}

fn worst_error(matrix: &Matrix) -> f64 {
    eigenvalues_with_errors(matrix).unwrap().iter().map(|one| one.error).fold(0.0, f64::max)
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn the_discs_hold_the_true_eigenvalues(
        case in prop_oneof![disguised(ordinary_modes(), 6), disguised(hard_modes(), 4)],
    ) {
        let found = eigenvalues_with_errors(&case.matrix).unwrap();
        prop_assert!(covers(&found, &case.values), "{found:?}");
    }
}

/// Its bands are those of (1 + z)³, so it is totally nonnegative and has only real eigenvalues. Each
/// needs a scaling of its own, and no one scaling suits them all.
#[test]
fn a_long_chain_with_second_neighbours_is_far_off_and_says_so() {
    let bands =
        |row: usize| (0..4).zip([1.0, 3.0, 3.0, 1.0]).map(move |(band, x)| (row, row + band, x));
    let hops = (0..300).flat_map(bands).filter(|(_, col, _)| (1..=300).contains(col));
    let chain = from_real(300, hops.map(|(row, col, value)| (row, col - 1, value)));
    let found = eigenvalues_with_errors(&chain).unwrap();
    assert!(found.iter().all(|one| one.value.im.abs() <= one.error));
    assert!(found.iter().any(|one| one.value.im.abs() > 0.01));
}

#[test]
fn a_manyfold_root_has_a_wide_bar_and_a_lattice_or_a_chain_with_drift_narrow_ones() {
    // The companion matrix of (x − 1)⁸.
    let top = [8.0, -28.0, 56.0, -70.0, 56.0, -28.0, 8.0, -1.0].into_iter().enumerate();
    let companion = from_real(
        8,
        top.map(|(col, value)| (0, col, value)).chain((1..8).map(|i| (i, i - 1, 1.0))),
    );
    assert!((0.01..0.3).contains(&worst_error(&companion)));
    let chain = from_real(150, (1..150).flat_map(|i| [(i - 1, i, 1.0), (i, i - 1, 0.3)]));
    assert!(worst_error(&chain) < 1e-10);
    let lattice = sample_lattice(&Params::new(3, 1.0, 0.3).unwrap(), 250, 1).unwrap();
    assert!(worst_error(&lattice) < 1e-7);
    let values: Vec<_> =
        eigenvalues_with_errors(&lattice).unwrap().iter().map(|one| one.value).collect();
    assert_eq!(values, eigenvalues(&lattice).unwrap());
}

#[test]
fn each_component_has_its_own_error_and_a_single_node_none() {
    let matrix = from_real(3, [(0, 0, -1e12), (1, 0, 1.0), (1, 2, 1e-6), (2, 1, 4e-6)]);
    for Estimate { value, error } in eigenvalues_with_errors(&matrix).unwrap() {
        assert!(if value.re == -1e12 { error == 0.0 } else { error < 1e-18 }, "{value} ± {error}");
    }
}
