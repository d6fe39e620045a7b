//! All the left and right eigenvectors of a matrix.
//!
//! Both come from the Schur form. Inverting the right ones would let one sensitive eigenvalue spoil
//! every left vector.

use faer::{
    Mat, Par,
    diag::Diag,
    dyn_stack::{MemBuffer, MemStack},
    linalg::evd::{ComputeEigenvectors::Yes, evd_cplx, evd_scratch},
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

/// In complex arithmetic for a real matrix too: faer's real solver would make the page larger.
pub(super) fn eigenvectors(matrix: &Matrix) -> Result<Eigenvectors, Error> {
    let n = matrix.n();
    let (mut values, mut left, mut right) = (Diag::zeros(n), Mat::zeros(n, n), Mat::zeros(n, n));
    let scratch = evd_scratch::<Complex64>(n, Yes, Yes, Par::Seq, Default::default());
    evd_cplx(
        to_dense(matrix, |value| value).as_ref(),
        values.as_mut(),
        Some(left.as_mut()),
        Some(right.as_mut()),
        Par::Seq,
        MemStack::new(&mut MemBuffer::new(scratch)),
        Default::default(),
    )
    .map_err(|_| Error::NotConverged {
        what: "the eigenvector iteration",
        evidence: "it ran out of steps".into(),
    })?;
    let values: Vec<_> = values.column_vector().iter().copied().collect();
    check_traces(matrix, &values)?;
    Ok(Eigenvectors { values, left, right })
}
