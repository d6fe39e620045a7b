//! The wave on the infinite tree when one node is shaken: (λ − A)x = e₀.
//!
//! With d the smaller root of λ = 1/d + (2k−1)·A₊A₋·d, the shaken node has x₀ = 1/(λ − 2k·A₊A₋·d),
//! and a child c of the node b has A_cb·d·x_b.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{Law, ModelLaw};
use crate::error::Error;

/// The farthest distance at which the power is given.
pub(crate) const FARTHEST: usize = 12;
/// A growth this near to 1 changes the power by less than a tenth over that distance.
const LEVEL: f64 = 0.005;
/// The error of the growth near the ends of a segment.
const ROUNDING: f64 = 1e-7;

#[derive(Clone, Copy, Deserialize, Tsify)]
pub(crate) struct Wave {
    pub(crate) law: ModelLaw,
    /// λ.
    pub(crate) at: Complex64,
}

impl Wave {
    fn echo(&self) -> Complex64 {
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

    /// d, and x₀.
    pub(crate) fn step_and_start(&self) -> Result<(Complex64, Complex64), Error> {
        let root = (self.at * self.at - 4.0 * self.children() * self.echo()).sqrt();
        let sum = if (self.at.conj() * root).re < 0.0 { self.at - root } else { self.at + root };
        let step = 2.0 * sum.finv();
        let start = (self.at - 2.0 * self.k() * self.echo() * step).finv();
        if step.is_finite() && start.is_finite() {
            return Ok((step, start));
        }
        let allowed = "a point at which the tree’s answer is finite";
        Err(Error::out_of_range("|λ|", self.at.norm(), allowed))
    }

    /// What a branch answers if it is 1, 2, 3, … levels deep. A leaf answers 1/λ, and the rest tend to d.
    pub(crate) fn answers_by_level(&self) -> impl Iterator<Item = Complex64> {
        let deeper =
            |answer: &Complex64| Some((self.at - self.children() * self.echo() * answer).finv());
        std::iter::successors(Some(self.at.finv()), deeper)
    }

    /// The terms of a node's equation, over its own value: the parent's 1/d, and each child's A₊A₋·d.
    pub(crate) fn arrows(&self) -> Result<[Complex64; 2], Error> {
        let (step, _) = self.step_and_start()?;
        Ok([step.finv(), self.echo() * step])
    }

    /// The decimal exponent of the sum of |x|² at each distance, from 0 to [`FARTHEST`].
    pub(crate) fn log_powers(&self) -> Result<Vec<f64>, Error> {
        let (step, start) = self.step_and_start()?;
        let (k, params) = (self.k(), self.law.params);
        let gains = [params.p_plus(), params.p_minus()].map(|p| (p * step.norm()).powi(2));
        let mut exponents = vec![2.0 * start.norm().log10()];
        // The power that has just crossed a link by A₊, and by A₋, for each unit one step before.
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

    /// The factor on the power with each step, far out.
    pub(crate) fn growth(&self) -> f64 {
        let z = self.law.support().along_axes(self.at);
        self.law.growth()(z.re, z.im)
    }

    pub(crate) fn fate(&self) -> &'static str {
        // Nowhere in a thin ellipse is the growth far above 1.
        let level = LEVEL.min((1.0 - self.law.least_reach()) / 5.0).max(ROUNDING);
        match self.growth() {
            growth if growth > 1.0 + level => "grows",
            growth if growth < 1.0 - level => "dies away",
            _ => "levels off",
        }
    }

    /// The point of the edge whose wave turns by the same angle at each step.
    pub(crate) fn on_edge(&self) -> Complex64 {
        let psi = self.step_and_start().map_or(0.0, |(step, _)| -step.arg());
        self.law.point_of_wave(psi, 1.0)
    }
}

impl Law {
    /// The shortest that 1/d gets, against its length on the edge. It is that short between the foci.
    fn least_reach(&self) -> f64 {
        let (wave, echo) = self.wave_and_echo();
        if wave > 0.0 { (echo.norm() / wave).sqrt() } else { 0.0 }
    }

    /// The λ at which 1/d has the angle `psi` and is `reach` times as long as on the edge. It goes
    /// at most half way to the line of the foci, past which it would leave a thin ellipse again.
    pub(crate) fn point_of_wave(&self, psi: f64, reach: f64) -> Complex64 {
        let reach = reach.max(self.least_reach().sqrt());
        let (wave, echo) = self.wave_and_echo();
        // With no weights the edge is the one point at which there is no answer.
        let wave = if wave > 0.0 { wave } else { 1.0 };
        Complex64::from_polar(wave * reach, psi) + echo * Complex64::from_polar(1.0 / reach, -psi)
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
        let mut answer = vec![Complex64::ZERO; n];
        for _ in 0..40 {
            answer = matrix.times(&answer);
            answer[0] += 1.0;
            answer.iter_mut().for_each(|part| *part /= at);
        }
        let (mut shell, mut seen) = (vec![0], vec![0]);
        for exponent in &wave(at).log_powers().unwrap()[..5] {
            let power: f64 = shell.iter().map(|&node| answer[node as usize].norm_sqr()).sum();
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
    fn the_arrows_end_on_lambda_and_deeper_branches_answer_ever_nearer_to_d() {
        for at in [Complex64::new(1.0, 3.0), Complex64::new(-0.8, 0.3)] {
            let [parent, child] = wave(at).arrows().unwrap();
            assert!((parent + 3.0 * child - at).norm() < 1e-12);
            assert!((wave(at).answers_by_level().nth(400).unwrap() * parent - 1.0).norm() < 1e-9);
        }
    }

    #[test]
    fn the_centre_of_the_disc_is_refused() {
        let law = Model { pm: 0.0, ..MODEL }.try_into().unwrap();
        assert!(Wave { law, at: Complex64::ZERO }.log_powers().is_err());
    }
}
