//! The graph of a small matrix: an arrow for each entry, with its number where there is room.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    circle::{Circle, NODE_RADIUS, draw_node},
    layout::room_below,
    node_values::NodeValues,
};
use crate::{
    matrix::small::SmallMatrix,
    plot::{
        Colour, Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::legend::{Key, draw_legend_with_bar},
        drawing::{geometry::offset, target::Target, text::format_complex},
    },
};

/// The area that each arrow needs, in square points, before the arrows are labelled with their
/// weights.
const ROOM_PER_NUMBER: f64 = 3600.0;
/// How far a node's halo reaches beyond it at most, in points.
const HALO: f64 = 20.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct SmallGraph {
    matrix: SmallMatrix,
    /// The entries to draw as plain arrows, where not all should be: the lattice's D.
    #[tsify(optional)]
    edges: Option<SmallMatrix>,
    /// The row and column that the reader points at.
    #[tsify(optional)]
    highlighted: Option<(usize, usize)>,
    values: NodeValues,
}

impl SmallGraph {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let bar = self.values.colour_bar();
        let n = self.matrix.n();
        let title = match self.highlighted.filter(|&(row, col)| row.max(col) < n) {
            None => format!("{n} {}", if n == 1 { "node" } else { "nodes" }),
            Some((row, col)) => {
                let source = if row == col { "itself".into() } else { format!("node {}", col + 1) };
                match self.matrix.get(row, col) {
                    Complex64::ZERO => format!("Node {} does not listen to {source}", row + 1),
                    weight => {
                        format!(
                            "Node {} listens to {source}, with weight {}",
                            row + 1,
                            format_complex(weight)
                        )
                    }
                }
            }
        };
        let top = draw_legend_with_bar(drawing, &[Key::text(title)], bar.is_some());
        let frame = self.draw_within(drawing, room_below(drawing, top), &self.values);
        if let Some(bar) = bar {
            bar.draw(drawing, top, 1.0);
        }
        frame
    }

    pub(super) fn draw_within(
        &self,
        drawing: &mut Drawing,
        room: Rect,
        values: &NodeValues,
    ) -> Frame {
        let (n, shown) = (self.matrix.n(), self.edges.as_ref().unwrap_or(&self.matrix));
        let has_loops = shown.entries().any(|(row, col, _)| row == col);
        let is_bare = matches!(values, NodeValues::Nothing);
        let margin = NODE_RADIUS
            + if has_loops {
                24.0
            } else if is_bare {
                2.0
            } else {
                12.0
            };
        let circle = Circle::new(n, room.grown(-margin));
        let halo = HALO.min(2.6 * circle.frame.rect.height() / n as f64 / 2.0);
        for (node, &point) in circle.points.iter().enumerate() {
            if let Some((share, colour)) = values.halo(drawing, node) {
                drawing.dots([point], Dot::plain(NODE_RADIUS + halo * share, colour.faded(0.7)));
            }
        }

        let highlighted = self.highlighted.filter(|&(row, col)| row.max(col) < n);
        let largest = shown.entries().map(|entry| entry.2.norm()).fold(0.0, f64::max);
        let path = |row, col| circle.path(row, col, shown.get(col, row) != Complex64::ZERO);
        let is_numbered = is_bare
            && self.edges.is_none()
            && shown.entries().count() as f64 * ROOM_PER_NUMBER <= room.width() * room.height();
        let mut numbers = Vec::new();
        for (row, col, weight) in shown.entries() {
            let line = path(row, col);
            let width =
                if self.edges.is_some() { 1.0 } else { 0.9 + 1.3 * weight.norm() / largest };
            if highlighted != Some((row, col)) {
                let strength = if highlighted.is_some() {
                    0.3
                } else if is_bare {
                    1.0
                } else {
                    0.7
                };
                drawing.arrow(&line, Stroke::solid(drawing.palette.muted.faded(strength), width));
                let colour = drawing.palette.ink.faded(strength.max(0.45));
                numbers.extend(is_numbered.then(|| (row, col, line.clone(), colour)));
            }
            drawing.target(Target::Entry(row, col), line);
        }
        if let Some((row, col)) = highlighted {
            let (line, colour) = (path(row, col), drawing.palette.series[2]);
            let is_absent = self.matrix.get(row, col) == Complex64::ZERO;
            drawing.arrow(
                &line,
                if is_absent { Stroke::dashed(colour, 1.2) } else { Stroke::solid(colour, 3.0) },
            );
            numbers.push((row, col, line, colour));
        }
        for (node, &point) in circle.points.iter().enumerate() {
            draw_node(drawing, node, point, Stroke::solid(drawing.palette.ink, 1.1));
        }
        for (row, col, line, colour) in numbers {
            self.draw_number(drawing, &circle, (row, col), &line, colour);
        }
        circle.frame
    }

    fn draw_number(
        &self,
        drawing: &mut Drawing,
        circle: &Circle,
        (row, col): (usize, usize),
        line: &[Point],
        colour: Colour,
    ) {
        let text = format_complex(self.matrix.get(row, col));
        // The label stops short of the middle, where the arrow back and the diagonals would cross
        // it.
        let share = if circle.points.len() == 2 { 0.5 } else { 0.38 };
        let Some(&on_line) = line.get((share * line.len() as f64) as usize) else { return };
        let at = if row == col {
            // The label goes beside the loop, since there is more room across the sheet than up it.
            let outward = circle.outward(row);
            let side = if outward.re < -0.1 { -1.0 } else { 1.0 };
            let beside = side * (16.0 + drawing.sheet.text_width(&text) / 2.0);
            offset(circle.points[row], outward * (NODE_RADIUS + 7.0) + beside)
        } else {
            on_line
        };
        let sheet = drawing.sheet.rect();
        drawing.tag(&text, at, sheet, colour);
        drawing.target(Target::Entry(row, col), [at]);
    }
}
