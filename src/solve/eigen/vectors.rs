//! All the left and right eigenvectors of a matrix, by the cheapest of faer's solvers that suits it.
//!
//! Both sets come from the Schur form. Inverting the matrix of right vectors would let one
//! ill-conditioned eigenvalue spoil every left vector.

use faer::{
    Mat, Par, Side,
    diag::Diag,
    dyn_stack::{MemBuffer, MemStack},
    linalg::evd::{ComputeEigenvectors::Yes, evd_cplx, evd_real, evd_scratch},
};
use num_complex::Complex64;

use super::{dense::to_dense, traces::check_traces};
use crate::{error::Error, limits::MAX_OVERLAP_SIZE, matrix::Matrix};

/// The relative error that multiplying by a phase can leave between Aᵢⱼ and conj(Aⱼᵢ).
const PHASE_ROUNDING: f64 = 16.0 * f64::EPSILON;
/// A failed solve is retried with this rotation and shift. They keep the eigenvectors, and break
/// any symmetry of the spectrum.
const RETRY_ROTATION: Complex64 = Complex64::new(0.8, 0.6);
const RETRY_SHIFT: Complex64 = Complex64::new(0.31, 0.17);

/// Eigenvalues with their vectors as columns, so that A·right = λ·right and left†·A = λ·left†.
pub(super) struct Eigenvectors {
    pub(super) values: Vec<Complex64>,
    pub(super) left: Mat<Complex64>,
    pub(super) right: Mat<Complex64>,
}

pub(super) fn check_size(matrix: &Matrix) -> Result<(), Error> {
    if matrix.n() <= MAX_OVERLAP_SIZE {
        return Ok(());
    }
    let allowed = format!("at most {MAX_OVERLAP_SIZE} for all the eigenvectors");
    Err(Error::out_of_range("N", matrix.n() as f64, allowed))
}

/// The matrix's largest entry should be near 1. The vectors of a repeated eigenvalue are
/// unreliable.
pub(super) fn eigenvectors(matrix: &Matrix) -> Result<Eigenvectors, Error> {
    // faer does not always report a failed iteration, so the traces are checked too.
    let checked = |found: Option<Eigenvectors>| {
        let found = found.ok_or_else(|| Error::NotConverged {
            what: "the eigenvector iteration",
            evidence: "it ran out of steps".into(),
        })?;
        check_traces(matrix, &found.values).map(|()| found)
    };
    let first = match hermitian_phase(matrix) {
        Some(phase) => hermitian(matrix, phase),
        None if matrix.is_real() => real(matrix),
        None => complex(matrix, Complex64::ONE, Complex64::ZERO),
    };
    checked(first).or_else(|_| checked(complex(matrix, RETRY_ROTATION, RETRY_SHIFT)))
}

/// Returns the phase u, if there is one, for which the matrix is u times a Hermitian one.
fn hermitian_phase(matrix: &Matrix) -> Option<Complex64> {
    let Some(first) = matrix.entries().first().filter(|_| !matrix.is_hermitian()) else {
        return Some(Complex64::ONE);
    };
    let square = Complex64::cis(first.value.arg() + matrix.get(first.col, first.row).arg());
    let is_rotated_hermitian = matrix.entries().iter().all(|entry| {
        let mirrored = square * matrix.get(entry.col, entry.row).conj();
        (entry.value - mirrored).norm() <= PHASE_ROUNDING * entry.value.norm()
    });
    is_rotated_hermitian.then(|| square.sqrt())
}

/// Solves `phase` times a Hermitian matrix. The vectors come out orthogonal even for a repeated
/// eigenvalue, where a general solver would mix them.
fn hermitian(matrix: &Matrix, phase: Complex64) -> Option<Eigenvectors> {
    let n = matrix.n();
    let unrotated = matrix.mapped(|entry| entry.value * phase.conj());
    let (values, right) = if unrotated.is_real() {
        let found = to_dense(&unrotated, |value| value.re).self_adjoint_eigen(Side::Lower).ok()?;
        let values = (0..n).map(|index| phase * found.S()[index]).collect();
        (values, Mat::from_fn(n, n, |row, col| found.U()[(row, col)].into()))
    } else {
        let found = to_dense(&unrotated, |value| value).self_adjoint_eigen(Side::Lower).ok()?;
        ((0..n).map(|index| phase * found.S()[index].re).collect(), found.U().to_owned())
    };
    Some(Eigenvectors { values, left: right.clone(), right })
}

fn real(matrix: &Matrix) -> Option<Eigenvectors> {
    let n = matrix.n();
    let (mut re, mut im) = (Diag::zeros(n), Diag::zeros(n));
    let (mut left, mut right) = (Mat::zeros(n, n), Mat::zeros(n, n));
    let scratch = evd_scratch::<f64>(n, Yes, Yes, Par::Seq, Default::default());
    evd_real(
        to_dense(matrix, |value| value.re).as_ref(),
        re.as_mut(),
        im.as_mut(),
        Some(left.as_mut()),
        Some(right.as_mut()),
        Par::Seq,
        MemStack::new(&mut MemBuffer::new(scratch)),
        Default::default(),
    )
    .ok()?;
    // A conjugate pair shares two columns, which hold the real and imaginary parts of its first
    // vector.
    let joined = |parts: &Mat<f64>| {
        Mat::from_fn(n, n, |row, col| match im[col] {
            0.0 => parts[(row, col)].into(),
            imaginary if imaginary > 0.0 => {
                Complex64::new(parts[(row, col)], parts[(row, col + 1)])
            }
            _ => Complex64::new(parts[(row, col - 1)], -parts[(row, col)]),
        })
    };
    let values: Vec<_> = (0..n).map(|index| Complex64::new(re[index], im[index])).collect();
    values.iter().all(|value| value.is_finite()).then(|| Eigenvectors {
        values,
        left: joined(&left),
        right: joined(&right),
    })
}

/// Solves `rotation`·A + `shift`, and returns the eigenvalues of A.
fn complex(matrix: &Matrix, rotation: Complex64, shift: Complex64) -> Option<Eigenvectors> {
    let n = matrix.n();
    let mut dense = to_dense(&matrix.mapped(|entry| entry.value * rotation), |value| value);
    for node in 0..n {
        dense[(node, node)] += shift;
    }
    let (mut values, mut left, mut right) = (Diag::zeros(n), Mat::zeros(n, n), Mat::zeros(n, n));
    let scratch = evd_scratch::<Complex64>(n, Yes, Yes, Par::Seq, Default::default());
    evd_cplx(
        dense.as_ref(),
        values.as_mut(),
        Some(left.as_mut()),
        Some(right.as_mut()),
        Par::Seq,
        MemStack::new(&mut MemBuffer::new(scratch)),
        Default::default(),
    )
    .ok()?;
    let values = values.column_vector().iter().map(|value| (value - shift) / rotation).collect();
    Some(Eigenvectors { values, left, right })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Params, sample_lattice,
        solve::{eigen::inverse_iteration::residual, repulsion::neighbours::nearest_distances},
    };

    /// Tiny lattices have many repeated eigenvalues. The weights reach each of the solvers.
    #[test]
    fn every_small_lattice_has_small_residuals_for_its_simple_eigenvalues() {
        let weights: [(f64, f64, f64); 8] = [
            (1.0, 0.0, 0.0),
            (1.0, 30.0, -30.0),
            (1.0, 30.0, 30.0),
            (1.0, 0.0, 180.0),
            (0.0, 0.0, 0.0),
            (0.3, 0.0, 0.0),
            (0.3, 0.0, 60.0),
            (0.0, 45.0, 0.0),
        ];
        let sizes = (2..6).flat_map(|k| [1, 2, 3, 4, 9, 80].map(|more| (k, 2 * k as usize + more)));
        for ((k, n), seed) in sizes.flat_map(|size| (0..4).map(move |seed| (size, seed))) {
            for (back, along, against) in weights {
                let params = Params::new(k, 1.0, back).unwrap();
                let params = params.with_phases(along.to_radians(), against.to_radians()).unwrap();
                let matrix = sample_lattice(&params, n, seed).unwrap();
                let Eigenvectors { values, left, right } = eigenvectors(&matrix).unwrap();
                let adjoint = matrix.transposed().mapped(|entry| entry.value.conj());
                let gaps = nearest_distances(&values);
                for (index, &value) in
                    values.iter().enumerate().filter(|&(index, _)| gaps[index] > 1e-3)
                {
                    let miss = |matrix, value, vectors: &Mat<Complex64>| {
                        residual(matrix, value, vectors.col_as_slice(index))
                            / vectors.col(index).norm_l2()
                    };
                    let misses =
                        [miss(&matrix, value, &right), miss(&adjoint, value.conj(), &left)];
                    assert!(
                        misses.iter().all(|&miss| miss < 1e-11),
                        "{params:?}, {n}, {seed}: {value}, {misses:?}"
                    );
                }
            }
        }
    }
}
