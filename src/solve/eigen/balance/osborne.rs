//! The usual balancing, which gives each row about the 1-norm of its column.
//!
//! See Osborne, J. ACM 7, 338 (1960), and Parlett and Reinsch, Numer. Math. 13, 293 (1969).

use crate::matrix::Matrix;

/// Balancing only improves accuracy, so a slow case may simply stop here.
const MAX_SWEEPS: usize = 200;
/// This factor keeps the sum of a row's real and imaginary parts from overflowing.
const HEADROOM: f64 = 1.0 / 262_144.0;
/// This limit keeps each factor, and its reciprocal, a normal number.
const MAX_EXPONENT: f64 = 1000.0;

/// Returns the exponent of each node.
pub(crate) fn osborne(matrix: &Matrix) -> Vec<i32> {
    let entries = matrix.entries();
    let mut sizes: Vec<_> =
        entries.iter().map(|entry| (entry.value * HEADROOM).l1_norm()).collect();
    let mut rows = vec![Vec::new(); matrix.n()];
    let mut cols = vec![Vec::new(); matrix.n()];
    for (index, entry) in entries.iter().enumerate().filter(|(_, entry)| entry.row != entry.col) {
        rows[entry.row as usize].push(index);
        cols[entry.col as usize].push(index);
    }
    let mut exponents = vec![0; matrix.n()];
    for _ in 0..MAX_SWEEPS {
        let mut changed = false;
        for ((row, col), total) in rows.iter().zip(&cols).zip(&mut exponents) {
            let norm = |line: &[usize]| line.iter().map(|&index| sizes[index]).sum::<f64>();
            let (row_norm, col_norm) = (norm(row), norm(col));
            if row_norm == 0.0 || col_norm == 0.0 {
                continue;
            }
            let exponent = ((row_norm.log2() - col_norm.log2()) / 2.0)
                .round()
                .clamp(-MAX_EXPONENT, MAX_EXPONENT) as i32;
            let factor = 2f64.powi(exponent);
            if row_norm / factor + col_norm * factor < 0.95 * (row_norm + col_norm) {
                for &index in row {
                    sizes[index] /= factor;
                }
                for &index in col {
                    sizes[index] *= factor;
                }
                *total += exponent;
                changed = true;
            }
        }
        if !changed {
            break;
        }
    }
    exponents
}
