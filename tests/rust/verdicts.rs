use bethe_spectra::{Matrix, Verdict, stability};
use proptest::prelude::*;

use crate::{
    common::{assert_decided, from_real, seeded},
    disguise::{disguised, hard_modes, ordinary_modes},
};

fn table<const N: usize>(rows: [[f64; N]; N]) -> Matrix {
    from_real(N, (0..N * N).map(|place| (place / N, place % N, rows[place / N][place % N])))
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_hard_matrix_gets_the_truth_or_no_verdict(case in disguised(hard_modes(), 4)) {
        let (found, truth) = (stability(&case.matrix).unwrap(), case.rightmost());
        prop_assert!((found.rightmost.re - truth).abs() <= found.error, "{found:?} for {truth:e}");
        let is_true = match found.verdict {
            Verdict::Stable => truth < 0.0,
            Verdict::Unstable => truth > 0.0,
            Verdict::Marginal => truth == 0.0,
            Verdict::Unknown => true,
        };
        prop_assert!(is_true, "{found:?} for {truth:e}");
    }

    #[test]
    fn an_ordinary_matrix_always_gets_the_truth(case in disguised(ordinary_modes(), 2)) {
        assert_decided(&case.matrix, case.rightmost(), 1e-5 * case.rightmost().abs());
    }
}

#[test]
fn a_slow_mode_is_judged_by_its_own_error_even_when_tied_to_a_fast_one() {
    assert_decided(&table([[-1e-11, 0.0], [1e-11, -4e3]]), -1e-11, 0.0);
    // The fast node follows the slow one, which leaves the slow rate d − b·c/a.
    for slow in [-3e-7, 3e-7] {
        assert_decided(&table([[-1e12, 1e3], [-1e2, slow + 1e-7]]), slow, 1e-19);
    }
}

#[test]
fn what_is_conserved_or_undamped_is_on_the_edge() {
    let rates = table([[-0.3, 0.1, 0.2], [1e9, -1e9 - 0.7, 0.7], [0.0, 1e-3, -1e-3]]);
    // The second row sums to 0 only within the rounding of 10⁹.
    assert_decided(&rates, 0.0, 1e-5);
    let predator_and_prey = table([[0.0, -0.7], [0.3, 0.0]]);
    assert_decided(&predator_and_prey, 0.0, 0.0);
    // Two masses on three springs, as positions and velocities.
    let springs = |friction: f64| {
        table([
            [0.0, 0.0, 1.0, 0.0],
            [0.0, 0.0, 0.0, 1.0],
            [-2.0, 1.0, -friction, 0.0],
            [0.5, -1.5, 0.0, -friction],
        ])
    };
    assert_decided(&springs(0.0), 0.0, 1e-12);
    assert_decided(&springs(2e-12), -1e-12, 1e-13);
}

#[test]
fn one_leak_makes_a_conserving_network_stable_however_far_away_it_is() {
    let hops = (1..40)
        .flat_map(|i| [(i - 1, i, 1.0), (i - 1, i - 1, -1.0), (i, i - 1, 0.1), (i, i, -0.1)]);
    // The drift leads away from the leak, so the rate is about 10⁻³⁹.
    let found = stability(&from_real(40, hops.chain([(0, 0, -1.0)]))).unwrap();
    assert_eq!(found.verdict, Verdict::Stable);
    assert!(found.rightmost.re < 0.0 && found.rightmost.re + found.error <= 0.0);
}

#[test]
fn a_defective_eigenvalue_gets_a_verdict_only_away_from_the_axis() {
    // The companion matrix of (x − root)⁴.
    let companion = |root: f64| {
        let top = [4.0 * root, -6.0 * root.powi(2), 4.0 * root.powi(3), -root.powi(4)];
        table([top, [1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0]])
    };
    assert_decided(&companion(-1.0), -1.0, 0.01);
    let shifted = |by: f64| {
        let entries = companion(-1.0)
            .entries()
            .iter()
            .map(|e| (e.row as usize, e.col as usize, e.value.re))
            .collect::<Vec<_>>();
        from_real(4, entries.into_iter().chain((0..4).map(|i| (i, i, by))))
    };
    assert_eq!(stability(&shifted(1.0 - 2f64.powi(-20))).unwrap().verdict, Verdict::Unknown);
}

#[test]
fn a_matrix_with_no_rows_or_too_many_is_refused() {
    for n in [0, 100_001] {
        let refusal = stability(&from_real(n, [])).unwrap_err().to_string();
        assert!(refusal.starts_with("matrix.n") && refusal.contains("100000"), "{refusal}");
    }
    assert_decided(&from_real(100_000, []), 0.0, 0.0);
}

#[test]
fn a_rate_that_huge_entries_hide_is_unknown_and_not_marginal() {
    for (size, rate) in [(1e16, -2.0), (1e16, 2.0), (1e13, -0.002)] {
        let exchange = table([[rate - size, size], [size, rate - size]]);
        // A fast rotation in skewed coordinates, whose diagonal is ±size but for the rate.
        let rotation = table([[rate + size, -2.0 * size], [size, rate - size]]);
        for matrix in [exchange, rotation] {
            let found = stability(&matrix).unwrap();
            let truth = if rate > 0.0 { Verdict::Unstable } else { Verdict::Stable };
            assert!([truth, Verdict::Unknown].contains(&found.verdict), "{found:?}");
        }
    }
    // Sums that are exactly 0 are marginal at any size.
    assert_eq!(
        stability(&table([[-1e16, 1e16], [1e16, -1e16]])).unwrap().verdict,
        Verdict::Marginal
    );
}
