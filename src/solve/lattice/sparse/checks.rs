//! The checks that the sparse method's eigenvalues must pass. All values are in the operator's
//! unit, √H.

use num_complex::Complex64;

use super::{GOLDEN_ANGLE, determinant::Determinant, lanczos::Reduced};
use crate::solve::simd::lanes::Scalar;

/// The largest estimated error, relative to the largest root. The promised accuracy is 10⁻⁶, and
/// the estimate is usually ten times the true error.
const MAX_ESTIMATED_ERROR: f64 = 2e-7;
/// This tolerance is far tighter, so that one wrong root shows among thousands of right ones.
const TRACE_TOLERANCE: f64 = 3e-9;
const CONJUGATE_TOLERANCE: f64 = 2e-7;

/// Returns the largest modulus, or 1 if that is greater.
fn scale(values: &[Complex64]) -> f64 {
    values.iter().map(Complex64::norm_sqr).fold(1.0, f64::max).sqrt()
}

/// Returns whether the roots barely move when each diagonal entry is perturbed by its uncertainty.
/// The traces cannot see such errors, since those of neighbouring roots cancel.
pub(super) fn are_insensitive<T: Scalar>(reduced: Reduced<T>, roots: &[Complex64]) -> bool {
    let mut band: Vec<_> = reduced.band.iter().map(|row| row.map(T::to_complex)).collect();
    for (index, (row, uncertainty)) in band.iter_mut().zip(reduced.uncertainties).enumerate() {
        // Each entry moves in a different direction, so that the effects of neighbours do not
        // cancel.
        row[0] += Complex64::from_polar(uncertainty, GOLDEN_ANGLE * index as f64);
    }
    let determinant = Determinant::new(&band);
    let steps = |two: &[Complex64]| determinant.newton_steps([two[0], two[two.len() - 1]]);
    let bound = MAX_ESTIMATED_ERROR * scale(roots);
    roots.chunks(2).flat_map(steps).all(|step| step.norm() <= bound)
}

/// Returns whether the power sums of the values are tr A to tr A⁴. The outlier must come last.
pub(super) fn match_traces(values: &[Complex64], traces: [Complex64; 4]) -> bool {
    let (bulk, whole) = (scale(&values[..values.len() - 1]), scale(values));
    (1..).zip(traces).all(|(power, trace)| {
        let sum: Complex64 = values.iter().map(|value| value.powi(power)).sum();
        // An error in one eigenvalue moves the sum by this factor. A far outlier adds its rounding.
        let sensitivity = f64::from(power) * bulk.powi(power);
        (sum - trace).norm() <= TRACE_TOLERANCE * sensitivity + 1e-13 * whole.powi(power)
    })
}

/// Makes the eigenvalues of a real matrix exactly real or exactly conjugate. Each was found
/// independently, so how nearly they pair up checks each one. Returns `None` if any has no partner.
pub(super) fn conjugate_paired(values: &[Complex64]) -> Option<Vec<Complex64>> {
    let mut sorted = values.to_vec();
    sorted.sort_by(|a, b| a.re.total_cmp(&b.re));
    let partner = |index: usize| {
        let conjugate = sorted[index].conj();
        let first = sorted.partition_point(|value| value.re < conjugate.re - CONJUGATE_TOLERANCE);
        let distance = |other: &usize| (sorted[*other] - conjugate).l1_norm();
        (first..sorted.len())
            .take_while(|&other| sorted[other].re <= conjugate.re + CONJUGATE_TOLERANCE)
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .filter(|other| distance(other) <= CONJUGATE_TOLERANCE)
    };
    let paired = |index: usize| {
        let other = partner(index).filter(|&other| partner(other) == Some(index))?;
        Some((sorted[index] + sorted[other].conj()) / 2.0)
    };
    (0..sorted.len()).map(paired).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_eigenvalue_that_is_slightly_off_or_found_twice_misses_the_traces() {
        // The fifth roots of 1 have power sums of 0.
        let roots: Vec<_> = (0..5)
            .map(|root| Complex64::cis(f64::from(root) * std::f64::consts::TAU / 5.0))
            .collect();
        let passes = |first| match_traces(&[&[first], &roots[1..]].concat(), [Complex64::ZERO; 4]);
        assert!(passes(roots[0]));
        assert!(!passes(roots[0] + 1e-7) && !passes(roots[1]) && !passes(f64::NAN.into()));
    }

    #[test]
    fn roots_that_nearly_meet_are_sensitive_where_distant_ones_are_not() {
        // [[1, c], [1, −1]] has the roots ±√(1 + c), and a change on the diagonal moves them
        // 1/√(1 + c) times as far.
        let insensitive = |root: f64| {
            let band = vec![[1.0, root * root - 1.0, 0.0, 0.0], [-1.0, 0.0, 0.0, 0.0]];
            are_insensitive(
                Reduced { band, uncertainties: vec![1e-9; 2] },
                &[root.into(), (-root).into()],
            )
        };
        assert!(insensitive(1.0) && !insensitive(1e-3));
    }

    #[test]
    fn near_pairs_become_exact_and_a_lone_value_is_refused() {
        let values = [(1.0, 1e-12), (0.5, 0.25), (0.5 + 1e-12, -0.25)]
            .map(|(re, im)| Complex64::new(re, im));
        let exact = conjugate_paired(&values).unwrap();
        assert_eq!((exact[0], exact[2]), (exact[1].conj(), Complex64::ONE));
        assert_eq!(conjugate_paired(&values[..2]), None);
    }
}
