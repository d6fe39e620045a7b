//! A dense square matrix in column-major order, padded with zeros that kernels may run over.

use std::{
    marker::PhantomData,
    ops::{Index, IndexMut},
};

use crate::solve::simd::lanes::{Lane, Scalar};

/// The number of spare rows and columns. No kernel handles more than this many at once.
const PADDING: usize = 8;

pub(crate) struct Columns<T> {
    pub(super) n: usize,
    /// The number of packets in a column.
    pub(super) height: usize,
    packets: Vec<Lane>,
    scalar: PhantomData<T>,
}

impl<T: Scalar> Columns<T> {
    pub(super) fn zeros(n: usize) -> Self {
        // A column takes an odd number of cache lines, so that neighbouring columns do not compete
        // for one cache set.
        let height = ((n + PADDING).div_ceil(4 * T::PER_LANE) | 1) * 4;
        Self { n, height, packets: vec![Lane::ZERO; height * (n + PADDING)], scalar: PhantomData }
    }

    /// Copies the Hessenberg block of `size` rows and columns that starts at `first`. In the copy,
    /// `offset` rows and columns of zeros come before it.
    pub(super) fn window(&self, first: usize, size: usize, offset: usize) -> Self {
        let mut copy = Self::zeros(offset + size);
        for col in 0..size {
            for row in 0..size.min(col + 2) {
                copy[(offset + row, offset + col)] = self[(first + row, first + col)];
            }
        }
        copy
    }

    pub(super) fn column(&self, col: usize) -> &[T] {
        bytemuck::cast_slice(&self.packets[col * self.height..][..self.height])
    }

    /// Returns `COUNT` adjacent columns from `first`, each cut to `length` packets from `start`.
    #[inline(always)]
    pub(super) fn group<const COUNT: usize>(
        &mut self,
        first: usize,
        start: usize,
        length: usize,
    ) -> [&mut [Lane]; COUNT] {
        let mut rest = &mut self.packets[first * self.height + start..];
        std::array::from_fn(|_| {
            let column;
            (column, rest) = std::mem::take(&mut rest).split_at_mut(self.height);
            &mut column[..length]
        })
    }
}

impl<T: Scalar> Index<(usize, usize)> for Columns<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, (row, col): (usize, usize)) -> &T {
        &bytemuck::cast_slice(&self.packets)[col * self.height * T::PER_LANE + row]
    }
}

impl<T: Scalar> IndexMut<(usize, usize)> for Columns<T> {
    #[inline(always)]
    fn index_mut(&mut self, (row, col): (usize, usize)) -> &mut T {
        &mut bytemuck::cast_slice_mut(&mut self.packets)[col * self.height * T::PER_LANE + row]
    }
}
