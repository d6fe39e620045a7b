//! What the reader can point at in a figure.

use serde::Serialize;
use tsify::Tsify;

use super::{
    Drawing,
    geometry::{Point, displacement},
};

/// How near to a target, in points, the pointer must be.
const REACH: f64 = 14.0;

/// A node or an entry of the matrix. Indices count from 0.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Target {
    Node(usize),
    /// A row and a column of the matrix: a cell, or its arrow.
    Entry(usize, usize),
}

impl Drawing {
    pub(crate) fn target(&mut self, target: Target, points: impl IntoIterator<Item = Point>) {
        self.targets.push((target, points.into_iter().collect()));
    }

    pub(crate) fn target_at(&self, at: Point) -> Option<Target> {
        let distances = self.targets.iter().flat_map(|(target, points)| {
            points.iter().map(move |&point| (displacement(at, point).norm(), *target))
        });
        let (distance, target) = distances.min_by(|a, b| a.0.total_cmp(&b.0))?;
        (distance <= REACH).then_some(target)
    }
}
