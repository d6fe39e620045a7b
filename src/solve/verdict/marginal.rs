//! What dx/dt = Ax does in the end, if the rightmost eigenvalue is on the imaginary axis.

use serde::Serialize;
use tsify::Tsify;

use crate::{
    matrix::Matrix,
    solve::{
        eigen::errors::Estimate,
        leading::{entry_bounds::is_contractive, leading_bounds::LeadingBounds},
    },
};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum MarginalMotion {
    Steady,
    Oscillating,
    /// Steady or oscillating, but it is not known which.
    Bounded,
    /// An eigenvalue on the axis may be defective, so that x may grow as a power of t.
    MayGrow,
}

impl MarginalMotion {
    /// Classifies a marginal matrix. `estimates` must hold all its eigenvalues, or be empty.
    pub(crate) fn of(matrix: &Matrix, rightmost: &LeadingBounds, estimates: &[Estimate]) -> Self {
        let is_only_one_on_axis = rightmost.second.high < 0.0;
        let candidates = if is_only_one_on_axis {
            &rightmost.found[..rightmost.found.len().min(1)]
        } else {
            estimates
        };
        let on_axis: Vec<_> = candidates
            .iter()
            .filter(|estimate| estimate.value.re + estimate.error >= 0.0)
            .collect();
        let is_simple = |(index, estimate): (usize, &&Estimate)| {
            let is_apart = |other: &&Estimate| {
                (estimate.value - other.value).norm() > estimate.error + other.error
            };
            on_axis[..index].iter().all(is_apart)
        };
        let are_simple = is_only_one_on_axis
            || (!on_axis.is_empty() && on_axis.iter().enumerate().all(is_simple));
        if !are_simple && !is_contractive(matrix) {
            Self::MayGrow
        } else if on_axis.iter().any(|estimate| estimate.value.im.abs() > estimate.error) {
            Self::Oscillating
        } else if !on_axis.is_empty() || rightmost.order.is_perron(matrix) {
            Self::Steady
        } else {
            Self::Bounded
        }
    }
}

#[cfg(test)]
mod tests {
    use num_complex::Complex64;

    use super::*;
    use crate::{
        eigenvalues_with_errors,
        solve::leading::{Blocks, bracket::Side, order::Order},
    };

    fn motion(matrix: Matrix) -> MarginalMotion {
        let bounds =
            Blocks::new(&matrix).unwrap().leading_bounds(Order::RealPart, 2, &|_| {}).unwrap();
        assert_eq!(bounds.side, Side::On);
        MarginalMotion::of(&matrix, &bounds, &eigenvalues_with_errors(&matrix).unwrap())
    }

    #[test]
    fn simple_eigenvalues_on_the_axis_oscillate_however_many_they_are() {
        let (gain, link) = (Complex64::from(0.6), -Complex64::I);
        assert_eq!(
            motion(Matrix::table([[gain, link], [link, -gain]])),
            MarginalMotion::Oscillating
        );
        let springs = [
            [0.0, 0.0, 1.0, 0.0],
            [0.0, 0.0, 0.0, 1.0],
            [-2.0, 1.0, 0.0, 0.0],
            [0.5, -1.5, 0.0, 0.0],
        ];
        assert_eq!(motion(Matrix::table(springs)), MarginalMotion::Oscillating);
    }

    #[test]
    fn a_repeated_eigenvalue_may_grow_unless_something_is_conserved() {
        assert_eq!(motion(Matrix::table([[0.0, 1.0], [0.0, 0.0]])), MarginalMotion::MayGrow);
        assert_eq!(motion(Matrix::table([[0.0; 2]; 2])), MarginalMotion::Steady);
        let two_sinks = [[-2.0, 1.0, 1.0], [0.0; 3], [0.0; 3]];
        assert_eq!(motion(Matrix::table(two_sinks)), MarginalMotion::Steady);
    }
}
