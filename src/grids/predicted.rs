//! Integrates the estimate for finite N over the bins in which samples are counted.

use std::cell::Cell;

use num_complex::Complex64;

use super::bins::{self, COLUMNS, MARGINAL_ROW, ROWS, SLOTS};
use crate::law::{
    Law, Params,
    finite::{Estimate, Obstacle},
};

/// The number of quadrature points along one side of a bin. The upper end resolves the rim at the
/// largest N that can be sampled.
const POINTS: std::ops::RangeInclusive<f64> = 2.0..=8.0;
/// The mass on the mirror line is found piece by piece. Each piece is spread over many points,
/// since the bins would otherwise show aliasing.
const MIRROR_PIECES: u32 = 400;
const POINTS_PER_PIECE: u32 = 40;

#[derive(Clone)]
pub(crate) struct Prediction {
    /// The share of a sample's eigenvalues, without the outlier, in each slot.
    pub(crate) shares: Vec<f64>,
    /// The number of those eigenvalues that lie exactly on the mirror line.
    pub(crate) on_axis: f64,
}

thread_local! {
    /// The latest prediction is cached, since two charts and a read-out ask for it in every frame
    /// of a drag.
    static CACHE: Cell<Option<((Params, usize), Prediction)>> = const { Cell::new(None) };
}

pub(crate) fn predict(law: &Law, n: usize) -> Result<Prediction, Obstacle> {
    let wanted = (law.params, n);
    let prediction = match CACHE.take() {
        Some((key, prediction)) if key == wanted => prediction,
        _ => integrate(law, n)?,
    };
    CACHE.set(Some((wanted, prediction.clone())));
    Ok(prediction)
}

fn integrate(law: &Law, n: usize) -> Result<Prediction, Obstacle> {
    let (estimate, support) = (Estimate::new(law, n)?, law.support());
    let (width, height) = (bins::WIDTH * support.semi_major, bins::HEIGHT * support.semi_minor);
    let mut shares = vec![0.0; SLOTS];
    // The estimate is the same at z and −z, so half of the bins are copies.
    for slot in 0..=ROWS * COLUMNS / 2 {
        let x = bins::column_centre(slot % COLUMNS) * support.semi_major;
        let y = bins::row_centre(slot / COLUMNS) * support.semi_minor;
        shares[slot] = mass_in_bin(&estimate, Complex64::new(x, y), (width, height));
        shares[ROWS * COLUMNS - 1 - slot] = shares[slot];
    }
    let mut on_line = 0.0;
    for ([start, end], mass) in estimate.mirror_line(MIRROR_PIECES) {
        for point in 0..POINTS_PER_PIECE {
            let z =
                start + (end - start) * ((f64::from(point) + 0.5) / f64::from(POINTS_PER_PIECE));
            let column = bins::column_of(z.re / support.semi_major);
            if let Some((column, row)) = column.zip(bins::row_of(z.im / support.semi_minor)) {
                shares[row * COLUMNS + column] += mass / f64::from(POINTS_PER_PIECE);
            }
        }
        on_line += mass;
    }
    for slot in 0..ROWS * COLUMNS {
        shares[MARGINAL_ROW * COLUMNS + slot % COLUMNS] += shares[slot];
    }
    let total: f64 = shares[MARGINAL_ROW * COLUMNS..].iter().sum();
    for share in &mut shares {
        *share /= total;
    }
    Ok(Prediction { shares, on_axis: on_line / total * (n - 1) as f64 })
}

/// Integrates by the midpoint rule, with more points where the density changes quickly.
fn mass_in_bin(estimate: &Estimate, centre: Complex64, (width, height): (f64, f64)) -> f64 {
    let detail = estimate.finest_width().max(estimate.clearance(centre) - height);
    let offsets = |side: f64, per_width: f64| {
        let count = (per_width * side / detail).ceil().clamp(*POINTS.start(), *POINTS.end());
        // An even count keeps the points off the mirror line, where the density has a kink.
        let count = 2.0 * (count / 2.0).ceil();
        (0..count as u32).map(move |index| ((f64::from(index) + 0.5) / count - 0.5) * side)
    };
    let (across, up) = (offsets(width, 0.7), offsets(height, 1.4));
    let count = across.len() * up.len();
    let points = across.flat_map(|dx| up.clone().map(move |dy| centre + Complex64::new(dx, dy)));
    points.map(|z| estimate.density(z)).sum::<f64>() / count as f64 * width * height
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_bin_is_within_two_percent_of_the_peak_of_a_much_finer_sum() {
        for (p_minus, n) in [(0.0, 4000), (0.3, 200), (0.3, 2000), (0.7, 4000)] {
            let law = Law::new(&Params::new(3, 1.0, p_minus).unwrap());
            let (estimate, support) = (Estimate::new(&law, n).unwrap(), law.support());
            let size = (bins::WIDTH * support.semi_major, bins::HEIGHT * support.semi_minor);
            let offset = |index: u32| (f64::from(index) + 0.5) / 20.0 - 0.5;
            for slot in 0..=ROWS * COLUMNS / 2 {
                let centre = support
                    .point(bins::column_centre(slot % COLUMNS), bins::row_centre(slot / COLUMNS));
                let points = (0..400).map(|at| {
                    centre + Complex64::new(offset(at % 20) * size.0, offset(at / 20) * size.1)
                });
                let fine = points.map(|z| estimate.density(z)).sum::<f64>() / 400.0;
                let found = mass_in_bin(&estimate, centre, size) / (size.0 * size.1);
                assert!(
                    (found - fine).abs() < 0.02 * law.bulk().peak_density(),
                    "{p_minus}, {n}: {slot}"
                );
            }
        }
    }

    #[test]
    fn a_prediction_does_not_depend_on_the_one_before() {
        for (p_minus, n) in [(0.3, 200), (0.3, 200), (0.3, 400), (0.2, 400), (0.3, 200)] {
            let law = Law::new(&Params::new(3, 1.0, p_minus).unwrap());
            assert_eq!(predict(&law, n).unwrap().shares, integrate(&law, n).unwrap().shares);
        }
    }
}
