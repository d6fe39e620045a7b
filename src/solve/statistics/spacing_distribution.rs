//! Comparing the distribution of the counted spacings with those of Ginibre's ensemble and of
//! independent points.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{
    grids::bins::Histogram,
    law::{
        Law,
        finite::{Estimate, Obstacle},
    },
    solve::ginibre_spacing_distribution,
};

pub(crate) const BINS: usize = 30;
pub(crate) const BIN_WIDTH: f64 = 0.1;
/// The slots are the bins, then one for all larger spacings, and one for those that are only
/// rounding error.
pub(super) const SPACING_SLOTS: usize = BINS + 2;
const REPEATED_SLOT: usize = BINS + 1;
const MIN_SPACING: f64 = 1e-4;
const MAX_REPEATED_SHARE: f64 = 0.02;
/// With fewer spacings, noise could hide a third of the difference between the two distributions.
const MIN_COUNT: f64 = 500.0;
/// A finite N of 200 or more moves the distribution function by less than this.
const FINITE_SIZE_ALLOWANCE: f64 = 0.025;
/// Noise moves the distribution function by more than this over √count once in a thousand runs.
/// That allows for a pair of neighbours, and in a real matrix its mirror image, being one
/// observation.
const NOISE_ALLOWANCE: f64 = 3.3;

/// The verdict on repulsion. The last five variants say why none can be given.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Repulsion {
    Ginibre,
    /// The eigenvalues clearly repel, but not quite as in Ginibre's ensemble.
    Partial,
    Independent,
    Neither,
    TooFew,
    /// The eigenvalues lie along a line or a curve.
    Line,
    /// The ellipse is only a few spacings thick.
    Thin,
    Repeated,
    /// Rounding may have moved the eigenvalues by a good part of their spacing.
    Blurred,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct SpacingStatistics {
    /// The fraction of all spacings in each bin. It is absent if there are no spacings.
    histogram: Option<Histogram>,
    verdict: Repulsion,
    /// The Kolmogorov–Smirnov distances from the two distributions, taken at the bins' edges.
    from_ginibre: f64,
    from_independent: f64,
}

pub(super) fn slot_of(spacing: f64) -> usize {
    if spacing < MIN_SPACING { REPEATED_SLOT } else { ((spacing / BIN_WIDTH) as usize).min(BINS) }
}

pub(crate) fn independent_distribution(s: f64) -> f64 {
    -(-s * s).exp_m1()
}

/// Returns the mean probability density of a distribution function over the `width` around s.
pub(crate) fn density_around(distribution: fn(f64) -> f64, s: f64, width: f64) -> f64 {
    (distribution(s + width / 2.0) - distribution((s - width / 2.0).max(0.0))) / width
}

pub(crate) fn bin_centre(bin: usize) -> f64 {
    (2 * bin + 1) as f64 / (2.0 / BIN_WIDTH)
}

impl SpacingStatistics {
    /// `counts` has a sample's mean count in each slot.
    pub(super) fn of(counts: &Histogram, samples: u32, law: &Law, n: usize) -> Self {
        let per_sample: f64 = counts.share.iter().sum();
        let in_bins =
            |values: &[f64]| values[..BINS].iter().map(|value| value / per_sample).collect();
        let histogram = Histogram { share: in_bins(&counts.share), error: in_bins(&counts.error) };
        let distance_from = |distribution: fn(f64) -> f64| {
            let (mut cumulative, mut largest) = (0.0, 0.0);
            for (bin, share) in histogram.share.iter().enumerate() {
                cumulative += share;
                largest = f64::max(
                    largest,
                    (cumulative - distribution((bin + 1) as f64 * BIN_WIDTH)).abs(),
                );
            }
            largest
        };
        let from_ginibre = distance_from(ginibre_spacing_distribution);
        let from_independent = distance_from(independent_distribution);
        let count = per_sample * f64::from(samples);
        let allowed = FINITE_SIZE_ALLOWANCE + NOISE_ALLOWANCE / count.sqrt();
        let verdict = match Estimate::new(law, n).err() {
            Some(Obstacle::Segment) => Repulsion::Line,
            Some(Obstacle::Thin) => Repulsion::Thin,
            _ if counts.share[REPEATED_SLOT] > MAX_REPEATED_SHARE * per_sample => {
                Repulsion::Repeated
            }
            _ if count < MIN_COUNT => Repulsion::TooFew,
            _ if from_ginibre < allowed && from_ginibre < from_independent => Repulsion::Ginibre,
            _ if from_independent < allowed => Repulsion::Independent,
            _ if 2.0 * from_ginibre < from_independent => Repulsion::Partial,
            _ => Repulsion::Neither,
        };
        Self {
            histogram: (count > 0.0).then_some(histogram),
            verdict,
            from_ginibre,
            from_independent,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Params, solve::statistics::tally::Tally};

    fn statistics_of(params: Params, n: usize, samples: u32) -> SpacingStatistics {
        Tally::of(&params, n, 1, 0..samples).unwrap().spacing_statistics(&Law::new(&params))
    }

    /// Independent runs with numpy were 0.012 to 0.020 from Ginibre's distribution, and 0.31 to
    /// 0.33 from that of independent points.
    #[test]
    fn real_complex_and_one_way_lattices_repel_as_ginibres_ensemble_does() {
        let real = Params::new(3, 1.0, 0.3).unwrap();
        for params in [real, real.with_phases(0.0, 1.5).unwrap(), Params::new(3, 1.0, 0.0).unwrap()]
        {
            let found = statistics_of(params, 200, 150);
            assert_eq!(found.verdict, Repulsion::Ginibre);
            assert!(found.from_ginibre < 0.035, "{}", found.from_ginibre);
            assert!((0.29..0.35).contains(&found.from_independent), "{}", found.from_independent);
        }
    }

    #[test]
    fn a_segment_a_thin_ellipse_and_a_single_sample_get_no_verdict() {
        let verdict = |p_minus, samples| {
            statistics_of(Params::new(3, 1.0, p_minus).unwrap(), 200, samples).verdict
        };
        assert_eq!(verdict(1.0, 3), Repulsion::Line);
        assert_eq!(verdict(0.95, 3), Repulsion::Thin);
        assert_eq!(verdict(0.3, 1), Repulsion::TooFew);
    }
}
