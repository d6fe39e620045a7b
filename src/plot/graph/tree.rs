//! The polarised Bethe lattice: the tree that a large sample looks like from any node.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{arrowhead, square_with_keys};
use crate::{
    error::Error,
    law::Model,
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::legend::{Key, Symbol},
        drawing::text::brief,
    },
};

/// The tree grows for as long as its outermost ring has at most this many nodes.
const MAX_LEAVES: u32 = 60;

#[derive(Deserialize, Tsify)]
pub(crate) struct Tree {
    model: Model,
}

/// The edges of the first rings as (from, to), with k out of and k into every inner node.
fn edges(k: u32) -> Vec<(Complex64, Complex64)> {
    let mut sizes = vec![2 * k];
    while let Some(next) =
        sizes.last().map(|size| size.saturating_mul(2 * k - 1)).filter(|&size| size <= MAX_LEAVES)
    {
        sizes.push(next);
    }
    let mut edges = Vec::new();
    // Each node, and whether the edge to its parent points at it.
    let mut ring = vec![(Complex64::ZERO, true)];
    for (depth, &size) in (1..).zip(&sizes) {
        let brood = size / ring.len() as u32;
        let radius = f64::from(depth) / sizes.len() as f64;
        let child = |index: u32| {
            let (parent, points_at_parent) = ring[(index / brood) as usize];
            let position =
                Complex64::from_polar(radius, TAU * (f64::from(index) + 0.5) / f64::from(size));
            let outward = (index % brood).is_multiple_of(2) == points_at_parent;
            edges.push(if outward { (parent, position) } else { (position, parent) });
            (position, outward)
        };
        ring = (0..size).map(child).collect();
    }
    edges
}

impl Tree {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        let params = self.model.params()?;
        if params.k() > MAX_LEAVES / 2 {
            return Err(Error::out_of_range(
                "k",
                params.k().into(),
                format!("at most {} for the tree to be drawn", MAX_LEAVES / 2),
            ));
        }
        let (palette, larger) = (drawing.palette, params.p_plus().max(params.p_minus()));
        let stroke = |p: f64, series: usize, dash: &'static [f64]| Stroke {
            colour: palette.series[series],
            width: 0.7 + 1.1 * p / larger.max(1e-300),
            dash,
        };
        let weights = [
            ("𝐴₊", params.p_plus(), self.model.tp, stroke(params.p_plus(), 0, &[])),
            ("𝐴₋", params.p_minus(), self.model.tm, stroke(params.p_minus(), 1, &[3.0, 1.5])),
        ];
        let [along, against] = weights.map(|(name, p, degrees, stroke)| {
            let phase = if degrees == 0.0 || p == 0.0 {
                String::new()
            } else {
                format!(" at {}°", brief(degrees))
            };
            Key::new(Symbol::Line(stroke), format!("{name} = {}{phase}", brief(p)))
        });
        let frame = square_with_keys(
            drawing,
            &[Key::new(Symbol::Blank, "The infinite tree"), along, against],
        );

        let edges: Vec<_> = edges(params.k())
            .into_iter()
            .map(|(from, to)| (frame.point_of(from), frame.point_of(to)))
            .collect();
        let bend = if params.p_plus() > 0.0 && params.p_minus() > 0.0 {
            (2.4 / edges.len() as f64).clamp(0.02, 0.075)
        } else {
            0.0
        };
        for (reversed, (_, _, _, stroke)) in
            [false, true].into_iter().zip(weights).filter(|(_, weight)| weight.1 > 0.0)
        {
            let arcs: Vec<_> = edges
                .iter()
                .map(|&(from, to)| if reversed { arc(to, from, bend) } else { arc(from, to, bend) })
                .collect();
            let heads = arcs
                .iter()
                .map(|arc| arrowhead(arc[6], arc[8], 3.2 + 2.0 * stroke.width))
                .collect();
            drawing.lines(arcs, stroke);
            drawing.polygons(heads, stroke.colour, None);
        }
        drawing.dots(edges.iter().flat_map(|&(from, to)| [from, to]), Dot::plain(2.4, palette.ink));
        Ok(frame)
    }
}

/// A shallow parabola that bulges to one side by `bend` times its length.
fn arc(from: Point, to: Point, bend: f64) -> Vec<Point> {
    let (start, chord) =
        (Complex64::new(from.0, from.1), Complex64::new(to.0 - from.0, to.1 - from.1));
    let point = |t: f64| start + chord * Complex64::new(t, 4.0 * bend * t * (1.0 - t));
    (0..=12).map(|step| point(f64::from(step) / 12.0)).map(|point| (point.re, point.im)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_inner_node_has_k_edges_out_and_k_in() {
        for (k, count) in [(2, 4 + 12 + 36), (3, 6 + 30), (4, 8 + 56), (9, 18)] {
            let edges = edges(k);
            assert_eq!(edges.len(), count);
            for node in
                edges.iter().flat_map(|&(from, to)| [from, to]).filter(|node| node.norm() < 0.99)
            {
                assert_eq!(edges.iter().filter(|edge| edge.0 == node).count(), k as usize);
                assert_eq!(edges.iter().filter(|edge| edge.1 == node).count(), k as usize);
            }
        }
    }
}
