//! An estimate of the density at finite N. It is ours, not the paper's, and it is not proved.
//!
//! It takes the known local forms of Ginibre's ensembles at the law's local density, and has no
//! fitted constant. The blurred rim is that of Forrester and Honner, J. Phys. A 32, 2961 (1999).
//! The forms near the real axis are in Borodin and Sinclair, Commun. Math. Phys. 291, 177 (2009).

use std::f64::consts::{FRAC_1_SQRT_2, PI, SQRT_2};

use libm::erfc;
use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use super::Law;

/// The least thickness of the ellipse, in mean spacings of the eigenvalues.
const MIN_THICKNESS: f64 = 4.0;
/// A matrix behaves as a complex one once N times the squared share of its imaginary part passes
/// this. At the default settings, that is 30° from a real matrix.
const MIN_COMPLEXITY: f64 = 3.7;
/// For k = 2, the eigenvalues at 0 merge with the rest once the ratio of the weights reaches this.
const MIN_RATIO_FOR_K_2: f64 = 0.1;
/// The largest share of the other nodes that a node may be joined to.
const MAX_JOINED_SHARE: f64 = 0.25;

/// The reason why there is no estimate.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Obstacle {
    /// The support has no area.
    Segment,
    /// Each node is joined to so many of the others that the graph is not locally a tree.
    Crowded,
    /// The ellipse is only a few eigenvalues thick.
    Thin,
    /// Eigenvalues gather at 0.
    ZeroEigenvalues,
    /// The matrix is complex, but so nearly real that some eigenvalues still gather near an axis.
    NearlyReal,
}

/// The mirror line of a matrix that is real up to a phase: the axis of the ellipse on which its
/// real eigenvalues lie.
#[derive(Clone, Copy, PartialEq)]
enum Mirror {
    Major,
    Minor,
}

pub(crate) struct Estimate {
    law: Law,
    n: f64,
    mirror: Option<Mirror>,
    /// The factors by which the bulk is stretched along the two axes. The outlier takes a share of
    /// tr A² and tr AA†, which leaves the bulk slightly different from the law's.
    stretch: (f64, f64),
    /// The phase factor by which the bulk is rotated from the law's axes, for the same reason.
    rotation: Complex64,
}

/// Returns the share of the other nodes that each node is joined to, if that is too large for the
/// graph to be locally a tree.
pub(crate) fn crowding(k: u32, n: usize) -> Option<f64> {
    let joined = 2.0 * f64::from(k) / (n as f64 - 1.0);
    (joined >= MAX_JOINED_SHARE).then_some(joined)
}

impl Estimate {
    pub(crate) fn new(law: &Law, n: usize) -> Result<Self, Obstacle> {
        let (params, support) = (law.params, law.support());
        let (k, size) = (f64::from(params.k()), n as f64);
        let ratio = law.s;
        let relative = params.relative_phase();
        let imaginary_share = ratio * relative.im / (1.0 + ratio * ratio);
        let thickness = 2.0 * support.semi_minor * (size * law.density(Complex64::ZERO)).sqrt();
        if support.semi_minor == 0.0 {
            return Err(Obstacle::Segment);
        } else if crowding(params.k(), n).is_some() {
            return Err(Obstacle::Crowded);
        } else if thickness < MIN_THICKNESS {
            return Err(Obstacle::Thin);
        } else if params.k() == 2 && ratio < MIN_RATIO_FOR_K_2 {
            return Err(Obstacle::ZeroEigenvalues);
        } else if !params.is_real_up_to_a_phase() && size * imaginary_share.powi(2) < MIN_COMPLEXITY
        {
            return Err(Obstacle::NearlyReal);
        }

        let outlier = support.along_axes(law.outlier()) / law.unit;
        let (v0, c0) = (k * (1.0 + ratio * ratio), 2.0 * k * ratio);
        let (v, c) = (v0 - outlier.norm_sqr() / size, c0 - outlier * outlier / size);
        let (mirror, rotation, c) = if ratio == 0.0 {
            // A disc has no axes of its own, so its mirror line runs through the outlier.
            (Some(Mirror::Major), outlier / outlier.norm(), -c.norm())
        } else if params.is_real_up_to_a_phase() {
            let mirror = if relative.re > 0.0 { Mirror::Major } else { Mirror::Minor };
            (Some(mirror), Complex64::ONE, c.re)
        } else {
            (None, Complex64::cis(c.arg() / 2.0), c.norm())
        };
        let stretch = |sign: f64| (v0 / v).sqrt() * (v + sign * c) / (v0 + sign * c0);
        Ok(Self { law: *law, n: size, mirror, stretch: (stretch(1.0), stretch(-1.0)), rotation })
    }

    /// Returns the width of the finest feature, which lies where the density is highest.
    pub(crate) fn finest_width(&self) -> f64 {
        (2.0 * PI * self.n * self.law.bulk.peak_density()).sqrt().recip()
    }

    /// Returns the distance from z to the rim or the mirror line. The density is smooth on that
    /// scale.
    pub(crate) fn clearance(&self, z: Complex64) -> f64 {
        let (x, y) = self.in_first_quadrant(z);
        let to_mirror = match self.mirror {
            Some(Mirror::Major) => y,
            Some(Mirror::Minor) => x,
            None => f64::INFINITY,
        };
        self.nearest_rim(x, y).0.abs().min(to_mirror)
    }

    /// Undoes the rotation and the stretch, and reflects the result into the first quadrant.
    fn in_first_quadrant(&self, z: Complex64) -> (f64, f64) {
        let rotated = z * self.rotation.conj();
        ((rotated.re / self.stretch.0).abs(), (rotated.im / self.stretch.1).abs())
    }

    /// Returns the density off the mirror line, at z = x + iy along the law's axes. Together with
    /// [`Self::mirror_line`] it has a mass of about 1, but not exactly 1.
    pub(crate) fn density(&self, z: Complex64) -> f64 {
        let (x, y) = self.in_first_quadrant(z);
        let (distance, on_rim) = self.nearest_rim(x, y);
        let local = if distance < 0.0 { self.law_at(x, y) } else { on_rim };
        let inverse_width = |density: f64| (2.0 * PI * self.n * density).sqrt();
        // Conjugate eigenvalues repel each other, which depletes the density beside the mirror
        // line.
        let depletion = self.mirror.map_or(1.0, |mirror| {
            let u = inverse_width(local) * if mirror == Mirror::Major { y } else { x };
            // For large u the product overflows, and its asymptotic series is accurate enough.
            if u < 8.0 { PI.sqrt() * u * (u * u).exp() * erfc(u) } else { 1.0 - 0.5 / (u * u) }
        });
        local * depletion * erfc(distance * inverse_width(on_rim))
            / 2.0
            / (self.stretch.0 * self.stretch.1)
    }

    /// Cuts the mirror line into `pieces` equal parts, and returns the ends and the mass of each.
    pub(crate) fn mirror_line(&self, pieces: u32) -> Vec<([Complex64; 2], f64)> {
        let support = self.law.support();
        let (axis, end, stretch) = match self.mirror {
            None => return Vec::new(),
            Some(Mirror::Major) => (Complex64::ONE, support.semi_major, self.stretch.0),
            Some(Mirror::Minor) => (Complex64::I, support.semi_minor, self.stretch.1),
        };
        let law_along = |distance: f64| self.law_at(axis.re * distance, axis.im * distance);
        let inverse_width = (PI * self.n * law_along(end)).sqrt();
        let half_length = end + 4.0 / inverse_width;
        let length = 2.0 * half_length / f64::from(pieces);
        let piece = |index: u32| {
            let along = (f64::from(index) + 0.5) * length - half_length;
            let z = (along.abs() - end) * inverse_width;
            let edge = (erfc(SQRT_2 * z) + FRAC_1_SQRT_2 * (-z * z).exp() * erfc(-z)) / 2.0;
            let per_length = (law_along(along.abs().min(end)) / (2.0 * self.n)).sqrt() * edge;
            let endpoint = |side: f64| axis * (along + side * length) * stretch * self.rotation;
            ([endpoint(-0.5), endpoint(0.5)], per_length * length)
        };
        (0..pieces).map(piece).collect()
    }

    fn law_at(&self, x: f64, y: f64) -> f64 {
        let support = self.law.support();
        let (a, b) = (support.semi_major, support.semi_minor);
        self.law.bulk.profile.at((x / a).powi(2), (y / b).powi(2)) / (a * b)
    }

    /// Returns the signed distance from (x, y) to the rim, which is positive outside, and the law's
    /// density at the nearest point of the rim. Both x and y must be 0 or more.
    ///
    /// Each iteration replaces the rim by its circle of curvature, which converges from any start.
    fn nearest_rim(&self, x: f64, y: f64) -> (f64, f64) {
        let support = self.law.support();
        let (a, b) = (support.semi_major, support.semi_minor);
        let length = |x: f64, y: f64| (x * x + y * y).sqrt().max(f64::MIN_POSITIVE);
        let (mut cos, mut sin) = (FRAC_1_SQRT_2, FRAC_1_SQRT_2);
        for _ in 0..3 {
            let centre = ((a * a - b * b) / a * cos.powi(3), (b * b - a * a) / b * sin.powi(3));
            let radius = length(a * cos - centre.0, b * sin - centre.1);
            let scale = radius / length(x - centre.0, y - centre.1);
            cos = ((centre.0 + (x - centre.0) * scale) / a).clamp(1e-9, 1.0);
            sin = ((centre.1 + (y - centre.1) * scale) / b).clamp(1e-9, 1.0);
            (cos, sin) = (cos / length(cos, sin), sin / length(cos, sin));
        }
        let side = if (x / a).powi(2) + (y / b).powi(2) < 1.0 { -1.0 } else { 1.0 };
        (side * length(x - a * cos, y - b * sin), self.law_at(a * cos, b * sin))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::Params;

    fn estimate(k: u32, p_minus: f64, degrees: f64, n: usize) -> Result<Estimate, Obstacle> {
        let params = Params::new(k, 1.0, p_minus).unwrap().with_phases(0.0, degrees.to_radians());
        Estimate::new(&Law::new(&params.unwrap()), n)
    }

    #[test]
    fn the_distance_to_the_rim_is_that_of_a_plain_search() {
        let estimate = estimate(3, 0.5, 0.0, 500).unwrap();
        let support = estimate.law.support();
        for (x, y) in [(0.99, 0.0), (0.9, 0.1), (0.1, 0.8), (0.8, 0.8), (1.1, 0.0), (0.0, 1.2)] {
            let point = support.point(x, y);
            let rim = (0..20_000).map(|step| Complex64::cis(f64::from(step) * PI / 39_998.0));
            let distances = rim.map(|unit| (support.point(unit.re, unit.im) - point).norm());
            let found = estimate.nearest_rim(point.re, point.im).0.abs();
            assert!((found - distances.fold(f64::INFINITY, f64::min)).abs() < 1e-3, "{x}, {y}");
        }
    }

    #[test]
    fn each_case_in_which_it_is_known_to_fail_is_named() {
        let cases = [
            (estimate(3, 1.0, 0.0, 200), Obstacle::Segment),
            (estimate(30, 0.3, 0.0, 200), Obstacle::Crowded),
            (estimate(3, 0.8, 0.0, 200), Obstacle::Thin),
            (estimate(2, 0.0, 0.0, 200), Obstacle::ZeroEigenvalues),
            (estimate(3, 0.3, 20.0, 200), Obstacle::NearlyReal),
            (estimate(3, 0.3, 165.0, 200), Obstacle::NearlyReal),
        ];
        for (found, expected) in cases {
            assert_eq!(found.err(), Some(expected));
        }
    }
}
