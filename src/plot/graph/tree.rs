//! The polarised Bethe lattice: the tree that a large sample looks like from any node.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::layout::square_with_keys;
use crate::{
    error::Error,
    law::Model,
    plot::{
        Dot, Drawing, Frame, Stroke,
        axes::legend::Key,
        drawing::{
            arrow::{arc, arrowhead},
            text::format_number,
        },
    },
};

/// The tree grows for as long as its outermost ring has at most this many nodes.
const MAX_LEAVES: u32 = 60;

#[derive(Deserialize, Tsify)]
pub(crate) struct Tree {
    model: Model,
}

/// An edge of the tree, seen from the centre.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    /// The branch that ends where this one starts, unless that is the centre.
    pub(super) parent: Option<usize>,
    pub(super) ends: [Complex64; 2],
    /// Whether its arrow points away from the centre.
    pub(super) is_outward: bool,
}

/// Returns the tree's first rings of edges, laid out within the unit circle. Every inner node has k
/// arrows out and k in, and the outermost ring has at most `max_leaves` nodes.
pub(super) fn branches(k: u32, max_leaves: u32) -> Result<Vec<Branch>, Error> {
    if k > max_leaves / 2 {
        let allowed = format!("at most {} for the tree to be drawn", max_leaves / 2);
        return Err(Error::out_of_range("k", k.into(), allowed));
    }
    let next = |size: &u32| Some(size * (2 * k - 1)).filter(|&size| size <= max_leaves);
    let sizes: Vec<u32> = std::iter::successors(Some(2 * k), next).collect();
    let (mut branches, mut ring) = (Vec::<Branch>::new(), vec![None]);
    for (depth, &size) in (1..).zip(&sizes) {
        let children_each = size / ring.len() as u32;
        let radius = f64::from(depth) / sizes.len() as f64;
        let child = |index: u32| {
            let parent: Option<usize> = ring[(index / children_each) as usize];
            let (start, points_at_start) = parent.map_or((Complex64::ZERO, true), |parent| {
                (branches[parent].ends[1], branches[parent].is_outward)
            });
            let end =
                Complex64::from_polar(radius, TAU * (f64::from(index) + 0.5) / f64::from(size));
            let is_outward = (index % children_each).is_multiple_of(2) == points_at_start;
            branches.push(Branch { parent, ends: [start, end], is_outward });
            Some(branches.len() - 1)
        };
        ring = (0..size).map(child).collect();
    }
    Ok(branches)
}

/// Returns the tree's edges as (from, to).
fn edges(k: u32) -> Result<Vec<(Complex64, Complex64)>, Error> {
    let edge = |Branch { ends: [inner, outer], is_outward, .. }| {
        if is_outward { (inner, outer) } else { (outer, inner) }
    };
    Ok(branches(k, MAX_LEAVES)?.into_iter().map(edge).collect())
}

impl Tree {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        let params = self.model.params()?;
        let (palette, larger) = (drawing.palette, params.p_plus().max(params.p_minus()));
        let stroke = |p: f64, way: usize, dash: &'static [f64]| Stroke {
            colour: palette.weight_colours()[way],
            width: 0.7 + 1.1 * p / larger.max(1e-300),
            dash,
        };
        let weights = [
            ("forward", params.p_plus(), self.model.tp, stroke(params.p_plus(), 0, &[])),
            ("backward", params.p_minus(), self.model.tm, stroke(params.p_minus(), 1, &[3.0, 1.5])),
        ];
        let [along, against] = weights.map(|(name, p, degrees, stroke)| {
            let phase = if degrees == 0.0 || p == 0.0 {
                String::new()
            } else {
                format!(" at {}°", format_number(degrees))
            };
            Key::line(stroke, format!("{name} {}{phase}", format_number(p)))
        });
        let frame = square_with_keys(drawing, &[Key::text("Close up: a tree"), along, against]);

        let edges: Vec<_> = edges(params.k())?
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
                .map(|&(from, to)| if reversed { (to, from) } else { (from, to) })
                .map(|(from, to)| arc(from, to, bend, 12))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_inner_node_has_k_edges_out_and_k_in() {
        for (k, count) in [(2, 4 + 12 + 36), (3, 6 + 30), (4, 8 + 56), (9, 18)] {
            let edges = edges(k).unwrap();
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
