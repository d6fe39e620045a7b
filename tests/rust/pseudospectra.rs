use bethe_spectra::{Complex64, Matrix, sample_lattice, smallest_singular_values};
use proptest::prelude::*;

use crate::common::*;

#[track_caller]
fn assert_like_a_full_svd(matrix: &Matrix, points: &[Complex64]) {
    for (found, point) in smallest_singular_values(matrix, points).unwrap().into_iter().zip(points)
    {
        let mut shifted = faer::Mat::<Complex64>::zeros(matrix.n(), matrix.n());
        for entry in matrix.entries() {
            shifted[(entry.row as usize, entry.col as usize)] = entry.value;
        }
        (0..matrix.n()).for_each(|node| shifted[(node, node)] -= point);
        let all = shifted.singular_values().unwrap();
        let (largest, smallest) = (all[0], all[matrix.n() - 1]);
        assert!(
            (found - smallest).abs() <= 0.01 * smallest + 1e-14 * largest,
            "{found} for {smallest} at {point}"
        );
    }
}

fn any_points(reach: f64) -> impl Strategy<Value = Vec<Complex64>> {
    let point = (-reach..reach, -reach..reach).prop_map(|(re, im)| Complex64::new(re, im));
    prop::collection::vec(point, 25)
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_lattice_has_the_smallest_singular_values_of_a_full_svd(
        params in any_params(4),
        n in 9..90usize,
        seed: u32,
        points in any_points(6.0),
    ) {
        assert_like_a_full_svd(&sample_lattice(&params, n, seed).unwrap(), &points);
    }

    #[test]
    fn so_has_a_banded_matrix_far_from_normal(
        n in 1..90usize,
        bands in prop::collection::vec(-1.0..1.0f64, 5),
        points in any_points(2.0),
    ) {
        let places = (0..n).flat_map(|row| (0..5).map(move |band| (row, band)));
        let entries = places.filter_map(|(row, band)| {
            let col = (row + band).checked_sub(1).filter(|&col| col < n)?;
            Some((row, col, bands[band].into()))
        });
        assert_like_a_full_svd(&from_entries(n, entries), &points);
    }
}

#[test]
fn eigenvalues_jordan_blocks_and_extreme_sizes_give_numbers() {
    let at =
        |matrix: &Matrix, point: f64| smallest_singular_values(matrix, &[point.into()]).unwrap()[0];
    let jordan = from_entries(600, (1..600).map(|node| (node - 1, node, Complex64::ONE)));
    assert!(at(&jordan, 0.0) == 0.0 && at(&jordan, 0.1) < 1e-15);
    assert_eq!(at(&from_entries(3, []), 0.0), 0.0);
    for size in [1e-300, 1.0, 1e300] {
        let diagonal = from_entries(2, [(0, 0, size.into()), (1, 1, (3.0 * size).into())]);
        assert_eq!(at(&diagonal, size), 0.0);
        assert_close(at(&diagonal, 1.5 * size), 0.5 * size, 1e-9);
        assert_close(at(&diagonal, -1e308), 1e308, 1e-6);
        assert_close(at(&from_entries(3, []), size), size, 1e-9);
    }
}

#[test]
fn a_point_that_is_no_number_is_refused_by_its_place() {
    let points = [Complex64::ONE, Complex64::new(0.0, f64::NAN)];
    let error = smallest_singular_values(&from_entries(2, []), &points).unwrap_err();
    assert!(error.to_string().starts_with("points.im[1] is NaN"));
}
