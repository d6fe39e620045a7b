//! Tasks that workers run. A task is one value, which holds its whole input.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::source::Source;
use crate::{
    error::Error,
    export::matrix_market,
    grids::{polar::PolarTable, progressive::Grid},
    law::Model,
    matrix::layout,
    packed::Packed,
    plot::graph::{Network, Pattern},
    solve::{
        cavity::{map, smoothed::smoothed_density},
        eigen::{
            Report, eigenvalues,
            mode::{Mode, mode},
        },
        lattice::{
            diffusion::{self, Spreading},
            sample::Sample,
        },
        motion::{self, Motion, Timing},
        statistics::tally::Tally,
    },
};

/// Counts the eigenvalues of consecutive samples.
#[derive(Deserialize, Tsify)]
pub(crate) struct TallyTask {
    sample: Sample,
    first: u32,
    count: u32,
}

impl TallyTask {
    pub(crate) fn run(self) -> Result<Tally, Error> {
        let Self { sample, first, count } = self;
        Tally::of(&sample.model.params()?, sample.n, sample.seed, first..first + count)
    }
}

/// Lays the lattice out in rings around a node.
#[derive(Deserialize, Tsify)]
pub(crate) struct LayoutTask {
    source: Source,
    /// The node at the centre, counted from 0.
    node: u32,
}

/// The lattice's graph in rings, and the pattern of its matrix's nonzero entries.
#[derive(Serialize, Tsify)]
pub(crate) struct GraphLayout {
    network: Network,
    pattern: Pattern,
}

impl LayoutTask {
    pub(crate) fn run(self) -> Result<GraphLayout, Error> {
        let matrix = self.source.matrix()?;
        let edges = matrix.entries().iter().map(|entry| [entry.row, entry.col]);
        let parts = layout::rings(&matrix, self.node.min(matrix.n() as u32 - 1));
        Ok(GraphLayout {
            network: Network { n: matrix.n(), has_groups: false, parts },
            pattern: Pattern::new(matrix.n() as u32, edges),
        })
    }
}

/// Lays out the graph of any matrix other than the lattice.
pub(crate) fn lay_out_by_stress(source: &Source) -> Result<Network, Error> {
    let matrix = source.matrix()?;
    let group = source.first_group();
    Ok(Network {
        n: matrix.n(),
        has_groups: group.is_some(),
        parts: vec![layout::stress(&matrix, group)],
    })
}

/// Finds the eigenvector of a known eigenvalue.
#[derive(Deserialize, Tsify)]
pub(crate) struct ModeTask {
    source: Source,
    eigenvalue: Complex64,
}

impl ModeTask {
    pub(crate) fn run(self) -> Result<Mode, Error> {
        mode(&self.source.matrix()?, self.eigenvalue)
    }
}

/// Releases mass on a node, and lets it spread.
#[derive(Deserialize, Tsify)]
pub(crate) struct DiffusionTask {
    sample: Sample,
    /// The node on which the mass starts, counted from 0.
    node: usize,
    duration: f64,
}

impl DiffusionTask {
    pub(crate) fn run(self) -> Result<Spreading, Error> {
        let (law, matrix) = (self.sample.model.law()?, self.sample.matrix()?);
        Ok(diffusion::spread(
            &matrix,
            law.outlier().re,
            law.spectral_gap()?,
            self.node,
            self.duration,
        ))
    }
}

/// Kicks a node, and follows the motion.
#[derive(Deserialize, Tsify)]
pub(crate) struct KickTask {
    source: Source,
    /// All the eigenvalues of the matrix.
    values: Packed<Complex64>,
    /// The node that is kicked, counted from 0. A larger number means the last node.
    node: usize,
    timing: Timing,
}

impl KickTask {
    pub(crate) fn run(self, report: Report) -> Result<Motion, Error> {
        let matrix = self.source.matrix()?;
        // `motion::kick` needs the eigenvalues component by component, and a lattice's are not in
        // that order.
        let is_unordered =
            matches!(self.source, Source::Lattice(_)) && matrix.components().len() > 1;
        let values = if is_unordered { eigenvalues(&matrix)? } else { self.values.0 };
        motion::kick(&matrix, &values, self.node.min(matrix.n() - 1), self.timing, report)
    }
}

/// Tabulates the lattice's density at η > 0.
#[derive(Deserialize, Tsify)]
pub(crate) struct SmoothingTask {
    model: Model,
    eta: f64,
}

impl SmoothingTask {
    pub(crate) fn run(self) -> Result<PolarTable, Error> {
        Ok(smoothed_density(&self.model.params()?, self.eta))
    }
}

/// Finds the cavity density at consecutive points of a grid.
#[derive(Deserialize, Tsify)]
pub(crate) struct CavityTask {
    source: Source,
    grid: Grid,
    eta: f64,
    first: usize,
    count: usize,
}

impl CavityTask {
    pub(crate) fn run(self) -> Result<Packed<f64>, Error> {
        let Self { source, grid, eta, first, count } = self;
        map::densities(&source.matrix()?, &grid.points(first..first + count), eta).map(Packed)
    }
}

/// Writes a matrix as Matrix Market.
#[derive(Deserialize, Tsify)]
pub(crate) struct WriteTask {
    source: Source,
    comments: Vec<String>,
}

impl WriteTask {
    pub(crate) fn run(self) -> Result<String, Error> {
        Ok(matrix_market(&self.source.matrix()?, &self.comments))
    }
}
