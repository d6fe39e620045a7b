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

/// From guesses on the law's ellipse most roots need 5 to 10.
const MAX_SWEEPS: u32 = 200;
/// A root is settled when its step is below this, in units of the spectrum's size, and below this
/// share of the distance to the next root. So settled roots are distinct.
const SETTLED_STEP: f64 = 1e-7;
const SETTLED_SHARE: f64 = 1e-3;
/// Where a root is put while it must not repel itself. Its square is still finite.
const FAR_AWAY: f64 = 1e150;

/// The roots so far, with their parts apart and padded to whole lanes.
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

    /// Σ 1/(z − root), and the distance to the nearest root.
    #[inline(never)]
    fn repulsion(&self, z: Complex64) -> (Complex64, f64) {
        let (z, mut sum, mut strongest) = (Pair::splat(z), Pair::ZERO, Lane::ZERO);
        for (&re, &im) in self.re.iter().zip(&self.im) {
            let apart = z - Pair { re, im };
            let strength = Lane::ONE / (apart.re * apart.re + apart.im * apart.im);
            sum = sum + apart.scaled(strength);
            strongest = strongest.fast_max(strength);
        }
        let [first, second] = strongest.to_array();
        (
            Complex64::new(sum.re.reduce_add(), -sum.im.reduce_add()),
            first.max(second).sqrt().recip(),
        )
    }
}

/// There is one guess for each row. None unless every root settles.
pub(super) fn roots<T: Scalar>(band: &Band<T>, guesses: &[Complex64]) -> Option<Vec<Complex64>> {
    let determinant = Determinant::new(band);
    let padded = vec![Lane::splat(FAR_AWAY); guesses.len().div_ceil(2)];
    let mut roots = Roots { re: padded.clone(), im: padded };
    guesses.iter().enumerate().for_each(|(index, &guess)| roots.set(index, guess));
    let mut moving: Vec<usize> = (0..guesses.len()).collect();
    for _ in 0..MAX_SWEEPS {
        for pair in std::mem::take(&mut moving).chunks(2) {
            let newton = determinant
                .newton_steps([pair[0], pair[pair.len() - 1]].map(|index| roots.get(index)));
            for (&index, newton) in pair.iter().zip(newton) {
                let z = roots.get(index);
                roots.set(index, FAR_AWAY.into());
                let (repulsion, nearest) = roots.repulsion(z);
                let step = newton / (1.0 - newton * repulsion);
                if !step.is_finite() {
                    return None;
                }
                roots.set(index, z - step);
                if newton.l1_norm() > SETTLED_STEP.min(SETTLED_SHARE * nearest) {
                    moving.push(index);
                }
            }
        }
        if moving.is_empty() {
            return Some((0..guesses.len()).map(|index| roots.get(index)).collect());
        }
    }
    None
}
