//! A small lattice's matrix, with its numbers.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::layout::room_below;
use crate::{
    matrix::small::SmallMatrix,
    plot::{
        Align, Drawing, Frame, Rect, Stroke,
        axes::legend::{Key, draw_legend},
        drawing::{
            target::Target,
            text::{FONT_SIZE, format_complex},
        },
    },
};

/// The greatest width and height of a cell, in points.
const LARGEST_CELL: (f64, f64) = (58.0, 36.0);

#[derive(Deserialize, Tsify)]
pub(crate) struct Numbers {
    matrix: SmallMatrix,
    /// The adjacency matrix D, which tells the entries along an arrow from those against it.
    edges: SmallMatrix,
    /// The row and column that the reader points at.
    #[tsify(optional)]
    highlighted: Option<(usize, usize)>,
}

impl Numbers {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (n, palette) = (self.matrix.n(), drawing.palette);
        let tints = palette.weight_colours().map(|colour| colour.faded(0.3));
        let (row, col, _) = self.edges.entries().next().unwrap_or_default();
        let texts = [self.matrix.get(row, col), self.matrix.get(col, row)].map(format_complex);
        let keys = [
            Key::patch(tints[0], format!("along a link: {}", texts[0])),
            Key::patch(tints[1], format!("against it: {}", texts[1])),
        ];
        let top = draw_legend(drawing, &keys);
        let room = room_below(drawing, top - 7.0);
        // One more row and column hold the nodes' numbers.
        let lines = (n + 1) as f64;
        let width = ((room.width() - 14.0) / lines).clamp(1.0, LARGEST_CELL.0);
        let height = (room.height() / lines).clamp(1.0, LARGEST_CELL.1);
        let left = room.centre().0 - width * (lines / 2.0 - 1.0) - 7.0;
        let top = room.centre().1 - height * (lines / 2.0 - 1.0);
        let rect =
            Rect { left, top, right: left + width * n as f64, bottom: top + height * n as f64 };
        let frame = Frame { rect, x: (0.5, n as f64 + 0.5), y: (n as f64 + 0.5, 0.5) };
        let centre = |row: usize, col: usize| frame.at((col as f64, row as f64));
        let cell = |row: usize, col: usize| {
            let (x, y) = centre(row + 1, col + 1);
            Rect::around([(x - width / 2.0, y - height / 2.0), (x + width / 2.0, y + height / 2.0)])
        };
        let has_room = height >= 0.85 * FONT_SIZE;
        let write = |drawing: &mut Drawing, text: &str, (x, y): (f64, f64), colour| {
            if has_room && drawing.sheet.text_width(text) <= width {
                drawing.label(text, (x, y + 1.0), Align::Centre, colour);
            }
        };

        for (row, col) in (0..n).flat_map(|row| (0..n).map(move |col| (row, col))) {
            let at = cell(row, col).centre();
            drawing.target(
                Target::Entry(row, col),
                [-0.25, 0.25].map(|side| (at.0 + side * width, at.1)),
            );
            if self.matrix.get(row, col) == Complex64::ZERO {
                write(drawing, "0", at, palette.rule.faded(0.7));
                continue;
            }
            let kind = usize::from(self.edges.get(row, col) == Complex64::ZERO);
            drawing.polygons(vec![cell(row, col).grown(-0.5).outline()], tints[kind], None);
            write(drawing, &texts[kind], at, palette.ink);
        }
        drawing.line(rect.grown(0.5).outline(), Stroke::solid(palette.rule, 1.0));
        let highlighted = self.highlighted.filter(|&(row, col)| row.max(col) < n);
        for node in 0..n {
            let colour =
                |is_highlighted| if is_highlighted { palette.series[2] } else { palette.muted };
            let name = (node + 1).to_string();
            write(
                drawing,
                &name,
                centre(node + 1, 0),
                colour(highlighted.is_some_and(|entry| entry.0 == node)),
            );
            write(
                drawing,
                &name,
                centre(0, node + 1),
                colour(highlighted.is_some_and(|entry| entry.1 == node)),
            );
        }
        if let Some((row, col)) = highlighted {
            drawing.line(cell(row, col).outline(), Stroke::solid(palette.series[2], 2.5));
        }
        frame
    }
}
