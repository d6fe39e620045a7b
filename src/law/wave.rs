//! The response x of the infinite tree to a source at one node: (λ − A)x = e₀. The page calls the
//! source a shake, and the response a wave.
//!
//! The cavity resolvent d is the smaller root of λ = 1/d + (2k−1)·A₊A₋·d. The source node has x₀ =
//! 1/(λ − 2k·A₊A₋·d), and a child c of the node b has A_cb·d·x_b.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{Law, ModelLaw};
use crate::error::Error;

/// The farthest distance at which the power is given.
pub(crate) const FARTHEST: usize = 12;
/// A growth within this of 1 counts as level. It changes the power by less than a tenth over that
/// distance.
const LEVEL_TOLERANCE: f64 = 0.005;
/// The rounding error of the growth near the ends of a segment.
const GROWTH_ROUNDING: f64 = 1e-7;

#[derive(Clone, Copy, Deserialize, Tsify)]
pub(crate) struct Wave {
    pub(crate) law: ModelLaw,
    /// The point λ.
    pub(crate) at: Complex64,
}

impl Wave {
    fn weight_product(&self) -> Complex64 {
        let (along, against) = self.law.params.weights();
        along * against
    }

    fn k(&self) -> f64 {
        self.law.params.k().into()
    }

    /// The number of a node's children, 2k−1.
    pub(crate) fn children(&self) -> f64 {
        2.0 * self.k() - 1.0
    }

    /// Returns the cavity resolvent d, and the response x₀ at the source.
    pub(crate) fn step_and_start(&self) -> Result<(Complex64, Complex64), Error> {
        let root = (self.at * self.at - 4.0 * self.children() * self.weight_product()).sqrt();
        let sum = if (self.at.conj() * root).re < 0.0 { self.at - root } else { self.at + root };
        let d = 2.0 * sum.finv();
        let x0 = (self.at - 2.0 * self.k() * self.weight_product() * d).finv();
        if d.is_finite() && x0.is_finite() {
            return Ok((d, x0));
        }
        let allowed = "a point at which the tree’s answer is finite";
        Err(Error::out_of_range("|λ|", self.at.norm(), allowed))
    }

    /// Returns the cavity resolvent of a branch that is 1, 2, 3, … levels deep. The first is a
    /// leaf's 1/λ, and the sequence tends to d.
    pub(crate) fn resolvents_by_depth(&self) -> impl Iterator<Item = Complex64> {
        let deeper =
            |d: &Complex64| Some((self.at - self.children() * self.weight_product() * d).finv());
        std::iter::successors(Some(self.at.finv()), deeper)
    }

    /// Returns the terms of a node's equation, divided by the node's own value: the parent's 1/d,
    /// and each child's A₊A₋·d.
    pub(crate) fn arrows(&self) -> Result<[Complex64; 2], Error> {
        let (d, _) = self.step_and_start()?;
        Ok([d.finv(), self.weight_product() * d])
    }

    /// Returns log₁₀ of the power, the sum of |x|², at each distance from 0 to [`FARTHEST`].
    pub(crate) fn log_powers(&self) -> Result<Vec<f64>, Error> {
        let (d, x0) = self.step_and_start()?;
        let (k, params) = (self.k(), self.law.params);
        let gains = [params.p_plus(), params.p_minus()].map(|p| (p * d.norm()).powi(2));
        let mut exponents = vec![2.0 * x0.norm().log10()];
        // These are the powers that arrive over A₊ and over A₋, per unit of power one step earlier.
        let mut shares = gains.map(|gain| k * gain);
        for distance in 0..FARTHEST {
            let growth = shares[0] + shares[1];
            exponents.push(exponents[distance] + growth.log10());
            let [plus, minus] = shares.map(|share| share / growth.max(f64::MIN_POSITIVE));
            shares = [
                gains[0] * (k * plus + (k - 1.0) * minus),
                gains[1] * ((k - 1.0) * plus + k * minus),
            ];
        }
        Ok(exponents)
    }

    /// Returns the factor by which the power changes with each step, far from the source.
    pub(crate) fn growth(&self) -> f64 {
        let z = self.law.support().along_axes(self.at);
        self.law.growth()(z.re, z.im)
    }

    /// Says in the page's words what the power does far from the source.
    pub(crate) fn fate(&self) -> &'static str {
        // In a thin ellipse the growth is never far above 1, so the tolerance shrinks with the
        // ellipse.
        let tolerance =
            LEVEL_TOLERANCE.min((1.0 - self.law.least_radius()) / 5.0).max(GROWTH_ROUNDING);
        match self.growth() {
            growth if growth > 1.0 + tolerance => "grows",
            growth if growth < 1.0 - tolerance => "dies away",
            _ => "levels off",
        }
    }

    /// Returns the point of the edge at which d has the same argument as here.
    pub(crate) fn on_edge(&self) -> Complex64 {
        let psi = self.step_and_start().map_or(0.0, |(d, _)| -d.arg());
        self.law.point_of_wave(psi, 1.0)
    }
}

impl Law {
    /// Returns the least |1/d|, relative to its value on the edge. The least is reached on the
    /// segment between the foci.
    fn least_radius(&self) -> f64 {
        let (a, b) = self.wave_and_echo();
        if a > 0.0 { (b.norm() / a).sqrt() } else { 0.0 }
    }

    /// Returns the λ at which 1/d has the argument `psi`, and `radius` times the modulus that it
    /// has on the edge.
    ///
    /// A small `radius` is raised so that λ goes at most halfway to the segment between the foci.
    /// Past that segment, λ would leave a thin ellipse on the other side.
    pub(crate) fn point_of_wave(&self, psi: f64, radius: f64) -> Complex64 {
        let radius = radius.max(self.least_radius().sqrt());
        let (a, b) = self.wave_and_echo();
        // If both weights are 0, the edge is the one point at which the response is infinite.
        let a = if a > 0.0 { a } else { 1.0 };
        Complex64::from_polar(a * radius, psi) + b * Complex64::from_polar(1.0 / radius, -psi)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{law::Model, matrix::sample_lattice};

    const MODEL: Model = Model { k: 2, pp: 1.0, pm: 0.4, tp: 20.0, tm: 70.0, scale: false };

    fn wave(at: Complex64) -> Wave {
        Wave { law: MODEL.try_into().unwrap(), at }
    }

    /// The sample is solved by the series (1 + A/λ + A²/λ² + …)/λ, which knows nothing of trees.
    #[test]
    fn the_power_by_distance_is_that_of_a_large_sample() {
        let (n, at) = (200_000, Complex64::new(1.0, 3.0));
        let matrix = sample_lattice(&MODEL.params().unwrap(), n, 1).unwrap();
        let mut response = vec![Complex64::ZERO; n];
        for _ in 0..40 {
            response = matrix.times(&response);
            response[0] += 1.0;
            response.iter_mut().for_each(|part| *part /= at);
        }
        let (mut shell, mut seen) = (vec![0], vec![0]);
        for exponent in &wave(at).log_powers().unwrap()[..5] {
            let power: f64 = shell.iter().map(|&node| response[node as usize].norm_sqr()).sum();
            assert!((power / 10f64.powf(*exponent) - 1.0).abs() < 0.01, "{power}, {exponent}");
            let reached = shell.iter().flat_map(|&node| matrix.row(node)).map(|entry| entry.col);
            shell = reached.filter(|node| !seen.contains(node)).collect();
            seen.extend(&shell);
        }
    }

    #[test]
    fn it_dies_outside_the_ellipse_levels_off_on_it_and_grows_inside() {
        let support = MODEL.law().unwrap().support();
        for turn in [0.0, 1.0, 2.5, 4.0, 5.5] {
            let at = |radius: f64| support.point(radius * f64::cos(turn), radius * f64::sin(turn));
            let slope = |radius| {
                let powers = wave(at(radius)).log_powers().unwrap();
                powers[FARTHEST] - powers[FARTHEST - 1]
            };
            assert!(slope(1.1) < -0.01 && slope(1.0).abs() < 1e-6 && slope(0.9) > 0.01);
            let fates = [1.1, 1.0, 0.9].map(|radius| wave(at(radius)).fate());
            assert_eq!(fates, ["dies away", "levels off", "grows"]);
            assert!((wave(at(1.0)).on_edge() - at(1.0)).norm() < 1e-12);
        }
    }

    #[test]
    fn a_point_asked_for_inside_is_inside_however_thin_the_ellipse() {
        for pm in [0.0, 0.3, 0.8, 0.98, 1.3] {
            let law: ModelLaw = Model { pm, ..MODEL }.try_into().unwrap();
            let at = law.point_of_wave(0.9, 0.8);
            assert!(law.density(at) > 0.0, "p₋ = {pm}");
            assert_eq!(Wave { law, at }.fate(), "grows", "p₋ = {pm}");
        }
    }

    #[test]
    fn the_arrows_end_on_lambda_and_deeper_branches_come_ever_nearer_to_d() {
        for at in [Complex64::new(1.0, 3.0), Complex64::new(-0.8, 0.3)] {
            let [parent, child] = wave(at).arrows().unwrap();
            assert!((parent + 3.0 * child - at).norm() < 1e-12);
            assert!(
                (wave(at).resolvents_by_depth().nth(400).unwrap() * parent - 1.0).norm() < 1e-9
            );
        }
    }

    #[test]
    fn the_centre_of_the_disc_is_refused() {
        let law = Model { pm: 0.0, ..MODEL }.try_into().unwrap();
        assert!(Wave { law, at: Complex64::ZERO }.log_powers().is_err());
    }
}
