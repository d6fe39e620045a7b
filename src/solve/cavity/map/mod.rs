//! The cavity density at many points, to the accuracy of a picture.
//!
//! Points are tried in single precision, four at a time. Those that it cannot settle are solved
//! again in double precision.

mod attempt;
mod runs;
#[cfg(test)]
mod tests;

use num_complex::Complex64;
use wide::f32x4;

use self::{
    attempt::{Attempt, Effort, Progress, TOLERANCE},
    runs::Runs,
};
use super::{general::unit_of, sweeps::Sweeper};
use crate::{error::Error, matrix::Matrix, solve::simd::reals::Reals};

/// Single precision is not tried at a smaller η. Lengths here are in units of a typical row's.
const LEAST_SINGLE_ETA: f64 = 1e-3;
/// Rounding a sum of m terms acts like a shift of λ by about √m·|λ|·10⁻⁷, which must be a small share of η.
const SINGLE_SHIFT_OVER_TOLERANCE: f64 = 1e-7 / TOLERANCE;

/// The density at each point; NaN where the iteration did not converge. It is quickest if each
/// point lies next to the one before.
pub(crate) fn densities(
    matrix: &Matrix,
    points: &[Complex64],
    eta: f64,
) -> Result<Vec<f64>, Error> {
    let unit = unit_of(matrix, eta)?;
    let mut found: Vec<_> = points.iter().map(|&lambda| Point { lambda, density: None }).collect();
    if eta / unit >= LEAST_SINGLE_ETA {
        let sweeper = Sweeper::<f32x4>::new(matrix, eta, unit);
        let farthest = eta / SINGLE_SHIFT_OVER_TOLERANCE / (sweeper.longest_sum() as f64).sqrt();
        let near = found.iter_mut().filter(|point| point.lambda.norm() <= farthest);
        solve(sweeper, near.collect(), &Effort::SINGLE);
    }
    let open: Vec<_> = found.iter_mut().filter(|point| point.density.is_none()).collect();
    if !open.is_empty() {
        solve(Sweeper::<f64>::new(matrix, eta, unit), open, &Effort::double(eta / unit));
    }
    let in_own_units = |point: &Point| {
        Some(point.density?.max(0.0) / unit / unit).filter(|density| density.is_finite())
    };
    Ok(found.iter().map(|point| in_own_units(point).unwrap_or(f64::NAN)).collect())
}

struct Point {
    lambda: Complex64,
    density: Option<f64>,
}

fn solve<R: Reals>(mut sweeper: Sweeper<R>, mut points: Vec<&mut Point>, effort: &Effort) {
    let mut runs = Runs::new(points.len(), R::LANES);
    let mut attempts: Vec<Option<Attempt>> = (0..R::LANES).map(|_| None).collect();
    loop {
        for (lane, slot) in attempts.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
            let Some(point) = runs.next(lane) else { continue };
            sweeper.move_to(lane, points[point].lambda);
            *slot = Some(Attempt::at(point));
        }
        let Some(done) = attempts.iter().flatten().map(Attempt::sweeps).max() else { return };
        let sweep = sweeper.sweep(done);
        for (lane, slot) in attempts.iter_mut().enumerate() {
            let Some(attempt) = slot else { continue };
            match attempt.judge(sweep.density(lane), sweep.change(lane), effort) {
                Progress::Going => continue,
                Progress::Found => points[attempt.point].density = Some(sweep.density(lane)),
                Progress::OutOfReach => {}
                Progress::Overflowed => sweeper.restart(),
            }
            *slot = None;
        }
    }
}
