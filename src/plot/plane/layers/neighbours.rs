//! The terms of one tree node's equation as arrows, head to tail: the parent's, then each child's.
//! They add up to λ.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::wave::Wave,
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        drawing::curve::trace_loop,
        plane::{
            ellipse,
            layer::{Depth, Extent, Layer},
            marks,
        },
    },
};

/// Children's arrows shorter than this, in points, are drawn as one, since their heads would run
/// together.
const SHORTEST: f64 = 5.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct NeighbourArrows {
    wave: Wave,
}

fn circle_stroke(drawing: &Drawing) -> Stroke {
    Stroke::dashed(drawing.palette.weight_colours()[0], 1.2)
}

impl Layer for NeighbourArrows {
    fn depth(&self) -> Depth {
        Depth::Spotlight
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (palette, Wave { law, at }) = (drawing.palette, self.wave);
        let ([blue, pink], (radius, _)) = (palette.weight_colours(), law.wave_and_echo());
        drawing.lines(ellipse::outline(frame, &law.support()), Stroke::solid(palette.ink, 1.4));
        let circle =
            trace_loop(frame.rect, &|turn| frame.point_of(Complex64::from_polar(radius, turn)));
        drawing.lines(circle, circle_stroke(drawing));
        marks::dots(drawing, frame, &[at], Dot::ring(8.5, Stroke::solid(palette.accent, 2.2)));

        let [elbow, short] = self.wave.arrows().ok()?;
        let count = if short.norm() * frame.zoom() < SHORTEST { 1.0 } else { self.wave.children() };
        let joint = |index: u32| frame.point_of(elbow + (at - elbow) * f64::from(index) / count);
        let joints: Vec<Point> = (0..=count as u32).map(joint).collect();
        let origin = frame.point_of(Complex64::ZERO);
        drawing.arrow(&[origin, joints[0]], Stroke::solid(blue, 3.0));
        drawing.arrow_chain(&joints, Stroke::solid(pink, 1.7));
        drawing.dots([origin], Dot::rimmed(3.5, blue, palette.paper));
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let [blue, pink] =
            drawing.palette.weight_colours().map(|colour| Stroke::solid(colour, 3.0));
        let circle =
            if drawing.sheet.compact { "level power" } else { "its length for level power" };
        vec![
            Key::line(blue, "parent"),
            Key::line(circle_stroke(drawing), circle),
            Key::line(pink, format!("{} children", self.wave.children())),
            Key::dot(Dot::ring(4.5, Stroke::solid(drawing.palette.accent, 1.8)), "𝜆"),
        ]
    }

    fn extent(&self) -> Extent {
        let radius = 1.1 * self.wave.law.wave_and_echo().0;
        Extent::of([1.0, -1.0].map(|side| Complex64::new(radius, radius) * side))
    }
}
