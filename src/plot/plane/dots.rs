//! Eigenvalues as dots.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{fields, marks};
use crate::{
    law::{Law, Support},
    packed::Packed,
    plot::{Colour, Drawing, Frame, Stroke, drawing::Dot},
};

const STALE_OPACITY: f64 = 0.55;

#[derive(Deserialize, Tsify)]
pub(crate) struct Eigenvalues {
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
    /// Whether they belong to earlier parameters.
    pub(super) stale: bool,
    /// The overlap of each value, to colour it by.
    #[tsify(optional)]
    overlaps: Option<Packed<f64>>,
    /// Those that rounding has moved visibly.
    #[tsify(optional)]
    pub(super) doubtful: Option<Packed<Complex64>>,
}

impl Eigenvalues {
    pub(super) fn values(&self) -> &[Complex64] {
        self.values.as_deref().unwrap_or_default()
    }

    pub(super) fn draw(&self, drawing: &mut Drawing, frame: &Frame, law: Option<&Law>) {
        let values = self.values();
        let radius = dot_radius(frame, law.map(Law::support).as_ref(), values);
        let opacity = if self.stale { STALE_OPACITY } else { 1.0 };
        if let Some((overlaps, law)) = self.overlaps.as_ref().zip(law) {
            let colours = fields::overlap_colours(law, values.len());
            marks::values(
                drawing,
                frame,
                values,
                Dot::rimmed(radius + 1.7, Colour::WHITE, Colour::RIM).faded(opacity),
            );
            for (&value, overlap) in values.iter().zip(overlaps.iter()) {
                marks::values(
                    drawing,
                    frame,
                    &[value],
                    Dot::plain(radius + 0.4, colours.colour(overlap.log10())).faded(opacity),
                );
            }
        } else {
            marks::values(
                drawing,
                frame,
                values,
                Dot::rimmed(radius, Colour::WHITE, Colour::RIM).faded(opacity),
            );
        }
        marks::values(
            drawing,
            frame,
            self.doubtful.as_deref().unwrap_or_default(),
            doubt_ring(drawing),
        );
    }
}

pub(super) fn doubt_ring(drawing: &Drawing) -> Dot {
    Dot::ring(4.5, Stroke::solid(drawing.palette.accent, 1.3))
}

/// Dots shrink as they crowd, so that they cover about a seventh of their region at most.
pub(super) fn dot_radius(frame: &Frame, support: Option<&Support>, values: &[Complex64]) -> f64 {
    let count = values.len().max(1) as f64;
    // An evenly filled ellipse has semi-axes of 2.4 mean distances from its axes.
    let spread = |part: fn(&Complex64) -> f64| {
        let mean = values.iter().map(part).sum::<f64>() / count;
        2.4 * values.iter().map(|value| (part(value) - mean).abs()).sum::<f64>() / count
    };
    let (a, b) = support.map_or_else(
        || (spread(|value| value.re), spread(|value| value.im)),
        |support| (support.semi_major, support.semi_minor),
    );
    let area = (a * frame.zoom()).max(5.0) * (b * frame.zoom()).max(5.0);
    (0.14 * area / count).sqrt().clamp(if values.len() > 1000 { 1.3 } else { 1.7 }, 2.9)
}
