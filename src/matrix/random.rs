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

/// The uses of one seed, which must not share random numbers. Their sample indices count down from
/// `u32::MAX`, while those of graphs count up from 0.
#[cfg(feature = "browser")]
#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Weights = 0,
    Diagonal = 1,
    Propensities = 2,
    Shuffle = 3,
}

#[cfg(feature = "browser")]
impl Purpose {
    pub(super) fn random(self, seed: u32) -> Random {
        Random::new(seed, u32::MAX - self as u32)
    }
}

impl Random {
    /// Creates the generator for sample number `index` of this `seed`.
    pub(crate) fn new(seed: u32, index: u32) -> Self {
        // SplitMix64's finaliser keeps neighbouring seeds from starting at neighbouring states.
        let mut state = u64::from(index) << 32 | u64::from(seed);
        state = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        state = (state ^ (state >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        Self(Pcg32::new(state ^ (state >> 31), STREAM))
    }

    /// Draws exactly uniformly from `0..bound`, by Lemire's multiplication and rejection.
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

    /// Draws uniformly from [0, 1).
    pub(crate) fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Draws uniform noise of mean 0 and variance 1. A Gaussian would need functions whose rounding
    /// differs between platforms.
    #[cfg(feature = "browser")]
    pub(super) fn unit_noise(&mut self) -> f64 {
        (2.0 * self.uniform() - 1.0) * 3f64.sqrt()
    }

    /// Draws a uniform permutation of `0..n`, by the Fisher–Yates shuffle.
    pub(crate) fn permutation(&mut self, n: u32) -> Vec<u32> {
        let mut order: Vec<u32> = (0..n).collect();
        for last in (1..n).rev() {
            order.swap(last as usize, self.below(last + 1) as usize);
        }
        order
    }
}
