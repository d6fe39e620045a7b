//! A finite graph, bare or with an eigenvector or a mass on its nodes.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{arrowhead, between, frame_in, room_below};
use crate::{
    packed::Packed,
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        legend::{ColourBar, Key, Symbol, draw_keys},
        palette::{Colour, ColourMap},
    },
};

/// Past this many, edges of a kind only make a grey wash and are left out.
const MAX_BRANCHES: usize = 1000;
const MAX_LOOP_EDGES: usize = 450;
const MAX_ARROWS: usize = 130;

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Network {
    positions: Packed<[f32; 2]>,
    /// Edges, as (from, to), on a shortest path from the centre.
    branches: Packed<[u32; 2]>,
    /// The other edges, each of which closes a loop.
    loops: Packed<[u32; 2]>,
}

impl Network {
    pub(crate) fn new(
        positions: Vec<[f32; 2]>,
        parents: &[u32],
        edges: impl Iterator<Item = [u32; 2]>,
    ) -> Self {
        let is_branch =
            |&[from, to]: &[u32; 2]| parents[from as usize] == to || parents[to as usize] == from;
        let (branches, loops): (Vec<_>, Vec<_>) =
            edges.filter(|edge| edge[0] != edge[1]).partition(is_branch);
        let if_few = |edges: Vec<[u32; 2]>, most: usize| {
            Packed(if edges.len() <= most { edges } else { Vec::new() })
        };
        Self {
            positions: Packed(positions),
            branches: if_few(branches, MAX_BRANCHES),
            loops: if_few(loops, MAX_LOOP_EDGES),
        }
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum NodeValues {
    Nothing,
    Eigenvector(Packed<Complex64>),
    Mass(Packed<f32>),
}

#[derive(Deserialize, Tsify)]
pub(crate) struct NetworkFigure {
    network: Network,
    values: NodeValues,
}

impl NetworkFigure {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let Network { positions, branches, loops } = &self.network;
        let (palette, n) = (drawing.palette, positions.len() as f64);
        let bar = match self.values {
            NodeValues::Nothing => None,
            NodeValues::Eigenvector(_) => Some(ColourBar::new(
                "phase of ψ, degrees",
                ColourMap::new(-180.0, 180.0, |t| colorous::RAINBOW.eval_continuous(t).into()),
            )),
            NodeValues::Mass(_) => Some(ColourBar {
                logarithmic: true,
                ..ColourBar::new("mass / mean", ColourMap::viridis(-2.0, 2.0))
            }),
        };
        let strength = if bar.is_some() { 0.55 } else { 1.0 };
        let branch =
            Stroke::solid(palette.muted.faded(strength), if n > 100.0 { 0.7 } else { 1.1 });
        let closing = Stroke::solid(
            palette.series[0].faded(strength * (5.0 / (loops.len() as f64).sqrt()).min(0.6) * 0.7),
            0.7,
        );
        let mut keys = Vec::new();
        if bar.is_none() {
            keys.push(Key::new(Symbol::Blank, "The graph"));
            keys.push(if branches.is_empty() {
                Key::new(Symbol::Blank, "edges left out")
            } else {
                Key::new(Symbol::Line(branch), "tree")
            });
            if !loops.is_empty() {
                keys.push(Key::new(
                    Symbol::Line(Stroke::solid(palette.series[0].faded(0.6), 0.7)),
                    "closes a loop",
                ));
            } else if !branches.is_empty() {
                keys.push(Key::new(Symbol::Blank, "other edges left out"));
            }
        }
        let top = draw_keys(drawing, &keys, 12.0, bar.is_some());
        let frame = frame_in(room_below(drawing, top), 2.1);
        let points: Vec<Point> =
            positions.iter().map(|&[x, y]| frame.at((x.into(), y.into()))).collect();

        for (edges, stroke) in [(loops, closing), (branches, branch)] {
            let lines: Vec<_> =
                edges.iter().map(|edge| edge.map(|node| points[node as usize]).to_vec()).collect();
            if n < 100.0 && branches.len() + loops.len() <= MAX_ARROWS && bar.is_none() {
                let heads = lines
                    .iter()
                    .map(|line| arrowhead(line[0], between(line[0], line[1], 0.62), 6.0));
                drawing.polygons(heads.collect(), stroke.colour, None);
            }
            drawing.lines(lines, stroke);
        }
        // The radius of a node that holds an even share.
        let even =
            (0.3 * (frame.rect.width() * frame.rect.height() / n).sqrt() / 2.0).clamp(0.7, 7.0);
        match (&self.values, &bar) {
            (NodeValues::Eigenvector(vector), Some(bar)) => {
                draw_eigenvector(drawing, &points, vector, even * 1.35, &bar.map);
            }
            (NodeValues::Mass(mass), Some(bar)) => {
                for (&point, &share) in points.iter().zip(mass.iter()).rev() {
                    let relative = f64::from(share) * n;
                    let radius = (1.2 * even * relative.powf(1.0 / 3.0)).clamp(0.45 * even, 16.0);
                    drawing.dots(
                        [point],
                        node_dot(radius, bar.map.colour(relative.log10()), palette.ink),
                    );
                }
            }
            _ => drawing.dots(points, Dot::plain(even.min(3.5) * 0.8, palette.ink)),
        }
        if let Some(bar) = bar {
            bar.draw(drawing, top);
        }
        frame
    }
}

fn node_dot(radius: f64, fill: Colour, ink: Colour) -> Dot {
    Dot {
        radius,
        fill: Some(fill),
        rim: (radius > 1.8).then(|| Stroke::solid(ink.faded(0.6), 0.5)),
    }
}

/// The radius is the modulus. The phase is the hue, and on large dots also a clock hand.
fn draw_eigenvector(
    drawing: &mut Drawing,
    points: &[Point],
    vector: &[Complex64],
    even: f64,
    hues: &ColourMap,
) {
    let largest = vector.iter().map(|component| component.norm()).fold(0.0, f64::max);
    let scale = (even * (points.len() as f64).sqrt()).min(14.0 / largest);
    for (&(x, y), component) in points.iter().zip(vector) {
        let hand = component * scale;
        drawing.dots(
            [(x, y)],
            node_dot(
                hand.norm().max(0.5),
                hues.colour(hand.arg().to_degrees()),
                drawing.palette.ink,
            ),
        );
        if hand.norm() > 2.8 {
            drawing.line([(x, y), (x + hand.re, y - hand.im)], Stroke::solid(Colour::RIM, 0.9));
        }
    }
}
