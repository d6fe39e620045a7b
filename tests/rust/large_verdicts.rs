//! Matrices that are too large to diagonalise, with rightmost eigenvalues from closed forms.

use std::f64::consts::{PI, TAU};

use bethe_spectra::{Complex64, Matrix, Params, Verdict, eigenvalues, sample_lattice, stability};

use crate::common::{assert_decided, from_entries, from_real};

const N: usize = 4200;

/// `hops` are by the steps that they go.
fn ring(hops: &[(usize, Complex64)]) -> (Matrix, f64) {
    let entries =
        (0..N).flat_map(|row| hops.iter().map(move |&(steps, hop)| (row, (row + steps) % N, hop)));
    let real_part = |wave: usize| {
        let phase = |steps: usize| Complex64::cis(TAU * (wave * steps % N) as f64 / N as f64);
        hops.iter().map(|&(steps, hop)| (hop * phase(steps)).re).sum()
    };
    (from_entries(N, entries), (0..N).map(real_part).fold(f64::MIN, f64::max))
}

#[test]
fn rings_get_their_verdict_whatever_the_signs() {
    let (one, i) = (Complex64::ONE, Complex64::I);
    for hops in [
        vec![(1, one)],
        vec![(0, -0.499 * one), (1, one), (N - 1, -0.5 * one)],
        vec![(0, -1.13 * one), (1, one), (2, -one)],
        vec![(0, -1.1 * one), (1, one), (N - 1, 0.5 * i)],
    ] {
        let (matrix, real_part) = ring(&hops);
        assert_decided(&matrix, real_part, 1e-5 * real_part.abs());
    }
}

#[test]
fn open_chains_get_their_verdict_despite_the_drift() {
    for (forth, back, damping) in
        [(1.0, 0.25, 0.9999), (1.0, 0.25, 1.0), (-1.0, -0.25, 0.5), (1.0, -0.25, 0.01)]
    {
        let hops = (1..N).flat_map(|i| [(i - 1, i, forth), (i, i - 1, back)]);
        let matrix = from_real(N, hops.chain((0..N).map(|i| (i, i, -damping))));
        let edge = 2.0 * Complex64::from(forth * back).sqrt().re * (PI / (N + 1) as f64).cos();
        assert_decided(&matrix, edge - damping, 1e-11);
    }
}

/// Its row sums say nothing, since they lie on both sides of 0.
#[test]
fn a_one_way_ring_with_uneven_rates_grows_at_their_geometric_mean() {
    let rate = |node: usize| if node < N / 2 { 4.0 } else { 0.25 };
    let matrix = from_real(N, (0..N).flat_map(|i| [(i, (i + 1) % N, rate(i)), (i, i, -0.999)]));
    assert_decided(&matrix, 1.0 - 0.999, 1e-10);
}

/// The Kronecker sum of two lattices has every sum of their eigenvalues: a cloud with a crowded edge.
/// A fast, damped rhythm is joined to it by a shear, which keeps the eigenvalues of both.
fn cloud_with_rhythm(rightmost: f64) -> Matrix {
    const SIDE: usize = 65;
    let signed = |seed| {
        let lattice = sample_lattice(&Params::new(2, 0.5, 0.0).unwrap(), SIDE, seed).unwrap();
        let entries = lattice.entries().iter().map(|entry| {
            let sign = if (entry.row + entry.col / 2) % 2 == 0 { 1.0 } else { -1.0 };
            (entry.row as usize, entry.col as usize, sign * entry.value.re)
        });
        entries.collect::<Vec<_>>()
    };
    let edge = |entries: &[_]| {
        let values = eigenvalues(&from_real(SIDE, entries.iter().copied())).unwrap();
        values.iter().map(|value| value.re).fold(f64::MIN, f64::max)
    };
    let (across, down) = (signed(1), signed(2));
    let (size, shift) = (SIDE * SIDE, rightmost - edge(&across) - edge(&down));
    let mut entries: Vec<_> = (0..size).map(|node| (node, node, shift)).collect();
    for line in 0..SIDE {
        entries.extend(
            across.iter().map(|&(row, col, value)| (line * SIDE + row, line * SIDE + col, value)),
        );
        entries.extend(
            down.iter().map(|&(row, col, value)| (row * SIDE + line, col * SIDE + line, value)),
        );
    }
    let (x, y) = (size, size + 1);
    entries.extend([(x, x, -0.02), (x, y, 6.0), (y, x, -6.0), (y, y, -0.02)]);
    for (to, from) in [(0, x), (y, 1)] {
        let rows: Vec<_> = entries
            .iter()
            .filter(|entry| entry.0 == from)
            .map(|&(_, col, value)| (to, col, 0.01 * value))
            .collect();
        entries.extend(rows);
        let cols: Vec<_> = entries
            .iter()
            .filter(|entry| entry.1 == to)
            .map(|&(row, _, value)| (row, from, -0.01 * value))
            .collect();
        entries.extend(cols);
    }
    from_real(size + 2, entries)
}

#[test]
fn a_fast_damped_rhythm_does_not_hide_the_edge_of_a_cloud() {
    assert_decided(&cloud_with_rhythm(0.01), 0.01, 1e-4);
    assert_decided(&cloud_with_rhythm(-0.01), -0.01, 1e-4);
    assert_decided(&cloud_with_rhythm(-0.2), -0.02, 1e-4);
}

/// Products cannot tell its eigenvalues from its pseudospectrum, which reaches across the axis.
#[test]
fn a_chain_that_no_scaling_makes_normal_is_never_called_unstable() {
    // The eigenvalues lie on three rays, the rightmost at 3/4^⅓·cos 60° = 0.945 before the damping.
    let hops = (1..N).map(|i| (i - 1, i, -1.0)).chain((2..N).map(|i| (i, i - 2, -1.0)));
    let found = stability(&from_real(N, hops.chain((0..N).map(|i| (i, i, -0.96))))).unwrap();
    assert!(matches!(found.verdict, Verdict::Stable | Verdict::Unknown), "{found:?}");
    assert!((found.rightmost.re + 0.015).abs() <= found.error + 1e-3, "{found:?}");
}

/// Two quantities at each site of an open chain. `local` couples them within a site, and `spread`
/// multiplies their second differences. Each sine wave then has a 2 × 2 matrix of its own.
fn two_field_chain(local: [[f64; 2]; 2], spread: [[f64; 2]; 2]) -> (Matrix, f64) {
    const SITES: usize = N / 2;
    let mut entries = Vec::new();
    for (site, to, from) in (0..4 * SITES).map(|place| (place / 4, place / 2 % 2, place % 2)) {
        let (row, col, hop) = (2 * site + to, 2 * site + from, spread[to][from]);
        entries.push((row, col, local[to][from] - 2.0 * hop));
        if site > 0 {
            entries.extend([(row, col - 2, hop), (row - 2, col, hop)]);
        }
    }
    let rightmost = |wave: usize| {
        let curvature = -4.0 * (PI * wave as f64 / (2 * SITES + 2) as f64).sin().powi(2);
        let at = |to: usize, from: usize| local[to][from] + curvature * spread[to][from];
        let discriminant = (at(0, 0) - at(1, 1)).powi(2) / 4.0 + at(0, 1) * at(1, 0);
        (at(0, 0) + at(1, 1)) / 2.0 + discriminant.max(0.0).sqrt()
    };
    (from_real(N, entries), (1..=SITES).map(rightmost).fold(f64::MIN, f64::max))
}

#[test]
fn damped_springs_and_a_stiff_reaction_with_diffusion_get_their_verdicts() {
    let springs = two_field_chain([[0.0, 1.0], [0.0, -0.1]], [[0.0, 0.0], [1.0, 0.0]]);
    // The Brusselator, a little short of the point at which it begins to oscillate.
    let reaction = two_field_chain([[4.25, 4.0], [-5.25, -4.0]], [[1.4e5, 0.0], [0.0, 7e4]]);
    for (matrix, real_part) in [springs, reaction] {
        assert!(real_part < 0.0);
        assert_decided(&matrix, real_part, 1e-4 * real_part.abs());
    }
}

/// Symmetric along its rows and antisymmetric along its columns, so that its spectrum is a tall
/// rectangle with a crowded right edge. `rightmost` is the real part there.
fn grid(width: usize, height: usize, is_torus: bool, rightmost: f64) -> Matrix {
    let edge = if is_torus { 2.0 } else { 2.0 * (PI / (width + 1) as f64).cos() };
    let mut entries = Vec::new();
    for (node, x, y) in (0..width * height).map(|node| (node, node % width, node / width)) {
        entries.push((node, node, rightmost - edge));
        let (right, above) = (y * width + (x + 1) % width, (y + 1) % height * width + x);
        if is_torus || x + 1 < width {
            entries.extend([(node, right, 1.0), (right, node, 1.0)]);
        }
        if is_torus || y + 1 < height {
            entries.extend([(node, above, 4.0), (above, node, -4.0)]);
        }
    }
    from_real(width * height, entries)
}

/// The method changes after 600 nodes, and after 4000.
#[test]
fn tall_rings_get_their_verdict_at_every_size() {
    for (n, rightmost) in
        [(600, 1e-3), (601, 1e-3), (601, -1e-3), (1500, 1e-3), (4001, 1e-3), (4001, -1e-3)]
    {
        let hops = (0..n).flat_map(|i| [(i, (i + 1) % n, 1.0), ((i + 1) % n, i, -0.5)]);
        let diagonal = rightmost - 0.5;
        let ring = from_real(n, hops.chain((0..n).map(|i| (i, i, diagonal))));
        assert_decided(&ring, diagonal + 0.5, 1e-8);
    }
}

#[test]
fn tall_grids_and_tori_get_their_verdict_at_every_size() {
    for (width, height) in [(10, 60), (10, 61), (10, 70), (10, 401), (70, 70)] {
        for (is_torus, rightmost) in [(false, 0.01), (false, -0.01), (true, 0.01), (true, -0.01)] {
            let found = stability(&grid(width, height, is_torus, rightmost)).unwrap();
            let truth = if rightmost > 0.0 { Verdict::Unstable } else { Verdict::Stable };
            // The diagonal has been rounded.
            let miss = (found.rightmost.re - rightmost).abs() - 1e-15;
            assert!(
                found.verdict == truth && miss <= found.error && found.error < 1e-7,
                "{width} × {height}: {found:?}"
            );
        }
    }
}

/// Diagonalising 4000 nodes takes minutes, so this one is stable, which its entries prove.
#[test]
fn a_torus_of_the_largest_size_that_is_diagonalised_gets_its_verdict() {
    let found = stability(&grid(10, 400, true, -0.01)).unwrap();
    assert!(
        found.verdict == Verdict::Stable && (found.rightmost.re + 0.01).abs() < 1e-8,
        "{found:?}"
    );
}
