//! Why the matrix is doubled (Hermitisation). Its own eigenvalues lie all round λ, so no small
//! shift keeps clear of them. The doubled matrix is Hermitian, so its eigenvalues are real, and at
//! least η from iη.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    page::method::Doubling,
    plot::{
        Align, Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::legend::{Key, ROW_HEIGHT},
        charts::chart::{Chart, Scale},
        drawing::{arrow::arrowhead, geometry::lerp, text::format_two_digits},
    },
};

/// The links of the small graph that stands for any directed one.
const LINKS: [(usize, usize); 2] = [(0, 1), (1, 2)];
/// The share of a column's height that its graph takes.
const GRAPH_SHARE: f64 = 0.42;

#[derive(Deserialize, Tsify)]
pub(crate) struct DoublingFigure {
    law: ModelLaw,
    found: Doubling,
}

impl DoublingFigure {
    /// Returns the frame of the sample's own eigenvalues, in which λ lies.
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let sheet = drawing.sheet.rect();
        let (middle, split) = (sheet.centre().0.floor(), (GRAPH_SHARE * sheet.height()).floor());
        let [left, right] = [Rect { right: middle, ..sheet }, Rect { left: middle, ..sheet }];
        draw_directed(drawing, Rect { bottom: split, ..left });
        draw_doubled(drawing, Rect { bottom: split, ..right });
        drawing.panel(Rect { top: split, ..right }, |drawing| self.draw_line(drawing));
        drawing.panel(Rect { top: split, ..left }, |drawing| self.draw_plane(drawing))
    }

    fn draw_plane(&self, drawing: &mut Drawing) -> Frame {
        let (palette, Doubling { at, values, .. }) = (drawing.palette, &self.found);
        let (width, height) = self.law.support().extent();
        let aspect = ((drawing.sheet.width - 62.0) / (drawing.sheet.height - 62.0)).clamp(0.2, 5.0);
        let up = 1.3 * height.max(width / aspect);
        let key = Key::text("Large 𝐴: eigenvalues around 𝜆");
        let x = Scale::linear("Re 𝜆", (-up * aspect, up * aspect));
        let y = Scale::linear("Im 𝜆", (-up, up));

        let mut chart = Chart::new(drawing, &[key], x, y);
        chart.dots(values.iter().map(|value| (value.re, value.im)), Dot::plain(2.0, palette.ink));
        chart.dots([(at.re, at.im)], Dot::ring(7.0, Stroke::solid(palette.accent, 2.2)));
        chart.finish()
    }

    fn draw_line(&self, drawing: &mut Drawing) -> Frame {
        let (palette, doubled) = (drawing.palette, &self.found.doubled);
        let nearest = doubled.iter().map(|value| value.abs()).fold(f64::INFINITY, f64::min);
        let max_x = (0.4 * self.law.support().semi_major).max(1.2 * nearest);
        let key = Key::text("Its 𝐁: eigenvalues on a line");
        let x = Scale::linear("eigenvalue of 𝐁", (-max_x, max_x));
        let y = Scale::without_ticks("", (-0.8, 1.5));

        let mut chart = Chart::new(drawing, &[key], x, y);
        chart.line([(-max_x, 0.0), (max_x, 0.0)], Stroke::solid(palette.rule, 1.0));
        chart.dots(doubled.iter().map(|&value| (value, 0.0)), Dot::plain(2.0, palette.ink));
        let [shift, origin, below] = [1.0, 0.0, -0.45].map(|y| chart.at((0.0, y)));
        let (x, y) = shift;
        chart.drawing.line([(x, y + 7.0), origin], Stroke::dashed(palette.accent, 1.2));
        chart.drawing.dots([shift], Dot::ring(7.0, Stroke::solid(palette.accent, 2.2)));
        chart.drawing.label("i𝜂", (x + 12.0, y), Align::Left, palette.accent);
        let (_, half_way) = lerp(shift, origin, 0.55);
        chart.drawing.tag("always clear", (x + 44.0, half_way), chart.frame.rect, palette.muted);
        let gap = format!("nearest to 0: {}", format_two_digits(nearest));
        chart.drawing.label(gap, below, Align::Centre, palette.muted);
        chart.finish()
    }
}

/// Draws the title. Returns a function that places one of three nodes, from its index and its
/// horizontal offset from the middle.
fn column_in(
    drawing: &mut Drawing,
    room: Rect,
    title: &str,
) -> impl Fn(usize, f64) -> Point + use<> {
    let x = room.centre().0 + 18.0;
    let title_at = (room.centre().0, room.top + 3.0 + ROW_HEIGHT / 2.0);
    drawing.label(title, title_at, Align::Centre, drawing.palette.ink);
    let (top, spread) = (room.top + ROW_HEIGHT + 22.0, (room.width() / 4.5).min(70.0));
    let pitch = (room.bottom - top - 14.0) / 2.0;
    move |node, across| (x + across * spread, top + pitch * node as f64)
}

fn draw_node(drawing: &mut Drawing, at: Point, name: &str) {
    let (palette, rim) = (drawing.palette, Some(Stroke::solid(drawing.palette.ink, 1.2)));
    drawing.dots([at], Dot { radius: 10.0, fill: Some(palette.paper), rim });
    drawing.label(name, at, Align::Centre, palette.ink);
}

fn draw_directed(drawing: &mut Drawing, room: Rect) {
    let (column, blue) =
        (column_in(drawing, room, "𝐴: links point one way"), drawing.palette.series[0]);
    let at = |node: usize| column(node, if node == 1 { 0.6 } else { -0.6 });
    for (from, to) in LINKS.map(|(from, to)| (at(from), at(to))) {
        drawing.line([from, to], Stroke::solid(blue, 2.0));
        drawing.polygons(vec![arrowhead(from, lerp(from, to, 0.62), 10.0)], blue, None);
    }
    (0..3).for_each(|node| draw_node(drawing, at(node), &(node + 1).to_string()));
}

fn draw_doubled(drawing: &mut Drawing, room: Rect) {
    let (at, palette) = (column_in(drawing, room, "𝐁: each node split in two"), drawing.palette);
    for (from, to) in LINKS {
        drawing.line([at(from, -1.0), at(to, 1.0)], Stroke::solid(palette.series[0], 2.0));
    }
    for node in 0..3 {
        drawing.line([at(node, -1.0), at(node, 1.0)], Stroke::dashed(palette.accent, 1.2));
        draw_node(drawing, at(node, -1.0), &(node + 1).to_string());
        draw_node(drawing, at(node, 1.0), &format!("{}′", node + 1));
    }
    let (x, y) = at(0, 0.0);
    drawing.label("−𝜆", (x, y - 9.0), Align::Centre, palette.accent);
    if room.width() > 300.0 {
        for (side, align, name) in [(-1.0, Align::Right, "sends"), (1.0, Align::Left, "receives")] {
            let (x, y) = at(1, side);
            drawing.label(name, (x + 16.0 * side, y), align, palette.muted);
        }
    }
}
