//! A ruler from the tip of the ellipse to the outlier.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Drawing, Frame, Stroke,
        axes::legend::ColourBar,
        drawing::text::brief,
        plane::{
            layer::{Depth, Layer},
            marks::segment,
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Gap {
    law: ModelLaw,
}

impl Layer for Gap {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let law = &self.law;
        let gap = law.spectral_gap().ok().filter(|&gap| gap > 0.0)?;
        let ends = [law.outlier() - gap, law.outlier()];
        let lift = Complex64::I * 16.0 / frame.zoom();
        let mut lines = segment(frame, ends[0] + lift, ends[1] + lift);
        lines.extend(
            ends.iter().flat_map(|end| segment(frame, end + lift * 0.55, end + lift * 1.4)),
        );
        drawing.lines(lines, Stroke::solid(drawing.palette.accent, 1.3));
        let text = format!("gap 𝑔 = {}", brief(gap));
        let (x, y) = frame.point_of((ends[0] + ends[1]) / 2.0 + lift * 2.1);
        if frame.rect.contains((x, y)) {
            let clear_of_ellipse =
                frame.point_of(ends[0]).0 + drawing.sheet.text_width(&text) / 2.0 + 6.0;
            drawing.tag(&text, (x.max(clear_of_ellipse), y), frame.rect, drawing.palette.accent);
        }
        None
    }
}
