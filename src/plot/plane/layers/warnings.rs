//! Rings around the eigenvalues that rounding has moved visibly.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    packed::Packed,
    plot::{
        Dot, Drawing, Frame, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        plane::{
            layer::{Depth, Layer},
            marks,
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Warnings {
    values: Packed<Complex64>,
}

fn ring(drawing: &Drawing) -> Dot {
    Dot::ring(4.5, Stroke::solid(drawing.palette.accent, 1.3))
}

impl Layer for Warnings {
    fn depth(&self) -> Depth {
        Depth::Dots
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        marks::dots(drawing, frame, &self.values, ring(drawing));
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        if self.values.is_empty() {
            return Vec::new();
        }
        vec![Key::dot(ring(drawing), "not to be trusted")]
    }
}
