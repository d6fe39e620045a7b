//! The density from the centre to the edge, averaged over smaller copies of the edge's outline.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::trace::Edge;
use crate::grids::{progressive::GridValues, table::FullTable};

const RAYS: usize = 96;
/// The number of rings, of equal width, from the centre to the edge.
const RINGS_INSIDE: usize = 8;
/// The number of rings in all.
const RINGS: usize = 10;
/// The profile ends at this multiple of the edge.
pub(crate) const REACH: f64 = RINGS as f64 / RINGS_INSIDE as f64;
const CURVE_STEPS: usize = 60;
/// An outline that fills less of its circle than this is a line, and has no density by area.
const MIN_FILL: f64 = 0.03;
/// A smaller radius, with 1 on the edge, counts as the centre itself. Nodes on no loop put their
/// eigenvalues exactly there.
const AT_CENTRE: f64 = 1e-4;

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Ring {
    /// The radius of the ring's middle, with 1 on the edge.
    pub(crate) radius: f64,
    pub(crate) density: f64,
    /// The standard error that the density would have if the points were independent.
    pub(crate) error: f64,
}

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Profile {
    /// The histogram of the eigenvalues. It is empty while they are not known.
    pub(crate) rings: Vec<Ring>,
    /// The fraction of the eigenvalues that lie at the centre itself, and are in no ring.
    pub(crate) at_centre: f64,
    /// The smoothed density, as (radius, density). It is empty while that is not known.
    pub(crate) curve: Vec<(f64, f64)>,
}

/// The edge's largest piece, as seen from its centre.
struct Outline {
    centre: Complex64,
    /// The distance to its farthest point along each ray.
    radii: Vec<f64>,
}

fn cross(one: Complex64, other: Complex64) -> f64 {
    (one.conj() * other).im
}

fn direction(ray: usize) -> Complex64 {
    Complex64::cis(TAU * (ray as f64 + 0.5) / RAYS as f64)
}

impl Outline {
    fn of(edge: &Edge) -> Option<Self> {
        let twice_area = |line: &[Complex64]| -> f64 {
            line.windows(2).map(|side| cross(side[0] - line[0], side[1] - line[0])).sum()
        };
        let size = |line: &[Complex64]| twice_area(line).abs();
        let line = edge.lines.iter().max_by(|one, other| size(one).total_cmp(&size(other)))?;
        // The mean of the corners is exactly the centre of a symmetric outline, and near it otherwise.
        let centre = line[1..].iter().sum::<Complex64>() / (line.len() - 1) as f64;
        let radius_along = |ray: usize| {
            let crossing = |side: &[Complex64]| {
                let [from, to] = [side[0], side[1]].map(|end| (end - centre) / direction(ray));
                let share = from.im / (from.im - to.im);
                (0.0..=1.0).contains(&share).then_some(from.re + share * (to.re - from.re))
            };
            line.windows(2).filter_map(crossing).fold(0.0, f64::max)
        };
        let longest = line.iter().map(|point| (point - centre).norm()).fold(0.0, f64::max);
        let outline = Self { centre, radii: (0..RAYS).map(radius_along).collect() };
        (outline.area() > MIN_FILL * PI * longest * longest).then_some(outline)
    }

    fn area(&self) -> f64 {
        PI * self.radii.iter().map(|radius| radius * radius).sum::<f64>() / RAYS as f64
    }

    /// Returns a point's relative radius: 0 at the centre, and 1 on the outline.
    fn radius_of(&self, point: Complex64) -> f64 {
        let offset = point - self.centre;
        let ray = (offset.arg().rem_euclid(TAU) / TAU * RAYS as f64) as usize % RAYS;
        offset.norm() / self.radii[ray]
    }

    /// Returns the mean density at a relative radius. Each ray is weighted by the area that it
    /// sweeps.
    fn mean_density(&self, table: &FullTable, radius: f64) -> Option<f64> {
        let weighted = self.radii.iter().enumerate().map(|(ray, length)| {
            Some(length * length * table.at(self.centre + direction(ray) * length * radius)?)
        });
        Some(weighted.sum::<Option<f64>>()? * PI / RAYS as f64 / self.area())
    }
}

/// Returns `None` if the edge encloses next to no area.
pub(crate) fn profile(
    edge: &Edge,
    values: &[Complex64],
    map: Option<&GridValues>,
) -> Option<Profile> {
    let outline = Outline::of(edge)?;
    let n = values.len().max(1) as f64;
    let radii: Vec<_> = values.iter().map(|&value| outline.radius_of(value)).collect();
    let count_in = |range: std::ops::Range<f64>| {
        radii.iter().filter(|radius| range.contains(radius)).count() as f64
    };
    let ring = |ring: usize| {
        let [inner, outer] = [ring, ring + 1].map(|border| border as f64 / RINGS_INSIDE as f64);
        let count = count_in(inner.max(AT_CENTRE)..outer);
        let per_count = (n * outline.area() * (outer * outer - inner * inner)).recip();
        let radius = (inner + outer) / 2.0;
        Ring { radius, density: count * per_count, error: count.sqrt() * per_count }
    };
    let table = map.map(|GridValues { grid, values }| FullTable::new(*grid, values));
    let on_curve = |step: usize| {
        let radius = REACH * step as f64 / CURVE_STEPS as f64;
        Some((radius, outline.mean_density(table.as_ref()?, radius)?))
    };
    Some(Profile {
        rings: if values.is_empty() { Vec::new() } else { (0..RINGS).map(ring).collect() },
        at_centre: count_in(0.0..AT_CENTRE) / n,
        curve: (0..=CURVE_STEPS).filter_map(on_curve).collect(),
    })
}
