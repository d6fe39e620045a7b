//! The first grid for the edge, round the ellipse that a dense matrix with the same moments would fill.
//!
//! Sommers, Crisanti, Sompolinsky and Stein, Phys. Rev. Lett. 60, 1895 (1988).

use num_complex::Complex64;

use crate::{
    grids::progressive::{Grid, Window},
    matrix::Matrix,
};

/// The box is this many times as large as the ellipse.
const MARGIN: f64 = 1.3;
/// The least ratio of the box's short side to its long one.
const MIN_ASPECT: f64 = 0.15;
const FIRST_CELLS: usize = 8;

/// Coordinates along the axes of that ellipse, in which it is about 1 across. A thin spectrum then
/// lies on a line of the grid, and cannot slip between its points.
pub(super) struct Axes {
    centre: Complex64,
    /// The offset from the centre, in the plane, of the point 1 of these coordinates.
    unit: Complex64,
    /// Whether the ellipse is a segment, as for a Hermitian matrix times a phase.
    pub(super) is_flat: bool,
}

impl Axes {
    pub(super) fn to_plane(&self, point: Complex64) -> Complex64 {
        self.centre + point * self.unit
    }

    pub(super) fn to_axes(&self, lambda: Complex64) -> Complex64 {
        (lambda - self.centre).fdiv(self.unit)
    }

    /// Returns a grid like `whole` that covers a window of the plane. It keeps a grid line on the
    /// axis if that is in view, since a thin edge lies there.
    pub(super) fn grid_over(&self, window: Window, whole: Grid) -> Grid {
        let corner = |x: f64, y: f64| {
            self.to_axes(Complex64::new(
                window.re + x * window.half_width,
                window.im + y * window.half_height,
            ))
        };
        let (centre, corners) = (corner(0.0, 0.0), [corner(1.0, 1.0), corner(1.0, -1.0)]);
        let half = |part: fn(Complex64) -> f64| {
            corners.map(|corner| part(corner - centre).abs()).into_iter().fold(0.0, f64::max)
        };
        let (across, up) = (half(|point| point.re), half(|point| point.im));
        if centre.im.abs() < up {
            Grid {
                centre: centre.re.into(),
                half: (across, up + centre.im.abs()),
                even: false,
                ..whole
            }
        } else {
            Grid { centre, half: (across, up), even: false, mirrored: false, ..whole }
        }
    }
}

/// Returns the axes, and a coarse grid in them. Only the links among `nodes` count.
pub(super) fn first_grid(matrix: &Matrix, nodes: &[usize]) -> (Axes, Grid) {
    let (count, scale) = (nodes.len() as f64, matrix.row_scale());
    let diagonal: Vec<_> = nodes.iter().map(|&node| matrix.get(node as u32, node as u32)).collect();
    let even = diagonal.iter().all(|&entry| entry == diagonal[0]);
    let centre = if even { diagonal[0] } else { diagonal.iter().map(|entry| entry / count).sum() };

    let mut is_counted = vec![false; matrix.n()];
    for &node in nodes {
        is_counted[node] = true;
    }
    let links = matrix.entries().iter().filter(|entry| {
        entry.row != entry.col && is_counted[entry.row as usize] && is_counted[entry.col as usize]
    });
    let opposites = links.map(|entry| (entry.value, matrix.get(entry.col, entry.row)));
    let centred = diagonal.iter().map(|entry| (entry - centre, entry - centre));
    let (mut squares, mut products) = (0.0, Complex64::ZERO);
    for (one, other) in opposites.chain(centred) {
        squares += (one / scale).norm_sqr();
        products += (one / scale) * (other / scale);
    }

    // A real matrix keeps the plane's own axes, so that its mirror symmetry is the grid's.
    let mirrored = matrix.is_real();
    let angle = if mirrored { 0.0 } else { products.arg() / 2.0 };
    let correlation = if mirrored { products.re } else { products.norm() } / squares;
    let half = |sign: f64| MARGIN * (1.0 + sign * correlation).max(2.0 * MIN_ASPECT);
    let unit = Complex64::from_polar(scale * (squares / count).sqrt(), angle);
    let half = (half(1.0), half(-1.0));
    (
        Axes { centre, unit, is_flat: correlation > 1.0 - 1e-9 },
        Grid { centre: Complex64::ZERO, half, cells: FIRST_CELLS, mirrored, even },
    )
}
