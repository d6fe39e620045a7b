//! The edge of the field of values.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    packed::Packed,
    plot::{
        Drawing, Frame, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        drawing::curve::trace_loop,
        plane::{
            layer::{Depth, Extent, Layer},
            marks,
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct FieldOfValues {
    corners: Packed<Complex64>,
}

fn stroke(drawing: &Drawing) -> Stroke {
    Stroke::dashed(drawing.palette.series[3], 1.8)
}

impl Layer for FieldOfValues {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let count = self.corners.len();
        let around = |angle: f64| {
            let position = angle / std::f64::consts::TAU * count as f64;
            let [from, to] = [0, 1].map(|next| self.corners[(position as usize + next) % count]);
            frame.point_of(from + (to - from) * position.fract())
        };
        let stroke = stroke(drawing);
        marks::haloed(drawing, trace_loop(frame.rect, &around), stroke);
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        vec![Key::line(stroke(drawing), "field of values")]
    }

    fn extent(&self) -> Extent {
        Extent::of(self.corners.iter().copied())
    }
}
