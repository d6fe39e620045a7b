//! Worker tasks about the edge of the spectrum, for a matrix other than the lattice.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::source::Source;
use crate::{
    error::Error,
    grids::progressive::Window,
    packed::Packed,
    solve::{
        cavity::growth::{Effort, Growth},
        edge::{
            outliers::{self, Outliers},
            trace::{Edge, trace},
        },
        eigen::{Report, mode::mode},
    },
};

/// Traces the edge.
#[derive(Deserialize, Tsify)]
pub(crate) struct EdgeTask {
    source: Source,
    /// The eigenvalues that do not stand out. Without them, only a coarse edge is traced.
    #[tsify(optional)]
    bulk: Option<Packed<Complex64>>,
    /// The part of the plane in which to trace, if not all of it.
    #[tsify(optional)]
    window: Option<Window>,
}

impl EdgeTask {
    pub(crate) fn run(self, report: Report) -> Result<Edge, Error> {
        trace(&self.source.matrix()?, self.bulk.as_deref(), self.window, report)
    }
}

/// A matrix, with all its eigenvalues or its leading ones.
#[derive(Deserialize, Tsify)]
pub(crate) struct Solved {
    source: Source,
    values: Packed<Complex64>,
}

impl Solved {
    pub(crate) fn outliers(self, report: Report) -> Result<Outliers, Error> {
        outliers::outliers(&self.source.matrix()?, &self.values, report)
    }

    pub(crate) fn growths(self, report: Report) -> Result<Packed<f64>, Error> {
        let growth = Growth::of(&self.source.matrix()?)?;
        Ok(Packed(outliers::growths(&growth, &self.values, &Effort::FIGURES, report)))
    }
}

/// Finds which of a few eigenvalues have a vector that lives on only a few nodes.
#[derive(Deserialize, Tsify)]
pub(crate) struct LocalityTask {
    source: Source,
    values: Vec<Complex64>,
}

impl LocalityTask {
    pub(crate) fn run(self) -> Result<Vec<bool>, Error> {
        let matrix = self.source.matrix()?;
        self.values.into_iter().map(|value| Ok(mode(&matrix, value)?.is_local)).collect()
    }
}
