//! The cavity density at many points, to the accuracy of a picture.
//!
//! Start at `densities`. Points are tried in single precision, four at a time, and those that fail
//! are solved again in double precision. `schedule.rs` gives each lane its points, and
//! `convergence.rs` says when a point is done.

mod convergence;
mod schedule;
#[cfg(test)]
mod tests;

use num_complex::Complex64;
use wide::f32x4;

use self::{
    convergence::{Convergence, Progress, StoppingRule, TOLERANCE},
    schedule::Schedule,
};
use super::{sweeps::Sweeper, unit::length_unit};
use crate::{error::Error, matrix::Matrix, solve::simd::reals::Reals};

/// The least η at which single precision is tried, relative to the length of a typical row.
const MIN_SINGLE_ETA: f64 = 1e-3;
/// In single precision, rounding a sum of m terms acts like a shift of λ by about √m·|λ|·10⁻⁷. That
/// must be under `TOLERANCE` times η.
const SINGLE_SHIFT_OVER_TOLERANCE: f64 = 1e-7 / TOLERANCE;

/// Returns the density at each point, or NaN where the iteration did not converge. It is quickest
/// if each point lies next to the one before.
pub(crate) fn densities(
    matrix: &Matrix,
    points: &[Complex64],
    eta: f64,
) -> Result<Vec<f64>, Error> {
    let unit = length_unit(matrix, eta)?;
    let mut found: Vec<_> = points.iter().map(|&lambda| Point { lambda, density: None }).collect();
    if eta / unit >= MIN_SINGLE_ETA {
        let sweeper = Sweeper::<f32x4>::new(matrix, eta, unit);
        let max_modulus = eta / SINGLE_SHIFT_OVER_TOLERANCE / (sweeper.longest_sum() as f64).sqrt();
        let near = found.iter_mut().filter(|point| point.lambda.norm() <= max_modulus);
        solve(sweeper, near.collect(), &StoppingRule::SINGLE);
    }
    let unsolved: Vec<_> = found.iter_mut().filter(|point| point.density.is_none()).collect();
    if !unsolved.is_empty() {
        solve(Sweeper::<f64>::new(matrix, eta, unit), unsolved, &StoppingRule::double(eta / unit));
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

/// Fills in the density of each point that converges. A lane moves on as soon as its point is done.
fn solve<R: Reals>(mut sweeper: Sweeper<R>, mut points: Vec<&mut Point>, rule: &StoppingRule) {
    let mut schedule = Schedule::new(points.len(), R::LANES);
    let mut lanes: Vec<Option<Convergence>> = (0..R::LANES).map(|_| None).collect();
    loop {
        for (lane, slot) in lanes.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
            let Some(point) = schedule.next(lane) else { continue };
            sweeper.move_to(lane, points[point].lambda);
            *slot = Some(Convergence::at(point));
        }
        let Some(done) = lanes.iter().flatten().map(Convergence::sweeps).max() else { return };
        let sweep = sweeper.sweep(done);
        for (lane, slot) in lanes.iter_mut().enumerate() {
            let Some(convergence) = slot else { continue };
            match convergence.record_sweep(sweep.density(lane), sweep.relative_change(lane), rule) {
                Progress::Continuing => continue,
                Progress::Converged => {
                    points[convergence.point].density = Some(sweep.density(lane));
                }
                Progress::GaveUp => {}
                Progress::Overflowed => sweeper.restart(),
            }
            *slot = None;
        }
    }
}
