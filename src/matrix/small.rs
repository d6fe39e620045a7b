//! A matrix so small that every entry can be shown.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Entry, Matrix};
use crate::{error::Error, law::Params};

/// The example graph: a ring of six nodes with two short cuts. For usual weights its eigenvalues
/// lie well apart, and a source at the first node excites every mode.
const EXAMPLE_EDGES: [(usize, usize); 8] =
    [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0), (3, 0), (5, 3)];
const EXAMPLE_NODES: usize = 6;

/// A dense matrix, stored row by row.
#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct SmallMatrix(Vec<Vec<Complex64>>);

impl SmallMatrix {
    /// Returns the example on which the page shows what a resolvent is, with the weights of the
    /// lattice.
    pub(crate) fn shaken(params: &Params) -> Self {
        let (along, against) = params.weights();
        let mut rows = vec![vec![Complex64::ZERO; EXAMPLE_NODES]; EXAMPLE_NODES];
        for (from, to) in EXAMPLE_EDGES {
            (rows[from][to], rows[to][from]) = (along, against);
        }
        Self(rows)
    }

    pub(crate) fn n(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn get(&self, row: usize, col: usize) -> Complex64 {
        self.0.get(row).and_then(|cells| cells.get(col)).copied().unwrap_or_default()
    }

    /// Returns the nonzero entries, as (row, column, value).
    pub(crate) fn entries(&self) -> impl Iterator<Item = (usize, usize, Complex64)> {
        let cells = (0..self.n()).flat_map(|row| (0..self.n()).map(move |col| (row, col)));
        cells
            .map(|(row, col)| (row, col, self.get(row, col)))
            .filter(|entry| entry.2 != Complex64::ZERO)
    }

    pub(crate) fn sparse(&self) -> Result<Matrix, Error> {
        let entry = |(row, col, value)| Entry { row: row as u32, col: col as u32, value };
        Matrix::new(self.n(), self.entries().map(entry).collect())
    }
}

impl From<&Matrix> for SmallMatrix {
    fn from(matrix: &Matrix) -> Self {
        let nodes = || 0..matrix.n() as u32;
        Self(nodes().map(|row| nodes().map(|col| matrix.get(row, col)).collect()).collect())
    }
}
