//! The circle on which the outlier moves as one phase turns.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Drawing, Frame, Stroke,
        axes::colour_bar::ColourBar,
        drawing::curve::trace_loop,
        plane::{
            ellipse,
            layer::{Depth, Extent, Layer},
            marks,
        },
    },
};

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Phase {
    Tp,
    Tm,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Orbit {
    law: ModelLaw,
    turning: Phase,
    /// Whether the outliers of several series share the circle, which then takes none of their
    /// colours.
    #[serde(default, rename = "isShared")]
    is_shared: bool,
}

impl Layer for Orbit {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (centre, radius) = self.law.outlier_orbit(self.turning == Phase::Tm);
        let point = |angle| frame.point_of(centre + Complex64::from_polar(radius, angle));
        let colour = if self.is_shared { drawing.palette.muted } else { drawing.palette.accent };
        let stroke = Stroke::dashed(colour, 1.2);
        marks::haloed(drawing, trace_loop(frame.rect, &point), stroke);
        None
    }

    fn extent(&self) -> Extent {
        let (centre, radius) = self.law.outlier_orbit(self.turning == Phase::Tm);
        if !ellipse::is_near(&self.law.support(), centre.norm() + radius) {
            return Extent::default();
        }
        Extent::of_outlying([1.0, -1.0].map(|side| centre + Complex64::new(radius, radius) * side))
    }
}
