//! What a graph's nodes carry: an eigenvector, a disturbance, ink, or nothing.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    packed::Packed,
    plot::{
        Colour, Dot, Drawing, Point, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        drawing::{geometry::offset, palette::ColourMap},
    },
};

/// The largest radius of a node, in points.
const MAX_RADIUS: f64 = 14.0;

/// A value for each row of the matrix.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum NodeValues {
    Nothing,
    Eigenvector(Packed<Complex64>),
    /// An eigenvector that is real, and so has only two phases.
    #[serde(skip)]
    Signs(Vec<f64>),
    /// A disturbance, in units of the initial kick.
    #[serde(skip)]
    Disturbance(Vec<Complex64>),
    /// The ink on each node less the mean, scaled so that ±1 has full colour.
    #[serde(skip)]
    Ink(Vec<f64>),
}

/// Returns a node with a thin rim, coloured by a value from −1 to 1.
pub(super) fn signed_dot(drawing: &Drawing, radius: f64, value: f64) -> Dot {
    let rim = (radius > 1.8).then(|| Stroke::solid(drawing.palette.ink.faded(0.55), 0.6));
    Dot { radius, fill: Some(drawing.palette.signed_colour(value)), rim }
}

/// Returns the keys to the two ends of [`signed_dot`]'s colours.
pub(super) fn sign_keys(drawing: &Drawing, [positive, negative]: [&str; 2]) -> [Key; 2] {
    [(positive, 1.0), (negative, -1.0)]
        .map(|(name, value)| Key::dot(signed_dot(drawing, 4.5, value), name))
}

fn hues() -> ColourMap {
    ColourMap::new(-180.0, 180.0, |share| colorous::RAINBOW.eval_continuous(share).into())
}

/// Maps a disturbance to a size from 0 to 1. The size grows as the square root of a small value, so
/// that it shows, and saturates for a large one. Its square is ½ where the kick is spread evenly
/// over all `n` nodes.
fn relative_size(value: Complex64, n: usize) -> f64 {
    (value.norm() / (value.norm() + (n as f64).sqrt().recip())).sqrt()
}

/// Returns a node's radius per unit of modulus, for a unit vector whose largest component is
/// `largest`.
fn radius_per_unit(even: f64, n: usize, largest: f64) -> f64 {
    (1.35 * even * (n as f64).sqrt()).min(MAX_RADIUS / largest)
}

impl NodeValues {
    /// Returns the values as `Signs`, if they are an eigenvector that is real but for rounding.
    pub(super) fn as_signs(&self) -> Option<Self> {
        let Self::Eigenvector(vector) = self else { return None };
        let is_real = vector.iter().all(|part| part.im.abs() < 1e-6);
        is_real.then(|| Self::Signs(vector.iter().map(|part| part.re).collect()))
    }

    pub(super) fn colour_bar(&self) -> Option<ColourBar> {
        matches!(self, Self::Eigenvector(_)).then(|| ColourBar::new("phase, °", "phase", hues()))
    }

    /// Draws these rows' nodes at `points`. `even` is the radius of one that holds an even share.
    pub(super) fn draw(&self, drawing: &mut Drawing, rows: &[usize], points: &[Point], even: f64) {
        let nodes = rows.iter().copied().zip(points.iter().copied());
        let plain = Dot::plain((0.7 * even).clamp(0.8, 3.5), drawing.palette.ink);
        match self {
            Self::Nothing => drawing.dots(points.iter().copied(), plain),
            Self::Eigenvector(vector) => {
                let largest = rows.iter().map(|&row| vector[row].norm()).fold(0.0, f64::max);
                let scale = radius_per_unit(even, vector.len(), largest);
                let hues = hues();
                for (row, point) in nodes {
                    draw_component(drawing, point, vector[row] * scale, &hues);
                }
            }
            Self::Signs(vector) => {
                let largest = rows.iter().map(|&row| vector[row].abs()).fold(0.0, f64::max);
                let scale = radius_per_unit(even, vector.len(), largest);
                for (row, point) in nodes {
                    let radius = (vector[row].abs() * scale).max(0.5);
                    drawing.dots([point], signed_dot(drawing, radius, vector[row].signum()));
                }
            }
            Self::Disturbance(values) => {
                let at_rest = Dot::plain(0.5 * plain.radius, drawing.palette.muted);
                drawing.dots(points.iter().copied(), at_rest);
                let widest = (2.4 * even).clamp(4.0, MAX_RADIUS);
                for (row, point) in nodes.rev() {
                    let radius = widest * relative_size(values[row], values.len());
                    if radius > at_rest.radius {
                        let dot = signed_dot(drawing, radius, values[row].arg().cos());
                        drawing.dots([point], dot);
                    }
                }
            }
            Self::Ink(excess) => {
                for (row, point) in nodes.rev() {
                    drawing.dots([point], signed_dot(drawing, 1.35 * even, excess[row]));
                }
            }
        }
    }

    /// Returns the size, from 0 to 1, and the colour of the halo that shows a numbered node's
    /// value.
    pub(super) fn halo(&self, drawing: &Drawing, row: usize) -> Option<(f64, Colour)> {
        match self {
            Self::Eigenvector(vector) => {
                let largest = vector.iter().map(|part| part.norm()).fold(0.0, f64::max);
                let part = vector.get(row)?;
                Some((0.7 * part.norm() / largest, hues().colour(part.arg().to_degrees())))
            }
            Self::Disturbance(values) => {
                let value = *values.get(row)?;
                Some((
                    relative_size(value, values.len()),
                    drawing.palette.signed_colour(value.arg().cos()),
                ))
            }
            Self::Nothing | Self::Signs(_) | Self::Ink(_) => None,
        }
    }
}

/// Draws a complex component as a dot. The radius is its modulus. The hue shows its phase, as does
/// a spot near the rim of a large dot.
fn draw_component(drawing: &mut Drawing, point: Point, component: Complex64, hues: &ColourMap) {
    let radius = component.norm().max(0.5);
    let rim = (radius > 1.8).then(|| Stroke::solid(drawing.palette.ink.faded(0.6), 0.5));
    drawing
        .dots([point], Dot { radius, fill: Some(hues.colour(component.arg().to_degrees())), rim });
    if radius > 3.5 {
        drawing.dots([offset(point, 0.62 * component)], Dot::plain(1.2, Colour::RIM));
    }
}
