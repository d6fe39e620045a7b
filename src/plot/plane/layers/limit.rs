//! The edge of one of the known laws that are limits of ours.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::{Limit, ModelLaw},
    plot::{
        Drawing, Frame, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        charts::style::limit_style,
        plane::{
            ellipse,
            layer::{Depth, Extent, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct LimitOutline {
    law: ModelLaw,
    limit: Limit,
}

impl Layer for LimitOutline {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let outline = ellipse::outline(frame, &self.law.limit(self.limit).support);
        drawing.lines(outline, Stroke { width: 2.2, ..limit_style(drawing, self.limit).0 });
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let (stroke, name) = limit_style(drawing, self.limit);
        vec![Key::line(stroke, name)]
    }

    fn extent(&self) -> Extent {
        Extent::of(ellipse::corners(&self.law.limit(self.limit).support))
    }
}
