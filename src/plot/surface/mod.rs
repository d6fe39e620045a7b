//! Paints a drawing on a surface.
//!
//! Start at [`paint`] and the [`Surface`] trait. `svg/` implements the trait for exported figures,
//! and `src/wasm/canvas/` for the screen.
//!
//! Axes and text go through plotters, by way of `backend.rs`. Curves, dots and pixels go to the
//! surface itself, because plotters rounds coordinates to whole points, clamps where it should
//! clip, and copies a bitmap one pixel at a time.

mod backend;
pub(crate) mod svg;

use plotters::{
    coord::Shift,
    prelude::*,
    style::text_anchor::{HPos, Pos, VPos},
};

use self::backend::{InPoints, TextSink};
use super::drawing::{
    Drawing, Mark,
    axis::{Axes, BOTTOM_MARGIN},
    geometry::Rect,
    palette::{Colour, Palette},
    raster::Raster,
    shapes::{Align, Dots, Path},
    text::FONT_SIZE,
};

/// Variables are written in Unicode's italic letters, such as 𝑘, which only the second font has.
const FONT: &str = "Bethe Sans, Bethe Math, sans-serif";

pub(crate) trait Surface {
    type Error;

    fn background(&mut self, rect: Rect, colour: Colour) -> Result<(), Self::Error>;
    fn clip(&mut self, rect: Option<Rect>) -> Result<(), Self::Error>;
    fn path(&mut self, path: &Path) -> Result<(), Self::Error>;
    fn dots(&mut self, dots: &Dots) -> Result<(), Self::Error>;
    fn raster(&mut self, raster: &Raster) -> Result<(), Self::Error>;
    /// Calls [`PlottersMark::draw`] with the surface's plotters back end.
    fn plotters(&mut self, mark: PlottersMark) -> Result<(), Self::Error>;
}

/// Paints every mark, or only those that affect `part` of the sheet. In that case the caller
/// confines the surface to `part`.
pub(crate) fn paint<S: Surface>(
    drawing: &Drawing,
    surface: &mut S,
    part: Option<Rect>,
) -> Result<(), S::Error> {
    surface.background(drawing.sheet.rect().grown(1.0), drawing.palette.paper)?;
    for mark in drawing.marks.iter().filter(|mark| part.is_none_or(|part| mark.affects(part))) {
        match mark {
            Mark::Clip(rect) => surface.clip(*rect),
            Mark::Path(path) => surface.path(path),
            Mark::Dots(dots) => surface.dots(dots),
            Mark::Raster(raster) => surface.raster(raster),
            Mark::Axes(_) | Mark::Label(_) => {
                surface.plotters(PlottersMark { mark, palette: drawing.palette })
            }
        }?;
    }
    surface.clip(None)
}

/// A mark for plotters to draw.
pub(crate) struct PlottersMark<'a> {
    mark: &'a Mark,
    palette: &'a Palette,
}

type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

impl PlottersMark<'_> {
    pub(crate) fn draw<B: DrawingBackend>(&self, backend: B, texts: TextSink) -> Drawn<B> {
        let area = InPoints(backend, texts).into_drawing_area();
        let font = |size: f64, colour: Colour| (FONT, size).into_font().color(&rgba(colour));
        match self.mark {
            Mark::Axes(axes) => draw_axes(
                area,
                axes,
                font(FONT_SIZE - 1.0, self.palette.muted),
                font(FONT_SIZE, self.palette.ink),
                self.palette.rule,
            ),
            Mark::Label(label) => {
                let anchor = match label.align {
                    Align::Left => HPos::Left,
                    Align::Centre => HPos::Center,
                    Align::Right => HPos::Right,
                };
                let style = font(FONT_SIZE, label.colour).pos(Pos::new(anchor, VPos::Center));
                area.draw_text(
                    &label.text,
                    &style,
                    (label.at.0.round() as i32, label.at.1.round() as i32),
                )
            }
            _ => Ok(()),
        }
    }
}

fn draw_axes<B: DrawingBackend>(
    area: DrawingArea<B, Shift>,
    axes: &Axes,
    labels: TextStyle,
    titles: TextStyle,
    rule: Colour,
) -> Drawn<B> {
    let Axes { rect, x, y, margin } = axes;
    let margin = y.as_ref().map_or(0.0, |_| *margin - 4.0);
    let size = ((rect.width() + margin) as u32, (rect.height() + BOTTOM_MARGIN - 2.0) as u32);
    let area = area.shrink(((rect.left - margin) as i32, rect.top as i32), size);
    let mut chart = ChartBuilder::on(&area)
        .x_label_area_size(BOTTOM_MARGIN as u32 - 2)
        .y_label_area_size(margin as u32)
        .build_cartesian_2d(x.clone(), y.as_ref().unwrap_or(x).clone())?;
    let mut mesh = chart.configure_mesh();
    mesh.disable_mesh()
        .set_all_tick_mark_size(4)
        .axis_style(rgba(rule))
        .label_style(labels)
        .axis_desc_style(titles);
    if !x.title.is_empty() {
        mesh.x_desc(&x.title);
    }
    if let Some(y) = y {
        mesh.y_desc(&y.title);
    }
    mesh.draw()
}

fn rgba(Colour { rgb: [red, green, blue], alpha }: Colour) -> RGBAColor {
    RGBAColor(red, green, blue, alpha)
}
