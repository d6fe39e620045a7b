//! The complex plane. It paints a list of layers, and knows none of them by name.

mod camera;
mod contours;
mod ellipse;
mod field;
mod layer;
pub(crate) mod layers;
mod marks;

use serde::Deserialize;
use tsify::Tsify;

use self::{
    camera::Camera,
    layer::{Depth, Extent},
    layers::AnyLayer,
};
use super::{
    Drawing, Frame,
    axes::{axis::Axis, legend::draw_keys},
    drawing::STALE_OPACITY,
};

const LEFT_MARGIN: f64 = 50.0;
const DIMMED_OPACITY: f64 = 0.33;

#[derive(Deserialize, Tsify)]
pub(crate) struct Plane {
    camera: Camera,
    /// In the order of the legend.
    layers: Vec<ListedLayer>,
    /// Whether no layer will ever bring a colour bar, so that no room is kept for one.
    #[serde(default)]
    colourless: bool,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct ListedLayer {
    marks: AnyLayer,
    /// Whether it was computed for earlier settings.
    stale: bool,
}

impl Plane {
    pub(super) fn draw(&self, drawing: &mut Drawing) -> Frame {
        // A spotlit layer has the legend to itself, which also leaves it more room.
        let spotlight = self.spotlight();
        let named = spotlight.map_or(&self.layers[..], std::slice::from_ref);
        let keys: Vec<_> = named.iter().flat_map(|layer| layer.marks.keys(drawing)).collect();
        let with_bar = !drawing.sheet.thumbnail && !self.colourless && spotlight.is_none();
        let top = if drawing.sheet.thumbnail {
            8.0
        } else {
            draw_keys(drawing, &keys, LEFT_MARGIN, with_bar)
        };
        let (frame, x, y) = self.frame(drawing, top);

        let mut layers: Vec<_> = self.layers.iter().collect();
        layers.sort_by_key(|layer| layer.marks.depth());
        let (fields, overlays) =
            layers.split_at(layers.partition_point(|layer| layer.marks.depth() == Depth::Field));
        let mut bar = None;
        let mut paint = |drawing: &mut Drawing, layers: &[&ListedLayer]| {
            for layer in layers {
                let opacity = self.opacity(layer);
                let own = drawing.faded(opacity, |drawing| layer.marks.draw(drawing, &frame));
                bar = bar.take().or(own.map(|own| (own, opacity)));
            }
        };
        drawing.clip(Some(frame.rect));
        paint(drawing, fields);
        marks::zero_lines(drawing, &frame);
        paint(drawing, overlays);
        for layer in &layers {
            drawing.faded(self.opacity(layer), |drawing| layer.marks.annotate(drawing, &frame));
        }
        frame.finish(drawing, x, y);
        if let Some((bar, opacity)) = bar.filter(|_| with_bar) {
            bar.draw(drawing, top, opacity);
        }
        frame
    }

    fn spotlight(&self) -> Option<&ListedLayer> {
        self.layers.iter().find(|layer| layer.marks.depth() == Depth::Spotlight)
    }

    fn opacity(&self, layer: &ListedLayer) -> f64 {
        let dimmed = layer.marks.depth() != Depth::Spotlight && self.spotlight().is_some();
        (if layer.stale { STALE_OPACITY } else { 1.0 }) * if dimmed { DIMMED_OPACITY } else { 1.0 }
    }

    fn extent(&self) -> Extent {
        let mut whole = Extent::default();
        for layer in &self.layers {
            let Extent { subject, strays } = layer.marks.extent();
            whole.subject.extend(subject);
            if !layer.stale {
                whole.strays.extend(strays);
            }
        }
        whole
    }

    fn frame(&self, drawing: &Drawing, top: f64) -> (Frame, Axis, Axis) {
        let Extent { subject, strays } = self.extent();
        let with_margin = |left: f64| {
            let frame =
                self.camera.frame(Frame::rect_within(drawing, left, top), &subject, &strays);
            let y = Axis::linear("Im 𝜆", frame.y, (frame.rect.height() / 36.0) as usize);
            let x = Axis::linear(
                "Re 𝜆",
                frame.x,
                (frame.rect.width() / (y.margin() - 4.0)).min(13.0) as usize,
            );
            (frame, x, y)
        };
        let usual = with_margin(LEFT_MARGIN);
        // Only a deep zoom has labels too long for the usual margin.
        if usual.2.margin() > LEFT_MARGIN + 8.0 { with_margin(usual.2.margin()) } else { usual }
    }
}
