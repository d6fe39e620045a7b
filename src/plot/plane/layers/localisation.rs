//! Eigenvalues, coloured by how many nodes their eigenvectors live on.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    packed::Packed,
    plot::{
        Dot, Drawing, Frame, Stroke,
        axes::legend::{ColourBar, Key, Symbol},
        drawing::palette::ColourMap,
        plane::{
            layer::{Depth, Extent, Layer},
            marks,
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct LocalisedDots {
    values: Packed<Complex64>,
    /// NaN where it is not known.
    nodes: Packed<f64>,
}

fn unknown_dot(drawing: &Drawing, radius: f64) -> Dot {
    Dot::ring(radius, Stroke::solid(drawing.palette.muted, 1.0))
}

impl Layer for LocalisedDots {
    fn depth(&self) -> Depth {
        Depth::Dots
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let map = ColourMap::of_node_counts(self.values.len() as f64, drawing.sheet.dark);
        let radius = marks::dot_radius(frame, None, &self.values) + 1.3;
        let mut dots: Vec<_> = self.values.iter().zip(self.nodes.iter()).collect();
        // The localised ones are the exception, so they lie on top.
        dots.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        for (&value, nodes) in dots {
            let dot = match nodes.is_nan() {
                true => unknown_dot(drawing, radius),
                false => {
                    Dot::rimmed(radius, map.colour(nodes.log10()), drawing.palette.muted.faded(0.6))
                }
            };
            marks::dots(drawing, frame, &[value], dot);
        }
        Some(ColourBar { logarithmic: true, ..ColourBar::new("nodes that it lives on", map) })
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let key = Key::new(Symbol::Dot(unknown_dot(drawing, 3.5)), "cannot tell");
        self.nodes.iter().any(|nodes| nodes.is_nan()).then_some(key).into_iter().collect()
    }

    fn extent(&self) -> Extent {
        Extent::of_strays(self.values.iter().copied())
    }
}
