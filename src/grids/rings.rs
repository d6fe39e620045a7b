//! Elliptic rings of equal area, in which the density is averaged from the centre to the rim.

use std::f64::consts::{FRAC_PI_2, PI};

use num_complex::Complex64;

use crate::law::{Bulk, Support};

/// The number of rings that fill the ellipse. The other rings count eigenvalues beyond its rim.
pub(crate) const INNER_RINGS: usize = 10;
pub(crate) const RINGS: usize = 15;
/// The density is smooth and periodic in the angle, so a few points give its mean to rounding.
const ANGLES: u32 = 24;

pub(crate) fn ring_of(support: &Support, lambda: Complex64) -> Option<usize> {
    let (x, y) = support.in_disc(lambda);
    Some(((x * x + y * y) * INNER_RINGS as f64) as usize).filter(|&ring| ring < RINGS)
}

/// Returns the radius that halves a ring's area, with the rim at 1.
pub(crate) fn radius_of(ring: usize) -> f64 {
    ((ring as f64 + 0.5) / INNER_RINGS as f64).sqrt()
}

pub(crate) fn ring_area(support: &Support) -> f64 {
    PI * support.semi_major * support.semi_minor / INNER_RINGS as f64
}

/// Returns the law's mean density round the ellipse at this radius.
pub(crate) fn mean_density(bulk: &Bulk, radius: f64) -> f64 {
    if radius > 1.0 {
        return 0.0;
    }
    let at = |step: u32| {
        let (sin, cos) = (FRAC_PI_2 * (f64::from(step) + 0.5) / f64::from(ANGLES)).sin_cos();
        bulk.profile.at((radius * cos).powi(2), (radius * sin).powi(2))
    };
    let area = bulk.support.semi_major * bulk.support.semi_minor;
    (0..ANGLES).map(at).sum::<f64>() / f64::from(ANGLES) / area
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::{Law, Params};

    #[test]
    fn the_rings_hold_all_of_the_law_and_grow_denser_outward() {
        let law = Law::new(&Params::new(3, 1.0, 0.3).unwrap());
        let share = |ring| mean_density(law.bulk(), radius_of(ring)) * ring_area(&law.support());
        assert!(((0..RINGS).map(share).sum::<f64>() - 1.0).abs() < 1e-3);
        for (ring, expected) in [(0, 0.072), (4, 0.093), (9, 0.138)] {
            assert!((share(ring) - expected).abs() < 1e-3, "{ring}: {}", share(ring));
        }
    }
}
