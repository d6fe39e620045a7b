//! Diffusion of mass over a graph: dπ/dt = (A − k(p₊+p₋))·π.
//!
//! The exponential is found by uniformisation: Jensen, Skand. Aktuarietidskr. 36, 87 (1953).

use serde::Serialize;
use tsify::Tsify;

use crate::{matrix::Matrix, packed::Packed, solve::krylov::vectors::centre};

/// The length of the time slider, in relaxation times 1/g, where g is the gap.
pub(crate) const DURATION: f64 = 8.0;
/// The length of the time slider in a long race, in the same unit.
pub(crate) const LONG_DURATION: f64 = 20.0;
/// The most relaxation times that are computed. Nothing that a chart could show is left by then.
const MAX_DURATION: f64 = 60.0;
const STEPS: u32 = 240;

/// The state of the diffusion at evenly spaced times.
#[derive(Serialize, Tsify)]
pub(crate) struct Spreading {
    /// The time between frames.
    step: f64,
    /// How much more mass each node has than the mean, frame by frame.
    frames: Vec<Packed<f32>>,
    /// The Euclidean distance from the uniform state, frame by frame.
    distances: Packed<f64>,
}

/// Starts with all the mass on `node`, and follows it for `duration`. `rate` is k(p₊+p₋).
pub(crate) fn spread(
    matrix: &Matrix,
    rate: f64,
    gap: f64,
    node: usize,
    duration: f64,
) -> Spreading {
    let step = duration.min(MAX_DURATION / gap) / f64::from(STEPS);
    let mut excess: Vec<f64> = (0..matrix.n()).map(|other| f64::from(other == node)).collect();
    let mut frames = Vec::new();
    let mut distances = Vec::new();
    for _ in 0..=STEPS {
        // The uniform part never changes, and its rounding error would soon exceed the rest.
        centre(&mut excess);
        frames.push(excess.iter().map(|&share| share as f32).collect());
        distances.push(excess.iter().map(|share| share * share).sum::<f64>().sqrt());
        excess = advance(matrix, rate, step, &excess);
    }
    Spreading { step, frames, distances: Packed(distances) }
}

/// Applies e^(−rate·t) Σ (At)ᵐ/m! to `mass`. The norms of the terms are bounded by Poisson weights,
/// which are positive and add up to 1, so rounding errors do not grow.
fn advance(matrix: &Matrix, rate: f64, time: f64, mass: &[f64]) -> Vec<f64> {
    let mut weight = (-rate * time).exp();
    let mut term: Vec<f64> = mass.iter().map(|share| share * weight).collect();
    let mut sum = term.clone();
    let mut order = 1.0;
    while weight > 1e-17 || order < rate * time {
        let mut next = vec![0.0; term.len()];
        for entry in matrix.entries() {
            next[entry.row as usize] += entry.value.re * term[entry.col as usize];
        }
        for (sum, share) in sum.iter_mut().zip(&mut next) {
            *share *= time / order;
            *sum += *share;
        }
        term = next;
        weight = weight * rate * time / order;
        order += 1.0;
    }
    sum
}

#[cfg(test)]
mod tests {
    use faer::{Mat, Scale};

    use super::*;
    use crate::{eigenvalues, law::Params, matrix::sample_lattice, solve::lattice::gap::gap_of};

    const RATE: f64 = 2.0 * 1.4;

    fn lattice() -> Matrix {
        sample_lattice(&Params::new(2, 1.0, 0.4).unwrap(), 24, 3).unwrap()
    }

    /// Returns exp((A − RATE)·time), by scaling and squaring a dense matrix.
    fn dense_exponential(matrix: &Matrix, time: f64) -> Mat<f64> {
        let generator =
            |row, col| matrix.get(row as u32, col as u32).re - if row == col { RATE } else { 0.0 };
        let small = Mat::from_fn(24, 24, |row, col| generator(row, col) * time / 65536.0);
        let square = &small * &small;
        let start = Mat::<f64>::identity(24, 24)
            + &small
            + Scale(0.5) * &square
            + Scale(1.0 / 6.0) * (&square * &small);
        (0..16).fold(start, |power, _| &power * &power)
    }

    #[test]
    fn the_frames_conserve_mass_and_match_a_dense_matrix_exponential() {
        let (matrix, node) = (lattice(), 5);
        let diffusion = spread(&matrix, RATE, 0.5, node, 16.0);
        for frame in &diffusion.frames {
            assert!(frame.iter().sum::<f32>().abs() < 1e-6);
            assert!(frame.iter().all(|&excess| excess >= -1.0 / 24.0), "a mass is negative");
        }
        for frame in [0, 1, 17, 240] {
            let exact = dense_exponential(&matrix, diffusion.step * frame as f64);
            let mass = |row: usize| f64::from(diffusion.frames[frame][row]) + 1.0 / 24.0;
            assert!((0..24).all(|row| (mass(row) - exact[(row, node)]).abs() < 1e-7));
            let distance =
                (0..24).map(|row| (exact[(row, node)] - 1.0 / 24.0).powi(2)).sum::<f64>().sqrt();
            assert!((diffusion.distances[frame] - distance).abs() < 1e-10);
        }
    }

    #[test]
    fn the_distance_falls_at_the_samples_own_gap_in_the_end() {
        let matrix = lattice();
        let gap = gap_of(&eigenvalues(&matrix).unwrap(), RATE.into());
        let diffusion = spread(&matrix, RATE, gap, 0, 60.0 / gap);
        let slope =
            (diffusion.distances[120] / diffusion.distances[240]).ln() / (120.0 * diffusion.step);
        assert!((slope / gap - 1.0).abs() < 0.05, "slope {slope}, gap {gap}");
    }
}
