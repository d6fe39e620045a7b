//! Two complex numbers in double precision, side by side.

use num_complex::Complex64;

use super::{
    complexes::Complexes,
    lanes::{Lane, Scalar},
};

pub(crate) type Pair = Complexes<Lane>;

impl Pair {
    pub(crate) const ZERO: Self = Self { re: Lane::ZERO, im: Lane::ZERO };

    #[inline(always)]
    pub(crate) fn of([first, second]: [Complex64; 2]) -> Self {
        Self {
            re: Lane::from_array([first.re, second.re]),
            im: Lane::from_array([first.im, second.im]),
        }
    }

    #[inline(always)]
    pub(crate) fn splat(value: Complex64) -> Self {
        Self::of([value; 2])
    }

    pub(crate) fn apart(self) -> [Complex64; 2] {
        [0, 1].map(|half| Complex64::new(self.re.to_array()[half], self.im.to_array()[half]))
    }

    #[inline(always)]
    pub(crate) fn times<T: Scalar>(self, factor: T) -> Self {
        if T::PER_LANE == 2 {
            self.scaled(Lane::splat(factor.re()))
        } else {
            self * Self::splat(factor.to_complex())
        }
    }

    #[inline(always)]
    pub(crate) fn l1_norm(self) -> Lane {
        self.re.abs() + self.im.abs()
    }
}
