//! The edge of the law. Even when its line is hidden, this layer keeps the ellipse in view.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Drawing, Frame, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        plane::{
            ellipse::{self, Shape},
            layer::{Depth, Extent, Layer},
            marks,
        },
        series::Series,
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct SupportOutline {
    law: ModelLaw,
    #[serde(default)]
    hidden: bool,
    #[tsify(optional)]
    series: Option<Series>,
}

impl SupportOutline {
    fn stroke(&self, drawing: &Drawing) -> Stroke {
        let plain = marks::edge_stroke(drawing);
        self.series.as_ref().map_or(plain, |series| series.stroke(drawing))
    }
}

impl Layer for SupportOutline {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let support = self.law.support();
        let is_pin = self.series.as_ref().is_some_and(|series| series.pin.is_some());
        let (outline, stroke) = (ellipse::outline(frame, &support), self.stroke(drawing));
        if is_pin {
            // A pin's outline needs a halo, since it may cross the heatmap of the live settings.
            marks::haloed(drawing, outline, stroke);
        } else if !self.hidden {
            drawing.lines(outline, stroke);
        }
        if !is_pin && Shape::of(&support, frame) == Shape::Point {
            let (x, y) = frame.point_of(Complex64::ZERO);
            let ink = drawing.palette.ink;
            drawing.tag("No weights: every eigenvalue is 0", (x, y - 28.0), frame.rect, ink);
        }
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let label = match &self.series {
            Some(series) => &series.label,
            None if self.hidden => return Vec::new(),
            None if drawing.sheet.compact => "edge",
            None => "edge of the law",
        };
        vec![Key::line(self.stroke(drawing), label)]
    }

    fn extent(&self) -> Extent {
        Extent::of(ellipse::corners(&self.law.support()))
    }
}
