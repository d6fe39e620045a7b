//! The spectral gap, as a ruler from the tip of the ellipse to the outlier. In a race against a
//! pin, arrows show how far each end has moved.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Colour, Drawing, Frame, Stroke,
        axes::colour_bar::ColourBar,
        drawing::text::format_number,
        plane::{
            ellipse::is_near,
            layer::{Depth, Extent, Layer},
            marks::{haloed, segment},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Gap {
    law: ModelLaw,
    /// The first pin's law, index and name, if it is a rival in a race.
    #[tsify(optional)]
    rival: Option<(ModelLaw, usize, String)>,
}

fn gap_of(law: &ModelLaw) -> Option<f64> {
    law.spectral_gap().ok().filter(|&gap| gap > 0.0)
}

/// Draws a ruler that ends at `right`, with its label clear of the ellipse. `side` is 1 for above
/// the axis, and −1 for below it.
fn draw_ruler(
    drawing: &mut Drawing,
    frame: &Frame,
    right: Complex64,
    gap: f64,
    side: f64,
    (name, colour): (&str, Colour),
) {
    let ends = [right - gap, right];
    let lift = Complex64::I * side * 16.0 / frame.zoom();
    let mut lines = segment(frame, ends[0] + lift, ends[1] + lift);
    lines.extend(ends.iter().flat_map(|end| segment(frame, end + lift * 0.55, end + lift * 1.4)));
    drawing.lines(lines, Stroke::solid(colour, 1.3));
    let text = format!("{name} {}", format_number(gap));
    let (x, y) = frame.point_of((ends[0] + ends[1]) / 2.0 + lift * 2.1);
    if frame.rect.contains((x, y)) {
        let clear_of_ellipse =
            frame.point_of(ends[0]).0 + drawing.sheet.text_width(&text) / 2.0 + 6.0;
        drawing.tag(&text, (x.max(clear_of_ellipse), y), frame.rect, colour);
    }
}

/// Draws a horizontal arrow, `drop` points below the axis, between two real parts.
fn draw_move(drawing: &mut Drawing, frame: &Frame, [from, to]: [f64; 2], drop: f64, name: &str) {
    let [start, end] = [from, to].map(|re| frame.at((re, 0.0))).map(|(x, y)| (x, y + drop));
    if !frame.rect.contains(start) || !frame.rect.contains(end) || (end.0 - start.0).abs() < 4.0 {
        return;
    }
    let (ink, text) =
        (drawing.palette.ink, format!("{name} moved {}", format_number((to - from).abs())));
    haloed(drawing, vec![vec![start, end]], Stroke::solid(ink, 0.1));
    drawing.arrow(&[start, end], Stroke::solid(ink, 1.4));
    let before = start.0.min(end.0) - drawing.sheet.text_width(&text) / 2.0 - 7.0;
    drawing.tag(&text, (before, end.1), frame.rect, ink);
}

impl Layer for Gap {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let name = ("gap 𝑔 =", drawing.palette.accent);
        draw_ruler(drawing, frame, self.law.outlier(), gap_of(&self.law)?, 1.0, name);
        None
    }

    fn extent(&self) -> Extent {
        let outlier = self.law.outlier();
        Extent::of(is_near(&self.law.support(), outlier.norm()).then_some(outlier))
    }

    /// Draws the rival's gap under the live one, with their right ends aligned, to show which is
    /// wider.
    fn annotate(&self, drawing: &mut Drawing, frame: &Frame) {
        let Some((rival, pin, label)) = self.rival.as_ref().filter(|_| !drawing.sheet.thumbnail)
        else {
            return;
        };
        let (Some(gap), Some(rivals_gap)) = (gap_of(&self.law), gap_of(rival)) else { return };
        let name = (&format!("at {label} it is")[..], drawing.series_stroke(*pin, 1.0).colour);
        draw_ruler(drawing, frame, self.law.outlier(), rivals_gap, -1.0, name);
        let outliers = [rival.outlier().re, self.law.outlier().re];
        draw_move(drawing, frame, [outliers[0] - rivals_gap, outliers[1] - gap], -52.0, "tip");
        draw_move(drawing, frame, outliers, 54.0, "outlier");
    }
}
