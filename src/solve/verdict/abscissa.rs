//! The spectral abscissa, which is the greatest real part of an eigenvalue, and its verdict under a
//! damping r.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::stability::Verdict;
use crate::{
    law::Law,
    solve::{
        eigen::{noise::ROUNDING, radius},
        leading::{
            bracket::{Bracket, Side},
            leading_bounds::LeadingBounds,
        },
    },
};

/// All that is needed to judge dx/dt = (A − r)·x for any r.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, Tsify)]
pub(crate) struct Abscissa {
    bounds: Bracket,
    /// The dampings that count as marginal, because only rounding separates them from the abscissa.
    marginal_range: Option<Bracket>,
    /// The abscissa's side of 0, which row sums may prove where the bounds do not.
    undamped_side: Side,
}

impl Abscissa {
    pub(crate) fn of(rightmost: &LeadingBounds) -> Self {
        Self {
            bounds: rightmost.shown(),
            marginal_range: rightmost.marginal_range,
            undamped_side: rightmost.side,
        }
    }

    /// Returns the abscissa of a well-conditioned spectrum of this radius, such as a lattice's. Its
    /// only error is rounding.
    pub(crate) fn rounded(real_part: f64, radius: f64) -> Self {
        let bounds = Bracket::around(real_part, ROUNDING * radius);
        Self { bounds, marginal_range: Some(bounds), undamped_side: Side::Unknown }
    }

    pub(crate) fn of_sample(values: &[Complex64]) -> Self {
        Self::rounded(values.iter().map(|value| value.re).fold(f64::MIN, f64::max), radius(values))
    }

    pub(crate) fn of_law(law: &Law) -> Self {
        Self::rounded(law.right_edge(), law.radius())
    }

    pub(crate) fn verdict(self, damping: f64) -> Verdict {
        Verdict::of(match self.bounds.side_of(damping) {
            _ if damping == 0.0 && self.undamped_side != Side::Unknown => self.undamped_side,
            Side::Unknown if self.marginal_range.is_some_and(|range| range.contains(damping)) => {
                Side::On
            }
            side => side,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Matrix,
        solve::leading::{Blocks, order::Order},
    };

    fn verdict<const N: usize>(rows: [[f64; N]; N], damping: f64) -> Verdict {
        let bounds =
            Blocks::new(&Matrix::table(rows)).unwrap().leading_bounds(Order::RealPart, 1, &|_| {});
        Abscissa::of(&bounds.unwrap()).verdict(damping)
    }

    #[test]
    fn a_damping_is_on_the_edge_only_to_within_rounding() {
        assert_eq!(verdict([[1000.0005]], 1000.0), Verdict::Unstable);
        assert_eq!(verdict([[1000.0]], 1000.0), Verdict::Marginal);
        assert_eq!(verdict([[999.9995]], 1000.0), Verdict::Stable);
        // The eigenvalues are 0.3 ± i·√2.
        let spiral = [[0.5, -1.0], [2.04, 0.1]];
        assert_eq!(verdict(spiral, 0.3), Verdict::Marginal);
        assert_eq!(verdict(spiral, 0.3 - 1e-10), Verdict::Unstable);
        assert_eq!(verdict(spiral, 0.3 + 1e-10), Verdict::Stable);
    }

    #[test]
    fn a_wide_bar_across_the_damping_gives_no_verdict() {
        let defective = [[2.0, -1.0], [1.0, 0.0]];
        assert_eq!(verdict(defective, 1.0), Verdict::Unknown);
        assert_eq!(verdict(defective, 1.01), Verdict::Stable);
    }
}
