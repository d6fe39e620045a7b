//! The lines along which samples are compared with the law, each with a lettered handle.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    grids::bins::{self, row_of_cut},
    law::ModelLaw,
    plot::{
        Colour, Drawing, Frame, Stroke,
        axes::colour_bar::ColourBar,
        charts::cuts::{BADGE_RADIUS, draw_badge},
        plane::{
            layer::{Depth, Layer},
            marks::segment,
        },
    },
};

/// The shortest semi-minor axis, in points, on which the cuts can be told apart.
const MIN_SEMI_MINOR: f64 = 14.0;
/// How far a handle lies beyond the left end of its cut, in points.
const HANDLE_OFFSET: f64 = 14.0;
/// How near to a cut, in points, a press must be to drag it.
const REACH: f64 = 7.0;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Cuts {
    law: ModelLaw,
    /// The heights of the cuts, in semi-minor axes.
    heights: [f64; 3],
    /// Whether the cuts lie on dark colours.
    on_dark: bool,
}

impl Cuts {
    /// Whether the cuts are drawn at this `zoom`, in points per unit.
    fn is_shown_at(&self, zoom: f64) -> bool {
        self.law.support().semi_minor * zoom >= MIN_SEMI_MINOR
    }

    /// Returns the index of the cut whose line or handle is near `at`.
    pub(crate) fn hit(&self, at: Complex64, zoom: f64) -> Option<usize> {
        let support = self.law.support();
        let z = support.along_axes(at);
        let alongside =
            (z.re.abs() - support.semi_major) * zoom < HANDLE_OFFSET + BADGE_RADIUS + REACH;
        let is_hit = |&cut: &f64| {
            (bins::row_centre(row_of_cut(cut)) * support.semi_minor - z.im).abs() * zoom < REACH
        };
        self.heights.iter().position(is_hit).filter(|_| alongside && self.is_shown_at(zoom))
    }

    /// Returns the height of the row of bins, wholly inside the ellipse, that passes nearest to a
    /// point.
    pub(crate) fn nearest(&self, to: Complex64) -> f64 {
        let highest = 1.0 - bins::HEIGHT;
        bins::height_of_cut(self.law.support().in_disc(to).1.clamp(-highest, highest))
    }
}

impl Layer for Cuts {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        if !self.is_shown_at(frame.zoom()) {
            return None;
        }
        let support = self.law.support();
        let colour = if self.on_dark { Colour::WHITE } else { drawing.palette.rule };
        for (index, &cut) in self.heights.iter().enumerate() {
            let y = bins::row_centre(row_of_cut(cut));
            let end = (1.0 - y * y).max(0.0).sqrt();
            drawing.lines(
                segment(frame, support.point(-end, y), support.point(end, y)),
                Stroke::dashed(colour.faded(0.75), 1.0),
            );
            let clear = |semi_axis: f64| 1.0 + HANDLE_OFFSET / (semi_axis * frame.zoom());
            let handle = support.point(
                -clear(support.semi_major) * (1.0 - (y / clear(support.semi_minor)).powi(2)).sqrt(),
                y,
            );
            drawing.lines(
                segment(frame, handle, support.point(-end, y)),
                Stroke::solid(drawing.palette.rule, 1.0),
            );
            let ((x, y), room) = (frame.point_of(handle), frame.rect.grown(-BADGE_RADIUS - 1.0));
            if frame.rect.grown(HANDLE_OFFSET).contains((x, y)) {
                let whole = (x.max(room.left).min(room.right), y.max(room.top).min(room.bottom));
                draw_badge(drawing, whole, index);
            }
        }
        None
    }
}
