//! What can be told about a matrix in linear time: its scale, where its spectrum lies, and how
//! common short cycles are.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{
    grids::progressive::{Grid, Window},
    matrix::{Matrix, Random},
};

/// The number of random walks that look for short cycles.
const WALKS: u32 = 20_000;
/// The bulk's radius is estimated from this many matrix–vector products. They are few enough that
/// one outlier does not yet outweigh the bulk of a large matrix.
const BULK_POWER: u32 = 6;
/// That many products find 0.76 of the radius of a semicircle. This factor corrects that, and adds
/// a margin.
const BULK_MARGIN: f64 = 1.42;

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Survey {
    n: usize,
    entries: usize,
    real: bool,
    /// Whether every diagonal entry is `centre`. The cavity density is then even about it.
    constant_diagonal: bool,
    /// The root mean square length of a row; 1 for the zero matrix.
    scale: f64,
    /// An estimate of the fraction of paths of two steps, or of three if that is greater, whose
    /// ends are neighbours.
    closure: f64,
    /// How many strongly connected components its graph has.
    components: usize,
    centre: Complex64,
    /// A guess at half the width and height of the bulk of the spectrum.
    half: (f64, f64),
}

impl Survey {
    pub(crate) fn of(matrix: &Matrix) -> Self {
        let n = matrix.n();
        let scale = Some(matrix.row_scale()).filter(|&scale| scale > 0.0).unwrap_or(1.0);
        let diagonal = (0..n as u32).map(|node| matrix.get(node, node));
        let first = matrix.get(0, 0);
        let constant_diagonal = diagonal.clone().all(|entry| entry == first);
        let centre =
            if constant_diagonal { first } else { diagonal.map(|entry| entry / n as f64).sum() };
        // This estimates the bulk's radius for a·M + b·M†, where M = (A − centre)/scale, from the
        // growth of random vectors. The Hermitian and skew-Hermitian parts give the width and the
        // height.
        let radius = |a: f64, b: f64| {
            let apply = |vector: &[Complex64]| {
                let mut image: Vec<_> = vector
                    .iter()
                    .map(|part| -part * (centre * a + centre.conj() * b) / scale)
                    .collect();
                for entry in matrix.entries() {
                    let (row, col, value) =
                        (entry.row as usize, entry.col as usize, entry.value / scale);
                    image[row] += value * a * vector[col];
                    image[col] += value.conj() * b * vector[row];
                }
                image
            };
            let mut random = Random::new(0, 0);
            let probes = (0..(2000 / n).max(1)).map(|_| {
                (0..n)
                    .map(|_| Complex64::cis(std::f64::consts::TAU * random.uniform()))
                    .collect::<Vec<_>>()
            });
            let grown: Vec<_> = probes
                .flat_map(|probe| (0..BULK_POWER).fold(probe, |vector, _| apply(&vector)))
                .collect();
            (grown.iter().map(Complex64::norm_sqr).sum::<f64>() / grown.len() as f64)
                .powf(0.5 / f64::from(BULK_POWER))
        };
        let whole = radius(1.0, 0.0).max(0.3);
        let half = |sign: f64| BULK_MARGIN * scale * whole.min(radius(0.5, sign * 0.5));
        Self {
            n,
            entries: matrix.entries().len(),
            real: matrix.is_real(),
            constant_diagonal,
            scale,
            closure: closure(matrix),
            components: matrix.components().len(),
            centre,
            half: (half(1.0), half(-1.0)),
        }
    }

    /// Returns a grid over the bulk, narrowed to around the eigenvalues if they are known. Given a
    /// window, it covers as much of that as is near the bulk.
    pub(crate) fn grid(&self, eta: f64, values: &[Complex64], window: Option<Window>) -> Grid {
        let side = |part: fn(Complex64) -> f64, guess: f64, window: Option<(f64, f64)>| {
            let (middle, half_side) = (part(self.centre), guess + 4.0 * eta);
            let known = values.iter().map(|&value| (part(value) - middle).abs()).reduce(f64::max);
            let Some((centre, half)) = window else {
                return (
                    middle,
                    known.map_or(half_side, |known| half_side.min(1.4 * known + 8.0 * eta)),
                );
            };
            let (low, high) = (
                (centre - half).max(middle - 1.5 * half_side),
                (centre + half).min(middle + 1.5 * half_side),
            );
            if low < high { ((low + high) / 2.0, (high - low) / 2.0) } else { (centre, half) }
        };
        let x = side(
            |value| value.re,
            self.half.0,
            window.map(|window| (window.re, window.half_width)),
        );
        let y = side(
            |value| value.im,
            self.half.1,
            window.map(|window| (window.im, window.half_height)),
        );
        let cells = if self.entries + self.n <= 1000 { 128 } else { 64 };
        let centre = Complex64::new(x.0, y.0);
        Grid {
            centre,
            half: (x.1, y.1),
            cells,
            mirrored: self.real && y.0 == 0.0,
            even: self.constant_diagonal && centre == self.centre,
        }
    }
}

/// Estimates [`Survey::closure`] from how often a non-backtracking random walk returns to its start
/// after 3 or 4 steps.
fn closure(matrix: &Matrix) -> f64 {
    let pairs = matrix.neighbour_pairs();
    if pairs.is_empty() {
        return 0.0;
    }
    let mut random = Random::new(0, 0);
    let mut closed = [0, 0];
    for _ in 0..WALKS {
        let (start, mut node) = pairs[random.below(pairs.len() as u32) as usize];
        let mut previous = start;
        for steps in 2..=4 {
            let onward = &pairs[pairs.partition_point(|pair| pair.0 < node)
                ..pairs.partition_point(|pair| pair.0 <= node)];
            if onward.len() == 1 || node == start {
                break;
            }
            let drawn = onward[random.below(onward.len() as u32 - 1) as usize].1;
            (previous, node) =
                (node, if drawn == previous { onward[onward.len() - 1].1 } else { drawn });
            if node == start {
                closed[steps - 3] += 1;
            }
        }
    }
    // Of the walks that could close, one in degree − 1 takes the closing edge.
    let choices = (pairs.len() as f64 / matrix.n() as f64 - 1.0).max(1.0);
    (f64::from(closed[0].max(closed[1])) / f64::from(WALKS) * choices).min(1.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Entry, Law, Params, sample_lattice};

    #[test]
    fn a_square_grid_has_short_cycles_and_a_sampled_lattice_has_few() {
        let steps = (0..900)
            .flat_map(|node| [(node, (node + 30) % 900), (node, node / 30 * 30 + (node + 1) % 30)]);
        let torus = Matrix::new(
            900,
            steps.map(|(row, col)| Entry { row, col, value: Complex64::ONE }).collect(),
        )
        .unwrap();
        // Of the 36 three-step walks from a site, 8 end beside it.
        assert!((closure(&torus) - 8.0 / 36.0).abs() < 0.02);
        assert!(
            closure(&sample_lattice(&Params::new(3, 1.0, 0.3).unwrap(), 1000, 1).unwrap()) < 0.015
        );
    }

    #[test]
    fn the_guess_covers_the_ellipse_without_much_waste() {
        for p_minus in [0.0, 0.3, 1.0] {
            let params = Params::new(3, 1.0, p_minus).unwrap();
            let (half, support) = (
                Survey::of(&sample_lattice(&params, 2000, 1).unwrap()).half,
                Law::new(&params).support(),
            );
            assert!(
                half.0 > support.semi_major && half.0 < 1.6 * support.semi_major,
                "{half:?} for {support:?}"
            );
            assert!(half.1 >= support.semi_minor && half.1 <= half.0);
        }
    }
}
