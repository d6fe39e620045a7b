//! How far a change of the matrix moves each eigenvalue.
//!
//! The overlaps are those of Chalker and Mehlig, Phys. Rev. Lett. 81, 3367 (1998).

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use super::{
    balance,
    inverse_iteration::inner,
    mode::unscaled,
    noise::ROUNDING,
    vectors::{Eigenvectors, check_size, eigenvectors},
};
use crate::{
    error::Error,
    matrix::Matrix,
    packed::Packed,
    solve::{krylov::vectors::complex_length, repulsion::neighbours::nearest_distances},
};

#[derive(Serialize, Tsify)]
pub(crate) struct Overlaps {
    pub(crate) values: Packed<Complex64>,
    /// The overlap ‖left‖²‖right‖²/|left·right|² of each value, which is its condition number
    /// squared. It is NaN for a repeated eigenvalue, unless the matrix is Hermitian.
    pub(crate) overlaps: Packed<f64>,
    /// How many overlaps are NaN.
    unknown: usize,
    /// The median and the greatest of the known condition numbers.
    conditions: Option<[f64; 2]>,
}

impl Overlaps {
    fn new(values: Vec<Complex64>, overlaps: Vec<f64>) -> Self {
        let mut known: Vec<_> = overlaps.iter().filter(|overlap| !overlap.is_nan()).collect();
        known.sort_by(|a, b| a.total_cmp(b));
        Self {
            unknown: overlaps.len() - known.len(),
            conditions: known
                .last()
                .map(|greatest| [known[known.len() / 2].sqrt(), greatest.sqrt()]),
            values: Packed(values),
            overlaps: Packed(overlaps),
        }
    }
}

pub(crate) fn overlaps(matrix: &Matrix) -> Result<Overlaps, Error> {
    check_size(matrix)?;
    // A Hermitian matrix has orthogonal eigenvectors, so every overlap is 1.
    if matrix.is_hermitian() {
        return Ok(Overlaps::new(super::eigenvalues(matrix)?, vec![1.0; matrix.n()]));
    }
    let exponents = balance::across_components(matrix)?;
    let balanced = balance::scaled(matrix, &exponents)?;
    let Eigenvectors { values, left, right } = eigenvectors(&balanced.matrix)?;
    let overlap = |(index, gap): (usize, f64)| {
        let (left, right) = (left.col_as_slice(index), right.col_as_slice(index));
        let (_, right_bits) = unscaled(right, exponents.iter().copied());
        let (_, left_bits) = unscaled(left, exponents.iter().map(|exponent| -exponent));
        let product = inner(left, right).norm();
        let error = ROUNDING * complex_length(left) * complex_length(right) / product;
        if error < gap {
            (2.0 * (left_bits + right_bits - product.log2())).exp2()
        } else {
            f64::NAN
        }
    };
    let overlaps = nearest_distances(&values).into_iter().enumerate().map(overlap).collect();
    Ok(Overlaps::new(values.iter().map(|value| value * balanced.unit).collect(), overlaps))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Law, Params, sample_lattice, solve::eigen::mode::mode};

    fn complex_weights() -> Params {
        Params::new(3, 1.0, 0.3).unwrap().with_phases(0.0, 1.0).unwrap()
    }

    #[test]
    fn overlaps_are_the_squared_condition_numbers_of_inverse_iteration() {
        let matrix = sample_lattice(&complex_weights(), 30, 1).unwrap();
        let found = overlaps(&matrix).unwrap();
        for (&value, overlap) in found.values.iter().zip(found.overlaps.iter()) {
            assert!(
                (mode(&matrix, value).unwrap().log_condition - overlap.log10() / 2.0).abs() < 2e-8
            );
        }
    }

    #[test]
    fn a_triangular_matrix_has_the_textbook_overlaps_unless_its_eigenvalue_is_repeated() {
        let found = overlaps(&Matrix::table([[1.0, 30.0], [0.0, 3.0]])).unwrap();
        assert!(found.overlaps.iter().all(|overlap| (overlap - 226.0).abs() < 1e-9));
        assert_eq!(overlaps(&Matrix::table([[1.0, 30.0], [0.0, 1.0]])).unwrap().unknown, 2);
    }

    #[test]
    fn with_equal_weights_or_none_every_overlap_is_one() {
        for weight in [0.0, 1.0] {
            let matrix = sample_lattice(&Params::new(3, weight, weight).unwrap(), 7, 1).unwrap();
            assert_eq!(*overlaps(&matrix).unwrap().overlaps, [1.0; 7]);
        }
    }

    /// In the Ginibre ensemble mean/overlap has a gamma distribution of shape 2, so the mean of that
    /// ratio is 2. Unlike the overlap's own mean, it has no heavy tail.
    #[test]
    fn sampled_overlaps_have_the_predicted_size() {
        let law = Law::new(&complex_weights());
        let (support, predicted) = (law.support(), law.overlap_per_node());
        let mut ratios = Vec::new();
        for seed in 0..8 {
            let found = overlaps(&sample_lattice(&complex_weights(), 200, seed).unwrap()).unwrap();
            for (&value, overlap) in found.values.iter().zip(found.overlaps.iter()) {
                let z = support.along_axes(value);
                let (x2, y2) =
                    ((z.re / support.semi_major).powi(2), (z.im / support.semi_minor).powi(2));
                ratios.extend((x2 + y2 < 0.5).then(|| 200.0 * predicted(x2, y2) / overlap));
            }
        }
        let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
        assert!((1.6..2.4).contains(&mean), "{mean}");
    }
}
