//! Whether the eigenvalues of any one matrix repel, by their complex spacing ratios.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::spacing_distribution::Repulsion;
use crate::{
    packed::Packed,
    solve::{Estimate, repulsion::neighbours::two_nearest, spacing_ratios},
};

/// The means of |z| and of cos arg z, for independent points and for Ginibre's ensemble.
const INDEPENDENT: [f64; 2] = [2.0 / 3.0, 0.0];
const GINIBRE: [f64; 2] = [0.738, -0.24];
/// A spacing is known well enough if its error is at most this fraction of it.
const MAX_SPACING_ERROR: f64 = 0.1;
/// An error bar under this fraction of an eigenvalue's distance from the centre is too narrow to
/// hide a spacing.
const NARROW_BAR: f64 = 1e-7;
const MIN_COUNT: usize = 50;
/// In the plane the mean of |sin arg z| is about 0.64, and along a smooth curve near 0.
const MIN_MEAN_SINE: f64 = 0.35;
/// The verdict allows three standard errors. Neighbours share their distances, and that correlation
/// makes a standard error 1.3 times as large.
const ALLOWED_ERRORS: f64 = 3.0 * 1.3;

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct RatioTest {
    pub(crate) ratios: Packed<Complex64>,
    verdict: Repulsion,
    /// How many eigenvalues were set aside, because their error bars overlap those of their
    /// neighbours.
    repeated: usize,
    /// The means of |z| and of cos arg z.
    means: [f64; 2],
}

/// An eigenvalue, the distance to its nearest neighbour, and the error of that distance.
struct Spacing {
    value: Complex64,
    gap: f64,
    error: f64,
}

impl Spacing {
    fn between(estimates: &[Estimate], own: usize, nearest: usize) -> Self {
        let (Estimate { value, error }, other) = (estimates[own], estimates[nearest]);
        let gap = if own == nearest { f64::INFINITY } else { (other.value - value).norm() };
        // An exact eigenvalue still has the rounding of the entry that it was read from.
        Self { value, gap, error: error + other.error + 4.0 * f64::EPSILON * value.norm() }
    }
}

impl RatioTest {
    pub(crate) fn of(estimates: &[Estimate]) -> Self {
        let values: Vec<_> = estimates.iter().map(|one| one.value).collect();
        let spacings = two_nearest(&values).into_iter().enumerate();
        let (kept, set_aside): (Vec<_>, Vec<_>) = spacings
            .map(|(own, [nearest, _])| Spacing::between(estimates, own, nearest))
            .partition(|spacing| spacing.gap > spacing.error);
        let (simple, gaps): (Vec<Complex64>, Vec<f64>) =
            kept.iter().map(|spacing| (spacing.value, spacing.gap)).unzip();
        let max_error = kept.iter().map(|spacing| spacing.error).fold(0.0, f64::max);

        // Setting close pairs aside would pass for repulsion, so the rest must be well clear.
        let uncertain =
            kept.iter().filter(|spacing| spacing.error > MAX_SPACING_ERROR * spacing.gap);
        let is_blurred = 10 * uncertain.count() > kept.len();
        let centre = values.iter().sum::<Complex64>() / values.len() as f64;
        let is_repeated =
            |spacing: &&Spacing| spacing.error <= NARROW_BAR * (spacing.value - centre).norm();
        let are_repeated = 2 * set_aside.iter().filter(is_repeated).count() > set_aside.len();

        // The lower half of a real matrix's spectrum mirrors the upper, and near the axis
        // conjugates interfere. So only eigenvalues higher than the distance to their second
        // neighbour count.
        let mut heights: Vec<f64> = simple.iter().map(|value| value.im).collect();
        heights.sort_by(f64::total_cmp);
        let is_mirrored = heights
            .iter()
            .zip(heights.iter().rev())
            .all(|(low, high)| (low + high).abs() <= max_error);
        let all = spacing_ratios(&simple).unwrap_or_default();
        let is_clear =
            |index: &usize| !is_mirrored || simple[*index].im > gaps[*index] / all[*index].norm();
        let ratios: Packed<_> = (0..all.len()).filter(is_clear).map(|index| all[index]).collect();

        let mean = |ratios: &[Complex64], part: &dyn Fn(Complex64) -> f64| {
            ratios.iter().map(|&z| part(z)).sum::<f64>() / ratios.len() as f64
        };
        let sine = |z: Complex64| z.arg().sin().abs();
        // The score averages 0 for independent points, and 1 for Ginibre's ensemble.
        let score = |z: Complex64| {
            let rescaled =
                |value: f64, at: usize| (value - INDEPENDENT[at]) / (GINIBRE[at] - INDEPENDENT[at]);
            (rescaled(z.norm(), 0) + rescaled(z.arg().cos(), 1)) / 2.0
        };
        let mean_score = mean(&ratios, &score);
        let variance = mean(&ratios, &|z| (score(z) - mean_score).powi(2));
        let allowed = ALLOWED_ERRORS * (variance / ratios.len() as f64).sqrt();
        let verdict = match (mean_score.abs() < allowed, (mean_score - 1.0).abs() < allowed) {
            _ if kept.len() < set_aside.len() && are_repeated => Repulsion::Repeated,
            _ if kept.len() < set_aside.len() || is_blurred => Repulsion::Blurred,
            _ if simple.len() < MIN_COUNT => Repulsion::TooFew,
            _ if mean(&all, &sine) < MIN_MEAN_SINE || mean(&ratios, &sine) < MIN_MEAN_SINE => {
                Repulsion::Line
            }
            _ if ratios.len() < MIN_COUNT => Repulsion::TooFew,
            (true, true) => Repulsion::TooFew,
            (false, true) => Repulsion::Ginibre,
            (true, false) => Repulsion::Independent,
            (false, false) if mean_score > 0.0 => Repulsion::Partial,
            (false, false) => Repulsion::Neither,
        };
        let means = [mean(&ratios, &|z| z.norm()), mean(&ratios, &|z| z.arg().cos())];
        Self { ratios, verdict, repeated: values.len() - simple.len(), means }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Params, lattice_eigenvalues, matrix::Random};

    fn with_error(values: &[Complex64], error: f64) -> RatioTest {
        RatioTest::of(&values.iter().map(|&value| Estimate { value, error }).collect::<Vec<_>>())
    }

    fn statistics(values: &[Complex64]) -> RatioTest {
        with_error(values, 1e-12)
    }

    fn scattered(count: usize, seed: u32) -> Vec<Complex64> {
        let mut random = Random::new(seed, 0);
        (0..count).map(|_| Complex64::new(random.uniform(), random.uniform())).collect()
    }

    fn lattice(phase: f64, n: usize, seed: u32) -> Vec<Complex64> {
        let params = Params::new(3, 1.0, 0.3).unwrap().with_phases(0.0, phase).unwrap();
        lattice_eigenvalues(&params, n, seed).unwrap()
    }

    #[test]
    fn a_lattice_repels_and_scattered_points_do_not() {
        for seed in 0..3 {
            assert_eq!(statistics(&lattice(1.5, 800, seed)).verdict, Repulsion::Ginibre);
            assert_eq!(statistics(&scattered(800, seed)).verdict, Repulsion::Independent);
        }
        let real = statistics(&lattice(0.0, 1000, 1));
        assert_eq!(real.verdict, Repulsion::Ginibre);
        assert!((300..500).contains(&real.ratios.len()), "{}", real.ratios.len());
    }

    /// At three standard errors, about one run in 400 is wrong on each side.
    #[test]
    fn few_eigenvalues_seldom_get_a_wrong_verdict() {
        let is_wrong = |values: Vec<_>, right| {
            ![right, Repulsion::TooFew].contains(&statistics(&values).verdict)
        };
        let wrong = (0..200).filter(|&seed| {
            let n = 60 + seed as usize;
            is_wrong(scattered(n, seed), Repulsion::Independent)
                || is_wrong(lattice(1.5, n, seed), Repulsion::Ginibre)
        });
        assert!(wrong.count() <= 4);
    }

    #[test]
    fn lines_curves_repeats_and_a_handful_get_no_verdict() {
        let verdict = |values: Vec<Complex64>| statistics(&values).verdict;
        let points = scattered(400, 1);
        assert_eq!(verdict(points.iter().map(|point| point.re.into()).collect()), Repulsion::Line);
        assert_eq!(
            verdict(points.iter().map(|point| Complex64::cis(6.0 * point.re)).collect()),
            Repulsion::Line
        );
        assert_eq!(verdict(points.repeat(2)), Repulsion::Repeated);
        assert_eq!(with_error(&[Complex64::ZERO; 80], 0.0).verdict, Repulsion::Repeated);
        for count in [1, 2, 30] {
            assert_eq!(verdict(points[..count].into()), Repulsion::TooFew);
        }
    }

    #[test]
    fn spacings_within_the_error_bars_get_no_verdict() {
        // The spacings are about 0.02.
        for error in [1e-3, 5e-3, 0.1] {
            assert_eq!(with_error(&scattered(800, 1), error).verdict, Repulsion::Blurred);
        }
    }

    #[test]
    fn one_far_eigenvalue_makes_no_others_repeated() {
        let values = [lattice(1.5, 800, 0), vec![Complex64::from(-1e9)]].concat();
        let found = with_error(&values, 1e-5);
        assert_eq!((found.verdict, found.repeated), (Repulsion::Ginibre, 0));
    }
}
