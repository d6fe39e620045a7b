//! Seeded random numbers that are the same on every platform.
//!
//! Links store only a seed, so nothing here may ever change what it returns.
//!
//! The generator is O'Neill's PCG (2014); bounded integers follow Lemire, ACM TOMACS 29, 3 (2019).

use rand_core::RngCore;
use rand_pcg::Pcg32;

/// PCG's reference increment, as a stream number.
const STREAM: u64 = 0x0a02_bdbf_7bb3_c0a7;

pub(crate) struct Random(Pcg32);

/// Uses of a seed that must not share random numbers. Graphs count up from 0, and these count down.
#[cfg(feature = "browser")]
#[derive(Clone, Copy)]
pub(super) enum Series {
    Weights = 0,
    Diagonal = 1,
    Propensities = 2,
    Shuffle = 3,
}

#[cfg(feature = "browser")]
impl Series {
    pub(super) fn of(self, seed: u32) -> Random {
        Random::new(seed, u32::MAX - self as u32)
    }
}

impl Random {
    /// The numbers for sample `index` of the series that `seed` names.
    pub(crate) fn new(seed: u32, index: u32) -> Self {
        // SplitMix64's finaliser: neighbouring seeds must not start at neighbouring states.
        let mut state = u64::from(index) << 32 | u64::from(seed);
        state = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        state = (state ^ (state >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        Self(Pcg32::new(state ^ (state >> 31), STREAM))
    }

    /// Exactly uniform on `0..bound`, by multiplying and rejecting the uneven remainder.
    #[inline]
    pub(crate) fn below(&mut self, bound: u32) -> u32 {
        loop {
            let product = u64::from(self.0.next_u32()) * u64::from(bound);
            let fraction = product as u32;
            if fraction >= bound || fraction >= bound.wrapping_neg() % bound {
                return (product >> 32) as u32;
            }
        }
    }

    /// Uniform on [0, 1).
    pub(crate) fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Uniform, of mean 0 and variance 1: unlike a Gaussian it needs no function that could round differently.
    #[cfg(feature = "browser")]
    pub(super) fn unit_noise(&mut self) -> f64 {
        (2.0 * self.uniform() - 1.0) * 3f64.sqrt()
    }

    /// A uniform ordering of `0..n`.
    pub(crate) fn permutation(&mut self, n: u32) -> Vec<u32> {
        let mut order: Vec<u32> = (0..n).collect();
        for last in (1..n).rev() {
            order.swap(last as usize, self.below(last + 1) as usize);
        }
        order
    }
}
