//! Hermitisation: the Hermitian matrix of twice the size, with A − λ and its adjoint as
//! off-diagonal blocks. The paper calls it B.

use num_complex::Complex64;

use super::eigen::eigenvalues;
use crate::{
    error::Error,
    matrix::{Entry, Matrix},
};

/// Returns the eigenvalues of B, which are the singular values of A − λ with both signs.
pub(crate) fn doubled_eigenvalues(matrix: &Matrix, lambda: Complex64) -> Result<Vec<f64>, Error> {
    let n = matrix.n() as u32;
    let diagonal = (0..n).map(|row| Entry { row, col: row, value: matrix.get(row, row) - lambda });
    let shifted =
        matrix.entries().iter().copied().filter(|entry| entry.row != entry.col).chain(diagonal);
    let mirrored = |Entry { row, col, value }| {
        [Entry { row, col: n + col, value }, Entry { row: n + col, col: row, value: value.conj() }]
    };
    let doubled = Matrix::new(2 * matrix.n(), shifted.flat_map(mirrored).collect())?;
    Ok(eigenvalues(&doubled)?.iter().map(|value| value.re).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A ring is normal, so its singular values are the distances from λ to its eigenvalues.
    #[test]
    fn for_a_ring_they_are_the_distances_to_its_eigenvalues_with_both_signs() {
        let ring = Matrix::table([[0., 1., 0.], [0., 0., 1.], [1., 0., 0.]]);
        let lambda = Complex64::new(0.3, 0.7);
        let distance =
            |turn: f64| (Complex64::cis(turn * std::f64::consts::TAU / 3.0) - lambda).norm();
        let mut expected = [0.0, 1.0, 2.0].map(|turn| [distance(turn), -distance(turn)]).concat();
        let mut found = doubled_eigenvalues(&ring, lambda).unwrap();
        expected.sort_by(f64::total_cmp);
        found.sort_by(f64::total_cmp);
        assert!(found.len() == 6 && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12));
    }
}
