//! The matrices of a walk on a weighted graph.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Entry, Matrix};
use crate::error::Error;

/// The form in which a matrix is taken. In both kinds of walk, a node with no way out is absorbing.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Form {
    /// The matrix as it is.
    Given,
    /// The matrix with its row sums subtracted from the diagonal: the generator of a walk in
    /// continuous time.
    Generator,
    /// The matrix with each row divided by the sum of its moduli: the transition matrix of a walk
    /// in steps.
    Normalised,
}

impl Form {
    pub(crate) fn of(self, matrix: Matrix) -> Result<Matrix, Error> {
        if self == Self::Given {
            return Ok(matrix);
        }
        let mut entries = Vec::with_capacity(matrix.entries().len() + matrix.n());
        for node in 0..matrix.n() as u32 {
            let row = matrix.row(node);
            let diagonal = |value: Complex64| Entry { row: node, col: node, value };
            if self == Self::Generator {
                // A self-loop would cancel against its own term of the row sum, so it is left out.
                let hops = || row.iter().filter(|entry| entry.col != node);
                entries.extend(hops());
                entries.push(diagonal(-hops().map(|entry| entry.value).sum::<Complex64>()));
            } else if row.is_empty() {
                entries.push(diagonal(Complex64::ONE));
            } else {
                // Dividing by the largest modulus first keeps the sum from overflowing.
                let largest = row.iter().map(|entry| entry.value.norm()).fold(0.0, f64::max);
                let sum: f64 = row.iter().map(|entry| entry.value.norm() / largest).sum();
                let share = |entry: &Entry| Entry { value: entry.value / largest / sum, ..*entry };
                entries.extend(row.iter().map(share));
            }
        }
        Matrix::new(matrix.n(), entries)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_node_with_no_way_out_keeps_the_walker() {
        let matrix = |entries: &[(u32, u32, f64)]| {
            let entry =
                |&(row, col, value): &(u32, u32, f64)| Entry { row, col, value: value.into() };
            Matrix::new(2, entries.iter().map(entry).collect()).unwrap()
        };
        let given = matrix(&[(0, 0, 1.0), (0, 1, 3.0)]);
        assert_eq!(Form::Generator.of(given.clone()), Ok(matrix(&[(0, 0, -3.0), (0, 1, 3.0)])));
        assert_eq!(
            Form::Normalised.of(given),
            Ok(matrix(&[(0, 0, 0.25), (0, 1, 0.75), (1, 1, 1.0)]))
        );
    }
}
