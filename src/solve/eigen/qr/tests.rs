//! Tests on matrices large enough for early deflation, whose eigenvalues are known exactly or from
//! faer.

use std::f64::consts::{PI, TAU};

use super::*;
use crate::matrix::Random;

/// The size is odd, so that a real column ends in half a packet.
const N: usize = 471;

type Entries = Vec<(usize, usize, Complex64)>;

/// Asserts that the computed eigenvalues match the expected ones one to one.
fn assert_spectrum(entries: &Entries, expected: &[Complex64], tolerance: f64) {
    let mut solutions = vec![eigenvalues(N, entries.iter().copied(), &|_| {})];
    if entries.iter().all(|entry| entry.2.im == 0.0) {
        let real = entries.iter().map(|&(row, col, value)| (row, col, value.re));
        let found = eigenvalues(N, real, &|_| {}).unwrap();
        assert!(found.iter().all(|value| found.contains(&value.conj())));
        solutions.push(Some(found));
    }
    for mut found in solutions.into_iter().map(Option::unwrap) {
        assert_eq!(found.len(), expected.len());
        for value in expected {
            let miss = |index: &usize| (found[*index] - value).norm();
            let nearest = (0..found.len()).min_by(|a, b| miss(a).total_cmp(&miss(b))).unwrap();
            assert!(miss(&nearest) < tolerance, "{value} is missed by {}", miss(&nearest));
            found.swap_remove(nearest);
        }
    }
}

fn by_faer(entries: &Entries) -> Vec<Complex64> {
    let mut dense = faer::Mat::<Complex64>::zeros(N, N);
    for &(row, col, value) in entries {
        dense[(row, col)] = value;
    }
    dense.eigenvalues().unwrap()
}

fn random_entries(keep: impl Fn(usize, usize) -> bool, imaginary: f64) -> Entries {
    let mut random = Random::new(1, 0);
    let mut draw = || random.uniform() - 0.5;
    let places =
        (0..N * N).map(|index| (index / N, index % N)).filter(|&(row, col)| keep(row, col));
    places.map(|(row, col)| (row, col, Complex64::new(draw(), imaginary * draw()))).collect()
}

#[test]
fn full_random_matrices_agree_with_faer() {
    for imaginary in [0.0, 1.0] {
        let entries = random_entries(|_, _| true, imaginary);
        assert_spectrum(&entries, &by_faer(&entries), 1e-11);
    }
}

#[test]
fn a_large_block_under_a_small_one_leaves_that_one_alone() {
    for first in [20, 21] {
        let entries = random_entries(|row, col| row < first || col >= first, 0.0);
        assert_spectrum(&entries, &by_faer(&entries), 1e-11);
    }
}

#[test]
fn a_ring_converges_although_its_windows_have_only_zero_eigenvalues() {
    let entries = (0..N).map(|node| ((node + 1) % N, node, Complex64::ONE)).collect();
    let roots: Vec<_> = (0..N).map(|j| Complex64::cis(TAU * j as f64 / N as f64)).collect();
    assert_spectrum(&entries, &roots, 1e-12);
}

#[test]
fn an_antisymmetric_chain_has_its_cosines_on_the_imaginary_axis() {
    let link = |node| [(node, node + 1, Complex64::ONE), (node + 1, node, -Complex64::ONE)];
    let mode = |j: usize| Complex64::new(0.0, 2.0 * (PI * j as f64 / (N + 1) as f64).cos());
    let modes: Vec<_> = (1..=N).map(mode).collect();
    assert_spectrum(&(0..N - 1).flat_map(link).collect(), &modes, 1e-12);
}

#[test]
fn early_deflation_finds_eigenvalues_once_a_few_sweeps_are_done() {
    let entries = random_entries(|_, _| true, 1.0);
    let mut matrix = reduced(N, entries.iter().copied(), &|_| {});
    let found = (0..6).find_map(|_| {
        let candidates = iteration::eigenvalues(&mut matrix.window(N - 60, 60, 0), &|_| {})?;
        let early_deflation::Deflation { found, shifts } =
            early_deflation::deflate(&mut matrix, 0..N, 60, candidates);
        if found.is_empty() {
            for &shift in &shifts[..12] {
                Complex64::sweep(&mut matrix, 0..N, 0, shift);
            }
        }
        Some(found).filter(|found| !found.is_empty())
    });
    let exact = by_faer(&entries);
    for value in found.unwrap() {
        assert!(exact.iter().any(|other| (value - other).norm() < 1e-11));
    }
}
