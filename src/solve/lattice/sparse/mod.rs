//! Eigenvalues of the lattice by methods that use its sparsity.
//!
//! Start at [`eigenvalues`]: `lanczos` reduces the `operator` to a band, `aberth` finds the roots
//! of the band's `determinant`, and `checks` accepts or rejects them. `rightmost` is a separate
//! search for the one eigenvalue that sets the gap.

mod aberth;
mod bases;
mod checks;
mod determinant;
mod lanczos;
mod operator;
pub(crate) mod rightmost;

use num_complex::Complex64;
pub(crate) use operator::Operator;

use crate::{
    matrix::Random,
    solve::{eigen::Report, simd::lanes::Scalar},
};

/// Each attempt has different start vectors. A multiple eigenvalue defeats them all.
const ATTEMPTS: u32 = 3;
/// Initial guesses near a line lead to wrong roots that look converged, so their ellipse keeps some
/// width.
const MAX_GUESS_ELLIPTICITY: f64 = 0.9;
const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

/// Returns all eigenvalues, or `None` if no attempt passes its checks.
pub(crate) fn eigenvalues(matrix: &Operator, report: Report) -> Option<Vec<Complex64>> {
    let traces = matrix.traces();
    (0..ATTEMPTS).find_map(|attempt| {
        // Real vectors take a quarter of the arithmetic, but fail the checks more often.
        let solve = if matrix.is_real() && attempt == 0 { bulk::<f64> } else { bulk::<Complex64> };
        let mut values = solve(matrix, Random::new(0, attempt), report)?;
        values.push(matrix.outlier());
        if !checks::match_traces(&values, traces) {
            return None;
        }
        if matrix.is_real() { checks::conjugate_paired(&values) } else { Some(values) }
    })
}

/// Returns all eigenvalues but the outlier.
fn bulk<T: Scalar>(matrix: &Operator, random: Random, report: Report) -> Option<Vec<Complex64>> {
    let reduced = lanczos::reduce::<T>(matrix, random, report)?;
    let roots = aberth::roots(&reduced.band, &initial_guesses(matrix))?;
    checks::are_insensitive(reduced, &roots).then_some(roots)
}

/// Returns an initial guess for each eigenvalue but the outlier, on a golden-angle spiral over the
/// law's ellipse. Their density rises toward the rim as in the oriented law, which is near enough
/// to any other.
fn initial_guesses(matrix: &Operator) -> Vec<Complex64> {
    let ellipticity =
        matrix.ellipticity() * (MAX_GUESS_ELLIPTICITY / matrix.ellipticity().norm()).min(1.0);
    let (count, k) = ((matrix.n - 1) as f64, matrix.k as f64);
    let guess = |index: usize| {
        let index = index as f64 + 0.5;
        let fraction = index / count;
        let radius = (k * fraction / (k - 1.0 + fraction)).sqrt();
        let in_disc = Complex64::from_polar(radius, GOLDEN_ANGLE * index);
        in_disc + ellipticity * in_disc.conj()
    };
    (0..matrix.n - 1).map(guess).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Law, Params, matrix::Graph};

    /// Any other test would pass if real vectors always failed, since complex ones then take over.
    #[test]
    fn real_vectors_look_ahead_and_nearly_always_pass_the_checks() {
        let (mean_radius, _) = Law::new(&Params::new(3, 1.0, 0.5).unwrap()).wave_and_echo();
        let mut passes = 0;
        for seed in 0..20 {
            let (graph, weights) =
                (Graph::sample(3, 201, seed, 0).unwrap(), [1.0 / mean_radius, 0.5 / mean_radius]);
            let matrix = Operator::new(&graph, weights.map(Complex64::from));
            let reduced = lanczos::reduce::<f64>(&matrix, Random::new(0, 0), &|_| {}).unwrap();
            assert!(reduced.band.iter().any(|row| row[2] != 0.0));
            let Some(found) = bulk::<f64>(&matrix, Random::new(0, 0), &|_| {}) else { continue };
            let dense = graph.weighted(weights[0].into(), weights[1].into()).unwrap();
            for exact in crate::eigenvalues(&dense).unwrap() {
                let is_it = |value: &Complex64| (value - exact).norm() < 1e-6;
                assert!(found.iter().any(is_it) || is_it(&matrix.outlier()));
            }
            passes += 1;
        }
        assert!(passes >= 18, "{passes}");
    }
}
