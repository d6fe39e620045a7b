//! Matrices whose eigenvalues are known exactly, however little they look it.
//!
//! Every entry is a whole number times a power of two, and small enough that no step rounds.

use bethe_spectra::{Complex64, Matrix};
use proptest::prelude::*;

use crate::common::from_real;

/// Of the real and imaginary parts.
pub const GRAIN: f64 = 1.0 / 1024.0;

#[derive(Debug, Clone)]
pub struct Disguised {
    pub matrix: Matrix,
    pub values: Vec<Complex64>,
}

impl Disguised {
    pub fn rightmost(&self) -> f64 {
        self.values.iter().map(|value| value.re).fold(f64::MIN, f64::max)
    }
}

/// An eigenvalue or mirror pair in grains, and the order of its Jordan block.
#[derive(Debug, Clone, Copy)]
pub struct Mode {
    pub re: i64,
    pub im: i64,
    pub order: usize,
}

fn jordan_form(modes: &[Mode]) -> (Vec<Vec<i64>>, Vec<Complex64>) {
    let (mut entries, mut values) = (Vec::new(), Vec::new());
    for &Mode { re, im, order } in modes {
        let signs: &[i64] = if im == 0 { &[1] } else { &[1, -1] };
        for copy in 0..order {
            for &sign in signs {
                let node = values.len();
                entries.push((node, node, re));
                entries.extend((im != 0).then(|| (node, (node as i64 + sign) as usize, sign * im)));
                entries.extend((copy > 0).then(|| (node - signs.len(), node, 1024)));
                values.push(Complex64::new(re as f64, (sign * im) as f64) * GRAIN);
            }
        }
    }
    let mut table = vec![vec![0; values.len()]; values.len()];
    entries.into_iter().for_each(|(row, col, value)| table[row][col] = value);
    (table, values)
}

/// Adds a multiple of one row to another, and undoes that in the columns, which is a similarity.
fn shear(table: &mut [Vec<i64>], to: usize, from: usize, factor: i64) {
    let largest = table.iter().flatten().map(|entry| entry.abs()).max().unwrap();
    if to == from || largest >= 1 << 48 {
        return;
    }
    let added = table[from].clone();
    table[to].iter_mut().zip(added).for_each(|(entry, added)| *entry += factor * added);
    table.iter_mut().for_each(|row| row[from] -= factor * row[to]);
}

/// The modes after so many shears a node, a permutation, and scaling of the nodes and the whole.
pub fn disguised(
    modes: impl Strategy<Value = Vec<Mode>>,
    shears_per_node: usize,
) -> impl Strategy<Value = Disguised> {
    modes.prop_flat_map(move |modes| {
        let (table, values) = jordan_form(&modes);
        let n = values.len();
        let shears = prop::collection::vec((0..n, 0..n, -2..=2i64), 0..=shears_per_node * n);
        let order = Just((0..n).collect::<Vec<_>>()).prop_shuffle();
        let exponents = prop::collection::vec(-40..40, n);
        (shears, order, exponents, -60..60).prop_map(move |(shears, order, exponents, overall)| {
            let mut table = table.clone();
            shears.into_iter().for_each(|(to, from, factor)| shear(&mut table, to, from, factor));
            let entries = (0..n * n).map(|place| (place / n, place % n)).map(|(row, col)| {
                let scale = GRAIN * 2f64.powi(exponents[col] - exponents[row] + overall);
                (order[row], order[col], table[row][col] as f64 * scale)
            });
            let values = values.iter().map(|value| value * 2f64.powi(overall)).collect();
            Disguised { matrix: from_real(n, entries), values }
        })
    })
}

/// Simple eigenvalues of like size, the rightmost at least a grain from the axis.
pub fn ordinary_modes() -> impl Strategy<Value = Vec<Mode>> {
    let others = prop::collection::btree_set(1..4000i64, 0..12);
    let leading = prop_oneof![-300..0i64, 1..300i64];
    (leading, others, any::<u16>()).prop_map(|(leading, others, pairs)| {
        let mode = |(place, depth): (usize, i64)| Mode {
            re: leading - depth,
            im: i64::from(pairs >> place & 1) * (500 + depth),
            order: 1,
        };
        [0].into_iter().chain(others).enumerate().map(mode).collect()
    })
}

/// Defective eigenvalues at or near the axis, beside rates up to 10¹² times as fast.
pub fn hard_modes() -> impl Strategy<Value = Vec<Mode>> {
    let im = || prop_oneof![Just(0), 1..2000i64];
    let leading = (-3..=3i64, im(), 1..6usize).prop_map(|(re, im, order)| Mode { re, im, order });
    let other = (2..40u32, im(), 1..3usize).prop_map(|(bits, im, order)| Mode {
        re: -(1i64 << bits),
        im,
        order,
    });
    (leading, prop::collection::vec(other, 0..5))
        .prop_map(|(leading, others)| [vec![leading], others].concat())
}
