//! Figures. Each is laid out once as a [`Drawing`], which any [`Surface`] can then paint.

mod axis;
mod chart;
mod curve;
pub(crate) mod cuts;
mod drawing;
mod frame;
mod gap;
pub(crate) mod graph;
mod legend;
mod palette;
pub(crate) mod plane;
mod raster;
mod resolvent;
mod surface;

pub(crate) use drawing::{Dots, Drawing, Path, Rect, Sheet, Stroke};
pub(crate) use frame::Frame;
pub(crate) use palette::Colour;
pub(crate) use raster::Raster;
use serde::Deserialize;
pub(crate) use surface::{Lettering, Surface, paint};
use tsify::Tsify;

use crate::error::Error;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Figure {
    Plane(Box<plane::Plane>),
    Cut(cuts::Cut),
    Tree(graph::Tree),
    Network(graph::NetworkFigure),
    /// With which of A₊ and A₋ are not 0.
    Pattern(graph::Pattern, [bool; 2]),
    Gap(gap::GapCurves),
    Decay(gap::Decay),
    Convergence(resolvent::Convergence),
    Section(resolvent::Section),
}

impl Figure {
    /// The marks to paint, and where the data's coordinates lie among them.
    pub(crate) fn lay_out(&self, sheet: Sheet) -> Result<(Drawing, Frame), Error> {
        let mut drawing = Drawing::new(sheet);
        let frame = match self {
            Self::Plane(figure) => figure.draw(&mut drawing)?,
            Self::Cut(figure) => figure.draw(&mut drawing)?,
            Self::Tree(figure) => figure.draw(&mut drawing)?,
            Self::Network(figure) => figure.draw(&mut drawing),
            Self::Pattern(figure, weights) => figure.draw(&mut drawing, *weights),
            Self::Gap(figure) => figure.draw(&mut drawing)?,
            Self::Decay(figure) => figure.draw(&mut drawing),
            Self::Convergence(figure) => figure.draw(&mut drawing),
            Self::Section(figure) => figure.draw(&mut drawing)?,
        };
        Ok((drawing, frame))
    }
}
