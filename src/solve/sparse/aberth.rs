//! The eigenvalues of a tridiagonal matrix, all at once, by the Ehrlich–Aberth iteration.
//!
//! Bini, Gemignani and Tisseur, SIAM J. Matrix Anal. Appl. 27, 153 (2005).

use bytemuck::cast_slice;
use num_complex::Complex64;

use super::lanczos::Tridiagonal;
use crate::solve::lanes::Lane;

/// From guesses on the law's ellipse most roots need 5 to 10.
const MAX_SWEEPS: u32 = 200;
/// A root is settled when its step is below this, in units of the spectrum's size, and below this
/// share of the distance to the next root. So settled roots are distinct.
const SETTLED_STEP: f64 = 1e-7;
const SETTLED_SHARE: f64 = 1e-3;
/// The determinant is rescaled this often, long before it could overflow.
const ROWS_PER_SCALING: usize = 16;
/// Where a root is put while it must not repel itself. Its square is still finite.
const FAR_AWAY: f64 = 1e150;

/// Two complex numbers side by side.
#[derive(Clone, Copy)]
struct Pair {
    re: Lane,
    im: Lane,
}

impl Pair {
    const ZERO: Self = Self { re: Lane::ZERO, im: Lane::ZERO };

    #[inline(always)]
    fn of([first, second]: [Complex64; 2]) -> Self {
        Self {
            re: Lane::from_array([first.re, second.re]),
            im: Lane::from_array([first.im, second.im]),
        }
    }

    fn apart(self) -> [Complex64; 2] {
        [0, 1].map(|half| Complex64::new(self.re.to_array()[half], self.im.to_array()[half]))
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self {
            re: self.re * other.re - self.im * other.im,
            im: self.re * other.im + self.im * other.re,
        }
    }

    #[inline(always)]
    fn scaled(self, factor: Lane) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }
}

/// Newton's step for det(T − z) at two points, by the three-term recurrence.
#[inline(never)]
fn newton_steps(rows: &[[Pair; 2]], points: [Complex64; 2]) -> [Complex64; 2] {
    let z = Pair::of(points);
    let (mut value, mut earlier) = (Pair { re: Lane::ONE, im: Lane::ZERO }, Pair::ZERO);
    let (mut slope, mut earlier_slope) = (Pair::ZERO, Pair::ZERO);
    for rows in rows.chunks(ROWS_PER_SCALING) {
        for &[diagonal, product] in rows {
            let shifted = diagonal.minus(z);
            let next_slope = shifted.times(slope).minus(value).minus(product.times(earlier_slope));
            let next = shifted.times(value).minus(product.times(earlier));
            (earlier, value, earlier_slope, slope) = (value, next, slope, next_slope);
        }
        let factor =
            Lane::ONE / (value.re.abs() + value.im.abs() + earlier.re.abs() + earlier.im.abs());
        [value, earlier, slope, earlier_slope] =
            [value, earlier, slope, earlier_slope].map(|pair| pair.scaled(factor));
    }
    let (values, slopes) = (value.apart(), slope.apart());
    [values[0] / slopes[0], values[1] / slopes[1]]
}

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
        let (z, mut sum, mut strongest) = (Pair::of([z; 2]), Pair::ZERO, Lane::ZERO);
        for (&re, &im) in self.re.iter().zip(&self.im) {
            let apart = z.minus(Pair { re, im });
            let strength = Lane::ONE / (apart.re * apart.re + apart.im * apart.im);
            sum = sum.minus(apart.scaled(strength));
            strongest = strongest.fast_max(strength);
        }
        let [first, second] = strongest.to_array();
        (
            Complex64::new(-sum.re.reduce_add(), sum.im.reduce_add()),
            first.max(second).sqrt().recip(),
        )
    }
}

/// There is one guess for each row. None unless every root settles.
pub(super) fn roots(rows: &Tridiagonal, guesses: &[Complex64]) -> Option<Vec<Complex64>> {
    let rows: Vec<_> = rows.iter().map(|row| row.map(|entry| Pair::of([entry; 2]))).collect();
    let padded = vec![Lane::splat(FAR_AWAY); guesses.len().div_ceil(2)];
    let mut roots = Roots { re: padded.clone(), im: padded };
    guesses.iter().enumerate().for_each(|(index, &guess)| roots.set(index, guess));
    let mut moving: Vec<usize> = (0..guesses.len()).collect();
    for _ in 0..MAX_SWEEPS {
        for pair in std::mem::take(&mut moving).chunks(2) {
            let newton =
                newton_steps(&rows, [pair[0], pair[pair.len() - 1]].map(|index| roots.get(index)));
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
