//! What the eigenvalues of the sparse method must pass. They are in units of the wave, √H.

use num_complex::Complex64;

/// The worst eigenvalue has been seen to be off by up to 50 times what this measures, and it may
/// be off by 10⁻⁶.
const TRACE_TOLERANCE: f64 = 3e-9;
const MIRROR_TOLERANCE: f64 = 2e-7;

/// Whether the sums of the first powers are tr A, tr A² and so on. The outlier comes last.
pub(super) fn meet_traces(values: &[Complex64], traces: [Complex64; 4]) -> bool {
    let size =
        |values: &[Complex64]| values.iter().map(Complex64::norm_sqr).fold(1.0, f64::max).sqrt();
    let (bulk, whole) = (size(&values[..values.len() - 1]), size(values));
    (1..).zip(traces).all(|(power, trace)| {
        let sum: Complex64 = values.iter().map(|value| value.powi(power)).sum();
        // An error in one eigenvalue moves the sum by this factor. A far outlier adds its rounding.
        let sensitivity = f64::from(power) * bulk.powi(power);
        (sum - trace).norm() <= TRACE_TOLERANCE * sensitivity + 1e-13 * whole.powi(power)
    })
}

/// The eigenvalues of a real matrix, made exactly real or exactly conjugate. They were found in
/// complex arithmetic, so how nearly they pair up is a check of each one. None if any fails it.
pub(super) fn mirrored(values: &[Complex64]) -> Option<Vec<Complex64>> {
    let mut sorted = values.to_vec();
    sorted.sort_unstable_by(|a, b| a.re.total_cmp(&b.re));
    let partner = |index: usize| {
        let image = sorted[index].conj();
        let first = sorted.partition_point(|value| value.re < image.re - MIRROR_TOLERANCE);
        let miss = |other: &usize| (sorted[*other] - image).l1_norm();
        (first..sorted.len())
            .take_while(|&other| sorted[other].re <= image.re + MIRROR_TOLERANCE)
            .min_by(|a, b| miss(a).total_cmp(&miss(b)))
            .filter(|other| miss(other) <= MIRROR_TOLERANCE)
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
        let passes = |first| meet_traces(&[&[first], &roots[1..]].concat(), [Complex64::ZERO; 4]);
        assert!(passes(roots[0]));
        assert!(!passes(roots[0] + 1e-7) && !passes(roots[1]) && !passes(f64::NAN.into()));
    }

    #[test]
    fn near_pairs_become_exact_and_a_lone_value_is_refused() {
        let values = [(1.0, 1e-12), (0.5, 0.25), (0.5 + 1e-12, -0.25)]
            .map(|(re, im)| Complex64::new(re, im));
        let exact = mirrored(&values).unwrap();
        assert_eq!((exact[0], exact[2]), (exact[1].conj(), Complex64::ONE));
        assert_eq!(mirrored(&values[..2]), None);
    }
}
