//! The eigenvector and the condition number of one eigenvalue.

use std::f64::consts::LOG10_2;

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use super::{
    balance::{self, Balanced, times_power_of_two},
    inverse_iteration::{eigentriple, inner, residual},
    localisation::Footprint,
    noise::zero_below,
};
use crate::{error::Error, limits::check_eigen_size, matrix::Matrix, packed::Packed};

/// The number of steps of inverse iteration. Undoing a wide scaling magnifies the errors in the
/// vector's small components, so a step is added for every `BITS_PER_STEP` that the scaling spans.
const STEPS: std::ops::RangeInclusive<usize> = 3..=40;
const BITS_PER_STEP: usize = 24;
/// The largest residual to accept from the balanced matrix, relative to the largest entry. A vector
/// with a larger one has lost its small components.
const MAX_RESIDUAL: f64 = 1e-10;
/// A product left†·right below this is only rounding error.
const MIN_PRODUCT: f64 = 1e-13;
/// The rounding error of a solve, and the largest part of an eigenvalue that is ever zeroed as
/// noise. Both are relative to the largest balanced entry.
const NOISE: std::ops::RangeInclusive<f64> = 4e-15..=1e-4;
/// How many nodes `Mode::heaviest` lists.
const HEAVIEST_COUNT: usize = 3;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Mode {
    /// The given eigenvalue, or a more accurate one near it. A part that is only rounding error is
    /// 0.
    eigenvalue: Complex64,
    /// The right eigenvector, of length 1, with its largest component real and positive.
    vector: Packed<Complex64>,
    /// The few nodes with the largest |ψ|², each with that share.
    heaviest: Vec<(usize, f64)>,
    /// log₁₀ of the condition number ‖left‖‖right‖/|left·right|, which itself can overflow.
    pub(crate) log_condition: f64,
    /// Whether the eigenvalue may be defective, so that its condition number is only a lower bound.
    may_be_defective: bool,
    /// The participation number 1/Σ|ψ|⁴, which is about how many nodes carry the right eigenvector.
    participation: f64,
    /// Whether `participation` is below √N. A fixed fraction of N would not do: in a network with
    /// hubs, even a global eigenvector is concentrated on a small fraction of the nodes.
    pub(crate) is_local: bool,
    pub(super) footprint: Footprint,
    /// The residual ‖Aψ − λψ‖.
    residual: f64,
}

impl Mode {
    /// The node on which the vector is largest.
    pub(crate) fn heaviest_node(&self) -> usize {
        self.heaviest[0].0
    }
}

/// The result describes the matrix as given. It is computed from the balanced matrix, unless that
/// leaves a large residual.
pub(crate) fn mode(matrix: &Matrix, eigenvalue: Complex64) -> Result<Mode, Error> {
    check_eigen_size("matrix.n", matrix.n())?;
    let unbalanced = balance::normalised(matrix)?;
    let exponents = balance::across_components(matrix)?;
    let balanced = balance::scaled(matrix, &exponents)?;
    let noise_unit = balanced.unit;
    by_scaling(&unbalanced, &balanced, &exponents, eigenvalue, noise_unit)
        .filter(|found| found.residual <= MAX_RESIDUAL * unbalanced.unit)
        .or_else(|| {
            by_scaling(&unbalanced, &unbalanced, &vec![0; matrix.n()], eigenvalue, noise_unit)
        })
        .ok_or(Error::NotConverged {
            what: "the eigenvector",
            evidence: "every attempt overflowed".into(),
        })
}

/// Runs inverse iteration on `balanced`, which has the scaling `exponents`, and undoes that
/// scaling.
fn by_scaling(
    unbalanced: &Balanced,
    balanced: &Balanced,
    exponents: &[i32],
    eigenvalue: Complex64,
    noise_unit: f64,
) -> Option<Mode> {
    let span = exponents.iter().max()?.abs_diff(*exponents.iter().min()?) as usize;
    let steps = (STEPS.start() + span / BITS_PER_STEP).min(*STEPS.end());
    let found = eigentriple(&balanced.matrix, eigenvalue / balanced.unit, steps)?;
    let product = inner(&found.left, &found.right).norm().max(MIN_PRODUCT);
    let (right, right_bits) = unscaled(&found.right, exponents.iter().copied());
    let (_, left_bits) = unscaled(&found.left, exponents.iter().map(|exponent| -exponent));

    let mut shares: Vec<_> = right.iter().map(Complex64::norm_sqr).enumerate().collect();
    shares.sort_by(|(_, a), (_, b)| b.total_cmp(a));
    let phase = right[shares[0].0].conj() / shares[0].1.sqrt();
    let value = found.value * balanced.unit;
    let eigenvalue = zero_below(value, noise_unit * (NOISE.start() / product).min(*NOISE.end()));
    let weights: Vec<_> =
        found.left.iter().zip(&found.right).map(|(a, b)| (a * b).norm()).collect();
    let participation = shares.iter().map(|(_, share)| share * share).sum::<f64>().recip();
    Some(Mode {
        eigenvalue,
        footprint: Footprint::new(eigenvalue, &weights),
        vector: right.iter().map(|part| part * phase).collect(),
        log_condition: ((right_bits + left_bits) * LOG10_2 - product.log10()).max(0.0),
        may_be_defective: product == MIN_PRODUCT,
        participation,
        is_local: participation * participation < right.len() as f64,
        heaviest: shares.into_iter().take(HEAVIEST_COUNT).collect(),
        residual: residual(&unbalanced.matrix, value / unbalanced.unit, &right) * unbalanced.unit,
    })
}

/// Multiplies each component by 2 to the power of its exponent. Returns the result scaled to length
/// 1, and log₂ of its length before that.
pub(super) fn unscaled(
    vector: &[Complex64],
    exponents: impl Iterator<Item = i32> + Clone,
) -> (Vec<Complex64>, f64) {
    let parts = || vector.iter().zip(exponents.clone());
    let bits = parts().map(|(part, exponent)| part.norm().log2() + f64::from(exponent));
    let max_exponent = bits.fold(f64::NEG_INFINITY, f64::max) as i32;
    let vector: Vec<_> = parts()
        .map(|(&part, exponent)| times_power_of_two(part, exponent - max_exponent))
        .collect();
    let length = inner(&vector, &vector).re.sqrt();
    (vector.iter().map(|part| part / length).collect(), f64::from(max_exponent) + length.log2())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Entry, Law, Params, eigenvalues, sample_lattice};

    fn real_matrix(n: usize, entries: impl IntoIterator<Item = (u32, u32, f64)>) -> Matrix {
        Matrix::new(
            n,
            entries
                .into_iter()
                .map(|(row, col, value)| Entry { row, col, value: value.into() })
                .collect(),
        )
        .unwrap()
    }

    #[test]
    fn every_eigenvector_of_a_sample_has_a_small_residual() {
        for theta in [0.0, 1.0] {
            let matrix = sample_lattice(
                &Params::new(3, 1.0, 0.3).unwrap().with_phases(0.0, theta).unwrap(),
                40,
                2,
            )
            .unwrap();
            for value in eigenvalues(&matrix).unwrap() {
                let vector = mode(&matrix, value).unwrap().vector;
                assert!((vector.iter().map(Complex64::norm_sqr).sum::<f64>() - 1.0).abs() < 1e-12);
                for row in 0..40 {
                    let image: Complex64 =
                        (0..40).map(|col| matrix.get(row, col) * vector[col as usize]).sum();
                    assert!((image - value * vector[row as usize]).norm() < 1e-12);
                }
            }
        }
    }

    #[test]
    fn an_eigenvalue_with_seven_digits_gets_the_rest() {
        let matrix = sample_lattice(&Params::new(3, 1.0, 0.3).unwrap(), 40, 2).unwrap();
        for exact in eigenvalues(&matrix).unwrap() {
            let found = mode(&matrix, exact + 3e-7).unwrap();
            assert!((found.eigenvalue - exact).norm() < 1e-12 && found.residual < 1e-12);
        }
    }

    #[test]
    fn the_outlier_is_perfectly_conditioned_and_spread_over_every_node() {
        let params = Params::new(2, 1.0, 0.3).unwrap();
        let outlier =
            mode(&sample_lattice(&params, 50, 1).unwrap(), Law::new(&params).outlier()).unwrap();
        assert!(outlier.log_condition < 1e-10 && (outlier.participation - 50.0).abs() < 1e-8);
    }

    #[test]
    fn a_triangular_matrix_has_the_textbook_condition_number() {
        let found =
            mode(&real_matrix(2, [(0, 0, 1.0), (0, 1, 30.0), (1, 1, 3.0)]), 1.0.into()).unwrap();
        assert!((found.log_condition - 15f64.hypot(1.0).log10()).abs() < 1e-9);
    }

    /// ψⱼ = rʲ·sin(jθ) on the right and r⁻ʲ·sin(jθ) on the left, with r² the ratio of the hops.
    #[test]
    fn a_chain_with_drift_has_its_exact_vectors_and_condition_numbers() {
        for (n, wave) in [(200, 1), (200, 77), (30, 30), (600, 250)] {
            let hops = (1..n).flat_map(|i| [(i - 1, i, 0.4), (i, i - 1, 0.7)]);
            let angle = std::f64::consts::PI * f64::from(wave) / f64::from(n + 1);
            let value = 2.0 * 0.28f64.sqrt() * angle.cos();
            let found = mode(&real_matrix(n as usize, hops), value.into()).unwrap();
            let exact = |ratio: f64| {
                (1..=n).map(move |j| ratio.powf(f64::from(j) / 2.0) * (f64::from(j) * angle).sin())
            };
            let length = |ratio: f64| exact(ratio).map(|part| part * part).sum::<f64>().sqrt();
            let condition = length(1.75) * length(1.0 / 1.75) / length(1.0).powi(2);
            assert!(
                (found.log_condition - condition.log10()).abs() < 1e-6 && !found.may_be_defective
            );
            for (found, exact) in found.vector.iter().zip(exact(1.75)) {
                assert!((found.norm() - exact.abs() / length(1.75)).abs() < 1e-9);
            }
        }
    }

    #[test]
    fn a_disordered_chain_with_drift_has_small_residuals() {
        let mut random = crate::matrix::Random::new(1, 0);
        let sites: Vec<_> = (0..150).map(|i| (i, i, 6.0 * random.uniform())).collect();
        let hops = (1..150).flat_map(|i| [(i - 1, i, 0.3), (i, i - 1, 1.0)]);
        let chain = real_matrix(150, hops.chain(sites));
        for value in eigenvalues(&chain).unwrap().into_iter().step_by(7) {
            let found = mode(&chain, value).unwrap();
            assert!(found.residual < 1e-11 && !found.may_be_defective, "{value}");
        }
    }

    #[test]
    fn a_split_zero_is_shown_as_zero_and_a_small_exact_value_as_itself() {
        let double = real_matrix(2, [(0, 0, 0.3), (0, 1, 0.9), (1, 0, -0.1), (1, 1, -0.3)]);
        let split = Complex64::new(1.7e-18, -1.3e-9);
        assert_eq!(mode(&double, split).unwrap().eigenvalue, Complex64::ZERO);
        let sheared = real_matrix(2, [(0, 0, 1.0), (0, 1, 1e12), (1, 1, 2.0)]);
        assert!((mode(&sheared, 1.0.into()).unwrap().eigenvalue - 1.0).norm() < 1e-12);
    }

    #[test]
    fn a_long_jordan_block_and_the_zero_matrix_still_give_a_vector() {
        let chain =
            mode(&real_matrix(80, (1..80).map(|i| (i - 1, i, 1.0))), Complex64::ZERO).unwrap();
        assert!(chain.heaviest[0].0 == 0 && chain.may_be_defective && chain.residual < 0.01);
        assert_eq!(mode(&real_matrix(3, []), Complex64::ZERO).unwrap().residual, 0.0);
    }
}
