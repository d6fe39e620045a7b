//! One lattice, named by the page's settings and a seed.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{gap::sample_gap, spectrum::dense_lattice_eigenvalues};
use crate::{
    error::Error,
    law::Model,
    matrix::{Matrix, sample_lattice},
    packed::Packed,
    solve::eigen::Report,
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Sample {
    pub(crate) model: Model,
    pub(crate) n: usize,
    pub(crate) seed: u32,
}

impl Sample {
    pub(crate) fn matrix(&self) -> Result<Matrix, Error> {
        sample_lattice(&self.model.params()?, self.n, self.seed)
    }

    /// Returns the eigenvalues to full precision, by the dense method.
    pub(crate) fn exact_eigenvalues(&self, report: Report) -> Result<Packed<Complex64>, Error> {
        dense_lattice_eigenvalues(&self.model.params()?, self.n, self.seed, report).map(Packed)
    }

    pub(crate) fn gap(&self) -> Result<f64, Error> {
        sample_gap(&self.model.params()?, self.n, self.seed)
    }
}
