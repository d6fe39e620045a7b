//! The complex plane. It paints a list of layers, and knows none of them by name.
//!
//! Start at [`Plane`], then read the `Layer` trait in `layer.rs`; `layers/` has its
//! implementations. `stack.rs` orders the layers, and `camera.rs` chooses the view. `marks.rs`,
//! `ellipse.rs`, `field.rs` and `contours.rs` help the layers to draw. `panels.rs` and `rim.rs` are
//! figures made of several planes.

mod camera;
mod contours;
mod ellipse;
mod field;
mod layer;
pub(crate) mod layers;
mod marks;
pub(crate) mod panels;
pub(crate) mod rim;
mod stack;

use serde::Deserialize;
use tsify::Tsify;

use self::{camera::Camera, layer::Extent, stack::Stack};
use super::{
    Drawing, Frame,
    axes::{
        legend::draw_legend_at,
        plot_area::{draw_axes, plot_rect},
    },
    drawing::{
        axis::{Axes, Axis},
        text::FONT_SIZE,
    },
};

const LEFT_MARGIN: f64 = 50.0;
/// The least width and height, in points, of a plot whose axis titles have words as well as
/// symbols.
const MIN_SIZE_FOR_LONG_TITLES: (f64, f64) = (420.0, 135.0);

#[derive(Deserialize, Tsify)]
pub(crate) struct Plane {
    camera: Camera,
    layers: Stack,
    /// Whether no layer will ever bring a colour bar, so that no room is kept for one.
    #[serde(default)]
    colourless: bool,
}

impl Plane {
    pub(super) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let with_bar =
            !drawing.sheet.thumbnail && !self.colourless && self.layers.spotlight().is_none();
        let top = if drawing.sheet.thumbnail {
            8.0
        } else {
            let keys = self.layers.keys(drawing, None);
            draw_legend_at(&mut Drawing::new(drawing.sheet), &keys, LEFT_MARGIN, with_bar)
        };
        let (frame, x, y) = self.frame(drawing, top);
        if !drawing.sheet.thumbnail {
            draw_legend_at(
                drawing,
                &self.layers.keys(drawing, Some(&frame)),
                LEFT_MARGIN,
                with_bar,
            );
        }
        let bar = self.layers.paint(drawing, &frame);
        let y = self.layers.vertical_axis(&frame).unwrap_or(y);
        draw_axes(drawing, Axes::new(frame.rect, x, y));
        if let Some((bar, opacity)) = bar.filter(|_| with_bar) {
            bar.draw(drawing, top, opacity);
        }
        frame
    }

    fn frame(&self, drawing: &Drawing, top: f64) -> (Frame, Axis, Axis) {
        let Extent { fitted, outlying } = self.layers.extent();
        let with_margin = |left: f64| {
            let frame = self.camera.frame(plot_rect(&drawing.sheet, left, top), &fitted, &outlying);
            let (x, y) = axes_of(&frame);
            (frame, x, y)
        };
        let usual = with_margin(LEFT_MARGIN);
        // Only a deep zoom has labels too long for the usual margin.
        if usual.2.margin() > LEFT_MARGIN + 8.0 { with_margin(usual.2.margin()) } else { usual }
    }
}

fn axes_of(frame: &Frame) -> (Axis, Axis) {
    let (width, height) = (frame.rect.width(), frame.rect.height());
    let [x_title, y_title] =
        if width >= MIN_SIZE_FOR_LONG_TITLES.0 && height >= MIN_SIZE_FOR_LONG_TITLES.1 {
            ["real part Re 𝜆", "imaginary part Im 𝜆"]
        } else {
            ["Re 𝜆", "Im 𝜆"]
        };
    // A short axis packs its labels closer, or it might be left with only 0.
    let ticks = |length: f64, roomy: f64, tight: f64| {
        (length / roomy).clamp(5.0, 13.0).min(length / tight) as usize
    };
    let y = Axis::linear(y_title, frame.y, ticks(height, 36.0, 18.0));
    let label = y.margin() - 2.0 * FONT_SIZE;
    (Axis::linear(x_title, frame.x, ticks(width, label + 22.0, label)), y)
}
