//! The sparsity pattern of a matrix: where its nonzero entries are.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::layout::square_with_keys;
use crate::{
    packed::Packed,
    plot::{
        Drawing, Frame, Rect, Stroke,
        axes::legend::{Key, Symbol},
    },
};

/// The most rows that are drawn. A larger matrix shows only its top left corner, since its cells
/// would be smaller than a pixel.
const MAX_ROWS: u32 = 200;
/// The corner shrinks until it has at most this many edges, which can be drawn in one animation
/// frame.
const MAX_EDGES: usize = 1200;

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Pattern {
    n: u32,
    shown: u32,
    /// The entries of D, as (row, column).
    edges: Packed<[u32; 2]>,
}

impl Pattern {
    pub(crate) fn new(n: u32, edges: impl Iterator<Item = [u32; 2]>) -> Self {
        let mut edges: Vec<_> = edges.filter(|edge| edge[0].max(edge[1]) < MAX_ROWS).collect();
        edges.sort_by_key(|edge| edge[0].max(edge[1]));
        let shown = edges.get(MAX_EDGES).map_or(n.min(MAX_ROWS), |edge| edge[0].max(edge[1]));
        edges.retain(|edge| edge[0].max(edge[1]) < shown);
        Self { n, shown, edges: Packed(edges) }
    }

    /// `weights` says which of A₊ and A₋ are not 0.
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing, weights: [bool; 2]) -> Frame {
        let [along, against] = drawing.palette.weight_colours();
        let size = if self.shown < self.n {
            format!("corner, {0} × {0}", self.shown)
        } else {
            format!("{0} × {0}", self.n)
        };
        let mut keys = vec![Key::text("The matrix")];
        keys.extend(weights[0].then(|| Key::patch(along, "along a link")));
        keys.extend(weights[1].then(|| Key::new(Symbol::Diamond(against), "against it")));
        keys.push(Key::text(size));
        let frame = square_with_keys(drawing, &keys);
        let cell = frame.rect.width() / f64::from(self.shown);
        let half = (cell * 0.44).max(0.9);
        let centre = |row: u32, col: u32| {
            (
                frame.rect.left + (f64::from(col) + 0.5) * cell,
                frame.rect.top + (f64::from(row) + 0.5) * cell,
            )
        };
        if weights[0] {
            drawing.polygons(
                self.edges
                    .iter()
                    .map(|&[row, col]| Rect::around([centre(row, col)]).grown(half).outline())
                    .collect(),
                along,
                None,
            );
        }
        if weights[1] {
            let reach = 1.25 * half;
            let diamond = |(x, y): (f64, f64)| {
                vec![(x - reach, y), (x, y - reach), (x + reach, y), (x, y + reach)]
            };
            drawing.polygons(
                self.edges.iter().map(|&[row, col]| diamond(centre(col, row))).collect(),
                against,
                None,
            );
        }
        let rule = Stroke::solid(drawing.palette.rule, 1.0);
        drawing.line(frame.rect.grown(1.5).outline(), rule);
        drawing.line(
            [(frame.rect.left, frame.rect.top), (frame.rect.right, frame.rect.bottom)],
            Stroke { width: 0.5, ..rule },
        );
        frame
    }
}
