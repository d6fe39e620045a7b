//! Worker tasks for a pseudospectrum: one reduces the matrix, and many then fill a grid.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::source::Source;
use crate::{
    error::Error,
    grids::progressive::Grid,
    packed::Packed,
    solve::{
        eigen::Report,
        pseudo::{self, Hessenberg, region::Region},
    },
};

/// A [`Hessenberg`] form, as the page keeps it.
#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Reduced {
    n: usize,
    columns: Packed<Complex64>,
    unit: f64,
}

impl Reduced {
    pub(crate) fn smallest_at(&self, points: &[Complex64]) -> Vec<f64> {
        Hessenberg { n: self.n, columns: &self.columns, unit: self.unit }.smallest_at(points)
    }
}

#[derive(Serialize, Tsify)]
pub(crate) struct Reduction {
    reduced: Reduced,
    region: Region,
    /// The value below which a singular value is lost in rounding.
    floor: f64,
}

pub(crate) fn reduce(source: &Source, report: Report) -> Result<Reduction, Error> {
    let matrix = source.matrix()?;
    let (columns, unit) = pseudo::reduce(&matrix, report)?;
    Ok(Reduction {
        reduced: Reduced { n: matrix.n(), columns: Packed(columns), unit },
        region: Region::of(&matrix)?,
        floor: 1e-14 * unit,
    })
}

/// Finds the smallest singular value at consecutive points of a grid.
#[derive(Deserialize, Tsify)]
pub(crate) struct SingularValuesTask {
    reduced: Reduced,
    grid: Grid,
    first: usize,
    count: usize,
}

impl SingularValuesTask {
    pub(crate) fn run(self) -> Packed<f64> {
        Packed(self.reduced.smallest_at(&self.grid.points(self.first..self.first + self.count)))
    }
}
