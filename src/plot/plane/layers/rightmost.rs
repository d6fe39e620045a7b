//! The rightmost eigenvalue of each of many samples.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    packed::Packed,
    plot::{
        Colour, Dot, Drawing, Frame,
        axes::{colour_bar::ColourBar, legend::Key},
        plane::{
            layer::{Depth, Layer},
            marks,
        },
    },
};

/// The most dots that are drawn. More would only cover each other.
const MOST_DRAWN: usize = 1000;

#[derive(Deserialize, Tsify)]
pub(crate) struct RightmostDots {
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
}

fn dot(drawing: &Drawing, radius: f64) -> Dot {
    Dot::rimmed(radius, drawing.palette.series[3], Colour::RIM.faded(0.5))
}

impl Layer for RightmostDots {
    fn depth(&self) -> Depth {
        Depth::Dots
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let values = self.values.as_deref()?;
        let drawn: Vec<_> = values.iter().copied().step_by(values.len() / MOST_DRAWN + 1).collect();
        marks::dots(drawing, frame, &drawn, dot(drawing, 2.0));
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        vec![Key::dot(dot(drawing, 3.0), "each bulk’s rightmost")]
    }
}
