//! A box that is not drawn, but kept in view: where a spectrum is expected.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::plot::{
    Drawing, Frame,
    axes::colour_bar::ColourBar,
    plane::layer::{Depth, Extent, Layer},
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Bounds {
    corners: [Complex64; 2],
}

impl Layer for Bounds {
    fn depth(&self) -> Depth {
        Depth::Backdrop
    }

    fn draw(&self, _: &mut Drawing, _: &Frame) -> Option<ColourBar> {
        None
    }

    fn extent(&self) -> Extent {
        Extent::of(self.corners)
    }
}
