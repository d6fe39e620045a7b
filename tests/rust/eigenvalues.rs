use std::f64::consts::{PI, TAU};

use bethe_spectra::{Complex64, Law, Params, eigenvalues, sample_lattice};
use proptest::prelude::*;

use crate::common::*;

#[test]
fn matrices_that_hang_or_mislead_solvers_come_out_right() {
    for case in [reference("eigenvalues"), reference("non-normal")].concat() {
        let expected: Vec<_> = list(&case["eigenvalues"]).iter().map(complex).collect();
        let (real, name) = (matrix(&case["matrix"]), case["name"].as_str().unwrap());
        assert_same_spectrum(
            eigenvalues(&real).unwrap(),
            &expected,
            number(&case["tolerance"]),
            name,
        );

        // Times i, which is exact, the same cases try the complex solver.
        let turned = real
            .entries()
            .iter()
            .map(|entry| (entry.row as usize, entry.col as usize, entry.value * Complex64::I));
        let expected: Vec<_> = expected.iter().map(|value| value * Complex64::I).collect();
        assert_same_spectrum(
            eigenvalues(&from_entries(real.n(), turned)).unwrap(),
            &expected,
            number(&case["tolerance"]),
            name,
        );
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_circulant_has_the_fourier_transform_of_its_row_as_spectrum(
        n in 2..260usize,
        row in prop::collection::vec((0..260usize, -2..=2i32, -2..=2i32), 1..5),
        real: bool,
    ) {
        let row: Vec<_> = row
            .iter()
            .map(|&(shift, re, im)| {
                (shift, Complex64::new(re.into(), if real { 0.0 } else { im.into() }))
            })
            .collect();
        let matrix = from_entries(
            n,
            (0..n).flat_map(|i| row.iter().map(move |&(shift, value)| (i, (i + shift) % n, value))),
        );
        let mode = |m: usize| {
            row.iter()
                .map(|&(shift, value)| {
                    value * Complex64::cis(TAU * (m * shift % n) as f64 / n as f64)
                })
                .sum()
        };
        assert_same_spectrum(
            eigenvalues(&matrix).unwrap(),
            &(0..n).map(mode).collect::<Vec<_>>(),
            1e-11,
            "circulant",
        );
    }

    #[test]
    fn a_hermitian_chain_has_cosines_as_spectrum_exactly_on_the_axis(
        n in 2..150usize,
        phase in prop_oneof![Just(0.0), 0.0..TAU],
    ) {
        let hop = Complex64::cis(phase);
        let found = eigenvalues(&from_entries(
            n,
            (1..n).flat_map(|i| [(i - 1, i, hop), (i, i - 1, hop.conj())]),
        ))
        .unwrap();
        prop_assert!(found.iter().all(|value| value.im == 0.0));
        let expected: Vec<Complex64> =
            (1..=n).map(|m| (2.0 * (PI * m as f64 / (n + 1) as f64).cos()).into()).collect();
        assert_same_spectrum(found, &expected, 1e-12, "chain");
    }

    #[test]
    fn a_sample_has_the_outlier_and_the_exact_traces(
        params in any_params(6),
        n in 13..220usize,
        seed: u32,
    ) {
        let values = eigenvalues(&sample_lattice(&params, n, seed).unwrap()).unwrap();
        let outlier = Law::new(&params).outlier();
        prop_assert!(values.iter().any(|value| (value - outlier).norm() < 1e-9));
        prop_assert!(values.iter().sum::<Complex64>().norm() < 1e-9);
        let squares: Complex64 = values.iter().map(|value| value * value).sum();
        assert_close(
            squares,
            2.0 * f64::from(params.k()) * n as f64 * weight_product(&params),
            1e-9,
        );
    }

    #[test]
    fn dense_matrices_have_the_eigenvalues_that_faer_finds(
        n in 1..140usize,
        real: bool,
        noise in prop::collection::vec(-1.0..1.0f64, 2 * 140 * 140),
    ) {
        let entry = |row: usize, col: usize| {
            Complex64::new(
                noise[2 * (row * n + col)],
                if real { 0.0 } else { noise[2 * (row * n + col) + 1] },
            )
        };
        let ours = eigenvalues(&from_entries(
            n,
            (0..n * n).map(|place| (place / n, place % n, entry(place / n, place % n))),
        ))
        .unwrap();
        assert_same_spectrum(
            ours,
            &faer::Mat::from_fn(n, n, entry).eigenvalues().unwrap(),
            1e-10,
            "dense",
        );
    }

    #[test]
    fn scaling_rows_and_columns_wildly_moves_no_eigenvalue(
        exponents in prop::collection::vec(-40..40i32, 30),
        seed: u32,
    ) {
        let plain = sample_lattice(&Params::new(3, 1.0, 0.4).unwrap(), 30, seed).unwrap();
        let scaled = plain.entries().iter().map(|entry| {
            let (row, col) = (entry.row as usize, entry.col as usize);
            (row, col, entry.value * 10f64.powi(exponents[row] - exponents[col]))
        });
        assert_same_spectrum(
            eigenvalues(&from_entries(30, scaled)).unwrap(),
            &eigenvalues(&plain).unwrap(),
            1e-8,
            "scaled",
        );
    }
}

#[test]
fn entries_at_the_ends_of_the_floating_point_range_work_or_are_refused() {
    let pair = |a: f64, b: f64| eigenvalues(&from_entries(2, [(0, 1, a.into()), (1, 0, b.into())]));
    assert_same_spectrum(
        pair(1e308, 1e-308).unwrap(),
        &[1.0.into(), (-1.0).into()],
        1e-12,
        "lopsided",
    );
    assert_same_spectrum(
        pair(5e-324, 5e-324).unwrap(),
        &[5e-324.into(), (-5e-324).into()],
        0.0,
        "subnormal",
    );
    let overflowing = from_entries(2, (0..4).map(|place| (place / 2, place % 2, 1.7e308.into())));
    assert!(eigenvalues(&overflowing).unwrap_err().to_string().contains("scale the matrix down"));
}

#[test]
fn an_empty_matrix_has_no_eigenvalues_and_an_oversized_one_is_refused() {
    assert_eq!(eigenvalues(&from_entries(0, [])), Ok(vec![]));
    assert!(eigenvalues(&from_entries(4001, [])).unwrap_err().to_string().contains("at most 4000"));
}

proptest! {
    #![proptest_config(seeded(20_000))]

    /// Small whole numbers give the repeated eigenvalues, Jordan blocks and symmetries that stall
    /// shifts. The eigenvalues may be ill-conditioned, but the traces of powers are not.
    #[test]
    fn degenerate_matrices_converge_and_keep_the_traces_of_their_powers(
        n in prop_oneof![20 => 2..9usize, 1 => 60..90usize],
        entries in prop::collection::vec((0..90usize, 0..90usize, 0..4i32), 0..24),
        real: bool,
    ) {
        let unit = |turns: i32| {
            if real { Complex64::from(-1.0).powi(turns) } else { Complex64::I.powi(turns) }
        };
        let ring = (0..n).map(|node| (node, (node + 1) % n, Complex64::ONE));
        let matrix = from_entries(
            n,
            ring.chain(entries.iter().map(|&(row, col, turns)| (row % n, col % n, unit(turns)))),
        );
        let values = eigenvalues(&matrix).unwrap();
        let entries = matrix.entries();
        let from = |node: u32| entries.iter().filter(move |entry| entry.row == node);
        let triangles = entries.iter().flat_map(|a| {
            from(a.col).flat_map(move |b| {
                from(b.col)
                    .filter(move |c| c.col == a.row)
                    .map(move |c| a.value * b.value * c.value)
            })
        });
        prop_assert!(
            (values.iter().map(|value| value.powi(3)).sum::<Complex64>()
                - triangles.sum::<Complex64>())
            .norm()
                < 1e-8
        );
    }
}
