//! The edge, eigenvalues and outlier of settings that are kept for comparison.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    packed::Packed,
    plot::{
        Dot, Drawing, Frame,
        legend::{ColourBar, Key, Symbol},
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
    outlier: bool,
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
        let outlier = frame.point_of(self.law.outlier());
        if self.outlier && frame.rect.contains(outlier) {
            Symbol::OpenDiamond(stroke.colour).draw(drawing, outlier);
        }
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        vec![Key::new(Symbol::Line(drawing.series_stroke(self.index, 1.8)), &self.label)]
    }

    fn extent(&self) -> Extent {
        let (support, outlier) = (self.law.support(), self.law.outlier());
        let fitted = self.outlier && ellipse::is_near(&support, outlier.norm());
        Extent::of(ellipse::corners(&support).into_iter().chain(fitted.then_some(outlier)))
    }
}
