//! The eigenvector that belongs to a known eigenvalue, by inverse iteration.
//!
//! Ipsen, SIAM Review 39, 254 (1997), covers the non-normal case.

use faer::{Mat, linalg::solvers::Solve};
use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use super::{balance::normalise, dense::to_dense};
use crate::{
    error::Error,
    limits::check_eigen_size,
    matrix::{Matrix, Random},
    packed::Packed,
};

/// Steps off the eigenvalue, tried in turn: next to a long Jordan block the solution overflows.
const OFFSETS: [f64; 7] = [1e-14, 1e-9, 1e-5, 1e-3, 0.03, 0.3, 0.9];
const ITERATIONS: usize = 3;
/// A refined eigenvalue that is farther off than this, against the largest entry, is another one.
const MAX_REFINEMENT: f64 = 1e-4;

#[derive(Serialize, Tsify)]
pub(crate) struct Mode {
    /// The one that was given, or a better one near it.
    eigenvalue: Complex64,
    /// The right eigenvector, of length 1, with its largest component real and positive.
    vector: Packed<Complex64>,
    /// The node of that component.
    peak: usize,
    /// ‖left‖‖right‖/|left·right|, whose square is the overlap.
    pub(crate) condition: f64,
    /// 1/Σ|ψ|⁴: about how many nodes carry the vector.
    participation: f64,
    /// ‖Aψ − λψ‖.
    residual: f64,
}

pub(crate) fn mode(matrix: &Matrix, eigenvalue: Complex64) -> Result<Mode, Error> {
    check_eigen_size("matrix.n", matrix.n())?;
    let scaled = normalise(matrix.n(), matrix.entries().to_vec())?;
    let found = OFFSETS
        .iter()
        .find_map(|&offset| iterate(&scaled.matrix, eigenvalue / scaled.unit, offset));
    let found = found.ok_or(Error::NotConverged {
        what: "the eigenvector",
        evidence: "every attempt overflowed".into(),
    })?;
    Ok(Mode {
        eigenvalue: found.eigenvalue * scaled.unit,
        residual: found.residual * scaled.unit,
        ..found
    })
}

fn iterate(matrix: &Matrix, eigenvalue: Complex64, offset: f64) -> Option<Mode> {
    let mut shifted = to_dense(matrix, |value| value);
    shifted
        .diagonal_mut()
        .column_vector_mut()
        .iter_mut()
        .for_each(|entry| *entry -= eigenvalue + offset);
    let factors = shifted.partial_piv_lu();
    drop(shifted);

    let mut random = Random::new(0, 0);
    let mut left = Mat::from_fn(matrix.n(), 1, |_, _| Complex64::from(random.uniform() - 0.5));
    let mut right = left.clone();
    // Going back and forth converges on the smallest singular pair, and so on the least residual,
    // where repeating one solve can lose it again for a matrix far from normal.
    for _ in 0..ITERATIONS {
        right = unit_length(factors.solve(&left))?;
        left = unit_length(factors.solve_adjoint(&right))?;
    }
    let given = describe(matrix, eigenvalue, left.col_as_slice(0), right.col_as_slice(0))?;

    // If the eigenvalue has only some of its digits, repeating each solve gains the rest.
    let mut refine = || {
        for _ in 0..ITERATIONS {
            (left, right) =
                (unit_length(factors.solve_adjoint(&left))?, unit_length(factors.solve(&right))?);
        }
        let (left, right) = (left.col_as_slice(0), right.col_as_slice(0));
        describe(matrix, inner(right, &matrix.times(right)), left, right)
    };
    let is_better = |refined: &Mode| {
        refined.residual < given.residual
            && (refined.eigenvalue - eigenvalue).norm() < MAX_REFINEMENT
    };
    Some(refine().filter(is_better).unwrap_or(given))
}

fn inner(left: &[Complex64], right: &[Complex64]) -> Complex64 {
    left.iter().zip(right).map(|(left, right)| left.conj() * right).sum()
}

/// `left` and `right` have length 1.
fn describe(
    matrix: &Matrix,
    eigenvalue: Complex64,
    left: &[Complex64],
    right: &[Complex64],
) -> Option<Mode> {
    let peak =
        (0..right.len()).max_by(|&a, &b| right[a].norm_sqr().total_cmp(&right[b].norm_sqr()))?;
    let unturn = right[peak].conj() / right[peak].norm();
    let misses = matrix
        .times(right)
        .into_iter()
        .zip(right)
        .map(|(image, component)| (image - eigenvalue * component).norm_sqr());
    Some(Mode {
        eigenvalue,
        vector: right.iter().map(|component| component * unturn).collect(),
        peak,
        condition: inner(left, right).norm().recip(),
        participation: right
            .iter()
            .map(|component| component.norm_sqr().powi(2))
            .sum::<f64>()
            .recip(),
        residual: misses.sum::<f64>().sqrt(),
    })
}

fn unit_length(mut vector: Mat<Complex64>) -> Option<Mat<Complex64>> {
    let components = vector.col_as_slice_mut(0);
    let largest = components.iter().map(|component| component.l1_norm()).fold(0.0, f64::max);
    let length = largest
        * components.iter().map(|component| (component / largest).norm_sqr()).sum::<f64>().sqrt();
    components.iter_mut().for_each(|component| *component /= length);
    length.is_normal().then_some(vector)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Entry, Law, Params, eigenvalues, sample_lattice};

    fn real_matrix(n: usize, entries: impl IntoIterator<Item = (u32, u32, f64)>) -> Matrix {
        Matrix::new(
            n,
            entries
                .into_iter()
                .map(|(row, col, value)| Entry { row, col, value: value.into() })
                .collect(),
        )
        .unwrap()
    }

    #[test]
    fn every_eigenvector_of_a_sample_has_a_small_residual() {
        for theta in [0.0, 1.0] {
            let matrix = sample_lattice(
                &Params::new(3, 1.0, 0.3).unwrap().with_phases(0.0, theta).unwrap(),
                40,
                2,
            )
            .unwrap();
            for value in eigenvalues(&matrix).unwrap() {
                let vector = mode(&matrix, value).unwrap().vector;
                assert!((vector.iter().map(Complex64::norm_sqr).sum::<f64>() - 1.0).abs() < 1e-12);
                for row in 0..40 {
                    let image: Complex64 =
                        (0..40).map(|col| matrix.get(row, col) * vector[col as usize]).sum();
                    assert!((image - value * vector[row as usize]).norm() < 1e-12);
                }
            }
        }
    }

    #[test]
    fn an_eigenvalue_with_seven_digits_gets_the_rest() {
        let matrix = sample_lattice(&Params::new(3, 1.0, 0.3).unwrap(), 40, 2).unwrap();
        for exact in eigenvalues(&matrix).unwrap() {
            let found = mode(&matrix, exact + 3e-7).unwrap();
            assert!((found.eigenvalue - exact).norm() < 1e-12 && found.residual < 1e-12);
        }
    }

    #[test]
    fn the_outlier_is_perfectly_conditioned_and_spread_over_every_node() {
        let params = Params::new(2, 1.0, 0.3).unwrap();
        let outlier =
            mode(&sample_lattice(&params, 50, 1).unwrap(), Law::new(&params).outlier()).unwrap();
        assert!(
            (outlier.condition - 1.0).abs() < 1e-10 && (outlier.participation - 50.0).abs() < 1e-8
        );
    }

    #[test]
    fn a_triangular_matrix_has_the_textbook_condition_number() {
        let found =
            mode(&real_matrix(2, [(0, 0, 1.0), (0, 1, 30.0), (1, 1, 3.0)]), 1.0.into()).unwrap();
        assert!((found.condition - 15f64.hypot(1.0)).abs() < 1e-9);
    }

    #[test]
    fn a_long_jordan_block_and_the_zero_matrix_still_give_a_vector() {
        let chain =
            mode(&real_matrix(80, (1..80).map(|i| (i - 1, i, 1.0))), Complex64::ZERO).unwrap();
        assert!(chain.peak == 0 && chain.condition > 1e15 && chain.residual < 0.01);
        assert_eq!(mode(&real_matrix(3, []), Complex64::ZERO).unwrap().residual, 0.0);
    }
}
