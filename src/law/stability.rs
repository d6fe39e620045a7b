//! Two consequences of the resolvent: where its trivial solution is stable, and how ill-conditioned
//! the eigenvalues are.

use std::f64::consts::PI;

use super::Law;

impl Law {
    /// Returns the growth H·|d₀|² as a function of x and y along the axes. It is the factor by
    /// which a small G₁₁ is multiplied from one node to the next.
    ///
    /// |z + z·√(1 − f²/z²)| is the sum of the semi-axes of the confocal ellipse through z.
    pub(crate) fn growth(&self) -> impl Fn(f64, f64) -> f64 + use<> {
        let (focus, gain) = (self.focus(), 4.0 * self.h * self.unit * self.unit);
        move |x, y| {
            let major =
                (((x - focus).powi(2) + y * y).sqrt() + ((x + focus).powi(2) + y * y).sqrt()) / 2.0;
            gain / (major + (major * major - focus * focus).max(0.0).sqrt()).powi(2)
        }
    }

    /// Returns the predicted mean overlap divided by N, |G₁₁|²/(πρ), as a function of the squared
    /// coordinates in the unit disc. An overlap is the square of an eigenvalue's condition number.
    pub(crate) fn overlap_per_node(&self) -> impl Fn(f64, f64) -> f64 + use<> {
        let (support, profile) = (self.support(), self.bulk.profile);
        let area = support.semi_major * support.semi_minor;
        let factor = if area > 0.0 { area / (PI * self.c * self.unit * self.unit) } else { 0.0 };
        move |x2, y2| {
            factor * (1.0 - x2 - y2).max(0.0) / (profile.delta(x2, y2).powi(2) * profile.at(x2, y2))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::Params;

    #[test]
    fn the_trivial_solution_loses_its_stability_exactly_on_the_ellipse() {
        for (k, p_plus, p_minus) in [(2, 1.0, 0.0), (3, 2.0, 0.7), (9, 0.1, 0.5)] {
            let law = Law::new(&Params::new(k, p_plus, p_minus).unwrap());
            for turn in [0.0, 0.7, 2.0, 4.5] {
                let growth = |radius: f64| {
                    let z = law.support().point(radius * f64::cos(turn), radius * f64::sin(turn));
                    law.growth()(z.re, z.im)
                };
                assert!(
                    (growth(1.0) - 1.0).abs() < 1e-12 && growth(0.9) > 1.0 && growth(1.1) < 1.0
                );
            }
        }
    }

    #[test]
    fn for_dense_oriented_matrices_the_overlap_is_that_of_chalker_and_mehlig() {
        let overlap = Law::new(&Params::new(1_000_000, 0.3, 0.0).unwrap()).overlap_per_node();
        assert!((overlap(0.25, 0.11) - (1.0 - 0.36)).abs() < 1e-5);
    }
}
