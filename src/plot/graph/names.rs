//! Names beside a graph's nodes, where there is room for them.

use crate::plot::{Align, Drawing, Frame, Point, Rect, drawing::text::format_node_name};

/// The area that each node needs, in square points, before any names are drawn.
const ROOM_PER_NODE: f64 = 1400.0;
/// The distance from the centre of a node to its name, and half the height of a name, in points.
const OFFSET: f64 = 8.0;
const HALF_HEIGHT: f64 = 6.5;

/// Places the names greedily: each takes the first free side of its node, trying the outer side
/// first, and is left out if none is free.
pub(super) fn draw_names(
    drawing: &mut Drawing,
    frame: &Frame,
    points: &[Point],
    names: impl Iterator<Item = String>,
) {
    if (2.0 * frame.zoom()).powi(2) < ROOM_PER_NODE * points.len() as f64 {
        return;
    }
    let paper = Rect { left: 0.0, right: drawing.sheet.width, ..frame.rect.grown(12.0) };
    let mut taken: Vec<_> = points.iter().map(|&point| Rect::around([point]).grown(3.0)).collect();
    for (&(x, y), name) in points.iter().zip(names) {
        let name = format_node_name(&name);
        let half = drawing.sheet.text_width(&name) / 2.0;
        let outward = (x - frame.rect.centre().0).signum() * (OFFSET + half);
        let above = OFFSET + HALF_HEIGHT / 2.0;
        let boxes = [(x + outward, y), (x, y - above), (x, y + above), (x - outward, y)]
            .map(|(x, y)| Rect::around([(x - half, y - HALF_HEIGHT), (x + half, y + HALF_HEIGHT)]));
        let is_free = |rect: &Rect| {
            paper.overlap(rect) == Some(*rect)
                && taken.iter().all(|other| other.overlap(rect).is_none())
        };
        if let Some(rect) = boxes.into_iter().find(is_free) {
            drawing.polygons(vec![rect.outline()], drawing.palette.paper.faded(0.7), None);
            drawing.label(name, rect.centre(), Align::Centre, drawing.palette.ink);
            taken.push(rect);
        }
    }
}
