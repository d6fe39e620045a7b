//! Which eigenvalues stand clear of the edge.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use super::{
    degrees::{Prediction, predict},
    growth_with_edge,
};
use crate::{
    error::Error,
    matrix::Matrix,
    packed::Packed,
    solve::{
        cavity::growth::{Effort, Growth},
        eigen::{Report, noise::without_noise},
    },
};

/// An eigenvalue stands out at a growth below this. The rule is measured: see docs/networks.md.
pub(crate) const MAX_GROWTH: f64 = 0.7;
/// A rough growth below this is computed again, more accurately.
const RECHECK_GROWTH: f64 = 0.8;
/// The number of points between two reports of progress.
const BATCH: usize = 64;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct ListedOutlier {
    pub(crate) value: Complex64,
    pub(crate) growth: f64,
    /// Whether this entry stands for its complex conjugate too.
    pub(crate) is_pair: bool,
}

#[derive(Default, Serialize, Tsify)]
pub(crate) struct Outliers {
    /// The outliers in order of rising growth, so the clearest is first. A conjugate pair is listed
    /// once.
    pub(crate) listed: Vec<ListedOutlier>,
    /// The values of the outliers, with both members of each pair.
    pub(crate) values: Packed<Complex64>,
    pub(crate) count: usize,
    /// All the other eigenvalues, which lie within the edge or near it.
    pub(crate) bulk: Packed<Complex64>,
    pub(crate) prediction: Option<Prediction>,
}

/// Returns the growth at each of many points, with reports of progress.
pub(crate) fn growths(
    growth: &Growth,
    points: &[Complex64],
    effort: &Effort,
    report: Report,
) -> Vec<f64> {
    let batch = |(index, batch)| {
        report((index * BATCH) as f64 / points.len() as f64);
        growth.at(batch, effort)
    };
    points.chunks(BATCH).enumerate().flat_map(batch).collect()
}

/// Finds the outliers among `values`. A matrix with no edge has none.
pub(crate) fn outliers(
    matrix: &Matrix,
    values: &[Complex64],
    report: Report,
) -> Result<Outliers, Error> {
    let Ok(growth) = growth_with_edge(matrix)? else { return Ok(Outliers::default()) };
    let is_real = matrix.is_real();
    let is_pair = |value: Complex64| is_real && value.im != 0.0 && values.contains(&value.conj());
    let upper: Vec<_> =
        values.iter().copied().filter(|&value| value.im > 0.0 || !is_pair(value)).collect();
    let rough = growths(&growth, &upper, &Effort::PICTURE, report);
    let is_candidate = |(_, growth): &(_, f64)| *growth < RECHECK_GROWTH;
    let (candidates, mut bulk): (Vec<_>, Vec<_>) =
        upper.into_iter().zip(rough).partition(is_candidate);
    let candidates: Vec<_> = candidates.into_iter().map(|(value, _)| value).collect();
    let mut listed = Vec::new();
    for (&value, growth) in candidates.iter().zip(growth.at(&candidates, &Effort::FIGURES)) {
        if growth < MAX_GROWTH {
            let (value, is_pair) = (without_noise(values, value), is_pair(value));
            listed.push(ListedOutlier { value, growth, is_pair });
        } else {
            bulk.push((value, growth));
        }
    }
    listed.sort_by(|one, other| one.growth.total_cmp(&other.growth));
    let with_conjugate =
        |value: Complex64, is_pair: bool| [value].into_iter().chain(is_pair.then(|| value.conj()));
    let all: Packed<_> =
        listed.iter().flat_map(|one| with_conjugate(one.value, one.is_pair)).collect();
    Ok(Outliers {
        listed,
        count: all.len(),
        values: all,
        bulk: bulk
            .into_iter()
            .flat_map(|(value, _)| with_conjugate(value, is_pair(value)))
            .collect(),
        prediction: predict(matrix, values),
    })
}
