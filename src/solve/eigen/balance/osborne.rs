//! The usual balancing, which gives each row about the weight of its column.
//!
//! After Osborne, J. ACM 7, 338 (1960), and Parlett and Reinsch, Numer. Math. 13, 293 (1969).

use crate::matrix::Matrix;

/// Balancing only improves accuracy, so a slow case may simply stop here.
const MAX_SWEEPS: usize = 200;
/// Keeps the sum of a row's real and imaginary parts from overflowing.
const HEADROOM: f64 = 1.0 / 262_144.0;
/// Keeps each factor, and its reciprocal, a normal number.
const MAX_EXPONENT: f64 = 1000.0;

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
            let weight = |line: &[usize]| line.iter().map(|&index| sizes[index]).sum::<f64>();
            let (row_weight, col_weight) = (weight(row), weight(col));
            if row_weight == 0.0 || col_weight == 0.0 {
                continue;
            }
            let exponent = ((row_weight.log2() - col_weight.log2()) / 2.0)
                .round()
                .clamp(-MAX_EXPONENT, MAX_EXPONENT) as i32;
            let factor = 2f64.powi(exponent);
            if row_weight / factor + col_weight * factor < 0.95 * (row_weight + col_weight) {
                row.iter().for_each(|&index| sizes[index] /= factor);
                col.iter().for_each(|&index| sizes[index] *= factor);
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
