//! Rescaling rows and columns so that rounding does least harm.
//!
//! After Osborne, J. ACM 7, 338 (1960), and Parlett and Reinsch, Numer. Math. 13, 293 (1969).

use crate::{
    error::Error,
    matrix::{Entry, Matrix},
};

/// Balancing only improves accuracy, so a slow case may simply stop here.
const MAX_SWEEPS: usize = 200;
/// Keeps a row's sum of up to 2·4000 real parts from overflowing.
const HEADROOM: f64 = 1.0 / 16384.0;
/// Keeps each factor, and its reciprocal, a normal number.
const MAX_EXPONENT: f64 = 1000.0;

/// The original has the eigenvalues of `matrix`, times `unit`.
pub(super) struct Balanced {
    pub(super) matrix: Matrix,
    pub(super) unit: f64,
}

/// Osborne's iteration: gives each row about the weight of its column, then brings the largest
/// entry near 1. All factors are powers of two, so no digit is lost.
pub(super) fn balance(matrix: &Matrix) -> Result<Balanced, Error> {
    let mut entries = matrix.entries().to_vec();
    let mut rows = vec![Vec::new(); matrix.n()];
    let mut cols = vec![Vec::new(); matrix.n()];
    for (index, entry) in entries.iter().enumerate().filter(|(_, entry)| entry.row != entry.col) {
        rows[entry.row as usize].push(index);
        cols[entry.col as usize].push(index);
    }
    for _ in 0..MAX_SWEEPS {
        let mut changed = false;
        for (row, col) in rows.iter().zip(&cols) {
            let weight = |line: &[usize]| {
                line.iter().map(|&index| (entries[index].value * HEADROOM).l1_norm()).sum::<f64>()
            };
            let (row_weight, col_weight) = (weight(row), weight(col));
            if row_weight == 0.0 || col_weight == 0.0 {
                continue;
            }
            let exponent = ((row_weight.log2() - col_weight.log2()) / 2.0)
                .round()
                .clamp(-MAX_EXPONENT, MAX_EXPONENT) as i32;
            let factor = 2f64.powi(exponent);
            if row_weight / factor + col_weight * factor < 0.95 * (row_weight + col_weight) {
                row.iter().for_each(|&index| entries[index].value /= factor);
                col.iter().for_each(|&index| entries[index].value *= factor);
                changed = true;
            }
        }
        if !changed {
            break;
        }
    }
    normalise(matrix.n(), entries)
}

/// Divides by the power of two that brings the largest entry near 1.
pub(super) fn normalise(n: usize, mut entries: Vec<Entry>) -> Result<Balanced, Error> {
    let largest = entries
        .iter()
        .map(|entry| entry.value.re.abs().max(entry.value.im.abs()))
        .fold(0.0, f64::max);
    let unit = 2f64.powi(largest.log2().floor().clamp(-MAX_EXPONENT, MAX_EXPONENT) as i32);
    entries.iter_mut().for_each(|entry| entry.value /= unit);
    Ok(Balanced { matrix: Matrix::new(n, entries)?, unit })
}
