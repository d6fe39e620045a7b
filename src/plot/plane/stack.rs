//! A list of layers, painted from the bottom up.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    layer::{Depth, Extent},
    layers::AnyLayer,
    marks,
};
use crate::plot::{
    Drawing, Frame,
    axes::{colour_bar::ColourBar, legend::Key},
    drawing::{STALE_OPACITY, axis::Axis},
};

const DIMMED_OPACITY: f64 = 0.33;

#[derive(Deserialize, Tsify)]
pub(crate) struct ListedLayer {
    marks: AnyLayer,
    /// Whether it was computed for earlier settings.
    stale: bool,
}

/// The layers of one plane, in the order of the legend.
#[derive(Deserialize, Tsify)]
pub(crate) struct Stack(Vec<ListedLayer>);

impl Stack {
    pub(super) fn spotlight(&self) -> Option<&ListedLayer> {
        self.0.iter().find(|layer| layer.marks.depth() == Depth::Spotlight)
    }

    /// Returns the legend's keys, which are only the spotlight's if there is one. Without a
    /// `frame`, the keys serve only to measure the legend.
    pub(super) fn keys(&self, drawing: &Drawing, frame: Option<&Frame>) -> Vec<Key> {
        let named = self.spotlight().map_or(&self.0[..], std::slice::from_ref);
        let keys = |ListedLayer { marks, .. }: &ListedLayer| {
            frame.map_or_else(|| marks.keys(drawing), |frame| marks.keys_in(drawing, frame))
        };
        named.iter().flat_map(keys).collect()
    }

    pub(super) fn vertical_axis(&self, frame: &Frame) -> Option<Axis> {
        let axis = self.0.iter().find_map(|layer| layer.marks.vertical_axis(frame));
        axis.filter(|_| self.spotlight().is_none())
    }

    pub(super) fn extent(&self) -> Extent {
        let mut whole = Extent::default();
        for layer in &self.0 {
            let Extent { fitted, outlying } = layer.marks.extent();
            whole.fitted.extend(fitted);
            if !layer.stale {
                whole.outlying.extend(outlying);
            }
        }
        whole
    }

    /// Paints within the frame. Returns the bar that explains the colours, and how faded they are.
    pub(super) fn paint(&self, drawing: &mut Drawing, frame: &Frame) -> Option<(ColourBar, f64)> {
        let mut layers: Vec<_> = self.0.iter().collect();
        layers.sort_by_key(|layer| layer.marks.depth());
        let (fields, overlays) =
            layers.split_at(layers.partition_point(|layer| layer.marks.depth() == Depth::Field));
        let mut bar = None;
        let mut paint = |drawing: &mut Drawing, layers: &[&ListedLayer]| {
            for layer in layers {
                let opacity = self.opacity(layer);
                let own = drawing.faded(opacity, |drawing| layer.marks.draw(drawing, frame));
                bar = bar.take().or(own.map(|own| (own, opacity)));
            }
        };
        drawing.clip(Some(frame.rect));
        paint(drawing, fields);
        marks::zero_lines(drawing, frame);
        paint(drawing, overlays);
        for layer in &layers {
            drawing.faded(self.opacity(layer), |drawing| layer.marks.annotate(drawing, frame));
        }
        bar
    }

    /// Paints only lines and markers, which stay legible where several stacks overlap.
    pub(super) fn paint_outlines(&self, drawing: &mut Drawing, frame: &Frame) {
        let is_outline =
            |layer: &&ListedLayer| matches!(layer.marks.depth(), Depth::Lines | Depth::Markers);
        for layer in self.0.iter().filter(is_outline) {
            layer.marks.draw(drawing, frame);
        }
    }

    fn opacity(&self, layer: &ListedLayer) -> f64 {
        let dimmed = layer.marks.depth() != Depth::Spotlight && self.spotlight().is_some();
        (if layer.stale { STALE_OPACITY } else { 1.0 }) * if dimmed { DIMMED_OPACITY } else { 1.0 }
    }
}
