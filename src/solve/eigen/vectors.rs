//! All the left and right eigenvectors of a matrix.
//!
//! Both come from the Schur form. Inverting the right ones would let one sensitive eigenvalue spoil
//! every left vector.

use faer::{
    Mat, Par,
    diag::Diag,
    dyn_stack::{MemBuffer, MemStack},
    linalg::evd::{ComputeEigenvectors::Yes, evd_cplx, evd_real, evd_scratch},
    traits::ComplexField,
};
use num_complex::Complex64;

use super::{dense::to_dense, traces::check_traces};
use crate::{error::Error, matrix::Matrix};

/// The vectors stand in the columns, with A·right = λ·right and left†·A = λ·left†.
pub(super) struct Eigenvectors {
    pub(super) values: Vec<Complex64>,
    pub(super) left: Mat<Complex64>,
    pub(super) right: Mat<Complex64>,
}

pub(super) fn eigenvectors(matrix: &Matrix) -> Result<Eigenvectors, Error> {
    let is_sound = |found: &Eigenvectors| check_traces(matrix, &found.values).is_ok();
    let quick = matrix.is_real().then(|| of_real(matrix)).flatten().filter(is_sound);
    quick.or_else(|| of_complex(matrix).filter(is_sound)).ok_or(Error::NotConverged {
        what: "the eigenvector iteration",
        evidence: "its eigenvalues do not give the traces".into(),
    })
}

fn scratch<T: ComplexField>(n: usize) -> MemBuffer {
    MemBuffer::new(evd_scratch::<T>(n, Yes, Yes, Par::Seq, Default::default()))
}

fn of_complex(matrix: &Matrix) -> Option<Eigenvectors> {
    let n = matrix.n();
    let (mut values, mut left, mut right) = (Diag::zeros(n), Mat::zeros(n, n), Mat::zeros(n, n));
    evd_cplx(
        to_dense(matrix, |value| value).as_ref(),
        values.as_mut(),
        Some(left.as_mut()),
        Some(right.as_mut()),
        Par::Seq,
        MemStack::new(&mut scratch::<Complex64>(n)),
        Default::default(),
    )
    .ok()?;
    Some(Eigenvectors { values: values.column_vector().iter().copied().collect(), left, right })
}

fn of_real(matrix: &Matrix) -> Option<Eigenvectors> {
    let n = matrix.n();
    let (mut re, mut im) = (Diag::zeros(n), Diag::zeros(n));
    let (mut left, mut right) = (Mat::zeros(n, n), Mat::zeros(n, n));
    evd_real(
        to_dense(matrix, |value| value.re).as_ref(),
        re.as_mut(),
        im.as_mut(),
        Some(left.as_mut()),
        Some(right.as_mut()),
        Par::Seq,
        MemStack::new(&mut scratch::<f64>(n)),
        Default::default(),
    )
    .ok()?;
    // A mirror pair shares two columns: the real and the imaginary part of the first one's vector.
    let mut is_second = vec![false; n];
    for column in 1..n {
        is_second[column] = im[column - 1] != 0.0 && !is_second[column - 1];
    }
    let unpacked = |packed: &Mat<f64>| {
        Mat::from_fn(n, n, |row, column| match (is_second[column], im[column] == 0.0) {
            (true, _) => Complex64::new(packed[(row, column - 1)], -packed[(row, column)]),
            (_, true) => packed[(row, column)].into(),
            _ => Complex64::new(packed[(row, column)], packed[(row, column + 1)]),
        })
    };
    let values = (0..n).map(|index| Complex64::new(re[index], im[index])).collect();
    Some(Eigenvectors { values, left: unpacked(&left), right: unpacked(&right) })
}
