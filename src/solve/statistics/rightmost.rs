//! The rightmost eigenvalue of the bulk, which decides whether a network is stable.

use std::f64::consts::{LN_2, PI};

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use crate::{
    law::{Law, finite::Estimate},
    solve::{Verdict, verdict::abscissa::Abscissa},
};

/// No eigenvalue is expected more than this many widths of the blurred rim outside the support.
const MARGIN_WIDTHS: f64 = 3.0;
/// The number of points at which the density is sampled along each vertical strip.
const ROWS: u32 = 240;
const MIRROR_PIECES: u32 = 2000;
/// How near a point must be to the mirror line to lie on it, relative to the semi-major axis.
const ON_MIRROR: f64 = 1e-9;

/// Estimates the median real part as the x to the right of which ln 2 eigenvalues are expected.
/// Only the one further right counts in a mirror pair. Returns `None` where there is no estimate
/// for this N.
pub(crate) fn estimated_median(law: &Law, n: usize) -> Option<f64> {
    let estimate = Estimate::new(law, n).ok()?;
    let support = law.support();
    let rotation = Complex64::cis(support.angle);
    let count = n as f64 - 1.0;
    let on_mirror = estimate.mirror_line(MIRROR_PIECES);
    let mirror = on_mirror.first().map(|([end, _], _)| end * rotation / end.norm());
    // A point counts if it lies to the right of its mirror image.
    let weight =
        |lambda: Complex64| match mirror.map(|axis| lambda.re - (axis * axis * lambda.conj()).re) {
            Some(offset) if offset.abs() < ON_MIRROR * support.semi_major => 0.5,
            Some(offset) if offset < 0.0 => 0.0,
            _ => 1.0,
        };
    let margin = MARGIN_WIDTHS / (PI * count * law.density(Complex64::ZERO)).sqrt();
    let (edge, height) = (support.extent().0, support.extent().1 + margin);
    let (dx, dy) = (margin / 40.0, 2.0 * height / f64::from(ROWS));

    let (mut right, mut expected) = (edge + margin, 0.0);
    while right > -edge {
        let centre = |row| Complex64::new(right - dx / 2.0, (f64::from(row) + 0.5) * dy - height);
        let density = |lambda| weight(lambda) * estimate.density(support.along_axes(lambda));
        let in_plane = (0..ROWS).map(centre).map(density).sum::<f64>() * dx * dy;
        let is_in_strip = |ends: &[Complex64; 2]| {
            (right - dx..right).contains(&((ends[0] + ends[1]) * rotation / 2.0).re)
        };
        let on_line: f64 =
            on_mirror.iter().filter(|(ends, _)| is_in_strip(ends)).map(|(_, mass)| mass).sum();
        let in_strip = count * (in_plane + on_line);
        if expected + in_strip >= LN_2 {
            return Some(right - dx * (LN_2 - expected) / in_strip);
        }
        right -= dx;
        expected += in_strip;
    }
    None
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Chance {
    /// The fraction of the samples whose bulk lies left of the damping.
    share: f64,
    /// The binomial standard error of that fraction.
    error: f64,
    samples: usize,
    median: f64,
    /// No sample is stable unless the outlier is left of the damping too.
    outlier: Complex64,
    outlier_verdict: Verdict,
    /// Whether every sample has an eigenvalue whose real part is the damping, and none right of
    /// that.
    is_marginal: bool,
}

/// Returns the verdict that one eigenvalue of a sample would give alone.
pub(crate) fn verdict_on(law: &Law, real_part: f64, damping: f64) -> Verdict {
    Abscissa::rounded(real_part, law.radius()).verdict(damping)
}

/// `rightmost` has one eigenvalue of each sample, from left to right, and is not empty.
pub(crate) fn chance_of_stability(law: &Law, rightmost: &[Complex64], damping: f64) -> Chance {
    let (samples, outlier) = (rightmost.len(), law.outlier().re);
    let verdict = |real_part| verdict_on(law, real_part, damping);
    let stable = rightmost.partition_point(|value| verdict(value.re) == Verdict::Stable);
    let share = stable as f64 / samples as f64;
    Chance {
        share,
        error: (share * (1.0 - share) / samples as f64).sqrt(),
        samples,
        median: rightmost[samples / 2].re,
        outlier: law.outlier(),
        outlier_verdict: verdict(outlier),
        is_marginal: rightmost
            .iter()
            .all(|value| verdict(value.re.max(outlier)) == Verdict::Marginal),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Params, solve::statistics::tally::Tally};

    /// Each case has k, θ₋ in degrees, N, the median as measured and as predicted with numpy, and
    /// the standard deviation.
    const CASES: [(u32, f64, usize, f64, f64, f64); 6] = [
        (3, 0.0, 60, 2.344, 2.363, 0.129),
        (3, 0.0, 200, 2.527, 2.527, 0.061),
        (3, 0.0, 800, 2.594, 2.587, 0.024),
        (3, 86.0, 200, 1.950, 1.949, 0.037),
        (3, 180.0, 200, 0.882, 0.889, 0.050),
        (2, 0.0, 200, 2.020, 2.008, 0.041),
    ];

    fn params(k: u32, degrees: f64) -> Params {
        Params::new(k, 1.0, 0.3).unwrap().with_phases(0.0, degrees.to_radians()).unwrap()
    }

    #[test]
    fn the_estimated_median_is_that_of_an_independent_integration() {
        for (k, degrees, n, _, predicted, _) in CASES {
            let found = estimated_median(&Law::new(&params(k, degrees)), n).unwrap();
            assert!((found - predicted).abs() < 0.004, "{k}, {degrees}, {n}: {found}");
        }
    }

    /// The median of 200 samples scatters by a tenth of the spread, and the spread by 6 % of itself.
    #[test]
    fn samples_have_the_measured_median_and_spread() {
        for (k, degrees, n, median, _, spread) in CASES.into_iter().filter(|case| case.2 <= 200) {
            let params = params(k, degrees);
            let values = Tally::of(&params, n, 1, 0..200).unwrap().rightmost;
            let chance = chance_of_stability(&Law::new(&params), &values, median);
            assert!(
                (chance.median - median).abs() < 0.35 * spread,
                "{k}, {degrees}, {n}: {}",
                chance.median
            );
            assert!((chance.share - 0.5).abs() < 0.14);
            let mean = values.iter().map(|value| value.re).sum::<f64>() / 200.0;
            let found =
                (values.iter().map(|value| (value.re - mean).powi(2)).sum::<f64>() / 200.0).sqrt();
            assert!((found / spread - 1.0).abs() < 0.2, "{k}, {degrees}, {n}: {found}");
            assert_eq!(chance.outlier_verdict, Verdict::Unstable);
        }
    }

    #[test]
    fn an_antisymmetric_lattice_is_marginal_undamped_and_stable_under_any_damping() {
        let params = Params::new(3, 1.0, 1.0).unwrap().with_phases(0.0, PI).unwrap();
        let (law, values) =
            (Law::new(&params), Tally::of(&params, 60, 1, 0..20).unwrap().rightmost);
        assert_eq!((law.outlier(), law.right_edge()), (Complex64::ZERO, 0.0));
        assert!(chance_of_stability(&law, &values, 0.0).is_marginal);
        let damped = chance_of_stability(&law, &values, 1e-6);
        assert_eq!((damped.share, damped.outlier_verdict), (1.0, Verdict::Stable));
    }
}
