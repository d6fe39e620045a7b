//! Writes a matrix in Matrix Market's coordinate format.

use super::one_line;
use crate::matrix::{Entry, Matrix};

pub(crate) fn matrix_market(matrix: &Matrix, comments: &[String]) -> String {
    let real = matrix.is_real();
    let mut text = format!(
        "%%MatrixMarket matrix coordinate {} general\n",
        if real { "real" } else { "complex" }
    );
    text.extend(comments.iter().map(|comment| format!("% {}\n", one_line(comment))));
    text += &format!("{0} {0} {1}\n", matrix.n(), matrix.entries().len());
    text.extend(matrix.entries().iter().map(|Entry { row, col, value }| {
        let imaginary = if real { String::new() } else { format!(" {:?}", value.im) };
        format!("{} {} {:?}{imaginary}\n", row + 1, col + 1, value.re)
    }));
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Params, read_matrix, sample_lattice};

    #[test]
    fn an_export_is_read_back_exactly_whatever_its_comments_hold() {
        for theta in [0.0, 1.0] {
            let matrix = sample_lattice(
                &Params::new(3, 1e-6, 1.0 / 3.0).unwrap().with_phases(0.0, theta).unwrap(),
                20,
                1,
            )
            .unwrap();
            let text = matrix_market(&matrix, &["a\n1 1 1\rb\u{2028}2 2 2".into()]);
            assert_eq!(read_matrix(text.as_bytes(), "export").unwrap().matrix, matrix);
        }
    }
}
