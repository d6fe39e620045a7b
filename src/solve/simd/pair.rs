//! Two complex numbers in double precision, one in each SIMD lane.

use num_complex::Complex64;

use super::{
    complexes::Complexes,
    lanes::{Lane, Scalar},
};

pub(crate) type Pair = Complexes<Lane>;

impl Pair {
    pub(crate) const ZERO: Self = Self { re: Lane::ZERO, im: Lane::ZERO };

    #[inline(always)]
    pub(crate) fn from_array([first, second]: [Complex64; 2]) -> Self {
        Self {
            re: Lane::from_array([first.re, second.re]),
            im: Lane::from_array([first.im, second.im]),
        }
    }

    pub(crate) fn to_array(self) -> [Complex64; 2] {
        [0, 1].map(|lane| Complex64::new(self.re.to_array()[lane], self.im.to_array()[lane]))
    }

    #[inline(always)]
    pub(crate) fn times<T: Scalar>(self, factor: T) -> Self {
        if T::IS_REAL {
            self.scaled(Lane::splat(factor.re()))
        } else {
            self * Self::all(factor.to_complex())
        }
    }

    #[inline(always)]
    pub(crate) fn l1_norm(self) -> Lane {
        self.re.abs() + self.im.abs()
    }
}
