//! Picks an eigenvalue for the pointer or the keyboard, and measures a list of them.

use num_complex::Complex64;

use crate::solve::lattice::spectrum::nearest;

/// Returns the distinct value that comes `steps` after the one nearest to `point`, from left to
/// right. With no point, the count starts at the rightmost value, or the upper one of a pair.
pub(crate) fn step_from(
    values: &[Complex64],
    point: Option<Complex64>,
    steps: i32,
) -> Option<Complex64> {
    let mut sorted = values.to_vec();
    sorted.sort_by(|a, b| a.re.total_cmp(&b.re).then(a.im.total_cmp(&b.im)));
    sorted.dedup();
    let start = point.map_or(sorted.len().checked_sub(1), |point| nearest(&sorted, point))?;
    let index = start as i32 + steps;
    Some(sorted[index.rem_euclid(sorted.len() as i32) as usize])
}

/// Returns the largest real part and the largest modulus.
pub(crate) fn abscissa_and_radius(values: &[Complex64]) -> (f64, f64) {
    let largest = |part: fn(&Complex64) -> f64| values.iter().map(part).fold(f64::MIN, f64::max);
    (largest(|value| value.re), largest(|value| value.norm()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stepping_skips_repeats_and_wraps_around() {
        let values = [3.0, 1.0, 2.0, 2.0].map(Complex64::from);
        let stepped =
            [0, 1, 2, -1].map(|steps| step_from(&values, Some(2.1.into()), steps).unwrap().re);
        assert_eq!(stepped, [2.0, 3.0, 1.0, 1.0]);
        assert_eq!(step_from(&values, None, 0), Some(3.0.into()));
        assert_eq!(step_from(&[], None, 1), None);
    }
}
