//! The edge and eigenvalues of settings that are kept for comparison.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    packed::Packed,
    plot::{
        Dot, Drawing, Frame,
        axes::legend::{ColourBar, Key, Symbol},
        plane::{
            ellipse,
            layer::{Depth, Extent, Layer},
            marks,
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Pin {
    law: ModelLaw,
    /// Which pin this is, which decides its colour and dashes.
    index: usize,
    label: String,
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
}

impl Layer for Pin {
    fn depth(&self) -> Depth {
        Depth::Backdrop
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (support, stroke) = (self.law.support(), drawing.series_stroke(self.index, 1.8));
        let values = self.values.as_deref().unwrap_or_default();
        let radius = marks::dot_radius(frame, Some(&support), values) * 0.85;
        marks::dots(drawing, frame, values, Dot::plain(radius, stroke.colour));
        marks::haloed(drawing, ellipse::outline(frame, &support), stroke);
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        vec![Key::new(Symbol::Line(drawing.series_stroke(self.index, 1.8)), &self.label)]
    }

    fn extent(&self) -> Extent {
        Extent::of(ellipse::corners(&self.law.support()))
    }
}
