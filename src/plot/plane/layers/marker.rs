//! A ring around the point that the reader has picked.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::plot::{
    Dot, Drawing, Frame, Stroke,
    axes::{colour_bar::ColourBar, legend::Key},
    plane::{
        layer::{Depth, Extent, Layer},
        marks,
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Marker {
    at: Complex64,
    /// Its name in the legend, if it needs one.
    #[tsify(optional)]
    label: Option<String>,
}

impl Layer for Marker {
    fn depth(&self) -> Depth {
        Depth::Markers
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        for stroke in
            [Stroke::solid(drawing.palette.paper, 4.5), Stroke::solid(drawing.palette.accent, 2.2)]
        {
            marks::dots(drawing, frame, &[self.at], Dot::ring(8.5, stroke));
        }
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let ring = Dot::ring(4.5, Stroke::solid(drawing.palette.accent, 1.8));
        self.label.iter().map(|label| Key::dot(ring, label)).collect()
    }

    fn extent(&self) -> Extent {
        Extent::of_outlying([self.at])
    }
}
