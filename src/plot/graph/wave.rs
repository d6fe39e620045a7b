//! The wave on the tree. A node's area is its power, and its colour tells its phase.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    layout::square_with_keys,
    node_values::{sign_keys, signed_dot},
    tree::branches,
};
use crate::{
    error::Error,
    law::wave::Wave,
    plot::{Drawing, Frame, Stroke, axes::legend::Key},
};

/// The room that a node of the outermost ring needs along it, in points.
const LEAF_SPACING: f64 = 3.4;
/// The radius of the largest node, as a share of the picture's.
const LARGEST: f64 = 0.15;

#[derive(Deserialize, Tsify)]
pub(crate) struct TreeWave {
    wave: Wave,
    /// The phase of the oscillation, in whole turns.
    moment: f64,
}

impl TreeWave {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        let (params, (step, _)) = (self.wave.law.params, self.wave.step_and_start()?);
        let mut keys: Vec<_> = sign_keys(drawing, ["crest", "trough"]).into();
        keys.push(Key::text("area: power"));
        let frame = square_with_keys(drawing, &keys);
        let max_leaves = (TAU * frame.zoom() / LEAF_SPACING).clamp(150.0, 350.0) as u32;
        let branches = branches(params.k(), max_leaves)?;

        // The sign of time is chosen so that the crests move away from the centre.
        let (along, against) = params.weights();
        let stronger = if along.norm() < against.norm() { against } else { along };
        let sense = if (stronger * step).im > 0.0 { -1.0 } else { 1.0 };
        let centre = Complex64::cis(sense * TAU * self.moment);
        let mut values: Vec<Complex64> = Vec::new();
        for branch in &branches {
            // An outward arrow has A₊ in the inner node's row, and so A₋ in the outer one's.
            let weight = if branch.is_outward { against } else { along };
            values.push(branch.parent.map_or(centre, |parent| values[parent]) * weight * step);
        }
        let largest = values.iter().map(|value| value.norm()).fold(1.0, f64::max);
        let point = |place: Complex64| frame.point_of(0.95 * place);
        let lines = branches.iter().map(|branch| branch.ends.map(point).to_vec()).collect();
        drawing.lines(lines, Stroke::solid(drawing.palette.rule.faded(0.55), 0.6));
        let nodes = branches.iter().map(|branch| branch.ends[1]).zip(values);
        for (place, value) in [(Complex64::ZERO, centre)].into_iter().chain(nodes) {
            let radius = LARGEST * frame.zoom() * value.norm() / largest;
            if radius > 0.2 {
                drawing.dots([point(place)], signed_dot(drawing, radius, value.arg().cos()));
            }
        }
        Ok(frame)
    }
}
