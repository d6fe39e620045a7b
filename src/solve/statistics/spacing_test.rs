//! Holding the counted spacings against those of Ginibre's ensemble and of independent points.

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
/// The bins, then one slot for all larger spacings, and one for those that are only rounding.
pub(super) const SPACING_SLOTS: usize = BINS + 2;
const REPEATED_SLOT: usize = BINS + 1;
const ROUNDING: f64 = 1e-4;
const MAX_REPEATED_SHARE: f64 = 0.02;
/// With fewer, noise could hide a third of the difference between the two distributions.
const MIN_COUNT: f64 = 500.0;
/// A finite N of 200 or more moves the distribution function by less than this.
const FINITE_SIZE: f64 = 0.025;
/// Noise moves it by more than this over the root of the count once in a thousand runs. A pair of
/// neighbours, and in a real matrix its mirror image, count as one.
const NOISE: f64 = 3.3;

/// What a test for repulsion comes to. The last five say why it does not apply.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Repulsion {
    Ginibre,
    /// Clearly some, but not quite Ginibre's.
    Partial,
    Independent,
    Neither,
    TooFew,
    Line,
    Thin,
    Repeated,
    /// Rounding may have moved the eigenvalues by a good part of their spacing.
    Blurred,
}

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct SpacingTest {
    /// The share of all spacings in each bin. Absent if there are none.
    pub(crate) histogram: Option<Histogram>,
    verdict: Repulsion,
    /// The largest differences of the distribution functions.
    from_ginibre: f64,
    from_independent: f64,
}

pub(super) fn slot_of(spacing: f64) -> usize {
    if spacing < ROUNDING { REPEATED_SLOT } else { ((spacing / BIN_WIDTH) as usize).min(BINS) }
}

pub(crate) fn independent_distribution(s: f64) -> f64 {
    -(-s * s).exp_m1()
}

/// The mean probability density of a distribution function over the `width` around s.
pub(crate) fn density_around(distribution: fn(f64) -> f64, s: f64, width: f64) -> f64 {
    (distribution(s + width / 2.0) - distribution((s - width / 2.0).max(0.0))) / width
}

pub(crate) fn bin_centre(bin: usize) -> f64 {
    (2 * bin + 1) as f64 / (2.0 / BIN_WIDTH)
}

impl SpacingTest {
    /// `counts` has a sample's mean count in each slot.
    pub(super) fn of(counts: &Histogram, samples: u32, law: &Law, n: usize) -> Self {
        let per_sample: f64 = counts.share.iter().sum();
        let in_bins =
            |values: &[f64]| values[..BINS].iter().map(|value| value / per_sample).collect();
        let histogram = Histogram { share: in_bins(&counts.share), error: in_bins(&counts.error) };
        let distance_from = |distribution: fn(f64) -> f64| {
            let (mut below, mut largest) = (0.0, 0.0);
            for (bin, share) in histogram.share.iter().enumerate() {
                below += share;
                largest =
                    f64::max(largest, (below - distribution((bin + 1) as f64 * BIN_WIDTH)).abs());
            }
            largest
        };
        let from_ginibre = distance_from(ginibre_spacing_distribution);
        let from_independent = distance_from(independent_distribution);
        let count = per_sample * f64::from(samples);
        let allowed = FINITE_SIZE + NOISE / count.sqrt();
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

    fn test_of(params: Params, n: usize, samples: u32) -> SpacingTest {
        Tally::of(&params, n, 1, 0..samples).unwrap().spacing_test(&Law::new(&params))
    }

    /// Independent runs of numpy were 0.012 to 0.020 from Ginibre's, and 0.31 to 0.33 from the other.
    #[test]
    fn real_complex_and_one_way_lattices_repel_as_ginibres_ensemble_does() {
        let real = Params::new(3, 1.0, 0.3).unwrap();
        for params in [real, real.with_phases(0.0, 1.5).unwrap(), Params::new(3, 1.0, 0.0).unwrap()]
        {
            let found = test_of(params, 200, 150);
            assert_eq!(found.verdict, Repulsion::Ginibre);
            assert!(found.from_ginibre < 0.035, "{}", found.from_ginibre);
            assert!((0.29..0.35).contains(&found.from_independent), "{}", found.from_independent);
        }
    }

    #[test]
    fn a_segment_a_thin_ellipse_and_a_single_sample_get_no_verdict() {
        let verdict =
            |p_minus, samples| test_of(Params::new(3, 1.0, p_minus).unwrap(), 200, samples).verdict;
        assert_eq!(verdict(1.0, 3), Repulsion::Line);
        assert_eq!(verdict(0.95, 3), Repulsion::Thin);
        assert_eq!(verdict(0.3, 1), Repulsion::TooFew);
    }
}
