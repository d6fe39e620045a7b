//! How far a change of the matrix moves each eigenvalue.
//!
//! The overlaps are those of Chalker and Mehlig, Phys. Rev. Lett. 81, 3367 (1998).

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{
    balance,
    inverse_iteration::inner,
    mode::unscaled,
    vectors::{Eigenvectors, check_size, eigenvectors},
};
use crate::{error::Error, matrix::Matrix, packed::Packed};

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Overlaps {
    pub(crate) values: Packed<Complex64>,
    /// ‖left‖²‖right‖²/|left·right|² of each.
    pub(crate) overlaps: Packed<f64>,
}

pub(crate) fn overlaps(matrix: &Matrix) -> Result<Overlaps, Error> {
    check_size(matrix)?;
    // Its eigenvectors are orthogonal, and so need not be found.
    if matrix.is_hermitian() {
        let values = Packed(super::eigenvalues(matrix)?);
        return Ok(Overlaps { values, overlaps: Packed(vec![1.0; matrix.n()]) });
    }
    let exponents = balance::of_whole(matrix)?;
    let balanced = balance::scaled(matrix, &exponents)?;
    let Eigenvectors { values, left, right } = eigenvectors(&balanced.matrix)?;
    let overlap = |index: usize| {
        let (left, right) = (left.col_as_slice(index), right.col_as_slice(index));
        let (_, right_bits) = unscaled(right, exponents.iter().copied());
        let (_, left_bits) = unscaled(left, exponents.iter().map(|exponent| -exponent));
        let overlap = (2.0 * (left_bits + right_bits - inner(left, right).norm().log2())).exp2();
        // The vectors of a defective eigenvalue can overflow.
        if overlap.is_nan() { f64::INFINITY } else { overlap }
    };
    Ok(Overlaps {
        values: values.iter().map(|value| value * balanced.unit).collect(),
        overlaps: (0..matrix.n()).map(overlap).collect(),
    })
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
