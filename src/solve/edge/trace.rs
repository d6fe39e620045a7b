//! Following the line on which the growth is 1.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{NoEdge, growth_with_edge, guess::first_grid};
use crate::{
    error::Error,
    grids::{
        adaptive::{AdaptiveTable, SOMEWHERE_INSIDE},
        progressive::Window,
    },
    limits::MAX_EIGEN_SIZE,
    matrix::Matrix,
    packed::Packed,
    solve::{cavity::growth::Effort, eigen::Report},
};

/// Cells along a side. The coarsest edge is within a pixel of a circle that fills the plane.
const CELLS: std::ops::RangeInclusive<usize> = 32..=256;
/// A finished edge is refined until it has taken this many points, unless its matrix is large.
const FINISHED_POINTS: usize = 300;
/// Nodes and entries together. Above the first, a grid of 16 cells is not searched whole for holes
/// and islands. Above the second, no edge is refined beyond the least.
const SMALL_SIZE: usize = 20_000;
const LARGE_SIZE: usize = 100_000;
/// A side of the box is moved out by this factor until the edge is well clear of it.
const WIDENING: f64 = 1.4;
const MAX_WIDENINGS: usize = 12;
const CLEARANCE: f64 = 0.02;
/// Room beyond the outermost eigenvalue of the bulk.
const MARGIN: f64 = 1.15;
/// On a spectrum with no width the growth is 1 and no more. Where that segment is turned, rounding
/// lets the messages settle on it, at a growth of this or more.
const LEAST_ON_SEGMENT: f64 = 0.97;

#[derive(Default, Serialize, Deserialize, Tsify)]
pub(crate) struct Edge {
    /// Its pieces. Each ends where it began.
    pub(crate) lines: Vec<Packed<Complex64>>,
    /// Eigenvalues in pieces that are too small to be traced.
    pub(crate) islands: Packed<Complex64>,
    /// The largest modulus on the lines.
    pub(crate) radius: f64,
    #[tsify(optional)]
    pub(crate) absence: Option<NoEdge>,
}

/// Negative inside the edge and positive outside. For a disc it is the distance from the rim, so
/// it can be interpolated across a wide cell.
fn height(growth: f64, may_be_on_segment: bool) -> f64 {
    // The messages fail to settle only on the spectrum, or very near it.
    if growth.is_nan() || may_be_on_segment && (LEAST_ON_SEGMENT..=1.0).contains(&growth) {
        return SOMEWHERE_INSIDE;
    }
    growth.max(1e-12).sqrt().recip() - 1.0
}

/// Given the eigenvalues of the `bulk`, it finds the islands round them too, and is finer.
/// Given a `window`, it finds only the part within that, whose lines may end at its border.
pub(crate) fn trace(
    matrix: &Matrix,
    bulk: Option<&[Complex64]>,
    window: Option<Window>,
    report: Report,
) -> Result<Edge, Error> {
    let growth = match growth_with_edge(matrix)? {
        Ok(growth) => growth,
        Err(absence) => return Ok(Edge { absence: Some(absence), ..Edge::default() }),
    };
    let size = matrix.n() + matrix.entries().len();
    let (axes, mut grid) = first_grid(matrix, &growth.nodes().collect::<Vec<_>>());
    let mut known: Vec<_> =
        bulk.unwrap_or_default().iter().map(|&value| axes.along(value)).collect();
    for point in &known {
        grid.half.0 = grid.half.0.max(MARGIN * point.re.abs());
        grid.half.1 = grid.half.1.max(MARGIN * point.im.abs());
    }
    if let Some(window) = window {
        grid = axes.grid_over(window, grid);
        known.retain(|&point| grid.contains(point));
    }
    let effort =
        if growth.nodes().count() > MAX_EIGEN_SIZE { &Effort::AVERAGE } else { &Effort::PICTURE };
    let heights = |points: &[Complex64]| -> Vec<f64> {
        let lambdas: Vec<_> = points.iter().map(|&point| axes.in_plane(point)).collect();
        let growths = growth.at(&lambdas, effort).into_iter().zip(points);
        growths.map(|(growth, point)| height(growth, axes.is_flat && point.im == 0.0)).collect()
    };

    let mut table = AdaptiveTable::new(grid, heights);
    let widenings = if window.is_some() { 0 } else { MAX_WIDENINGS };
    for _ in 0..widenings {
        let [across, up] =
            table.least_on_sides().map(|least| if least < CLEARANCE { WIDENING } else { 1.0 });
        if across == 1.0 && up == 1.0 {
            break;
        }
        grid.half = (grid.half.0 * across, grid.half.1 * up);
        table = AdaptiveTable::new(grid, heights);
    }
    table.compute_all();
    table.refine(&known);
    if bulk.is_some() && size <= SMALL_SIZE {
        table.compute_all();
    }
    let points = if bulk.is_some() && size <= LARGE_SIZE { FINISHED_POINTS } else { 0 };
    while table.cells() < *CELLS.start()
        || (table.cells() < *CELLS.end() && table.evaluations() < points)
    {
        report(table.evaluations() as f64 / (2 * table.evaluations()).max(points) as f64);
        table.refine(&known);
    }

    let in_plane = |line: Vec<Complex64>| line.into_iter().map(|at| axes.in_plane(at)).collect();
    let lines: Vec<Packed<Complex64>> = table.contour().into_iter().map(in_plane).collect();
    let missed: Vec<_> = known.into_iter().filter(|&point| table.misses(point)).collect();
    let islands = missed.iter().zip(heights(&missed)).filter(|&(_, height)| height < 0.0);
    Ok(Edge {
        radius: lines.iter().flat_map(|line| line.iter()).map(|at| at.norm()).fold(0.0, f64::max),
        islands: islands.map(|(&point, _)| axes.in_plane(point)).collect(),
        lines,
        absence: None,
    })
}
