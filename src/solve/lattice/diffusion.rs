//! Mass spreading over a graph: dπ/dt = (A − k(p₊+p₋))·π.
//!
//! The exponential is found by uniformisation: Jensen, Skand. Aktuarietidskr. 36, 87 (1953).

use serde::Serialize;
use tsify::Tsify;

use crate::{matrix::Matrix, packed::Packed, solve::krylov::vectors::centre};

/// The time slider ends after this many relaxation times 1/g, and in a long race after this many.
pub(crate) const DURATION: f64 = 8.0;
pub(crate) const LONG_DURATION: f64 = 20.0;
/// No film lasts longer. Nothing that a chart could show is left by then.
const LONGEST: f64 = 60.0;
const STEPS: u32 = 240;

#[derive(Serialize, Tsify)]
pub(crate) struct Spreading {
    /// The time between frames.
    step: f64,
    /// How much more mass each node has than the mean, frame by frame.
    frames: Vec<Packed<f32>>,
    /// The Euclidean distance from the uniform state, frame by frame.
    distances: Packed<f64>,
}

/// Releases all the mass on `node`. `rate` is k(p₊+p₋).
pub(crate) fn spread(
    matrix: &Matrix,
    rate: f64,
    gap: f64,
    node: usize,
    duration: f64,
) -> Spreading {
    let step = duration.min(LONGEST / gap) / f64::from(STEPS);
    let mut excess: Vec<f64> = (0..matrix.n()).map(|other| f64::from(other == node)).collect();
    let mut film = Spreading { step, frames: Vec::new(), distances: Packed::default() };
    for _ in 0..=STEPS {
        // The uniform part never changes, and its rounding would soon drown the rest.
        centre(&mut excess);
        film.frames.push(excess.iter().map(|&share| share as f32).collect());
        film.distances.0.push(excess.iter().map(|share| share * share).sum::<f64>().sqrt());
        excess = advance(matrix, rate, step, &excess);
    }
    film
}

/// e^(−rate·t) Σ (At)ᵐ/m!. These weights are positive and add up to 1, so rounding does not grow.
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
        next.iter_mut().for_each(|share| *share *= time / order);
        sum.iter_mut().zip(&next).for_each(|(sum, share)| *sum += share);
        (term, weight, order) = (next, weight * rate * time / order, order + 1.0);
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

    /// exp(L·time) by scaling and squaring a dense matrix.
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
    fn the_film_conserves_mass_and_matches_a_dense_matrix_exponential() {
        let (matrix, node) = (lattice(), 5);
        let film = spread(&matrix, RATE, 0.5, node, 16.0);
        for frame in &film.frames {
            assert!(frame.iter().sum::<f32>().abs() < 1e-6);
            assert!(frame.iter().all(|&excess| excess >= -1.0 / 24.0), "a mass is negative");
        }
        for frame in [0, 1, 17, 240] {
            let exact = dense_exponential(&matrix, film.step * frame as f64);
            let mass = |row: usize| f64::from(film.frames[frame][row]) + 1.0 / 24.0;
            assert!((0..24).all(|row| (mass(row) - exact[(row, node)]).abs() < 1e-7));
            let distance =
                (0..24).map(|row| (exact[(row, node)] - 1.0 / 24.0).powi(2)).sum::<f64>().sqrt();
            assert!((film.distances[frame] - distance).abs() < 1e-10);
        }
    }

    #[test]
    fn the_distance_falls_at_the_samples_own_gap_in_the_end() {
        let matrix = lattice();
        let gap = gap_of(&eigenvalues(&matrix).unwrap(), RATE.into());
        let film = spread(&matrix, RATE, gap, 0, 60.0 / gap);
        let slope = (film.distances[120] / film.distances[240]).ln() / (120.0 * film.step);
        assert!((slope / gap - 1.0).abs() < 0.05, "slope {slope}, gap {gap}");
    }
}
