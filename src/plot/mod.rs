//! Figures. Each is laid out once as a [`Drawing`], which any [`Surface`] can then paint.

mod axis;
mod curve;
mod drawing;
mod frame;
mod legend;
mod palette;
pub(crate) mod plane;
mod raster;
mod surface;

use serde::Deserialize;
use tsify::Tsify;

pub(crate) use drawing::{Dots, Drawing, Path, Rect, Sheet, Stroke};
pub(crate) use frame::Frame;
pub(crate) use palette::Colour;
pub(crate) use raster::Raster;
pub(crate) use surface::{Lettering, Surface, paint};

use crate::error::Error;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Figure {
    Plane(Box<plane::Plane>),
}

impl Figure {
    /// The marks to paint, and where the data's coordinates lie among them.
    pub(crate) fn lay_out(&self, sheet: Sheet) -> Result<(Drawing, Frame), Error> {
        let mut drawing = Drawing::new(sheet);
        let frame = match self {
            Self::Plane(figure) => figure.draw(&mut drawing),
        }?;
        Ok((drawing, frame))
    }
}
