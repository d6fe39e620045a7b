//! A matrix from a file, in the form in which the page keeps it and hands it to workers.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Matrix;
use crate::packed::Packed;

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Stored {
    n: usize,
    positions: Packed<[u32; 2]>,
    values: Packed<Complex64>,
}

impl From<&Matrix> for Stored {
    fn from(matrix: &Matrix) -> Self {
        let entries = || matrix.entries().iter();
        Self {
            n: matrix.n(),
            positions: entries().map(|entry| [entry.row, entry.col]).collect(),
            values: entries().map(|entry| entry.value).collect(),
        }
    }
}

#[cfg(feature = "browser")]
impl Stored {
    pub(crate) fn matrix(&self) -> Result<Matrix, crate::Error> {
        let entry =
            |(&[row, col], &value): (&[u32; 2], &Complex64)| super::Entry { row, col, value };
        Matrix::new(self.n, self.positions.iter().zip(self.values.iter()).map(entry).collect())
    }
}
