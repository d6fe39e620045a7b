//! What the outermost eigenvalues say: the spectral radius, stability and the gap.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{packed::Packed, solve::eigen::radius};

/// Against the spectral radius, what a well-conditioned eigenvalue may be off by.
const ROUNDING: f64 = 1e-12;
/// Rounding can split a defective double eigenvalue by this much. The mean of the two stays right.
const SPLITTING: f64 = 1e-7;

/// What makes an eigenvalue lead: its real part in continuous time, its modulus in steps.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Order {
    RealPart,
    Modulus,
}

impl Order {
    fn measure(self, value: Complex64) -> f64 {
        if self == Self::Modulus { value.norm() } else { value.re }
    }

    /// The leading values first. Of a real matrix's mirror pairs only the upper one is listed.
    pub(crate) fn ranked(self, values: &[Complex64], real: bool) -> Vec<Complex64> {
        let mut ranked: Vec<_> =
            values.iter().copied().filter(|value| !real || value.im >= 0.0).collect();
        ranked.sort_by(|&a, &b| self.measure(b).total_cmp(&self.measure(a)));
        ranked
    }
}

/// Each figure is absent where the eigenvalues that it needs are not known.
#[derive(Serialize, Tsify)]
pub(crate) struct Extremes {
    pub(crate) radius: Option<f64>,
    pub(crate) rightmost: Option<Complex64>,
    /// From the leading eigenvalue, or mirror pair, to the next.
    pub(crate) gap: Option<f64>,
    /// The eigenvalues that these come from.
    values: Packed<Complex64>,
}

impl Extremes {
    /// Of a whole spectrum. The gap is taken in `order`.
    pub(crate) fn of(values: &[Complex64], order: Order, real: bool) -> Self {
        let first_two = |order: Order| {
            let ranked = order.ranked(values, real).into_iter().take(2);
            ranked.map(|value| without_noise(values, value)).collect()
        };
        Self::of_ranked(first_two(Order::Modulus), first_two(Order::RealPart), order, real)
    }

    /// From the first one or two values in each order, as far as they are known.
    pub(crate) fn of_ranked(
        largest: Vec<Complex64>,
        rightmost: Vec<Complex64>,
        order: Order,
        real: bool,
    ) -> Self {
        let listed = [&largest[..], &rightmost].concat();
        let mirrored = listed.iter().filter(|value| real && value.im != 0.0).map(Complex64::conj);
        let floor = ROUNDING * radius(&listed);
        let gap = match if order == Order::Modulus { &largest[..] } else { &rightmost[..] } {
            [first, second, ..] => Some(order.measure(*first) - order.measure(*second)),
            _ => None,
        };
        Self {
            radius: largest.first().map(|value| value.norm()),
            rightmost: rightmost.first().map(|&value| zero_below(value, floor)),
            gap: gap.map(|gap| zero_below(gap.into(), floor).re),
            values: listed.iter().copied().chain(mirrored).collect(),
        }
    }
}

/// One of `values`, with any part that is only rounding made 0.
pub(crate) fn without_noise(values: &[Complex64], value: Complex64) -> Complex64 {
    let radius = radius(values);
    let near: Vec<_> =
        values.iter().filter(|&other| (other - value).l1_norm() <= SPLITTING * radius).collect();
    let mean: Complex64 = near.iter().map(|&other| other / near.len() as f64).sum();
    let rounded_mean = zero_below(mean, ROUNDING * radius);
    let part = |own: f64, mean: f64| if mean == 0.0 { 0.0 } else { own };
    let kept = Complex64::new(part(value.re, rounded_mean.re), part(value.im, rounded_mean.im));
    zero_below(kept, ROUNDING * radius)
}

pub(crate) fn zero_below(value: Complex64, noise: f64) -> Complex64 {
    let part = |part: f64| if part.abs() <= noise { 0.0 } else { part };
    Complex64::new(part(value.re), part(value.im))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spectrum<const COUNT: usize>(parts: [(f64, f64); COUNT]) -> [Complex64; COUNT] {
        parts.map(|(re, im)| Complex64::new(re, im))
    }

    #[test]
    fn a_mirror_pair_leads_as_one_and_the_gap_follows_the_order() {
        let values = spectrum([(1.0, -2.0), (1.0, 2.0), (0.25, 0.0), (-3.0, 0.0)]);
        let found = Extremes::of(&values, Order::RealPart, true);
        assert_eq!(
            (found.radius, found.rightmost, found.gap),
            (Some(3.0), Some(values[1]), Some(0.75))
        );
        assert_eq!(Extremes::of(&values, Order::Modulus, true).gap, Some(3.0 - 5f64.sqrt()));
        assert_eq!(Extremes::of(&values[2..3], Order::Modulus, true).gap, None);
    }

    #[test]
    fn a_split_zero_is_zero_but_a_slow_mode_is_kept() {
        let split = spectrum([(1.7e-18, -1.3e-9), (1.7e-18, 1.3e-9), (2.0, 0.0)]);
        assert_eq!(without_noise(&split, split[0]), Complex64::ZERO);
        let slow = spectrum([(3e-16, 0.0), (-1e-9, 0.0), (-2.0, 0.0)]);
        let found = Extremes::of(&slow, Order::RealPart, true);
        assert_eq!((found.rightmost, found.gap), (Some(Complex64::ZERO), Some(1e-9)));
    }
}
