//! The matrix that a task is about.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    error::Error,
    law::Model,
    matrix::{Matrix, sample_lattice},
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
}

impl Source {
    pub(super) fn matrix(&self) -> Result<Matrix, Error> {
        match self {
            Self::Lattice(sample) => sample.matrix(),
        }
    }
}
