//! Tabulating the lattice's density at η > 0.

use super::lattice::Iteration;
use crate::{
    grids::polar::PolarTable,
    law::{Law, Params},
    packed::Packed,
};

/// Finer than one step of a colour map.
const TOLERANCE: f64 = 3e-7;
const MOST_STEPS: u32 = 30_000;

pub(crate) fn smoothed_density(params: &Params, eta: f64) -> PolarTable {
    let mut table = PolarTable::around(Law::new(params).support(), eta);
    let start = Iteration::new(params, eta);
    let mut values = Vec::new();
    for spoke in table.spokes() {
        // Outward, since G₁₁ dies away faster than it grows back.
        let mut iteration = start.clone();
        for lambda in spoke {
            let converged = iteration.converge(lambda, eta, [TOLERANCE; 2], MOST_STEPS);
            values.push(if converged { iteration.density(lambda, eta).max(0.0) } else { f64::NAN });
        }
    }
    table.values = Packed(values);
    table
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    #[test]
    fn the_smoothed_density_sharpens_into_the_law() {
        let params = Params::new(3, 1.0, 0.3).unwrap().with_phases(0.5, 1.0).unwrap();
        let law = Law::new(&params);
        let z = law.support().along_axes(law.support().point(-0.5, 0.4));
        let miss = |eta| {
            (smoothed_density(&params, eta).reader()(z.re, z.im)
                / law.density(law.support().point(-0.5, 0.4))
                - 1.0)
                .abs()
        };
        assert!(miss(1e-3) < 5e-3 && miss(1e-3) < miss(0.03) && miss(0.03) < miss(1.0));
    }

    #[test]
    fn with_no_weights_it_is_the_smoothed_point() {
        let table = smoothed_density(&Params::new(3, 0.0, 0.0).unwrap(), 0.1);
        assert!((table.reader()(0.06, 0.08) / (0.01 / (PI * 0.02 * 0.02)) - 1.0).abs() < 2e-3);
    }
}
