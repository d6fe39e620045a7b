//! Two-sided Lanczos with look-ahead, which reduces the matrix, less its outlier, to a narrow band.
//!
//! The plain process gives a tridiagonal matrix, but divides by left†·right, which can come near 0.
//! With real vectors that happens in most runs. There it looks ahead, and takes two steps as one
//! block: Parlett, Taylor and Liu, Math. Comp. 44, 105 (1985).

use super::{bases::Bases, operator::Operator};
use crate::{
    matrix::Random,
    solve::{eigen::Report, simd::lanes::Scalar},
};

/// The loss of biorthogonality that is tolerated. A larger bound saves little work and costs
/// accuracy, of which real vectors have less to spare.
const MAX_REAL_LOSS: f64 = 2e-7;
const MAX_COMPLEX_LOSS: f64 = 1e-6;
/// Look-ahead is considered if a step would give a larger diagonal entry than this. The spectrum's
/// size is 1 to 2.
const MAX_DIAGONAL: f64 = 4.0;
/// A block of two is far enough from singular if the product of its off-diagonal entries exceeds
/// this fraction of that diagonal entry's square.
const MIN_COUPLING: f64 = 0.3;

/// A Hessenberg matrix with ones below the diagonal. Each row is listed from the diagonal on, and
/// its last two entries are 0 except beside a block of two.
pub(super) type Band<T> = Vec<[T; 4]>;

pub(super) struct Reduced<T> {
    pub(super) band: Band<T>,
    /// An estimate of how far rounding, and the loss of biorthogonality, have moved each diagonal
    /// entry.
    pub(super) uncertainties: Vec<f64>,
}

/// Returns `None` at a breakdown. `T` may be real only if the matrix is.
pub(super) fn reduce<T: Scalar>(
    matrix: &Operator,
    random: Random,
    report: Report,
) -> Option<Reduced<T>> {
    let size = matrix.n - 1;
    let max_loss = if T::IS_REAL { MAX_REAL_LOSS } else { MAX_COMPLEX_LOSS };
    let mut bases = Bases::<T>::new(matrix, random);
    let mut band = vec![[T::zero(); 4]; size];
    // These are the true subdiagonal. The band has ones there, so their products scale its upper
    // entries.
    let mut lengths = Vec::with_capacity(size);
    let mut local_losses = Vec::with_capacity(size);
    // This is the last block that was accepted. The next starts at its end.
    let mut last = 0..0;
    for step in 0..size {
        let starts_block = step == last.end;
        let mut length = bases.normalise(step);
        local_losses.push(bases.local_loss(step, last.start));
        if starts_block && step > 1 && bases.loss(step, last.start) > max_loss {
            bases.rebiorthogonalise(last.start..step + 1);
            length *= bases.normalise(step);
            report((step as f64 / size as f64).powi(2));
        }
        lengths.push(length);

        let mut record = |row: usize, coefficient: T| {
            let scale: f64 = lengths[row + 1..].iter().product();
            band[row][step - row] = band[row][step - row] + coefficient * scale;
        };
        let first = last.start;
        bases.extend(step);
        bases.project(last.clone(), step + 1, &mut record);
        if starts_block && step + 1 < size && should_look_ahead(&bases, step) {
            record(step, bases.orthogonalise_next(step));
        } else {
            last = last.end..step + 1;
            bases.accept(last.clone())?;
            bases.project(last.clone(), step + 1, &mut record);
        }
        // The projection is repeated, since the first pass can cancel most of the vector.
        bases.project(first..last.end, step + 1, &mut record);
    }
    let uncertainty = |(step, local_loss): (usize, &f64)| {
        local_loss / bases.pivot_modulus(step).sqrt()
            + f64::EPSILON / 2.0 / bases.pivot_modulus(step)
    };
    Some(Reduced {
        band,
        uncertainties: local_losses.iter().enumerate().map(uncertainty).collect(),
    })
}

/// Returns whether a block of two is the safer pivot, much as in Bunch, SIAM J. Numer. Anal. 11,
/// 521 (1974).
fn should_look_ahead<T: Scalar>(bases: &Bases<T>, step: usize) -> bool {
    let pivot = bases.product(step, step);
    let diagonal = bases.product(step, step + 1) / pivot;
    let coupling = || bases.product(step + 1, step + 1) / pivot - diagonal * diagonal;
    diagonal.abs() > MAX_DIAGONAL && coupling().abs() > MIN_COUPLING * diagonal.abs_squared()
}
