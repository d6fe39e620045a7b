//! The edge of the law. Even with its line hidden, it keeps the ellipse in view.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Drawing, Frame, Stroke,
        axes::legend::{ColourBar, Key, Symbol},
        plane::{
            ellipse::{self, Shape},
            layer::{Depth, Extent, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct SupportOutline {
    law: ModelLaw,
    /// The line's name in the legend. With none, no line is drawn.
    #[tsify(optional)]
    label: Option<String>,
}

fn stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.ink, 1.4)
}

impl Layer for SupportOutline {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let support = self.law.support();
        if self.label.is_some() {
            drawing.lines(ellipse::outline(frame, &support), stroke(drawing));
        }
        if Shape::of(&support, frame) == Shape::Point {
            let (x, y) = frame.point_of(Complex64::ZERO);
            let ink = drawing.palette.ink;
            drawing.tag("No weights: every eigenvalue is 0", (x, y - 28.0), frame.rect, ink);
        }
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        self.label.iter().map(|label| Key::new(Symbol::Line(stroke(drawing)), label)).collect()
    }

    fn extent(&self) -> Extent {
        Extent::of(ellipse::corners(&self.law.support()))
    }
}
