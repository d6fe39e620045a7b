//! The eigenvalues of a band matrix, all at once, by the Ehrlich–Aberth iteration.
//!
//! Bini, Gemignani and Tisseur, SIAM J. Matrix Anal. Appl. 27, 153 (2005).

use bytemuck::cast_slice;
use num_complex::Complex64;

use super::{determinant::Determinant, lanczos::Band};
use crate::solve::simd::{
    lanes::{Lane, Scalar},
    pair::Pair,
};

/// Most roots need 5 to 10 sweeps from initial guesses on the law's ellipse.
const MAX_SWEEPS: u32 = 200;
/// A root has converged when its Newton step is below this, in units of the spectrum's size.
const STEP_TOLERANCE: f64 = 1e-7;
/// The step must also be below this fraction of the distance to the nearest other root, so
/// converged roots are distinct.
const GAP_TOLERANCE: f64 = 1e-3;
/// A root is moved here to leave it out of Aberth's sum. The square of this is still finite.
const FAR_AWAY: f64 = 1e150;

/// The current roots, with real and imaginary parts stored apart and padded to whole packets.
struct Roots {
    re: Vec<Lane>,
    im: Vec<Lane>,
}

impl Roots {
    fn get(&self, index: usize) -> Complex64 {
        Complex64::new(cast_slice(&self.re)[index], cast_slice(&self.im)[index])
    }

    fn set(&mut self, index: usize, value: Complex64) {
        self.re[index / 2].as_mut_array()[index % 2] = value.re;
        self.im[index / 2].as_mut_array()[index % 2] = value.im;
    }

    /// Returns Σ 1/(z − root), and the distance from z to the nearest root.
    #[inline(never)]
    fn aberth_sum(&self, z: Complex64) -> (Complex64, f64) {
        let (z, mut sum, mut largest) = (Pair::all(z), Pair::ZERO, Lane::ZERO);
        for (&re, &im) in self.re.iter().zip(&self.im) {
            let difference = z - Pair { re, im };
            let inverse_square = Lane::ONE / difference.norm_sqr();
            sum = sum + difference.scaled(inverse_square);
            largest = largest.fast_max(inverse_square);
        }
        let [first, second] = largest.to_array();
        (
            Complex64::new(sum.re.reduce_add(), -sum.im.reduce_add()),
            first.max(second).sqrt().recip(),
        )
    }
}

/// Refines one guess for each row of the band. Returns `None` unless every root converges.
pub(super) fn roots<T: Scalar>(band: &Band<T>, guesses: &[Complex64]) -> Option<Vec<Complex64>> {
    let determinant = Determinant::new(band);
    let padded = vec![Lane::splat(FAR_AWAY); guesses.len().div_ceil(2)];
    let mut roots = Roots { re: padded.clone(), im: padded };
    for (index, &guess) in guesses.iter().enumerate() {
        roots.set(index, guess);
    }
    let mut unconverged: Vec<usize> = (0..guesses.len()).collect();
    for _ in 0..MAX_SWEEPS {
        for pair in std::mem::take(&mut unconverged).chunks(2) {
            let newton = determinant
                .newton_steps([pair[0], pair[pair.len() - 1]].map(|index| roots.get(index)));
            for (&index, newton) in pair.iter().zip(newton) {
                let z = roots.get(index);
                roots.set(index, FAR_AWAY.into());
                let (sum, nearest) = roots.aberth_sum(z);
                let step = newton / (1.0 - newton * sum);
                if !step.is_finite() {
                    return None;
                }
                roots.set(index, z - step);
                if newton.l1_norm() > STEP_TOLERANCE.min(GAP_TOLERANCE * nearest) {
                    unconverged.push(index);
                }
            }
        }
        if unconverged.is_empty() {
            return Some((0..guesses.len()).map(|index| roots.get(index)).collect());
        }
    }
    None
}
