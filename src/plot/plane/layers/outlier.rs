//! The eigenvalue k(A₊+A₋), which every sample has.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Colour, Drawing, Frame, Point, Rect, Stroke,
        axes::{
            colour_bar::ColourBar,
            legend::{Key, Symbol},
        },
        drawing::text::format_complex,
        plane::layer::{Depth, Extent, Layer},
        series::Series,
    },
};

/// The view includes an outlier up to this many semi-major axes from 0. A farther one would make
/// the bulk small, and push it aside.
const FARTHEST_FITTED: f64 = 2.4;
/// The view extends this many semi-major axes toward a far outlier, so that the pointer to it
/// stands clear of the bulk.
const ROOM_TO_POINT: f64 = 1.15;

#[derive(Deserialize, Tsify)]
pub(crate) struct Outlier {
    law: ModelLaw,
    #[tsify(optional)]
    series: Option<Series>,
}

impl Outlier {
    fn is_far(&self) -> bool {
        self.law.outlier().norm() > FARTHEST_FITTED * self.law.support().semi_major
    }

    /// Whether a far outlier's value is written in the legend. It covers no data there, but a small
    /// sheet has no room for it.
    fn has_value_in_key(&self, drawing: &Drawing) -> bool {
        self.is_far() && self.series.is_none() && !drawing.sheet.compact && !drawing.sheet.thumbnail
    }

    fn name_with_value(&self) -> String {
        format!("outlier at {}", format_complex(self.law.outlier()))
    }
}

impl Layer for Outlier {
    fn depth(&self) -> Depth {
        Depth::Markers
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (outlier, series) = (self.law.outlier(), self.series.as_ref());
        let colour = series.map_or(drawing.palette.accent, |series| series.stroke(drawing).colour);
        if frame.rect.contains(frame.point_of(outlier)) {
            Symbol::Diamond(colour).draw(drawing, frame.point_of(outlier));
            return None;
        }
        let (x, y) = point_toward(drawing, frame, outlier, colour);
        if series.is_none_or(|series| series.pin.is_none()) && !self.has_value_in_key(drawing) {
            // The nearest corner is the place that an ellipse leaves free.
            let (rect, centre) = (frame.rect, frame.rect.centre());
            let corner = (
                if x < centre.0 { rect.left } else { rect.right },
                if y > centre.1 + 1.0 { rect.bottom } else { rect.top },
            );
            drawing.tag(
                &self.name_with_value(),
                corner,
                Rect { left: rect.left + 14.0, right: rect.right - 14.0, ..rect },
                colour,
            );
        }
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let name =
            if self.has_value_in_key(drawing) { self.name_with_value() } else { "outlier".into() };
        let symbol = if self.is_far() { Symbol::Pointer } else { Symbol::Diamond };
        let key = Key::new(symbol(drawing.palette.accent), name);
        if self.series.is_none() { vec![key] } else { Vec::new() }
    }

    fn extent(&self) -> Extent {
        let outlier = self.law.outlier();
        if !self.is_far() {
            return Extent::of([outlier]);
        }
        let beside_bulk = outlier / outlier.norm() * ROOM_TO_POINT * self.law.support().semi_major;
        Extent::of([beside_bulk, -beside_bulk])
    }
}

/// Draws an arrowhead at the edge of the plot, toward an outlier beyond it. Returns the point just
/// behind the arrowhead.
fn point_toward(drawing: &mut Drawing, frame: &Frame, outlier: Complex64, colour: Colour) -> Point {
    let centre = frame.rect.centre();
    let direction = Complex64::cis(-(outlier - frame.lambda(centre)).arg());
    let reach = (frame.rect.width() / direction.re.abs())
        .min(frame.rect.height() / direction.im.abs())
        / 2.0
        - 4.0;
    let at = |along: f64, across: f64| {
        let offset = direction * Complex64::new(reach - along, across);
        (centre.0 + offset.re, centre.1 + offset.im)
    };
    let rim = Some(Stroke::solid(drawing.palette.paper, 1.0));
    drawing.polygons(
        vec![vec![at(0.0, 0.0), at(12.0, 6.0), at(12.0, -6.0), at(0.0, 0.0)]],
        colour,
        rim,
    );
    at(14.0, 0.0)
}
