//! The edge of any matrix's spectrum, the outliers beyond it, and the eigenvalues from before a
//! shuffle.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    packed::Packed,
    plot::{
        Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::{
            colour_bar::ColourBar,
            legend::{Key, Symbol, diamond},
        },
        plane::{
            layer::{Depth, Extent, Layer},
            marks,
        },
    },
    solve::edge::trace::Edge,
};

/// Half the width of a diamond, in points: if there are at most `FEW_DIAMONDS`, and if there are
/// more.
const DIAMONDS: (f64, f64) = (6.5, 4.0);
const FEW_DIAMONDS: usize = 12;
/// A piece of the edge smaller than this, in points, would be hidden by its dots, and is ringed
/// instead.
const SMALLEST_PIECE: f64 = 5.0;

fn diamonds(frame: &Frame, values: &[Complex64], margin: f64) -> Vec<Vec<Point>> {
    let half = margin + if values.len() <= FEW_DIAMONDS { DIAMONDS.0 } else { DIAMONDS.1 };
    let points = values.iter().map(|&value| frame.point_of(value));
    points.filter(|&point| frame.rect.contains(point)).map(|point| diamond(point, half)).collect()
}

#[derive(Deserialize, Tsify)]
pub(crate) struct TracedEdge {
    edge: Edge,
}

fn island(drawing: &Drawing) -> Dot {
    Dot::ring(4.6, Stroke::solid(drawing.palette.ink, 1.0))
}

impl Layer for TracedEdge {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let on_sheet = |line: &Packed<_>| line.iter().map(|&point| frame.point_of(point)).collect();
        let stroke = marks::edge_stroke(drawing);
        let bounds = |line: &Vec<Point>| Rect::around(line.iter().copied());
        let (tiny, lines): (Vec<_>, Vec<_>) = (self.edge.lines.iter().map(on_sheet))
            .partition(|line| bounds(line).width().max(bounds(line).height()) < SMALLEST_PIECE);
        drawing.lines(lines, stroke);
        drawing.dots(tiny.iter().map(|line| bounds(line).centre()), island(drawing));
        marks::dots(drawing, frame, &self.edge.islands, island(drawing));
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let edge = Key::line(marks::edge_stroke(drawing), "edge");
        let name = if drawing.sheet.compact { "island" } else { "tiny island of the edge" };
        let islands = Key::dot(island(drawing), name);
        let keys = [(edge, self.edge.lines.is_empty()), (islands, self.edge.islands.is_empty())];
        keys.into_iter().filter(|(_, is_absent)| !is_absent).map(|(key, _)| key).collect()
    }

    fn extent(&self) -> Extent {
        Extent::of(self.edge.lines.iter().flat_map(|line| line.iter().copied()))
    }
}

#[derive(Deserialize, Tsify)]
pub(crate) struct StandingOut {
    values: Packed<Complex64>,
}

impl Layer for StandingOut {
    fn depth(&self) -> Depth {
        Depth::Markers
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let rim = Stroke::solid(drawing.palette.paper, 1.0);
        drawing.polygons(diamonds(frame, &self.values, 0.0), drawing.palette.accent, Some(rim));
        None
    }

    /// The key stays even when there is no outlier, so that the legend does not move during a drag.
    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let name = if drawing.sheet.compact { "outlier" } else { "stands out" };
        vec![Key::new(Symbol::Diamond(drawing.palette.accent), name)]
    }
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Unshuffled {
    values: Packed<Complex64>,
    /// The outliers among `values`.
    #[tsify(optional)]
    outliers: Option<Packed<Complex64>>,
}

fn faint_dot(drawing: &Drawing, radius: f64) -> Dot {
    Dot::plain(radius, drawing.palette.muted.faded(0.55))
}

impl Layer for Unshuffled {
    fn depth(&self) -> Depth {
        Depth::Backdrop
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let radius = marks::dot_radius(frame, None, &self.values).max(1.5);
        marks::dots(drawing, frame, &self.values, faint_dot(drawing, radius));
        // These diamonds are larger than the present outliers', so that both show if an outlier
        // survives the shuffle.
        let outlines = diamonds(frame, self.outliers.as_deref().unwrap_or_default(), 3.0);
        drawing.lines(outlines, Stroke::solid(drawing.palette.muted, 1.2));
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let name = if drawing.sheet.compact { "before" } else { "before the shuffle" };
        vec![Key::dot(faint_dot(drawing, 2.8), name)]
    }

    fn extent(&self) -> Extent {
        Extent::of(self.values.iter().copied())
    }
}
