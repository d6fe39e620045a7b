//! Figures. Each is laid out once as a [`Drawing`], which any [`Surface`] can then paint.

mod axes;
mod caption;
pub(crate) mod charts;
mod drawing;
pub(crate) mod graph;
pub(crate) mod plane;
pub(crate) mod surface;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use self::charts::{
    cuts, decay, diagonal, echoes, flux, footprint, gap, profile, repulsion, resolvent, rightmost,
    sums, wave,
};
pub(crate) use self::{
    axes::frame::Frame,
    drawing::{
        Drawing, Sheet,
        geometry::{Point, Rect},
        palette::{Colour, series_style},
        raster::Raster,
        shapes::{Align, Dot, Dots, Path, Stroke},
    },
    surface::{PlottersMark, Surface, paint},
};
use crate::{
    error::Error,
    grids::bins::Histogram,
    law::wave::Wave,
    packed::Packed,
    solve::{eigen::localisation::Footprint, statistics::scatter::Scatter},
};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Figure {
    Plane(plane::Plane),
    Panels(plane::panels::Panels),
    Profile(profile::ProfileChart),
    Cuts(cuts::CutChart),
    Scatter(Scatter),
    Spacings {
        #[tsify(optional)]
        measured: Option<Histogram>,
    },
    Ratios(Packed<Complex64>),
    Rightmost(rightmost::RightmostChart),
    Footprints(Vec<Footprint>),
    Tree(graph::Tree),
    Network(graph::NetworkFigure),
    /// With which of A₊ and A₋ are not 0.
    Pattern(graph::Pattern, [bool; 2]),
    SmallGraph(graph::SmallGraph),
    Numbers(graph::Numbers),
    Kicked(graph::Kicked),
    Ring(graph::RingFigure),
    Shaken(graph::Shaken),
    Peaks(wave::Peaks),
    TreeWave(graph::TreeWave),
    Power(Wave),
    CutTree(graph::CutTree),
    Neighbours(Wave),
    Flux(flux::FluxChart),
    Doubling(graph::DoublingFigure),
    Diagonal(diagonal::DiagonalChart),
    Rim(plane::rim::Rim),
    Sums(sums::Sums),
    Echoes {},
    Ink(graph::Ink),
    Lead(decay::Decay),
    Gap(gap::GapCurves),
    GapBySize(gap::GapBySize),
    Decay(decay::Decay),
    Convergence(resolvent::Convergence),
    Section(resolvent::Section),
    /// Any of the others, with some lines of text under it.
    Captioned(Box<Figure>, String),
}

impl Figure {
    /// The marks to paint, and where the data's coordinates lie among them.
    pub(crate) fn lay_out(&self, sheet: Sheet) -> Result<(Drawing, Frame), Error> {
        let mut drawing = Drawing::new(sheet);
        let frame = match self {
            Self::Plane(figure) => figure.draw(&mut drawing),
            Self::Panels(figure) => figure.draw(&mut drawing),
            Self::Profile(figure) => figure.draw(&mut drawing),
            Self::Cuts(figure) => figure.draw(&mut drawing),
            Self::Scatter(scatter) => repulsion::draw_scatter(scatter, &mut drawing),
            Self::Spacings { measured } => {
                repulsion::draw_spacings(measured.as_ref(), &mut drawing)
            }
            Self::Ratios(ratios) => repulsion::draw_ratios(ratios, &mut drawing),
            Self::Rightmost(figure) => figure.draw(&mut drawing),
            Self::Footprints(footprints) => footprint::draw(footprints, &mut drawing),
            Self::Tree(figure) => figure.draw(&mut drawing)?,
            Self::Network(figure) => figure.draw(&mut drawing),
            Self::Pattern(figure, weights) => figure.draw(&mut drawing, *weights),
            Self::SmallGraph(figure) => figure.draw(&mut drawing),
            Self::Numbers(figure) => figure.draw(&mut drawing),
            Self::Kicked(figure) => figure.draw(&mut drawing),
            Self::Ring(figure) => figure.draw(&mut drawing),
            Self::Shaken(figure) => figure.draw(&mut drawing),
            Self::Peaks(figure) => figure.draw(&mut drawing),
            Self::TreeWave(figure) => figure.draw(&mut drawing)?,
            Self::Power(figure) => wave::draw_power(figure, &mut drawing)?,
            Self::CutTree(figure) => figure.draw(&mut drawing)?,
            Self::Neighbours(wave) => graph::draw_neighbours(wave, &mut drawing)?,
            Self::Flux(figure) => figure.draw(&mut drawing),
            Self::Doubling(figure) => figure.draw(&mut drawing),
            Self::Diagonal(figure) => figure.draw(&mut drawing),
            Self::Rim(figure) => figure.draw(&mut drawing),
            Self::Sums(figure) => figure.draw(&mut drawing)?,
            Self::Echoes {} => echoes::draw(&mut drawing),
            Self::Ink(figure) => figure.draw(&mut drawing),
            Self::Lead(figure) => figure.draw_lead(&mut drawing),
            Self::Gap(figure) => figure.draw(&mut drawing),
            Self::GapBySize(figure) => figure.draw(&mut drawing),
            Self::Decay(figure) => figure.draw(&mut drawing),
            Self::Convergence(figure) => figure.draw(&mut drawing),
            Self::Section(figure) => figure.draw(&mut drawing)?,
            Self::Captioned(figure, caption) => return caption::lay_out(figure, caption, sheet),
        };
        Ok((drawing, frame))
    }
}
