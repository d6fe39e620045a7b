//! Comparing the counted eigenvalues with the law, and with the estimate for finite N.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use super::{spacing_distribution::SpacingStatistics, tally::Tally};
use crate::{
    grids::{
        bins::{self, COLUMNS, Histogram, MARGINAL_ROW, SLOTS},
        predicted::predict,
        rings::INNER_RINGS,
    },
    law::Law,
    packed::Packed,
};

/// The accuracy that the estimate claims, as a fraction of the law's norm.
const ACCURACY: f64 = 0.05;
/// The squared distance due to noise has a relative standard deviation of a twelfth. This factor
/// allows for three of those.
const NOISE_ALLOWANCE: f64 = 1.25;
/// With more noise than this, agreement would mean nothing.
const MAX_NOISE: f64 = 0.3;
/// A bin whose centre lies within this radius, in semi-axes, is wholly inside the rim.
const CLEAR_OF_RIM: f64 = 0.88;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Comparison {
    histogram: Histogram,
    /// The histogram over elliptic rings, from the centre out.
    rings: Histogram,
    /// The fraction of the eigenvalues that lie within the rim.
    inside: f64,
    /// The root mean square distance that sampling noise alone would cause. It needs two samples.
    noise: Option<f64>,
    /// The mean number of a sample's eigenvalues, less the outlier, exactly on the mirror line.
    on_axis: f64,
    law: Fit,
    /// Absent where there is no estimate.
    estimate: Option<Fit>,
    spacings: SpacingStatistics,
    /// The rightmost eigenvalue of each sample, the outlier aside, sorted from left to right.
    rightmost: Packed<Complex64>,
}

#[derive(Serialize, Tsify)]
pub(crate) struct Fit {
    /// ‖measured − expected‖ / ‖law‖ over the bins. If the support is a segment, the marginal's
    /// bins are used.
    distance: f64,
    /// The distance with the noise subtracted in quadrature.
    excess: f64,
    /// Whether the distance is within `ACCURACY`. It is absent while there are too few samples to
    /// tell.
    agrees: Option<bool>,
}

pub(crate) fn compare(tally: &Tally, law: &Law) -> Comparison {
    let histogram = tally.histogram();
    let by_law = law.bulk().shares();
    let grid_end = MARGINAL_ROW * COLUMNS;
    let slots = if law.support().semi_minor > 0.0 { 0..grid_end } else { grid_end..SLOTS };
    let norm = |value: &dyn Fn(usize) -> f64| {
        slots.clone().map(|slot| value(slot).powi(2)).sum::<f64>().sqrt()
    };
    let law_norm = norm(&|slot| by_law[slot]);
    let noise = (tally.samples > 1).then(|| norm(&|slot| histogram.error[slot]) / law_norm);
    let fit = |expected: &[f64]| {
        let distance = norm(&|slot| histogram.share[slot] - expected[slot]) / law_norm;
        let excess_over =
            |noise_squared: f64| (distance * distance - noise_squared).max(0.0).sqrt();
        Fit {
            distance,
            excess: excess_over(noise.unwrap_or_default().powi(2)),
            agrees: noise
                .filter(|&noise| noise < MAX_NOISE)
                .map(|noise| excess_over(NOISE_ALLOWANCE * noise * noise) <= ACCURACY),
        }
    };
    let rings = tally.rings();
    Comparison {
        law: fit(&by_law),
        estimate: predict(law, tally.n).ok().map(|prediction| fit(&prediction.shares)),
        on_axis: tally.on_axis / f64::from(tally.samples),
        spacings: tally.spacing_statistics(law),
        rightmost: tally.rightmost.clone(),
        noise,
        histogram,
        inside: rings.share[..INNER_RINGS].iter().sum(),
        rings,
    }
}

/// How far the samples on some cuts lie from the law's bin averages, away from the rim.
#[derive(Serialize, Tsify)]
pub(crate) struct CutFit {
    /// ‖measured − law‖ / ‖law‖.
    distance: f64,
    /// The distance that sampling noise alone would cause.
    noise: f64,
}

/// Returns `None` if no bin of the cuts is clear of the rim.
pub(crate) fn fit_on_cuts(law: &Law, histogram: &Histogram, cuts: &[f64]) -> Option<CutFit> {
    let (mut law_squares, mut error_squares, mut noise_squares) = (0.0, 0.0, 0.0);
    for row in cuts.iter().map(|&cut| bins::row_of_cut(cut)) {
        for (column, expected) in law.bulk().row_shares(row).into_iter().enumerate() {
            if bins::column_centre(column).hypot(bins::row_centre(row)) < CLEAR_OF_RIM {
                let slot = row * COLUMNS + column;
                law_squares += expected * expected;
                error_squares += (histogram.share[slot] - expected).powi(2);
                noise_squares += histogram.error[slot].powi(2);
            }
        }
    }
    (law_squares > 0.0).then(|| CutFit {
        distance: (error_squares / law_squares).sqrt(),
        noise: (noise_squares / law_squares).sqrt(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::Params;

    fn compared(k: u32, p_minus: f64, degrees: f64, n: usize, samples: u32) -> (Comparison, Law) {
        let params =
            Params::new(k, 1.0, p_minus).unwrap().with_phases(0.0, degrees.to_radians()).unwrap();
        let law = Law::new(&params);
        (compare(&Tally::of(&params, n, 1, 0..samples).unwrap(), &law), law)
    }

    /// The cases are a real matrix, a real one with an upright ellipse, a disc with a slanting
    /// mirror line, and a complex matrix.
    #[test]
    fn samples_agree_with_the_estimate_and_reject_the_bare_law() {
        for (p_minus, degrees) in [(0.3, 0.0), (0.3, 180.0), (0.0, 50.0), (0.3, 86.0)] {
            let (found, law) = compared(3, p_minus, degrees, 200, 250);
            let estimate = found.estimate.unwrap();
            let case =
                format!("p₋ = {p_minus} at {degrees}°: {}, {}", estimate.excess, found.law.excess);
            assert_eq!((estimate.agrees, found.law.agrees), (Some(true), Some(false)), "{case}");
            let predicted = predict(&law, 200).unwrap().on_axis;
            assert!(
                (found.on_axis - predicted).abs() <= 0.1 * predicted,
                "{case}: {} real for {predicted}",
                found.on_axis
            );
        }
    }

    #[test]
    fn as_n_grows_the_estimate_closes_on_the_law() {
        let law = Law::new(&Params::new(3, 1.0, 0.3).unwrap());
        let by_law = law.bulk().shares();
        let miss = |n| {
            let shares = predict(&law, n).unwrap().shares;
            (0..MARGINAL_ROW * COLUMNS).map(|slot| (shares[slot] - by_law[slot]).abs()).sum::<f64>()
        };
        let misses = [100, 400, 1600, 4000].map(miss);
        assert!(misses.is_sorted_by(|a, b| a > b) && misses[3] < misses[0] / 8.0, "{misses:?}");
    }

    #[test]
    fn cuts_off_the_real_axis_follow_the_law_and_one_on_it_does_not() {
        let (found, law) = compared(3, 0.3, 0.0, 200, 250);
        let fit = |cut| fit_on_cuts(&law, &found.histogram, &[cut]);
        let (off, on) = (fit(0.5).unwrap(), fit(0.0).unwrap());
        assert!(off.distance < 1.5 * off.noise && on.distance > 4.0 * on.noise);
        assert!(fit(0.9).is_none());
    }

    #[test]
    fn a_few_samples_give_no_verdict() {
        assert_eq!(compared(3, 0.3, 0.0, 100, 3).0.estimate.unwrap().agrees, None);
    }
}
