//! The matrix that a task is about.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{
    error::Error,
    law::Model,
    matrix::{Entry, Matrix, ensemble::Ensemble, sample_lattice},
    packed::Packed,
};

#[derive(Deserialize, Tsify)]
pub(super) struct Sample {
    pub(super) model: Model,
    pub(super) n: usize,
    pub(super) seed: u32,
}

impl Sample {
    pub(super) fn matrix(&self) -> Result<Matrix, Error> {
        sample_lattice(&self.model.params()?, self.n, self.seed)
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(super) enum Source {
    Lattice(Sample),
    Drawn { ensemble: Ensemble, n: usize, seed: u32 },
    Stored(Stored),
}

impl Source {
    pub(super) fn matrix(&self) -> Result<Matrix, Error> {
        match self {
            Self::Lattice(sample) => sample.matrix(),
            Self::Drawn { ensemble, n, seed } => ensemble.sample(*n, *seed),
            Self::Stored(Stored { n, places, values }) => Matrix::new(
                *n,
                places
                    .iter()
                    .zip(values.iter())
                    .map(|(&[row, col], &value)| Entry { row, col, value })
                    .collect(),
            ),
        }
    }
}

/// A matrix from a file, as the page keeps it.
#[derive(Serialize, Deserialize, Tsify)]
pub(super) struct Stored {
    n: usize,
    places: Packed<[u32; 2]>,
    values: Packed<Complex64>,
}

impl From<&Matrix> for Stored {
    fn from(matrix: &Matrix) -> Self {
        let entries = || matrix.entries().iter();
        Self {
            n: matrix.n(),
            places: entries().map(|entry| [entry.row, entry.col]).collect(),
            values: entries().map(|entry| entry.value).collect(),
        }
    }
}
