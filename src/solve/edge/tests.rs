//! Tests of the edge, the outliers and the profile against known laws and measured rates.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::{
    NoEdge,
    outliers::{Outliers, outliers},
    profile::profile,
    trace::{Edge, trace},
};
use crate::{
    Entry, Law, Matrix, Params, cavity_growth, eigenvalues,
    grids::progressive::Window,
    law::Model,
    matrix::{ensemble::Ensemble, network::RandomNetwork, shuffle::shuffled},
    sample_lattice,
    solve::eigen::mode::mode,
};

const ONE_WAY: RandomNetwork = RandomNetwork {
    degree: 4.0,
    reciprocity: 0.0,
    mean: 1.0,
    disorder: 0.0,
    spread: 0.0,
    align: 0.0,
    mirror: 0.0,
    diagonal: 0.0,
    groups: 0.0,
};

fn sample(network: RandomNetwork, n: usize, seed: u32) -> Matrix {
    Ensemble::Random(network).sample(n, seed).unwrap()
}

fn standing_out(matrix: &Matrix) -> Outliers {
    outliers(matrix, &eigenvalues(matrix).unwrap(), &|_| ()).unwrap()
}

fn sketch(matrix: &Matrix) -> Edge {
    trace(matrix, None, None, &|_| ()).unwrap()
}

fn finished(matrix: &Matrix) -> Edge {
    trace(matrix, Some(&standing_out(matrix).bulk), None, &|_| ()).unwrap()
}

fn with_entries(matrix: &Matrix, more: &[(u32, u32, f64)]) -> Matrix {
    let more = more.iter().map(|&(row, col, value)| Entry { row, col, value: value.into() });
    Matrix::new(matrix.n(), matrix.entries().iter().copied().chain(more).collect()).unwrap()
}

#[test]
fn the_lattices_edge_is_the_laws_ellipse_however_it_is_turned_or_flattened() {
    for (p_minus, theta) in
        [(0.0, 0.0), (0.3, 0.0), (0.5, PI), (0.5, 1.0), (0.8, 2.0), (1.0, 0.0), (1.0, 1.0)]
    {
        let params = Params::new(3, 1.0, p_minus).unwrap().with_phases(0.0, theta).unwrap();
        let (matrix, support) =
            (sample_lattice(&params, 60, 1).unwrap(), Law::new(&params).support());
        let ellipse: Vec<_> = (0..4000)
            .map(|step| (f64::from(step) * PI / 2000.0).sin_cos())
            .map(|(sin, cos)| support.point(cos, sin))
            .collect();
        for (edge, tolerance) in [(sketch(&matrix), 0.02), (finished(&matrix), 0.01)] {
            let distance = |point: &Complex64| {
                ellipse.iter().map(|exact| (exact - point).norm()).fold(f64::INFINITY, f64::min)
            };
            // The messages do not converge up to the foci, so a sharp tip is known only to a cell.
            let is_off_tips =
                |point: &&Complex64| point.norm() < 0.9 * support.semi_major || p_minus < 0.4;
            let worst = edge.lines[0].iter().filter(is_off_tips).map(distance).fold(0.0, f64::max);
            assert_eq!(edge.lines.len(), 1, "{p_minus}, {theta}");
            assert!(worst < tolerance * support.semi_major, "{p_minus}, {theta}: {worst}");
            assert!((edge.radius / support.semi_major - 1.0).abs() < 0.08, "{p_minus}, {theta}");
        }
    }
}

#[test]
fn a_picture_is_close_to_the_full_growth_on_every_kind_of_network() {
    let plain = RandomNetwork { disorder: 0.5, ..ONE_WAY };
    for network in [
        RandomNetwork { reciprocity: 0.3, ..plain },
        RandomNetwork { spread: 2.0, align: 1.0, ..plain },
        RandomNetwork { reciprocity: 1.0, mirror: -0.5, ..plain },
        RandomNetwork { diagonal: 1.0, groups: 0.9, ..plain },
    ] {
        let matrix = sample(network, 200, 1);
        let edge = finished(&matrix);
        assert!(edge.lines.iter().all(|line| line.first() == line.last()));
        let longest = edge.lines.iter().max_by_key(|line| line.len()).unwrap();
        let points: Vec<_> = longest.iter().copied().step_by(5).collect();
        let growths = cavity_growth(&matrix, &points).unwrap();
        let close = growths.iter().filter(|growth| (*growth - 1.0).abs() < 0.01).count();
        assert!(close * 10 >= points.len() * 9, "{growths:?}");
    }
}

#[test]
fn a_large_network_gets_its_edge_from_the_coarsest_grid() {
    let edge = sketch(&sample(ONE_WAY, 30_000, 1));
    assert!(edge.lines[0].iter().all(|point| (point.norm() - 2.0).abs() < 0.02));

    let params = Params::new(3, 1.0, 0.3).unwrap();
    let (edge, support) =
        (sketch(&sample_lattice(&params, 5000, 1).unwrap()), Law::new(&params).support());
    let radius =
        |point: &Complex64| (point.re / support.semi_major).hypot(point.im / support.semi_minor);
    assert!(edge.lines[0].iter().all(|point| (radius(point) - 1.0).abs() < 0.02));

    let uneven = sample(RandomNetwork { reciprocity: 0.3, disorder: 0.5, ..ONE_WAY }, 8000, 1);
    let line = sketch(&uneven).lines.swap_remove(0);
    let points: Vec<_> = line.iter().copied().filter(|point| point.im > 0.2).step_by(4).collect();
    let growths = cavity_growth(&uneven, &points).unwrap();
    assert!(growths.iter().all(|growth| (growth - 1.0).abs() < 0.02), "{growths:?}");
}

#[test]
fn a_window_on_or_off_the_axis_gets_its_part_of_the_edge_more_finely() {
    let matrix = sample_lattice(&Params::new(4, 1.0, 0.0).unwrap(), 50, 1).unwrap();
    for (re, im) in [(2.0, 0.004), (1.2, 1.6)] {
        let window = Window { re, im, half_width: 0.02, half_height: 0.01 };
        let points = trace(&matrix, Some(&[]), Some(window), &|_| ()).unwrap().lines.swap_remove(0);
        assert!(points.len() > 30);
        assert!(
            points
                .iter()
                .all(|point| (point.norm() - 2.0).abs() < 2e-3 && (point.re - re).abs() < 0.021)
        );
    }
}

#[test]
fn a_strongly_coupled_pair_has_two_islands() {
    let weak = sample(RandomNetwork { mean: 0.0, disorder: 1.0, ..ONE_WAY }, 100, 1);
    // Nodes 0 and 1 have their eigenvalues near ±6, and a short loop returns to them.
    let matrix = with_entries(&weak, &[(0, 1, 6.0), (1, 0, 6.0), (1, 2, 3.0), (2, 0, 3.0)]);
    let edge = finished(&matrix);
    let pieces = edge.lines.iter().map(|line| line[0]).chain(edge.islands.iter().copied());
    assert_eq!(pieces.filter(|point| (point.re.abs() - 6.0).abs() < 1.0).count(), 2);
}

#[test]
fn a_tree_and_a_handful_of_nodes_have_no_edge() {
    let empty = Matrix::new(100, Vec::new()).unwrap();
    let links: Vec<_> =
        (1..100).flat_map(|node| [(node, node / 2, 1.0), (node / 2, node, 1.0)]).collect();
    let few = with_entries(&empty, &[(0, 1, 1.0), (1, 2, 1.0), (2, 0, 1.0)]);
    for (matrix, absence) in
        [(with_entries(&empty, &links), NoEdge::NoLoop), (few, NoEdge::TooFewNodes)]
    {
        assert_eq!((sketch(&matrix).absence, standing_out(&matrix).count), (Some(absence), 0));
    }
}

/// The outliers lie at c and at c·groups, and the second leaves the disc when c·groups² > 1.
#[test]
fn two_groups_add_an_outlier_of_the_whole_network_and_a_shuffle_takes_it_away() {
    assert_eq!(standing_out(&sample(RandomNetwork { groups: 0.3, ..ONE_WAY }, 600, 1)).count, 1);
    let matrix = sample(RandomNetwork { groups: 0.8, ..ONE_WAY }, 600, 1);
    let found = standing_out(&matrix);
    assert_eq!(found.count, 2);
    for (outlier, expected) in found.listed.iter().zip([4.0, 3.2]) {
        assert!((outlier.value - expected).norm() < 0.2);
        assert!((outlier.growth - 4.0 / (expected * expected)).abs() < 0.05);
        assert!(!mode(&matrix, outlier.value).unwrap().is_local);
    }
    assert_eq!(standing_out(&shuffled(&matrix, 1).unwrap()).count, 1);
}

#[test]
fn the_wings_of_a_ring_stand_out_as_local() {
    let model = Model { k: 2, pp: 1.0, pm: 0.3, tp: 0.0, tm: 0.0, scale: false };
    let ring = Ensemble::Ring { model, disorder: 1.5, closure: 1.0 }.sample(300, 1).unwrap();
    let found = standing_out(&ring);
    assert!(found.count > 10 && found.values.iter().all(|value| value.im == 0.0));
    assert!(mode(&ring, found.listed[0].value).unwrap().is_local);
}

/// For lognormal propensities the outlier is c·(1 + spread²)^align, and the radius its root.
#[test]
fn the_degrees_predict_the_outlier_and_the_radius_of_a_one_way_network_alone() {
    let matrix = sample(RandomNetwork { spread: 0.7, align: 0.8, ..ONE_WAY }, 800, 1);
    let prediction = standing_out(&matrix).prediction.unwrap();
    let [predicted, found] = prediction.outlier.unwrap();
    assert!((predicted.re / (4.0 * 1.49f64.powf(0.8)) - 1.0).abs() < 0.1);
    assert!((predicted / found - 1.0).norm() < 0.05);
    assert!((prediction.radius / sketch(&matrix).radius - 1.0).abs() < 0.03);

    let balanced = sample(RandomNetwork { mean: 0.0, disorder: 1.0, ..ONE_WAY }, 100, 1);
    assert!(standing_out(&balanced).prediction.unwrap().outlier.is_none());
    let two_way = sample(RandomNetwork { reciprocity: 0.1, ..ONE_WAY }, 100, 1);
    assert!(standing_out(&two_way).prediction.is_none());
}

/// Within the radius r, the one-way lattice has the share (k − 1)·r²/(k² − r²) of its eigenvalues.
#[test]
fn the_profile_of_the_one_way_lattice_follows_its_law_and_a_segment_has_none() {
    let matrix = sample_lattice(&Params::new(4, 1.0, 0.0).unwrap(), 800, 1).unwrap();
    let found = profile(&sketch(&matrix), &eigenvalues(&matrix).unwrap(), None).unwrap();
    let within = |radius: f64| 3.0 * radius * radius / (16.0 - radius * radius);
    for ring in &found.rings[2..7] {
        let [inner, outer] = [-0.125, 0.125].map(|offset| 2.0 * ring.radius + offset);
        let expected = (within(outer) - within(inner)) / (PI * (outer * outer - inner * inner));
        assert!((ring.density - expected).abs() < 2.0 * ring.error, "{}", ring.radius);
    }
    let symmetric = sample_lattice(&Params::new(2, 1.0, 1.0).unwrap(), 50, 1).unwrap();
    assert!(profile(&sketch(&symmetric), &[], None).is_none());
}

/// The page and docs/networks.md quote these shares, as 6 % and 2 %.
#[test]
fn chance_seldom_makes_an_eigenvalue_stand_out() {
    let plain = RandomNetwork { mean: 0.0, disorder: 1.0, ..ONE_WAY };
    let kinds = [
        plain,
        RandomNetwork { spread: 1.0, align: 0.8, ..plain },
        RandomNetwork { reciprocity: 0.5, ..plain },
        RandomNetwork { reciprocity: 1.0, mirror: -0.5, ..plain },
        RandomNetwork { diagonal: 1.0, ..plain },
    ];
    let count_with_outliers = |n: usize, seeds: u32| {
        let networks =
            kinds.iter().flat_map(|&kind| (0..seeds).map(move |seed| sample(kind, n, seed)));
        networks.filter(|matrix| standing_out(matrix).count > 0).count()
    };
    // Each of the two counts is among 500 networks.
    let small = count_with_outliers(25, 100);
    let larger =
        count_with_outliers(50, 60) + count_with_outliers(100, 30) + count_with_outliers(200, 10);
    assert!((28..=32).contains(&small) && (8..=12).contains(&larger), "{small} and {larger}");
}
