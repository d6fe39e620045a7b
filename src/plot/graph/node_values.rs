//! What a graph's nodes carry: an eigenvector, a mass, or nothing.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    packed::Packed,
    plot::{
        Colour, Dot, Drawing, Point, Stroke, axes::legend::ColourBar, drawing::palette::ColourMap,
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
    Mass(Packed<f32>),
}

impl NodeValues {
    pub(super) fn colour_bar(&self) -> Option<ColourBar> {
        let hues = |t| colorous::RAINBOW.eval_continuous(t).into();
        match self {
            Self::Nothing => None,
            Self::Eigenvector(_) => {
                Some(ColourBar::new("phase, °", ColourMap::new(-180.0, 180.0, hues)))
            }
            Self::Mass(_) => Some(ColourBar {
                logarithmic: true,
                ..ColourBar::new("mass / mean", ColourMap::viridis(-2.0, 2.0))
            }),
        }
    }

    /// Draws these rows' nodes at `points`. `even` is the radius of one that holds an even share.
    pub(super) fn draw(
        &self,
        drawing: &mut Drawing,
        rows: &[u32],
        points: &[Point],
        even: f64,
        bar: Option<&ColourBar>,
    ) {
        let nodes = rows.iter().map(|&row| row as usize).zip(points.iter().copied());
        match (self, bar) {
            (Self::Eigenvector(vector), Some(bar)) => {
                let largest =
                    rows.iter().map(|&row| vector[row as usize].norm()).fold(0.0, f64::max);
                let scale = (1.35 * even * (vector.len() as f64).sqrt()).min(MAX_RADIUS / largest);
                for (row, point) in nodes {
                    draw_component(drawing, point, vector[row] * scale, &bar.map);
                }
            }
            (Self::Mass(mass), Some(bar)) => {
                for (row, point) in nodes.rev() {
                    let relative = f64::from(mass[row]) * mass.len() as f64;
                    let radius = (even * relative.powf(0.25)).clamp(0.45 * even, MAX_RADIUS);
                    let dot = node_dot(drawing, radius, bar.map.colour(relative.log10()));
                    drawing.dots([point], dot);
                }
            }
            _ => {
                let dot = Dot::plain((0.7 * even).clamp(0.8, 3.5), drawing.palette.ink);
                drawing.dots(points.iter().copied(), dot);
            }
        }
    }
}

fn node_dot(drawing: &Drawing, radius: f64, fill: Colour) -> Dot {
    let rim = (radius > 1.8).then(|| Stroke::solid(drawing.palette.ink.faded(0.6), 0.5));
    Dot { radius, fill: Some(fill), rim }
}

/// The radius is the modulus. The phase is the hue, and on large dots also a clock hand.
fn draw_component(drawing: &mut Drawing, (x, y): Point, hand: Complex64, hues: &ColourMap) {
    let dot = node_dot(drawing, hand.norm().max(0.5), hues.colour(hand.arg().to_degrees()));
    drawing.dots([(x, y)], dot);
    if hand.norm() > 2.8 {
        drawing.line([(x, y), (x + hand.re, y - hand.im)], Stroke::solid(Colour::RIM, 0.9));
    }
}
