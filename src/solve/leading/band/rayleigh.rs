//! One eigenvalue to full accuracy, by Rayleigh quotient iteration from both sides: Ostrowski (1959).

use num_complex::Complex64;

use super::{
    Band,
    factors::{Factors, Rows},
    random_start,
};
use crate::solve::{eigen::errors::Estimate, leading::quotient::Quotient};

/// It converges cubically, but among close eigenvalues it first wanders for a few steps.
const MAX_STEPS: u32 = 12;
/// Solves are cheap beside a factorisation, and more of them keep to the nearest eigenvalue.
const SOLVES_PER_STEP: u32 = 3;

impl Band {
    /// Usually the eigenvalue nearest to the guess. Each factorisation's cost is taken from `budget`.
    pub(crate) fn eigenvalue_near(&self, guess: Complex64, budget: &mut f64) -> Option<Estimate> {
        let Self { matrix, width } = self;
        let mut right = random_start(matrix.n());
        let (mut left, mut shift, mut tried) = (right.clone(), guess, Vec::new());
        for _ in 0..MAX_STEPS {
            if *budget < self.cost() {
                break;
            }
            *budget -= self.cost();
            let factors = Factors::new(Rows::shifted(matrix, *width, shift));
            for _ in 0..SOLVES_PER_STEP {
                factors.solve(&mut right);
                factors.solve_transposed(&mut left);
                shrink(&mut right);
                shrink(&mut left);
            }
            let quotient = Quotient::of(matrix, &left, &right);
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

fn shrink(vector: &mut [Complex64]) {
    let largest = vector.iter().map(|part| part.l1_norm()).fold(0.0, f64::max);
    vector.iter_mut().for_each(|part| *part /= largest);
}
