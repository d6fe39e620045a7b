//! Independent random points with the law's density, to set beside a sample's eigenvalues.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    matrix::Random,
    packed::Packed,
    solve::{lattice::spectrum::without_outlier, repulsion::neighbours::nearest_distances},
};

/// This series keeps these random numbers apart from those of the graphs and the weights.
const SERIES: u32 = u32::MAX - 1;

/// A sample's eigenvalues, with the law and the seed from which as many independent points are
/// drawn.
#[derive(Deserialize, Tsify)]
pub(crate) struct Scatter {
    pub(crate) law: ModelLaw,
    values: Packed<Complex64>,
    seed: u32,
}

impl Scatter {
    /// Returns the eigenvalues without the outlier, and the independent points, which are drawn by
    /// rejection sampling. None are drawn if the support is a segment.
    pub(crate) fn points(&self) -> [Vec<Complex64>; 2] {
        let bulk: Vec<_> = without_outlier(&self.values, self.law.outlier()).collect();
        let (support, peak) = (self.law.support(), self.law.bulk().peak_density());
        let mut random = Random::new(self.seed, SERIES);
        let draw = || loop {
            let (radius, (sin, cos)) =
                (random.uniform().sqrt(), (TAU * random.uniform()).sin_cos());
            let point = support.point(radius * cos, radius * sin);
            if random.uniform() * peak <= self.law.density(point) {
                return point;
            }
        };
        let count = if peak.is_finite() { bulk.len() } else { 0 };
        let independent = std::iter::repeat_with(draw).take(count).collect();
        [bulk, independent]
    }

    /// Returns the points whose nearest neighbour is closer than `within` local spacings.
    pub(crate) fn crowded(&self, points: &[Complex64], within: f64) -> Vec<Complex64> {
        let support = self.law.support();
        let is_crowded = |&(&point, distance): &(&Complex64, f64)| {
            // A point beyond the rim takes the density just within it.
            let (x, y) = support.in_disc(point);
            let density = self.law.density(point / (1.001 * x.hypot(y)).max(1.0));
            distance * (PI * points.len() as f64 * density).sqrt() < within
        };
        points
            .iter()
            .zip(nearest_distances(points))
            .filter(is_crowded)
            .map(|(&point, _)| point)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        grids::rings::{INNER_RINGS, mean_density, radius_of, ring_area, ring_of},
        law::Model,
    };

    /// A ring's count scatters by 2 % here, and the share of crowded points by 0.003.
    #[test]
    fn independent_points_follow_the_law_and_crowd_as_poisson_says() {
        let model = Model { k: 2, pp: 1.0, pm: 0.3, tp: 0.0, tm: 70.0, scale: false };
        let values = Packed(vec![Complex64::ZERO; 30_001]);
        let scatter = Scatter { law: model.try_into().unwrap(), values, seed: 1 };
        let ([_, points], support) = (scatter.points(), scatter.law.support());
        for ring in 0..INNER_RINGS {
            let found =
                points.iter().filter(|&&point| ring_of(&support, point) == Some(ring)).count();
            let share = mean_density(scatter.law.bulk(), radius_of(ring)) * ring_area(&support);
            assert!((found as f64 / (30_000.0 * share) - 1.0).abs() < 0.1, "ring {ring}");
        }
        let crowded = scatter.crowded(&points, 0.5).len() as f64 / 30_000.0;
        assert!((crowded - (1.0 - (-0.25f64).exp())).abs() < 0.012, "{crowded}");
    }
}
