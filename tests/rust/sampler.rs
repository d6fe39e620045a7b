use std::collections::{BTreeSet, HashMap};

use bethe_spectra::{Params, sample_lattice};
use proptest::prelude::*;

use crate::common::*;

fn edges(k: u32, n: usize, seed: u32) -> Vec<(u32, u32)> {
    let matrix = sample_lattice(&Params::new(k, 1.0, 0.0).unwrap(), n, seed).unwrap();
    matrix.entries().iter().map(|entry| (entry.row, entry.col)).collect()
}

fn assert_in_ensemble(k: u32, n: usize, seed: u32) {
    let edges: BTreeSet<_> = edges(k, n, seed).into_iter().collect();
    let mut degrees = vec![(0, 0); n];
    for &(from, to) in &edges {
        assert!(!edges.contains(&(to, from)), "a loop or a pair of opposite edges");
        degrees[from as usize].0 += 1;
        degrees[to as usize].1 += 1;
    }
    assert!(degrees.iter().all(|&degree| degree == (k, k)));
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn dense_graphs_are_in_the_ensemble(k in 2..25u32, spare in 0..30usize, seed: u32) {
        assert_in_ensemble(k, 2 * k as usize + 1 + spare, seed);
    }

    #[test]
    fn sparse_graphs_are_in_the_ensemble(k in 2..6u32, n in 11..1200usize, seed: u32) {
        assert_in_ensemble(k, n, seed);
    }

    #[test]
    fn the_weights_do_not_change_the_graph(params in any_params(5), seed: u32) {
        let along = bethe_spectra::Complex64::from_polar(params.p_plus(), params.theta_plus());
        let matrix = sample_lattice(&params, 30, seed).unwrap();
        let found: Vec<_> = matrix
            .entries()
            .iter()
            .filter(|entry| entry.value == along)
            .map(|entry| (entry.row, entry.col))
            .collect();
        prop_assert_eq!(found, edges(params.k(), 30, seed));
    }
}

/// Each bound is five standard deviations of chi-square: a false alarm less than once in 10⁴ runs.
#[test]
fn every_graph_of_the_enumerated_small_cases_is_equally_likely() {
    for (n, k, graphs, draws) in
        [(5, 2, 24, 2400), (6, 2, 570, 11_400), (7, 3, 2640, 39_600), (7, 2, 27_900, 55_800)]
    {
        let mut counts = HashMap::new();
        for seed in 0..draws {
            *counts.entry(edges(k, n, seed)).or_insert(0.0) += 1.0;
        }
        let expected = f64::from(draws) / f64::from(graphs);
        assert!(counts.len() <= graphs as usize);
        assert!(
            expected < 15.0 || counts.len() == graphs as usize,
            "({n}, {k}) reached {} graphs",
            counts.len()
        );
        let chi_square =
            counts.values().map(|count| count * count / expected).sum::<f64>() - f64::from(draws);
        let freedom = f64::from(graphs - 1);
        assert!(
            (chi_square - freedom).abs() < 5.0 * (2.0 * freedom).sqrt(),
            "({n}, {k}): χ² = {chi_square}"
        );
    }
}

/// Directed triangles are Poisson with mean k³/3, and the chain starts with none. The bound is four
/// standard errors: a false alarm about once in 10⁴ runs.
#[test]
fn the_mean_trace_of_the_cube_is_k_cubed() {
    let (k, samples) = (3, 300);
    let trace = |seed| {
        let edges = edges(k, 1000, seed);
        let from = |node: u32| edges[(node * k) as usize..][..k as usize].iter().map(|edge| edge.1);
        edges
            .iter()
            .map(|&(a, b)| from(b).filter(|&c| from(c).any(|back| back == a)).count())
            .sum::<usize>() as f64
    };
    let mean = (0..samples).map(trace).sum::<f64>() / f64::from(samples);
    assert!((mean - 27.0).abs() < 4.0 * (3.0 * 27.0 / f64::from(samples)).sqrt(), "{mean}");
}

/// At N = 2k+3 the unjoined pairs form cycles. The chain starts from one long cycle, while a uniform
/// 2-regular graph is connected with probability about e^¾·√(π/4N), 0.24 here.
#[test]
fn a_nearly_complete_graph_forgets_which_pairs_were_unjoined() {
    let (k, n) = (30, 63);
    let one_cycle = |&seed: &u32| {
        let edges: BTreeSet<_> = edges(k, n as usize, seed).into_iter().collect();
        let unjoined =
            |a: u32, b: u32| a != b && !edges.contains(&(a, b)) && !edges.contains(&(b, a));
        let (mut previous, mut node, mut length) = (0, 0, 0);
        while length == 0 || node != 0 {
            (previous, node) =
                (node, (0..n).find(|&next| next != previous && unjoined(node, next)).unwrap());
            length += 1;
        }
        length == n
    };
    let connected = (0..200).filter(one_cycle).count();
    assert!((24..=72).contains(&connected), "{connected} of 200");
}

#[test]
fn a_seed_gives_the_graph_that_it_always_gave() {
    for case in
        serde_json::from_str::<Vec<serde_json::Value>>(include_str!("../data/pinned-graphs.json"))
            .unwrap()
    {
        let [k, n, seed, expected] =
            ["k", "n", "seed", "hash"].map(|key| number(&case[key]) as u32);
        let hash = edges(k, n as usize, seed)
            .iter()
            .fold(0u32, |hash, &(_, to)| hash.wrapping_mul(31).wrapping_add(to));
        assert_eq!(hash, expected, "{case}");
    }
}

#[test]
fn too_few_nodes_and_too_many_entries_are_refused() {
    let params = Params::new(3, 1.0, 0.5).unwrap();
    assert!(sample_lattice(&params, 6, 1).unwrap_err().to_string().contains("at least 2k+1 = 7"));
    assert!(
        sample_lattice(&params, usize::MAX, 1)
            .unwrap_err()
            .to_string()
            .contains("10000000 entries")
    );
}
