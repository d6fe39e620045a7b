//! A finite graph, or as much of it as can be read, bare or with values on its nodes.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{
    layout::room_below,
    names::draw_names,
    node_values::{NodeValues, sign_keys},
};
use crate::{
    matrix::layout::Layout,
    plot::{
        Drawing, Frame, Point, Rect, Stroke,
        axes::legend::{Key, draw_legend_with_bar},
        drawing::{arrow::arrowhead, geometry::lerp, target::Target},
    },
};

/// The room, in points, that a node needs along the outer ring, and a loop along the radius.
const NODE_SPACING: f64 = 9.0;
const LOOP_SPACING: f64 = 1.7;
/// An edge shorter than this on average, in points, has no room for an arrowhead.
const ARROW_ROOM: f64 = 17.0;
const MAX_ARROWS: usize = 130;

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Network {
    /// The number of nodes in the whole graph.
    pub(crate) n: usize,
    /// Whether the two groups that the graph was generated with are drawn apart.
    #[serde(default)]
    pub(crate) has_groups: bool,
    /// Layouts of ever larger parts of the graph. The first is drawn if none fits.
    pub(crate) parts: Vec<Layout>,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct NetworkFigure {
    network: Network,
    values: NodeValues,
    /// The names of the first nodes. The others go by their number.
    #[serde(default)]
    names: Vec<String>,
}

impl Network {
    /// Returns the largest part that is legible within this radius.
    fn largest_legible_part(&self, radius: f64) -> &Layout {
        let fits = |part: &&Layout| {
            part.nodes.len() as f64 * NODE_SPACING <= 1.3 * std::f64::consts::TAU * radius
                && part.loops.len() as f64 * LOOP_SPACING <= radius
        };
        self.parts.iter().take_while(fits).last().unwrap_or(&self.parts[0])
    }

    /// Says how much of the graph a part is.
    fn extent_in_words(&self, part: &Layout) -> String {
        match (part.nodes.len(), self.n) {
            (1, 1) => "1 node".into(),
            (shown, n) if shown < n => format!("a part: {shown} of {n} nodes"),
            (_, n) if part.edges.is_empty() => format!("{n} nodes, links not drawn"),
            (_, n) if self.has_groups => format!("{n} nodes, each group drawn apart"),
            (_, n) => format!("{n} nodes"),
        }
    }
}

/// Returns the frame with equal scales in which a part fills `room`.
fn frame_for(part: &Layout, room: Rect) -> Frame {
    let reach = |axis: usize| {
        f64::from(part.positions.iter().map(|position| position[axis].abs()).fold(0.2, f32::max))
    };
    let (across, up) = (room.width().max(8.0) / 2.0, room.height().max(8.0) / 2.0);
    let zoom = (across / reach(0)).min(up / reach(1));
    let (x, y) = room.centre();
    let rect = Rect { left: x - across, top: y - up, right: x + across, bottom: y + up };
    Frame { rect, x: (-across / zoom, across / zoom), y: (-up / zoom, up / zoom) }
}

fn points_of(part: &Layout, frame: &Frame) -> Vec<Point> {
    part.positions.iter().map(|&[x, y]| frame.at((x.into(), y.into()))).collect()
}

impl Network {
    /// Returns the part to show on this sheet. The choice does not change when a colour bar
    /// appears.
    fn part_for(&self, drawing: &Drawing) -> &Layout {
        let radius = (drawing.sheet.width.min(drawing.sheet.height - 24.0) / 2.0 - 7.0).max(4.0);
        self.largest_legible_part(radius)
    }

    /// Says how much of the graph is drawn on this sheet.
    pub(super) fn key(&self, drawing: &Drawing) -> Key {
        Key::text(self.extent_in_words(self.part_for(drawing)))
    }

    /// Draws edges and nodes within `room`. Nodes past the end of `names` go by their number.
    pub(super) fn draw(
        &self,
        drawing: &mut Drawing,
        room: Rect,
        values: &NodeValues,
        names: &[String],
    ) -> Frame {
        let part = self.part_for(drawing);
        let frame = frame_for(part, room);
        let points = points_of(part, &frame);
        let is_bare = matches!(values, NodeValues::Nothing);
        let is_inked = matches!(values, NodeValues::Ink(_));
        let count = part.edges.len() as f64;
        let strength =
            (14.0 / count.sqrt()).min(1.0) * if is_bare || is_inked { 1.0 } else { 0.55 };
        let edge = Stroke::solid(drawing.palette.muted, if count > 100.0 { 0.7 } else { 1.0 });
        let closing = if is_bare { loop_stroke(drawing) } else { edge.faded(0.6) };
        for (edges, stroke) in [(&part.loops, closing), (&part.edges, edge)] {
            // Row i lists the nodes that feed node i, so ink moves from a link's end to its start.
            let directed = |&[from, to]: &[u32; 2]| if is_inked { [to, from] } else { [from, to] };
            let lines =
                edges.iter().map(|edge| directed(edge).map(|node| points[node as usize]).to_vec());
            let arrows = (is_bare || is_inked) && part.edges.len() + part.loops.len() <= MAX_ARROWS;
            draw_edges(drawing, lines.collect(), stroke.faded(strength), arrows);
        }
        let rows: Vec<usize> = part.nodes.iter().map(|&row| row as usize).collect();
        // The radius of a node that holds an even share.
        let even = (0.3 * frame.zoom() / (points.len() as f64).sqrt()).clamp(0.8, 7.0);
        values.draw(drawing, &rows, &points, even);
        for (&row, &point) in rows.iter().zip(&points) {
            drawing.target(Target::Node(row), [point]);
        }
        let name = |&row: &usize| names.get(row).cloned().unwrap_or_else(|| (row + 1).to_string());
        if rows.len() == self.n {
            draw_names(drawing, &frame, &points, rows.iter().map(name));
        }
        frame
    }
}

impl NetworkFigure {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let signs = self.values.as_signs();
        let values = signs.as_ref().unwrap_or(&self.values);
        let (bar, is_bare) = (values.colour_bar(), matches!(values, NodeValues::Nothing));
        let mut keys = vec![self.network.key(drawing)];
        if signs.is_some() {
            keys.extend(sign_keys(drawing, ["positive", "negative"]));
        } else if is_bare && !self.network.part_for(drawing).loops.is_empty() {
            keys.push(Key::line(loop_stroke(drawing), "closes a loop"));
        }
        let top = draw_legend_with_bar(drawing, &keys, bar.is_some());
        // An eigenvector can sit on one node at the rim, whose disc is then large.
        let room = room_below(drawing, top).grown(if is_bare { -5.0 } else { -12.0 });
        let frame = self.network.draw(drawing, room, values, &self.names);
        if let Some(bar) = bar {
            bar.draw(drawing, top, 1.0);
        }
        frame
    }
}

fn loop_stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.series[0].faded(0.55), 0.8)
}

fn draw_edges(drawing: &mut Drawing, lines: Vec<Vec<Point>>, stroke: Stroke, arrows: bool) {
    let length = |line: &Vec<Point>| (line[1].0 - line[0].0).hypot(line[1].1 - line[0].1);
    if arrows && lines.iter().map(length).sum::<f64>() > ARROW_ROOM * lines.len() as f64 {
        let head = |line: &Vec<Point>| arrowhead(line[0], lerp(line[0], line[1], 0.64), 6.5);
        drawing.polygons(lines.iter().map(head).collect(), stroke.colour, None);
    }
    drawing.lines(lines, stroke);
}
