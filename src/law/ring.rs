//! A wave on a ring. With xⱼ = exp(ijψ), the two neighbours of any node add up to
//! (Ax)ⱼ = (A₊·exp(iψ) + A₋·exp(−iψ))·xⱼ.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{ModelLaw, Support};

pub(crate) const NODES: u32 = 12;

#[derive(Clone, Copy, Deserialize, Tsify)]
pub(crate) struct RingWave {
    /// The lattice's law, of which only the weights and the angle are used.
    law: ModelLaw,
    /// The number of wavelengths round the ring.
    pub(crate) waves: f64,
}

impl RingWave {
    /// Returns ψ, the phase by which the wave advances from one node to the next.
    pub(crate) fn turn(&self) -> f64 {
        TAU * self.waves / f64::from(NODES)
    }

    /// Whether the ring holds a whole number of wavelengths, so that the wave is an eigenvector.
    pub(crate) fn fits(&self) -> bool {
        self.waves.fract() == 0.0
    }

    /// Returns A₊·exp(iψ) and A₋·exp(−iψ): the terms of the next and the previous node in (Ax)ⱼ/xⱼ.
    pub(crate) fn neighbour_terms(&self, psi: f64) -> [Complex64; 2] {
        let (along, against) = self.law.params.weights();
        [along * Complex64::cis(psi), against * Complex64::cis(-psi)]
    }

    /// Returns the ellipse that the sum of those two terms traces as ψ varies.
    pub(crate) fn ellipse(&self) -> Support {
        let [ahead, behind] = self.neighbour_terms(0.0).map(Complex64::norm);
        Support {
            semi_major: ahead + behind,
            semi_minor: (ahead - behind).abs(),
            ..self.law.support()
        }
    }

    /// Returns the number of wavelengths, to a tenth, for which that sum lies nearest to a point.
    pub(crate) fn nearest(&self, to: Complex64) -> f64 {
        const STEPS_PER_WAVE: u32 = 10;
        let distance = |waves: f64| {
            let [ahead, behind] = self.neighbour_terms(Self { waves, ..*self }.turn());
            // On a flat ellipse two numbers tie, so the one nearer to the current number is
            // favoured.
            (ahead + behind - to).norm() * (1.0 + 1e-6 * (waves - self.waves).abs())
        };
        let choices =
            (0..=NODES * STEPS_PER_WAVE).map(|step| f64::from(step) / f64::from(STEPS_PER_WAVE));
        choices.min_by(|&a, &b| distance(a).total_cmp(&distance(b))).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{eigenvalues, law::Model, matrix::ensemble::Ensemble};

    #[test]
    fn the_waves_that_fit_give_the_eigenvalues_of_the_ring() {
        let model = Model { k: 2, pp: 1.5, pm: 0.4, tp: 10.0, tm: 80.0, scale: false };
        let ring = Ensemble::Ring { model, disorder: 0.0, closure: 1.0 };
        let values = eigenvalues(&ring.sample(NODES as usize, 1).unwrap()).unwrap();
        let wave = |waves| RingWave { law: model.try_into().unwrap(), waves };
        for value in values {
            let nearest = wave(wave(0.0).nearest(value));
            let [ahead, behind] = nearest.neighbour_terms(nearest.turn());
            assert!(nearest.fits() && (ahead + behind - value).norm() < 1e-12);
        }
    }
}
