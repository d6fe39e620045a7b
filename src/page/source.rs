//! The matrix that a task is about.

use std::ops::Range;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    error::Error,
    matrix::{
        Matrix, ensemble::Ensemble, form::Form, network::halves, shuffle::shuffled,
        small::SmallMatrix, stored::Stored,
    },
    packed::Packed,
    solve::{
        eigen::{Report, eigenvalues_reporting},
        lattice::{sample::Sample, spectrum::lattice_spectrum},
    },
};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Source {
    Lattice(Sample),
    Drawn {
        ensemble: Ensemble,
        n: usize,
        seed: u32,
    },
    Stored(Stored),
    Small(SmallMatrix),
    /// The seed with which another source's links are rewired, and that source.
    Shuffled(u32, Box<Source>),
    /// The matrix of a walk on another source's graph.
    Walk(Form, Box<Source>),
}

impl Source {
    pub(crate) fn matrix(&self) -> Result<Matrix, Error> {
        match self {
            Self::Lattice(sample) => sample.matrix(),
            Self::Drawn { ensemble, n, seed } => ensemble.sample(*n, *seed),
            Self::Stored(stored) => stored.matrix(),
            Self::Small(matrix) => matrix.sparse(),
            Self::Shuffled(seed, source) => shuffled(&source.matrix()?, *seed),
            Self::Walk(form, source) => form.of(source.matrix()?),
        }
    }

    /// Returns the nodes of the first group, if the matrix was drawn with two groups.
    pub(crate) fn first_group(&self) -> Option<Range<usize>> {
        match self {
            Self::Drawn { ensemble: Ensemble::Random(network), n, .. } if network.groups > 0.0 => {
                halves(*n).into_iter().next()
            }
            Self::Shuffled(_, source) | Self::Walk(_, source) => source.first_group(),
            _ => None,
        }
    }

    /// Finds all eigenvalues. A lattice's come from the sparse method, and are right to about six
    /// digits.
    pub(crate) fn eigenvalues(&self, report: Report) -> Result<Packed<Complex64>, Error> {
        Ok(Packed(match self {
            Self::Lattice(Sample { model, n, seed }) => {
                lattice_spectrum(&model.params()?, *n, *seed, 0, report)?.turned()
            }
            other => eigenvalues_reporting(&other.matrix()?, report)?,
        }))
    }
}

/// Estimates the peak memory for finding `n` eigenvalues as two dense complex matrices. The sparse
/// method keeps that much in vectors, and faer works on a copy.
pub(crate) fn solve_bytes(n: usize) -> f64 {
    2.0 * (n as f64).powi(2) * size_of::<Complex64>() as f64
}
