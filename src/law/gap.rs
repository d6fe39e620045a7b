//! How the spectral gap depends on the ratio of the weights.

use super::{Law, Model, Params};

/// Returns the spectral gap for the weights 1 and `ratio`.
pub(crate) fn relative_gap(k: u32, ratio: f64) -> f64 {
    let gap = || Law::new(&Params::new(k, 1.0, 0.0)?.with_moduli(1.0, ratio)).spectral_gap();
    gap().unwrap_or(f64::NAN)
}

impl Model {
    /// Returns the larger weight, divided by √k if the model is scaled.
    pub(crate) fn larger_weight(&self, k: u32) -> f64 {
        self.pp.max(self.pm) / if self.scale { f64::from(k).sqrt() } else { 1.0 }
    }

    /// Returns the smaller weight divided by the larger.
    pub(crate) fn ratio(&self) -> f64 {
        self.pp.min(self.pm) / self.pp.max(self.pm).max(f64::MIN_POSITIVE)
    }

    /// Returns the gap with the smaller weight at 0, which gives a time scale that is independent
    /// of that weight.
    pub(crate) fn one_way_gap(&self) -> f64 {
        self.larger_weight(self.k) * relative_gap(self.k, 0.0)
    }
}

/// Returns the ratio of the weights, to a thousandth, at which the gap is narrowest.
pub(crate) fn narrowest_ratio(k: u32) -> f64 {
    let ratios = (0..=1000).map(|step| f64::from(step) / 1000.0);
    ratios.min_by(|&a, &b| relative_gap(k, a).total_cmp(&relative_gap(k, b))).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_for_k_2_does_the_gap_dip() {
        assert_eq!([2, 3, 4].map(narrowest_ratio), [0.704, 0.0, 0.0]);
        assert!((relative_gap(2, 0.7044) - 0.496919).abs() < 1e-6);
    }
}
