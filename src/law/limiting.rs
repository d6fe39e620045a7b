//! The three known laws that are limits of the law.

use std::f64::consts::FRAC_1_PI;

use serde::Deserialize;
use tsify::Tsify;

use super::{Bulk, Law, Support, bulk::DiscProfile};

const UNIFORM: DiscProfile = DiscProfile { along: 0.0, across: 0.0, slope: 0.0, centre: FRAC_1_PI };

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Limit {
    /// The smaller weight is lowered to 0.
    Oriented,
    /// The smaller weight is raised to the larger, which gives the Kesten–McKay law.
    Symmetric,
    /// The degree k goes to infinity at fixed p±·√k, which gives Girko's elliptic law.
    Dense,
}

impl Law {
    pub(crate) fn limit(&self, limit: Limit) -> Bulk {
        let (p_plus, p_minus) = (self.params.p_plus(), self.params.p_minus());
        match limit {
            Limit::Oriented => Self::new(&self.params.with_moduli(self.unit, 0.0)).bulk,
            Limit::Symmetric => Self::new(&self.params.with_moduli(self.unit, self.unit)).bulk,
            Limit::Dense => {
                let scale = f64::from(self.params.k()).sqrt()
                    / p_plus.hypot(p_minus).max(f64::MIN_POSITIVE.sqrt());
                let (semi_major, semi_minor) =
                    (scale * (p_plus + p_minus).powi(2), scale * (p_plus - p_minus).powi(2));
                Bulk {
                    support: Support { semi_major, semi_minor, ..self.support() },
                    profile: UNIFORM,
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::Params;

    #[test]
    fn each_limit_has_the_known_size() {
        let law = Law::new(&Params::new(4, 0.25, 0.5).unwrap());
        assert_eq!(law.limit(Limit::Oriented).support.semi_minor, 1.0);
        assert!((law.limit(Limit::Symmetric).support.semi_major - 7f64.sqrt()).abs() < 1e-14);
        assert!((law.limit(Limit::Dense).density(0.1.into()) - 0.70736).abs() < 1e-5);
    }
}
