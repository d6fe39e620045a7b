//! Eigenvalues of a sampled lattice, solved in the form that costs least.

use num_complex::Complex64;

use super::eigen::{Report, eigenvalues_reporting};
use crate::{error::Error, law::Params, limits::check_eigen_size, matrix::Graph};

/// A = `turn`·(`along`·D + `against`·Dᵀ), with the bracket real or Hermitian wherever it can be.
struct Factored {
    turn: Complex64,
    along: Complex64,
    against: Complex64,
}

impl Factored {
    fn new(params: &Params) -> Self {
        let (plus, minus) =
            (Complex64::cis(params.theta_plus()), Complex64::cis(params.theta_minus()));
        let (p_plus, p_minus) = (params.p_plus(), params.p_minus());
        let relative = params.relative_phase();
        let (turn, along, against) = if p_plus == 0.0 {
            (minus, Complex64::ZERO, p_minus.into())
        } else if params.is_real_up_to_a_phase() {
            (plus, p_plus.into(), p_minus.copysign(relative.re).into())
        } else {
            let half = relative.sqrt();
            (plus * half, half.conj() * p_plus, half * p_minus)
        };
        Self { turn, along, against }
    }
}

pub(crate) struct SampleSpectrum {
    pub(crate) values: Vec<Complex64>,
    /// How many, other than the outlier, were exactly real before the turn.
    pub(crate) on_axis: usize,
}

/// The eigenvalues of sample `index` in the series that `seed` names.
pub(crate) fn lattice_spectrum(
    params: &Params,
    n: usize,
    seed: u32,
    index: u32,
    report: Report,
) -> Result<SampleSpectrum, Error> {
    check_eigen_size("n", n)?;
    let Factored { turn, along, against } = Factored::new(params);
    let values = eigenvalues_reporting(
        &Graph::sample(params.k(), n, seed, index)?.weighted(along, against)?,
        report,
    )?;
    let on_axis = values.iter().filter(|value| value.im == 0.0).count().saturating_sub(1);
    Ok(SampleSpectrum { values: values.into_iter().map(|value| value * turn).collect(), on_axis })
}

/// The index of the value nearest to `point`.
pub(crate) fn nearest(values: &[Complex64], point: Complex64) -> Option<usize> {
    let distance = |index: &usize| (values[*index] - point).norm();
    (0..values.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

/// All but the one that is the outlier.
pub(crate) fn without_outlier(
    values: &[Complex64],
    outlier: Complex64,
) -> impl Iterator<Item = Complex64> {
    let skipped = nearest(values, outlier);
    values
        .iter()
        .enumerate()
        .filter(move |(index, _)| Some(*index) != skipped)
        .map(|(_, value)| *value)
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::{eigenvalues, sample_lattice};

    #[test]
    fn every_short_cut_finds_the_eigenvalues_of_the_plain_matrix() {
        let cases = [
            (1.0, 0.3, 0.4, 0.4),
            (1.0, 0.3, 0.4, 0.4 - PI),
            (0.0, 1.0, 0.4, 2.0),
            (1.0, 0.0, 1.0, 2.0),
            (0.7, 0.7, 0.4, 2.0),
            (1.0, 0.3, -3.0, 2.0),
        ];
        for (p_plus, p_minus, theta_plus, theta_minus) in cases {
            let params = Params::new(3, p_plus, p_minus)
                .unwrap()
                .with_phases(theta_plus, theta_minus)
                .unwrap();
            let quick = lattice_spectrum(&params, 40, 5, 0, &|_| {}).unwrap().values;
            for plain in eigenvalues(&sample_lattice(&params, 40, 5).unwrap()).unwrap() {
                assert!(
                    quick.iter().any(|value| (value - plain).norm() < 1e-6),
                    "{params:?} lacks {plain}"
                );
            }
        }
    }

    #[test]
    fn opposite_phases_give_a_real_bracket_and_equal_moduli_a_hermitian_one() {
        let opposite = Params::new(3, 1.0, 0.3)
            .unwrap()
            .with_phases(30f64.to_radians(), -150f64.to_radians())
            .unwrap();
        assert_eq!(Factored::new(&opposite).against, Complex64::from(-0.3));
        let equal =
            Factored::new(&Params::new(3, 0.7, 0.7).unwrap().with_phases(0.4, 2.0).unwrap());
        assert_eq!(equal.along, equal.against.conj());
    }
}
