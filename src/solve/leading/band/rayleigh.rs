//! One eigenvalue to full accuracy, by two-sided Rayleigh quotient iteration: Ostrowski (1959).

use num_complex::Complex64;

use super::{
    Band,
    lu::{BandLu, BandMatrix},
    random_start,
};
use crate::solve::{eigen::errors::Estimate, leading::quotient::RayleighQuotient};

/// The iteration converges cubically, but among close eigenvalues it first wanders for a few steps.
const MAX_STEPS: u32 = 12;
/// Solves are cheap beside a factorisation, and more of them favour the nearest eigenvalue.
const SOLVES_PER_STEP: u32 = 3;

impl Band {
    /// Returns an eigenvalue, usually the nearest to `guess`. Each factorisation's cost is taken
    /// from `budget`.
    pub(crate) fn eigenvalue_near(&self, guess: Complex64, budget: &mut f64) -> Option<Estimate> {
        let Self { matrix, width } = self;
        let mut right = random_start(matrix.n());
        let mut left = right.clone();
        let mut shift = guess;
        let mut tried = Vec::new();
        for _ in 0..MAX_STEPS {
            if *budget < self.cost() {
                break;
            }
            *budget -= self.cost();
            let factors = BandLu::new(BandMatrix::shifted(matrix, *width, shift));
            for _ in 0..SOLVES_PER_STEP {
                factors.solve(&mut right);
                factors.solve_transposed(&mut left);
                normalise_by_largest(&mut right);
                normalise_by_largest(&mut left);
            }
            let quotient = RayleighQuotient::of(matrix, &left, &right);
            if !quotient.error().is_finite() {
                break;
            }
            tried.push(quotient);
            if quotient.residual <= 4.0 * quotient.rounding {
                break;
            }
            shift = quotient.value;
        }
        let best = tried.into_iter().min_by(|a, b| a.error().total_cmp(&b.error()))?;
        Some(best.estimate(matrix.is_real()))
    }
}

fn normalise_by_largest(vector: &mut [Complex64]) {
    let largest = vector.iter().map(|part| part.l1_norm()).fold(0.0, f64::max);
    vector.iter_mut().for_each(|part| *part /= largest);
}
