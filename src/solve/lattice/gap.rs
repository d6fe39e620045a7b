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
/// The largest degree for the fast search, as a fraction of the nodes. A denser graph is not
/// locally a tree, so its spectrum leaves the law's ellipse, on which that search relies.
const MAX_RELATIVE_DEGREE: f64 = 0.05;
/// The largest error to accept from the general search, relative to the ellipse's size.
const TOLERANCE: f64 = 1e-5;
/// The time t is chosen so that exp(tA) falls by e³ across about this many eigenvalues at the tip
/// of the ellipse.
const TIP_EIGENVALUES: f64 = 20.0;
/// The exponent of that fall in each attempt. The second has another t, in case the first mapped
/// two eigenvalues to one.
const DECAYS: [f64; 2] = [3.0, 4.1];

/// Returns the gap of [`sample_lattice`](crate::sample_lattice)'s matrix: how far the rightmost of
/// its other eigenvalues lies to the left of the outlier.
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
    let (mean_radius, _) = law.wave_and_echo();
    if mean_radius == 0.0 {
        return Ok(0.0);
    }
    let (along, against) = params.weights();
    if n > MAX_DENSE_SIZE && 2.0 * f64::from(params.k()) <= MAX_RELATIVE_DEGREE * n as f64 {
        let matrix = Operator::new(&graph, [along / mean_radius, against / mean_radius]);
        let depth = tip_depth(&law, n) / mean_radius;
        if let Some(value) =
            DECAYS.iter().find_map(|decay| rightmost::eigenvalue(&matrix, decay / depth))
        {
            return Ok((law.outlier().re - mean_radius * value.re).max(0.0));
        }
    }
    if n > MAX_UNSEARCHED_SIZE {
        let second = second_rightmost(&graph.weighted(along, against)?)?;
        if let Some(second) = second.filter(|second| second.error <= TOLERANCE * mean_radius) {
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

/// Returns the distance from the tip within which the law expects [`TIP_EIGENVALUES`] of `n`
/// eigenvalues.
fn tip_depth(law: &Law, n: usize) -> f64 {
    let tip = law.support().semi_major;
    // Near the tip the marginal density grows as √depth, so its integral is ⅔ of density × depth.
    let count = |depth: f64| n as f64 * law.marginal_density(tip - depth) * depth * 2.0 / 3.0;
    (0..6).fold(0.01 * tip, |depth, _| {
        (depth * (TIP_EIGENVALUES / count(depth)).powf(2.0 / 3.0)).min(tip)
    })
}

/// Returns how far the rightmost of the other eigenvalues lies to the left of the outlier.
pub(crate) fn gap_of(values: &[Complex64], outlier: Complex64) -> f64 {
    without_outlier(values, outlier)
        .map(|value| outlier.re - value.re)
        .fold(f64::INFINITY, f64::min)
        .max(0.0)
}
