//! The spectral gap of one sampled lattice.

use num_complex::Complex64;

use super::{
    sparse::{Operator, rightmost},
    spectrum::{dense_lattice_eigenvalues, without_outlier},
};
use crate::{
    error::Error,
    law::{Law, Params},
    limits::{MAX_EIGEN_SIZE, check_nodes},
    matrix::Graph,
    solve::leading::{route::MAX_UNSEARCHED_SIZE, second_rightmost},
};

/// Up to this size, finding all the eigenvalues is as quick.
const MAX_DENSE_SIZE: usize = 150;
/// A node that is joined to a larger share of the others is on no tree. The spectrum then leaves the
/// law's ellipse, on which the quick search relies.
const MAX_CROWDING: f64 = 0.05;
/// Against the ellipse's size, how closely the general search must pin the gap.
const TOLERANCE: f64 = 1e-5;
/// exp(tA) is made to fall by e³ across about this many eigenvalues at the tip of the ellipse.
const CONTENDERS: f64 = 20.0;
/// A second try has another t, in case the first mapped two eigenvalues to one.
const DECAYS: [f64; 2] = [3.0, 4.1];

/// The gap of [`sample_lattice`](crate::sample_lattice)'s matrix: how far the rightmost of its other
/// eigenvalues lies to the left of the outlier.
///
/// ```
/// use bethe_spectra::{Law, Params, sample_gap};
///
/// let params = Params::new(2, 1.0, 0.7)?;
/// assert!((sample_gap(&params, 2000, 1)? - Law::new(&params).spectral_gap()?).abs() < 0.05);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// Only the rightmost eigenvalues are sought, in memory linear in `n`. The one that is taken has a
/// residual below 10⁻⁸ of the ellipse's size, and the search must show that none lies farther right.
///
/// # Errors
/// Unless θ₊ = θ₋ = 0 and 2k+1 ≤ `n` ≤ 10⁵; or if the iteration does not converge.
pub fn sample_gap(params: &Params, n: usize, seed: u32) -> Result<f64, Error> {
    let law = Law::new(params);
    law.spectral_gap()?;
    check_nodes("n", n)?;
    let graph = Graph::sample(params.k(), n, seed, 0)?;
    let (wave, _) = law.wave_and_echo();
    if wave == 0.0 {
        return Ok(0.0);
    }
    let (along, against) = params.weights();
    if n > MAX_DENSE_SIZE && 2.0 * f64::from(params.k()) <= MAX_CROWDING * n as f64 {
        let matrix = Operator::new(&graph, [along / wave, against / wave]);
        let depth = depth_of_contenders(&law, n) / wave;
        if let Some(value) =
            DECAYS.iter().find_map(|decay| rightmost::eigenvalue(&matrix, decay / depth))
        {
            return Ok((law.outlier().re - wave * value.re).max(0.0));
        }
    }
    if n > MAX_UNSEARCHED_SIZE {
        let second = second_rightmost(&graph.weighted(along, against)?)?;
        if let Some(second) = second.filter(|second| second.error <= TOLERANCE * wave) {
            return Ok((law.outlier().re - second.value.re).max(0.0));
        }
    }
    if n <= MAX_EIGEN_SIZE {
        return Ok(gap_of(&dense_lattice_eigenvalues(params, n, seed, &|_| {})?, law.outlier()));
    }
    Err(Error::NotConverged {
        what: "the search for the rightmost eigenvalue",
        evidence: "no eigenvalue could be shown to be the rightmost; try another seed".into(),
    })
}

/// How far in from the tip the law has [`CONTENDERS`] of `n` eigenvalues.
fn depth_of_contenders(law: &Law, n: usize) -> f64 {
    let tip = law.support().semi_major;
    // Near the tip the marginal grows as the root of the depth, so the count is ⅔ of its box.
    let count = |depth: f64| n as f64 * law.marginal_density(tip - depth) * depth * 2.0 / 3.0;
    (0..6)
        .fold(0.01 * tip, |depth, _| (depth * (CONTENDERS / count(depth)).powf(2.0 / 3.0)).min(tip))
}

/// How far the rightmost of the other eigenvalues lies to the left of the outlier.
pub(crate) fn gap_of(values: &[Complex64], outlier: Complex64) -> f64 {
    without_outlier(values, outlier)
        .map(|value| outlier.re - value.re)
        .fold(f64::INFINITY, f64::min)
        .max(0.0)
}
