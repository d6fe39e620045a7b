//! How far a change of the matrix moves each eigenvalue.
//!
//! The overlaps are those of Chalker and Mehlig, Phys. Rev. Lett. 81, 3367 (1998).

use faer::linalg::solvers::DenseSolveCore;
use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{dense::to_dense, traces::check_traces};
use crate::{error::Error, limits::MAX_OVERLAP_SIZE, matrix::Matrix, packed::Packed};

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Overlaps {
    pub(crate) values: Packed<Complex64>,
    /// ‖left‖²‖right‖²/|left·right|² of each.
    pub(crate) overlaps: Packed<f64>,
}

pub(crate) fn overlaps(matrix: &Matrix) -> Result<Overlaps, Error> {
    if matrix.n() > MAX_OVERLAP_SIZE {
        return Err(Error::out_of_range(
            "N",
            matrix.n() as f64,
            format!("at most {MAX_OVERLAP_SIZE} for all the condition numbers"),
        ));
    }
    // Its eigenvectors are orthogonal. A general solver would mix those of a repeated eigenvalue.
    if matrix.is_hermitian() {
        let values = Packed(super::eigenvalues(matrix)?);
        return Ok(Overlaps { values, overlaps: Packed(vec![1.0; matrix.n()]) });
    }
    let failed = |_| Error::NotConverged {
        what: "the eigenvector iteration",
        evidence: "it ran out of steps".into(),
    };
    let decomposition = to_dense(matrix, |value| value).eigen().map_err(failed)?;
    let right = decomposition.U();
    let left = right.partial_piv_lu().inverse();
    let values: Packed<_> = decomposition.S().column_vector().iter().copied().collect();
    check_traces(matrix, &values)?;
    Ok(Overlaps {
        values,
        overlaps: (0..matrix.n())
            .map(|i| right.col(i).squared_norm_l2() * left.row(i).squared_norm_l2())
            // A defective eigenvalue lacks a vector, so the inverse does not exist.
            .map(|overlap| if overlap.is_nan() { f64::INFINITY } else { overlap })
            .collect(),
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
