//! The steps of the paper's method, compared with a sample: removing a node, doubling the matrix,
//! and Gauss's law.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{
    error::Error,
    law::{Law, field::Loop, wave::Wave},
    packed::Packed,
    solve::{
        doubled::doubled_eigenvalues, eigenvalues, lattice::sample::Sample,
        removal::answers_without,
    },
};

/// A sample, and the λ at which its resolvent is taken.
#[derive(Deserialize, Tsify)]
pub(crate) struct SampleAtPoint {
    sample: Sample,
    at: Complex64,
}

/// The result of removing a sample's first node.
#[derive(Serialize, Tsify)]
pub(crate) struct Removal {
    /// The diagonal entry of the resolvent at each neighbour of that node.
    answers: Packed<Complex64>,
    /// The largest relative difference of those from the tree's cavity resolvent d.
    miss: f64,
}

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Doubling {
    pub(crate) at: Complex64,
    /// The eigenvalues of the sample.
    pub(crate) values: Packed<Complex64>,
    /// The eigenvalues of its doubled matrix, which is Hermitian.
    pub(crate) doubled: Packed<f64>,
}

impl SampleAtPoint {
    pub(crate) fn remove_node(self) -> Result<Removal, Error> {
        let wave = Wave { law: self.sample.model.try_into()?, at: self.at };
        let (d, _) = wave.step_and_start()?;
        let answers = answers_without(&self.sample.matrix()?, 0, self.at);
        let miss = answers.iter().map(|answer| (answer / d - 1.0).norm()).fold(0.0, f64::max);
        Ok(Removal { answers: Packed(answers), miss })
    }

    pub(crate) fn double(self) -> Result<Doubling, Error> {
        let matrix = self.sample.matrix()?;
        let doubled = Packed(doubled_eigenvalues(&matrix, self.at)?);
        Ok(Doubling { at: self.at, values: Packed(eigenvalues(&matrix)?), doubled })
    }
}

/// The eigenvalues inside a loop.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Enclosed {
    /// The share of the eigenvalues, by the law's flux.
    flux: f64,
    flux_per_area: f64,
    /// The number of eigenvalues inside, if any were given to count.
    counted: Option<usize>,
    holds_outlier: bool,
}

pub(crate) fn enclosed(law: &Law, around: Loop, values: Option<&[Complex64]>) -> Enclosed {
    let flux = law.flux(around);
    Enclosed {
        flux,
        flux_per_area: flux / around.area(),
        counted: values
            .map(|values| values.iter().filter(|&&value| around.contains(value)).count()),
        holds_outlier: around.contains(law.outlier()),
    }
}
