//! The eigenvalue k(A₊+A₋), which every sample has.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Drawing, Frame, Stroke,
        axes::legend::{ColourBar, Key, Symbol},
        drawing::text::brief,
        plane::{
            ellipse,
            layer::{Depth, Extent, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Outlier {
    law: ModelLaw,
    /// Which pin it belongs to, unless it is the live one.
    #[tsify(optional)]
    pin: Option<usize>,
}

impl Layer for Outlier {
    fn depth(&self) -> Depth {
        Depth::Markers
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let at = frame.point_of(self.law.outlier());
        let of_pin = |pin| Symbol::OpenDiamond(drawing.series_stroke(pin, 1.0).colour);
        if frame.rect.contains(at) {
            self.pin.map_or(Symbol::Diamond(drawing.palette.accent), of_pin).draw(drawing, at);
        } else if self.pin.is_none() {
            point_toward(drawing, frame, self.law.outlier());
        }
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let key = Key::new(Symbol::Diamond(drawing.palette.accent), "outlier");
        if self.pin.is_none() { vec![key] } else { Vec::new() }
    }

    fn extent(&self) -> Extent {
        let outlier = self.law.outlier();
        Extent::of(ellipse::is_near(&self.law.support(), outlier.norm()).then_some(outlier))
    }
}

/// An arrow at the edge of the plot, toward an outlier that lies beyond it.
fn point_toward(drawing: &mut Drawing, frame: &Frame, outlier: Complex64) {
    let accent = drawing.palette.accent;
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
        accent,
        rim,
    );
    let (x, y) = at(14.0, 0.0);
    let y = if y > frame.rect.top + 40.0 { y - 18.0 } else { y + 18.0 };
    drawing.tag(&format!("outlier, |𝜆| = {}", brief(outlier.norm())), (x, y), frame.rect, accent);
}
