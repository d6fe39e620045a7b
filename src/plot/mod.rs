//! Figures. Each is laid out once as a [`Drawing`], which any [`Surface`] can then paint.
//!
//! Start at [`Figure`], which lists them all. They are drawn in `plane/` (the complex plane),
//! `charts/` (plots with two axes) and `graph/` (pictures of graphs). These build on `drawing/`
//! (the marks) and `axes/` (ticks, legends and colour bars). `surface/` paints the result.

mod axes;
mod caption;
pub(crate) mod charts;
mod drawing;
pub(crate) mod graph;
pub(crate) mod plane;
mod series;
pub(crate) mod surface;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use self::charts::{
    cuts, decay, diagonal, echoes, edge_profile, flux, footprint, gap, profile, repulsion,
    resolvent, rightmost, spacings, sums, wave,
};
pub(crate) use self::{
    drawing::{
        Drawing, Sheet,
        frame::Frame,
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
    EdgeProfile(edge_profile::EdgeProfileChart),
    Cuts(cuts::CutChart),
    Scatter(Scatter),
    Spacings {
        #[tsify(optional)]
        measured: Option<Histogram>,
    },
    Ratios(Packed<Complex64>),
    Rightmost(rightmost::RightmostChart),
    /// The footprints of eigenvectors, and the nodes' names if they have any.
    Footprints(Vec<Footprint>, Vec<String>),
    Tree(graph::Tree),
    Network(graph::NetworkFigure),
    /// A sparsity pattern, and whether each of A₊ and A₋ is nonzero.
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
    DecayRatios(decay::Decay),
    Gap(gap::GapCurves),
    GapBySize(gap::GapBySize),
    Decay(decay::Decay),
    Convergence(resolvent::Convergence),
    Section(resolvent::Section),
    /// Any of the others, with some lines of text under it.
    Captioned(Box<Figure>, String),
}

impl Figure {
    /// Returns the marks to paint, and the frame that maps the data's coordinates to the sheet.
    pub(crate) fn lay_out(&self, sheet: Sheet) -> Result<(Drawing, Frame), Error> {
        // Called directly, all figures would be inlined into one function, which a browser would have
        // to compile whole before its first picture.
        let draw: &dyn Fn(&mut Drawing) -> Result<Frame, Error> = match self {
            Self::Plane(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Panels(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Profile(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::EdgeProfile(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Cuts(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Scatter(scatter) => &move |drawing| Ok(repulsion::draw_scatter(scatter, drawing)),
            Self::Spacings { measured } => {
                &move |drawing| Ok(spacings::draw(measured.as_ref(), drawing))
            }
            Self::Ratios(ratios) => &move |drawing| Ok(repulsion::draw_ratios(ratios, drawing)),
            Self::Rightmost(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Footprints(footprints, names) => {
                &move |drawing| Ok(footprint::draw(footprints, names, drawing))
            }
            Self::Tree(figure) => &move |drawing| figure.draw(drawing),
            Self::Network(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Pattern(figure, weights) => &move |drawing| Ok(figure.draw(drawing, *weights)),
            Self::SmallGraph(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Numbers(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Kicked(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Ring(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Shaken(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Peaks(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::TreeWave(figure) => &move |drawing| figure.draw(drawing),
            Self::Power(figure) => &move |drawing| wave::draw_power(figure, drawing),
            Self::CutTree(figure) => &move |drawing| figure.draw(drawing),
            Self::Neighbours(wave) => &move |drawing| graph::draw_neighbours(wave, drawing),
            Self::Flux(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Doubling(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Diagonal(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Rim(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Sums(figure) => &move |drawing| figure.draw(drawing),
            Self::Echoes {} => &move |drawing| Ok(echoes::draw(drawing)),
            Self::Ink(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::DecayRatios(figure) => &move |drawing| Ok(figure.draw_ratios(drawing)),
            Self::Gap(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::GapBySize(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Decay(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Convergence(figure) => &move |drawing| Ok(figure.draw(drawing)),
            Self::Section(figure) => &move |drawing| figure.draw(drawing),
            Self::Captioned(figure, caption) => return caption::lay_out(figure, caption, sheet),
        };
        let mut drawing = Drawing::new(sheet);
        let frame = draw(&mut drawing)?;
        Ok((drawing, frame))
    }
}
