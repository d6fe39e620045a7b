//! The resolvent at a node's neighbours once that node is removed. It comes from a dense solve,
//! which does not assume a tree.

use faer::{Mat, linalg::solvers::Solve};
use num_complex::Complex64;

use crate::matrix::Matrix;

/// Returns the entry (j, j) of (λ − A)⁻¹ for each neighbour j of `node`, with the node's row and
/// column removed from A.
pub(crate) fn answers_without(matrix: &Matrix, node: u32, lambda: Complex64) -> Vec<Complex64> {
    let n = matrix.n();
    let mut shifted =
        Mat::from_fn(n, n, |row, col| if row == col { lambda } else { Complex64::ZERO });
    for entry in matrix.entries().iter().filter(|entry| entry.row != node && entry.col != node) {
        shifted[(entry.row as usize, entry.col as usize)] -= entry.value;
    }
    // The isolated node affects no other, but it must not make the matrix singular.
    shifted[(node as usize, node as usize)] = Complex64::ONE;
    let pairs = matrix.neighbour_pairs().into_iter();
    let neighbours: Vec<usize> =
        pairs.filter(|pair| pair.0 == node).map(|pair| pair.1 as usize).collect();
    let unit_vectors =
        Mat::from_fn(n, neighbours.len(), |row, col| f64::from(row == neighbours[col]).into());
    let resolvent: Mat<Complex64> = shifted.partial_piv_lu().solve(&unit_vectors);
    neighbours.iter().enumerate().map(|(col, &row)| resolvent[(row, col)]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        law::{Model, wave::Wave},
        matrix::sample_lattice,
    };

    #[test]
    fn cutting_a_chain_leaves_a_leaf_and_a_pair() {
        let chain =
            Matrix::table([[0., 1., 0., 0.], [2., 0., 1., 0.], [0., 1., 0., 3.], [0., 0., 1., 0.]]);
        let resolvent = answers_without(&chain, 1, 2.0.into());
        assert!((resolvent[0] - 0.5).norm() < 1e-14 && (resolvent[1] - 2.0).norm() < 1e-14);
    }

    #[test]
    fn a_sample_has_the_trees_resolvent_outside_the_ellipse_and_not_inside() {
        let model = Model { k: 2, pp: 1.0, pm: 0.5, tp: 0.0, tm: 40.0, scale: false };
        let matrix = sample_lattice(&model.params().unwrap(), 500, 1).unwrap();
        let worst_error = |at: Complex64| {
            let (step, _) = Wave { law: model.try_into().unwrap(), at }.step_and_start().unwrap();
            let resolvent = answers_without(&matrix, 0, at);
            assert_eq!(resolvent.len(), 4);
            resolvent.iter().map(|entry| (entry / step - 1.0).norm()).fold(0.0, f64::max)
        };
        assert!(worst_error(Complex64::new(0.5, 2.0)) < 0.03);
        assert!(worst_error(Complex64::new(0.5, 0.3)) > 0.2);
    }
}
