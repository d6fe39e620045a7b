//! Counting the eigenvalues of many samples.

use std::{cmp::Ordering, ops::Range};

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::spacing_distribution::{SPACING_SLOTS, SpacingStatistics, slot_of};
use crate::{
    error::Error,
    grids::{
        bins::{self, COLUMNS, Histogram, MARGINAL_ROW, SLOTS},
        rings::{RINGS, ring_of},
    },
    law::{Law, Params},
    packed::Packed,
    solve::{
        lattice::spectrum::{lattice_spectrum, without_outlier},
        repulsion::spacings,
    },
};

const FIRST_SPACING: usize = SLOTS + RINGS;
const ALL_SLOTS: usize = FIRST_SPACING + SPACING_SLOTS;
/// The rightmost eigenvalue is kept for only this many samples, since a tally is copied after every
/// batch.
const MAX_RIGHTMOST: u32 = 10_000;

/// Sums over samples. The sums are whole numbers and the one list is sorted, so the result does not
/// depend on the order of adding.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub(crate) struct Tally {
    pub(super) samples: u32,
    pub(super) n: usize,
    /// The number of eigenvalues, outliers aside, that lie exactly on the mirror line.
    pub(super) on_axis: f64,
    /// The rightmost eigenvalue of each sample, the outlier aside, sorted from left to right.
    pub(super) rightmost: Packed<Complex64>,
    /// The counts in the bins, then in the rings, then in the slots for spacings.
    counts: Packed<f64>,
    /// The sums of each sample's squared counts, which give the variances.
    squares: Packed<f64>,
}

impl Tally {
    /// Counts these samples of the series that `seed` names, without their outliers.
    pub(crate) fn of(
        params: &Params,
        n: usize,
        seed: u32,
        samples: Range<u32>,
    ) -> Result<Self, Error> {
        let law = Law::new(params);
        let mut tally = Self {
            samples: 0,
            n,
            on_axis: 0.0,
            rightmost: Packed::default(),
            counts: Packed(vec![0.0; ALL_SLOTS]),
            squares: Packed(vec![0.0; ALL_SLOTS]),
        };
        for index in samples {
            let spectrum = lattice_spectrum(params, n, seed, index, &|_| {})?;
            let mut counts = vec![0.0; ALL_SLOTS];
            let bulk: Vec<_> = without_outlier(&spectrum.turned(), law.outlier()).collect();
            for &value in &bulk {
                if let Some(ring) = ring_of(&law.support(), value) {
                    counts[SLOTS + ring] += 1.0;
                }
                if let (Some(column), row) = bins::locate(&law.support(), value) {
                    for row in row.into_iter().chain([MARGINAL_ROW]) {
                        counts[row * COLUMNS + column] += 1.0;
                    }
                }
            }
            for spacing in spacings::of_spectrum(params, &spectrum) {
                counts[FIRST_SPACING + slot_of(spacing)] += 1.0;
            }
            // The upper and the lower of a conjugate pair are taken in alternate samples.
            let side = |value: &Complex64| if index % 2 == 0 { *value } else { value.conj() };
            let rightmost = bulk.into_iter().max_by(|a, b| left_to_right(&side(a), &side(b)));
            let rightmost = rightmost.filter(|_| index < MAX_RIGHTMOST);
            // The outlier of a real matrix is one of these.
            let on_axis = spectrum.unrotated.iter().filter(|value| value.im == 0.0).count();
            let squares = counts.iter().map(|count| count * count).collect();
            tally = tally.plus(&Self {
                samples: 1,
                n,
                on_axis: on_axis.saturating_sub(1) as f64,
                rightmost: rightmost.into_iter().collect(),
                counts: Packed(counts),
                squares,
            });
        }
        Ok(tally)
    }

    pub(crate) fn plus(mut self, other: &Self) -> Self {
        self.samples += other.samples;
        self.on_axis += other.on_axis;
        self.rightmost.0.extend(other.rightmost.iter());
        self.rightmost.0.sort_by(left_to_right);
        for (sums, more) in [(&mut self.counts, &other.counts), (&mut self.squares, &other.squares)]
        {
            for (sum, more) in sums.0.iter_mut().zip(more.iter()) {
                *sum += more;
            }
        }
        self
    }

    pub(super) fn histogram(&self) -> Histogram {
        self.shares_in(0..SLOTS, self.n - 1)
    }

    pub(super) fn rings(&self) -> Histogram {
        self.shares_in(SLOTS..FIRST_SPACING, self.n - 1)
    }

    pub(super) fn spacing_statistics(&self, law: &Law) -> SpacingStatistics {
        SpacingStatistics::of(
            &self.shares_in(FIRST_SPACING..ALL_SLOTS, 1),
            self.samples,
            law,
            self.n,
        )
    }

    /// Returns the mean counts divided by `whole`. Their errors come from the variance between
    /// samples: eigenvalues repel, so counts are not Poisson.
    fn shares_in(&self, slots: Range<usize>, whole: usize) -> Histogram {
        let (counts, squares) = (&self.counts[slots.clone()], &self.squares[slots]);
        let (samples, whole) = (f64::from(self.samples), whole as f64);
        let variance = |(count, square): (&f64, &f64)| {
            (square - count * count / samples).max(0.0) / (samples - 1.0).max(1.0)
        };
        Histogram {
            share: counts.iter().map(|count| count / samples / whole).collect(),
            error: counts
                .iter()
                .zip(squares)
                .map(|sums| (variance(sums) / samples).sqrt() / whole)
                .collect(),
        }
    }
}

fn left_to_right(a: &Complex64, b: &Complex64) -> Ordering {
    a.re.total_cmp(&b.re).then(a.im.total_cmp(&b.im))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        grids::{
            bins::ROWS,
            rings::{mean_density, radius_of, ring_area},
        },
        law::{Bulk, Limit},
    };

    /// Returns χ² per bin, over the bins within 0.8 semi-axes: at the rim a finite sample is
    /// blurred.
    fn inner_chi_square(histogram: &Histogram, bulk: &Bulk) -> f64 {
        let expected = bulk.shares();
        let inner = |slot: &usize| {
            bins::column_centre(slot % COLUMNS).hypot(bins::row_centre(slot / COLUMNS)) < 0.8
        };
        let squares: Vec<f64> = (0..ROWS * COLUMNS)
            .filter(inner)
            .map(|slot| ((histogram.share[slot] - expected[slot]) / histogram.error[slot]).powi(2))
            .collect();
        squares.iter().sum::<f64>() / squares.len() as f64
    }

    /// Over 400 bins χ² per bin scatters by 0.07, so 1.35 is a false alarm less than once in 10⁴
    /// runs.
    #[test]
    fn averaged_samples_agree_with_the_law_and_reject_a_uniform_ellipse() {
        let params = Params::new(3, 1.0, 0.3).unwrap().with_phases(0.2, 1.4).unwrap();
        let law = Law::new(&params);
        let tally = Tally::of(&params, 200, 1, 0..240).unwrap();
        let uniform = Bulk { profile: law.limit(Limit::Dense).profile, ..*law.bulk() };
        let (ours, theirs) = (
            inner_chi_square(&tally.histogram(), law.bulk()),
            inner_chi_square(&tally.histogram(), &uniform),
        );
        assert!((0.7..1.35).contains(&ours), "the law: {ours}");
        assert!(theirs > 3.0, "a uniform ellipse: {theirs}");
        assert_eq!(tally.on_axis, 0.0);
    }

    /// A ring's count scatters by under 1.5 % here.
    #[test]
    fn round_the_ellipse_a_real_matrix_follows_the_law_except_at_the_rim() {
        let params = Params::new(3, 1.0, 0.3).unwrap();
        let (law, rings) = (Law::new(&params), Tally::of(&params, 200, 1, 0..200).unwrap().rings());
        let expected = [1.09, 1.01, 1.01, 1.0, 1.0, 1.02, 1.01, 1.01, 0.97, 0.69];
        for (ring, expected) in expected.into_iter().enumerate() {
            let by_law = mean_density(law.bulk(), radius_of(ring)) * ring_area(&law.support());
            assert!((rings.share[ring] / by_law - expected).abs() < 0.05, "ring {ring}");
        }
    }

    #[test]
    fn a_real_matrix_keeps_about_46_of_500_eigenvalues_on_the_axis() {
        let params = Params::new(3, 1.0, 0.5).unwrap();
        let on_axis = Tally::of(&params, 500, 1, 0..12).unwrap().on_axis / 12.0;
        assert!((40.0..52.0).contains(&on_axis), "{on_axis}");
    }

    #[test]
    fn the_sum_does_not_depend_on_how_the_samples_were_shared_out() {
        let of = |samples| Tally::of(&Params::new(2, 1.0, 0.3).unwrap(), 30, 7, samples).unwrap();
        assert_eq!(of(5..9).plus(&of(0..5)), of(0..9));
    }
}
