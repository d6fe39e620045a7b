//! Eigenvalues of a sampled lattice, solved in the form that costs least.

use num_complex::Complex64;

use super::sparse::{self, Operator};
use crate::{
    error::Error,
    law::{Law, Params},
    limits::check_eigen_size,
    matrix::Graph,
    solve::eigen::{Report, eigenvalues_reporting},
};

const MIN_SPARSE_SIZE: usize = 32;

/// The factorisation A = `phase`·B, where B = `along`·D + `against`·Dᵀ is real or Hermitian whenever
/// it can be. D is the graph's adjacency matrix.
struct Factored {
    phase: Complex64,
    along: Complex64,
    against: Complex64,
}

impl Factored {
    fn new(params: &Params) -> Self {
        let (plus, minus) =
            (Complex64::cis(params.theta_plus()), Complex64::cis(params.theta_minus()));
        let (p_plus, p_minus) = (params.p_plus(), params.p_minus());
        let relative = params.relative_phase();
        let (phase, along, against) = if p_plus == 0.0 {
            (minus, Complex64::ZERO, p_minus.into())
        } else if params.is_real_up_to_a_phase() {
            (plus, p_plus.into(), p_minus.copysign(relative.re).into())
        } else {
            let half = relative.sqrt();
            (plus * half, half.conj() * p_plus, half * p_minus)
        };
        Self { phase, along, against }
    }

    fn sparse(&self, graph: &Graph, params: &Params, report: Report) -> Option<SampleSpectrum> {
        let (mean_radius, _) = Law::new(params).wave_and_echo();
        let matrix = Operator::new(graph, [self.along / mean_radius, self.against / mean_radius]);
        let unrotated =
            sparse::eigenvalues(&matrix, report)?.iter().map(|value| value * mean_radius).collect();
        Some(SampleSpectrum { unrotated, phase: self.phase })
    }

    fn dense(&self, graph: &Graph, report: Report) -> Result<SampleSpectrum, Error> {
        let unrotated = eigenvalues_reporting(&graph.weighted(self.along, self.against)?, report)?;
        Ok(SampleSpectrum { unrotated, phase: self.phase })
    }
}

/// Returns all eigenvalues of [`sample_lattice`](crate::sample_lattice)'s matrix, in no stated
/// order, several times faster than [`eigenvalues`](crate::eigenvalues) finds them.
///
/// ```
/// use bethe_spectra::{Params, lattice_eigenvalues};
///
/// let values = lattice_eigenvalues(&Params::new(3, 1.0, 0.5)?, 100, 1)?;
/// assert!(values.iter().any(|value| (value - 4.5).norm() < 1e-12));
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// Each is right to 10⁻⁶ of the semi-major axis, unless it is defective. A real matrix gets exactly
/// real values and exact pairs. A result that fails its checks is found again by the dense method.
///
/// # Errors
/// Unless 2k+1 ≤ `n` ≤ 4000.
pub fn lattice_eigenvalues(params: &Params, n: usize, seed: u32) -> Result<Vec<Complex64>, Error> {
    Ok(lattice_spectrum(params, n, seed, 0, &|_| {})?.turned())
}

/// The eigenvalues of one sample, with the phase of [`Factored`] kept apart.
pub(crate) struct SampleSpectrum {
    /// The eigenvalues of B. If B is real, those on the spectrum's axis of symmetry are exactly
    /// real.
    pub(crate) unrotated: Vec<Complex64>,
    phase: Complex64,
}

impl SampleSpectrum {
    /// Returns the eigenvalues of A.
    pub(crate) fn turned(&self) -> Vec<Complex64> {
        self.unrotated.iter().map(|value| value * self.phase).collect()
    }
}

/// Returns the eigenvalues of sample `index` in the series that `seed` names.
pub(crate) fn lattice_spectrum(
    params: &Params,
    n: usize,
    seed: u32,
    index: u32,
    report: Report,
) -> Result<SampleSpectrum, Error> {
    check_eigen_size("n", n)?;
    let graph = Graph::sample(params.k(), n, seed, index)?;
    let factored = Factored::new(params);
    if suits_sparse_method(params, n)
        && let Some(spectrum) = factored.sparse(&graph, params, report)
    {
        return Ok(spectrum);
    }
    factored.dense(&graph, report)
}

/// Returns the eigenvalues of the seed's first sample to full precision, by the dense method.
pub(crate) fn dense_lattice_eigenvalues(
    params: &Params,
    n: usize,
    seed: u32,
    report: Report,
) -> Result<Vec<Complex64>, Error> {
    check_eigen_size("n", n)?;
    Ok(Factored::new(params).dense(&Graph::sample(params.k(), n, seed, 0)?, report)?.turned())
}

/// The dense method is as quick for a matrix that is Hermitian, small or well filled.
fn suits_sparse_method(params: &Params, n: usize) -> bool {
    params.p_plus() != params.p_minus() && n >= MIN_SPARSE_SIZE.max(8 * params.k() as usize)
}

/// Returns the index of the value nearest to `point`.
pub(crate) fn nearest(values: &[Complex64], point: Complex64) -> Option<usize> {
    let distance = |index: &usize| (values[*index] - point).norm();
    (0..values.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

/// Returns all the values but the one nearest to `outlier`.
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
            let quick = lattice_eigenvalues(&params, 40, 5).unwrap();
            for plain in eigenvalues(&sample_lattice(&params, 40, 5).unwrap()).unwrap() {
                assert!(
                    quick.iter().any(|value| (value - plain).norm() < 1e-6),
                    "{params:?} lacks {plain}"
                );
            }
        }
    }

    /// The comparison with the dense method would pass even if every sample fell back to it.
    #[test]
    fn the_sparse_method_seldom_falls_back() {
        for (p_minus, theta) in [(0.0, 0.0), (0.3, 0.0), (0.3, 1.0), (0.95, 0.0), (0.999, 2.0)] {
            let params = Params::new(3, 1.0, p_minus).unwrap().with_phases(0.0, theta).unwrap();
            let passes = |&seed: &u32| {
                let graph = Graph::sample(3, 80, seed, 0).unwrap();
                Factored::new(&params).sparse(&graph, &params, &|_| {}).is_some()
            };
            assert!((0..20).filter(passes).count() >= 18, "{params:?}");
        }
    }

    #[test]
    fn a_graph_in_two_parts_has_the_outlier_twice() {
        let params = Params::new(3, 1.0, 0.3).unwrap();
        let graph =
            Graph::sample(3, 40, 1, 0).unwrap().beside(&Graph::sample(3, 30, 2, 0).unwrap());
        let factored = Factored::new(&params);
        let found = factored.sparse(&graph, &params, &|_| {}).unwrap().unrotated;
        assert_eq!(found.iter().filter(|value| (*value - 3.9).norm() < 1e-7).count(), 2);
        for exact in factored.dense(&graph, &|_| {}).unwrap().unrotated {
            assert!(found.iter().any(|value| (value - exact).norm() < 1e-6));
        }
    }

    #[test]
    fn two_copies_of_one_graph_are_refused_since_every_eigenvalue_is_double() {
        let (params, half) =
            (Params::new(3, 1.0, 0.3).unwrap(), Graph::sample(3, 30, 1, 0).unwrap());
        assert!(Factored::new(&params).sparse(&half.beside(&half), &params, &|_| {}).is_none());
    }

    #[test]
    fn opposite_phases_give_a_real_factor_and_equal_moduli_a_hermitian_one() {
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
