//! What dx/dt = Ax does in the end, if the rightmost eigenvalue is on the imaginary axis.

use serde::Serialize;
use tsify::Tsify;

use crate::{
    matrix::Matrix,
    solve::{
        eigen::errors::Estimate,
        leading::{bounds::is_contractive, lead::Lead},
    },
};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum MarginalMotion {
    Steady,
    Oscillating,
    /// One of those two.
    Bounded,
    /// An eigenvalue on the axis may be defective, so that x may grow as a power of t.
    MayGrow,
}

impl MarginalMotion {
    /// `estimates` has every eigenvalue, or none.
    pub(crate) fn of(matrix: &Matrix, rightmost: &Lead, estimates: &[Estimate]) -> Self {
        let is_alone = rightmost.second.high < 0.0;
        let candidates =
            if is_alone { &rightmost.found[..rightmost.found.len().min(1)] } else { estimates };
        let on_axis: Vec<_> =
            candidates.iter().filter(|one| one.value.re + one.error >= 0.0).collect();
        let is_simple = |(place, one): (usize, &&Estimate)| {
            let is_apart =
                |other: &&Estimate| (one.value - other.value).norm() > one.error + other.error;
            on_axis[..place].iter().all(is_apart)
        };
        let are_simple =
            is_alone || (!on_axis.is_empty() && on_axis.iter().enumerate().all(is_simple));
        if !are_simple && !is_contractive(matrix) {
            Self::MayGrow
        } else if on_axis.iter().any(|one| one.value.im.abs() > one.error) {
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
        let lead = Blocks::new(&matrix).unwrap().lead(Order::RealPart, 2, &|_| {}).unwrap();
        assert_eq!(lead.side, Side::On);
        MarginalMotion::of(&matrix, &lead, &eigenvalues_with_errors(&matrix).unwrap())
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
