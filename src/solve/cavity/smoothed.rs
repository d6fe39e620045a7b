//! A table of the lattice's density at η > 0.

use super::secular::Secular;
use crate::{
    grids::polar::PolarTable,
    law::{Law, Params, Support},
    packed::Packed,
};

pub(crate) fn smoothed_density(params: &Params, eta: f64) -> PolarTable {
    let support = Law::new(params).support();
    // The table is computed unrotated, since the rounding of a rotation could be wider than a thin
    // ellipse.
    let unrotated = params.with_phases(0.0, 0.0).expect("0 is a finite phase");
    let mut table = PolarTable::around(Support { angle: 0.0, ..support }, eta);
    // Outside, rounding can leave the density just below 0. Unlike `max`, `clamp` hides no NaN.
    let density =
        |lambda| Secular::new(&unrotated, lambda, eta).density().clamp(0.0, f64::INFINITY);
    table.values = Packed(table.spokes().flatten().map(density).collect());
    table.angle = support.angle;
    table
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::{Complex64, resolvent};

    #[test]
    fn the_smoothed_density_sharpens_into_the_law() {
        let params = Params::new(3, 1.0, 0.3).unwrap().with_phases(0.5, 1.0).unwrap();
        let law = Law::new(&params);
        let z = law.support().along_axes(law.support().point(-0.5, 0.4));
        let error = |eta| {
            (smoothed_density(&params, eta).reader()(z.re, z.im)
                / law.density(law.support().point(-0.5, 0.4))
                - 1.0)
                .abs()
        };
        assert!(error(1e-3) < 5e-3 && error(1e-3) < error(0.03) && error(0.03) < error(1.0));
    }

    #[test]
    fn a_thin_ellipse_has_no_holes_and_keeps_the_law() {
        for (k, p_plus, p_minus) in [(3, 1e3, 990.0), (2, 1e6, 0.999e6), (1_000_000, 1e6, 0.999e6)]
        {
            let params = Params::new(k, p_plus, p_minus).unwrap().with_phases(0.5, 1.0).unwrap();
            let (law, table) = (Law::new(&params), smoothed_density(&params, 1e-6));
            assert_eq!(table.angle, 0.75);
            for (lambda, value) in table.spokes().flatten().zip(table.values.iter()) {
                let (x, y) = law.support().in_disc(lambda);
                if x.hypot(y) < 0.95 {
                    assert!(
                        (value / law.density(lambda) - 1.0).abs() < 1e-3,
                        "{value} at {x}, {y}"
                    );
                } else {
                    assert!(*value <= 2.0 * law.density(law.support().point(0.99, 0.0)));
                }
            }
        }
    }

    #[test]
    fn the_table_holds_the_derivative_of_the_resolvent() {
        for (p_minus, eta) in [(0.0, 0.3), (0.4, 0.05), (1.0, 0.1)] {
            let params = Params::new(2, 1.0, p_minus).unwrap().with_phases(0.5, 1.0).unwrap();
            let table = smoothed_density(&params, eta);
            for (lambda, value) in table.spokes().flatten().zip(table.values.iter()) {
                let g21 = |at| resolvent(&params, at, eta).unwrap().g21;
                let slope = |step: Complex64| (g21(lambda + step) - g21(lambda - step)) / 2e-5;
                let expected =
                    -(slope(1e-5.into()).re - slope(Complex64::I * 1e-5).im) / (2.0 * PI);
                assert!((value - expected).abs() < 1e-7, "{value} for {expected} at {lambda}");
            }
        }
    }

    #[test]
    fn with_no_weights_it_is_the_smoothed_point() {
        let table = smoothed_density(&Params::new(3, 0.0, 0.0).unwrap(), 0.1);
        assert!((table.reader()(0.06, 0.08) / (0.01 / (PI * 0.02 * 0.02)) - 1.0).abs() < 2e-3);
    }
}
