//! The edge, traced as the contour on which the growth is 1, on a grid that is refined only along
//! it.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{NoEdge, ellipse::first_grid, growth_with_edge};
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

/// The range of the number of cells along a side. The coarsest edge is within a pixel of a circle
/// that fills the plane.
const CELLS: std::ops::RangeInclusive<usize> = 32..=256;
/// A finished edge is refined until it has taken this many points, unless its matrix is large.
const FINISHED_POINTS: usize = 300;
/// The most nodes and entries for which the whole grid of 16 cells a side is searched for holes and
/// islands.
const MAX_SIZE_FOR_FULL_GRID: usize = 20_000;
/// The most nodes and entries for which an edge is refined beyond the coarsest grid.
const MAX_SIZE_FOR_REFINING: usize = 100_000;
/// A side of the box is moved out by this factor until the edge is well clear of it.
const WIDENING: f64 = 1.4;
const MAX_WIDENINGS: usize = 12;
/// The least `level` along a side at which the edge counts as clear of it.
const CLEARANCE: f64 = 0.02;
/// The box reaches this many times as far as the outermost eigenvalue of the bulk.
const MARGIN: f64 = 1.15;
/// On a spectrum that is a segment, the growth is 1 and no more. If the segment is rotated,
/// rounding lets the messages converge on it, at a growth of this or more.
const MIN_GROWTH_ON_SEGMENT: f64 = 0.97;

#[derive(Default, Serialize, Deserialize, Tsify)]
pub(crate) struct Edge {
    /// The edge's pieces. Each ends where it began, unless a window cuts it.
    pub(crate) lines: Vec<Packed<Complex64>>,
    /// The eigenvalues that lie in pieces too small to be traced.
    pub(crate) islands: Packed<Complex64>,
    /// The largest modulus on the lines.
    pub(crate) radius: f64,
    /// Why there is no edge, if there is none.
    #[tsify(optional)]
    pub(crate) absence: Option<NoEdge>,
}

/// Converts a growth to a value that is negative inside the edge and positive outside. For a disc
/// it is the distance from the rim in radii, so it can be interpolated across a wide cell.
fn level(growth: f64, may_be_on_segment: bool) -> f64 {
    // The messages fail to converge only on the spectrum, or very near it.
    if growth.is_nan() || may_be_on_segment && (MIN_GROWTH_ON_SEGMENT..=1.0).contains(&growth) {
        return SOMEWHERE_INSIDE;
    }
    growth.max(1e-12).sqrt().recip() - 1.0
}

/// Traces the edge. Without the eigenvalues of the `bulk` the result is a sketch; with them it is
/// finer, and includes the islands round them. With a `window`, only the part within that is
/// traced, and its lines may end at the border.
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
    let mut bulk_points: Vec<_> =
        bulk.unwrap_or_default().iter().map(|&value| axes.to_axes(value)).collect();
    for point in &bulk_points {
        grid.half.0 = grid.half.0.max(MARGIN * point.re.abs());
        grid.half.1 = grid.half.1.max(MARGIN * point.im.abs());
    }
    if let Some(window) = window {
        grid = axes.grid_over(window, grid);
        bulk_points.retain(|&point| grid.contains(point));
    }
    let effort =
        if growth.nodes().count() > MAX_EIGEN_SIZE { &Effort::COARSE } else { &Effort::PICTURE };
    let levels = |points: &[Complex64]| -> Vec<f64> {
        let lambdas: Vec<_> = points.iter().map(|&point| axes.to_plane(point)).collect();
        let growths = growth.at(&lambdas, effort).into_iter().zip(points);
        growths.map(|(growth, point)| level(growth, axes.is_flat && point.im == 0.0)).collect()
    };

    let mut table = AdaptiveTable::new(grid, levels);
    let widenings = if window.is_some() { 0 } else { MAX_WIDENINGS };
    for _ in 0..widenings {
        let [x_factor, y_factor] =
            table.least_on_sides().map(|least| if least < CLEARANCE { WIDENING } else { 1.0 });
        if x_factor == 1.0 && y_factor == 1.0 {
            break;
        }
        grid.half = (grid.half.0 * x_factor, grid.half.1 * y_factor);
        table = AdaptiveTable::new(grid, levels);
    }
    table.compute_all();
    table.refine(&bulk_points);
    if bulk.is_some() && size <= MAX_SIZE_FOR_FULL_GRID {
        table.compute_all();
    }
    let target_points =
        if bulk.is_some() && size <= MAX_SIZE_FOR_REFINING { FINISHED_POINTS } else { 0 };
    while table.cells() < *CELLS.start()
        || (table.cells() < *CELLS.end() && table.evaluations() < target_points)
    {
        report(table.evaluations() as f64 / (2 * table.evaluations()).max(target_points) as f64);
        table.refine(&bulk_points);
    }

    let to_plane = |line: Vec<Complex64>| line.into_iter().map(|at| axes.to_plane(at)).collect();
    let lines: Vec<Packed<Complex64>> = table.contour().into_iter().map(to_plane).collect();
    let outside: Vec<_> = bulk_points.into_iter().filter(|&point| table.misses(point)).collect();
    let islands = outside.iter().zip(levels(&outside)).filter(|&(_, level)| level < 0.0);
    Ok(Edge {
        radius: lines.iter().flat_map(|line| line.iter()).map(|at| at.norm()).fold(0.0, f64::max),
        islands: islands.map(|(&point, _)| axes.to_plane(point)).collect(),
        lines,
        absence: None,
    })
}
