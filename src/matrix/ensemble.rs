//! Sparse random matrices beyond the paper's ensemble.
//!
//! Links store only a seed, so the order in which random numbers are drawn here is frozen.

use serde::Deserialize;
use tsify::Tsify;

use super::{Entry, Graph, Matrix, network::RandomNetwork, random::Purpose};
use crate::{error::Error, law::Model, limits};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Ensemble {
    Random(RandomNetwork),
    /// The paper's lattice, with each entry times a factor of mean 1 and this standard deviation.
    Disordered {
        model: Model,
        disorder: f64,
    },
    /// A ring with A₊ one way and A₋ the other, and a diagonal of this standard deviation. The
    /// link from the last node to the first is weakened, both ways, by the factor `closure`.
    Ring {
        model: Model,
        disorder: f64,
        closure: f64,
    },
}

impl Ensemble {
    /// Checks, without sampling, that such a matrix exists and is within the limits.
    pub(crate) fn check(&self, n: usize) -> Result<(), Error> {
        limits::check_nodes("N", n)?;
        match *self {
            Self::Random(network) => network.link_counts(n).map(drop),
            Self::Disordered { model, .. } => {
                let entries = n.saturating_mul(2 * model.k as usize);
                limits::check_entries("the number of entries, 2kN,", entries)?;
                Graph::check_size(model.k, n)
            }
            Self::Ring { .. } => Ok(()),
        }
    }

    pub(crate) fn sample(&self, n: usize, seed: u32) -> Result<Matrix, Error> {
        self.check(n)?;
        let mut weights = Purpose::Weights.random(seed);
        let mut noise = move || weights.unit_noise();
        let entries = match *self {
            Self::Random(network) => network.entries(n, seed)?,
            Self::Disordered { model, disorder } => {
                let (along, against) = model.params()?.weights();
                let graph = Graph::sample(model.k, n, seed, 0)?;
                let clean =
                    graph.edges().flat_map(|(from, to)| [(from, to, along), (to, from, against)]);
                clean
                    .map(|(row, col, value)| Entry {
                        row,
                        col,
                        value: value * (1.0 + disorder * noise()),
                    })
                    .collect()
            }
            Self::Ring { model, disorder, closure } => {
                let (along, against) = Model { scale: false, ..model }.params()?.weights();
                let site = |node: u32| {
                    let next = (node + 1) % n as u32;
                    let strength = if next == 0 { closure } else { 1.0 };
                    [
                        (node, next, along * strength),
                        (next, node, against * strength),
                        (node, node, (disorder * noise()).into()),
                    ]
                };
                (0..n as u32)
                    .flat_map(site)
                    .map(|(row, col, value)| Entry { row, col, value })
                    .collect()
            }
        };
        Matrix::new(n, entries)
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use num_complex::Complex64;

    use super::*;
    use crate::{eigenvalues, matrix::shuffle::shuffled, sample_lattice};

    const MODEL: Model = Model { k: 3, pp: 1.0, pm: 0.3, tp: 0.0, tm: 0.0, scale: false };

    fn random(degree: f64, reciprocity: f64, mean: f64, disorder: f64) -> Ensemble {
        Ensemble::Random(RandomNetwork {
            degree,
            reciprocity,
            mean,
            disorder,
            ..Default::default()
        })
    }

    #[test]
    fn a_random_graph_has_the_degree_reciprocity_and_weights_asked_for() {
        let matrix = random(4.0, 0.25, 2.0, 0.5).sample(5000, 1).unwrap();
        let entries = matrix.entries();
        assert_eq!(entries.len(), 20_000);
        assert_eq!(
            entries
                .iter()
                .filter(|entry| matrix.get(entry.col, entry.row) != Complex64::ZERO)
                .count(),
            5000
        );
        let moment = |power| {
            entries.iter().map(|entry| (entry.value.re - 2.0).powi(power)).sum::<f64>() / 20_000.0
        };
        assert!(moment(1).abs() < 0.02 && (moment(2) - 0.25).abs() < 0.01);
        assert!(random(4.0, 0.0, 1.0, 0.0).sample(8, 1).is_err());
    }

    #[test]
    fn without_disorder_the_lattice_is_the_papers_and_the_ring_an_ellipse() {
        assert_eq!(
            Ensemble::Disordered { model: MODEL, disorder: 0.0 }.sample(50, 3),
            sample_lattice(&MODEL.params().unwrap(), 50, 3)
        );
        let values = eigenvalues(
            &Ensemble::Ring { model: MODEL, disorder: 0.0, closure: 1.0 }.sample(12, 1).unwrap(),
        )
        .unwrap();
        for wave in (0..12).map(|mode| Complex64::cis(TAU * f64::from(mode) / 12.0)) {
            assert!(values.iter().any(|value| (value - wave - 0.3 * wave.conj()).norm() < 1e-12));
        }
    }

    /// A weak link w acts as its Nth root would on each, until the loop has shrunk to a segment.
    #[test]
    fn weakening_the_closing_link_shrinks_the_loop_to_a_segment() {
        let height = |closure| {
            let ring = Ensemble::Ring { model: MODEL, disorder: 0.0, closure }.sample(200, 1);
            eigenvalues(&ring.unwrap()).unwrap().iter().map(|value| value.im).fold(0.0, f64::max)
        };
        assert!((height(0.7f64.powi(200)) - (0.7 - 0.3 / 0.7)).abs() < 0.005);
        assert_eq!([height(0.5f64.powi(200)), height(0.0)], [0.0; 2]);
    }

    #[test]
    fn a_seed_gives_the_matrix_that_it_always_gave() {
        let ensembles = [
            random(3.0, 0.3, 1.0, 0.5),
            Ensemble::Disordered { model: MODEL, disorder: 0.5 },
            Ensemble::Ring { model: MODEL, disorder: 0.5, closure: 1.0 },
        ];
        let checksum = |matrix: Matrix| {
            matrix
                .entries()
                .iter()
                .map(|entry| entry.value.re * f64::from(entry.row + 3 * entry.col))
                .sum::<f64>()
        };
        assert_eq!(
            ensembles.map(|ensemble| checksum(ensemble.sample(100, 1).unwrap())),
            [52824.32078972656, 76808.34838413652, 24449.87879129148]
        );
        let structured = Ensemble::Random(RandomNetwork {
            degree: 3.0,
            reciprocity: 0.3,
            mean: 1.0,
            disorder: 0.5,
            spread: 1.0,
            align: 0.5,
            mirror: -0.5,
            diagonal: 1.0,
            groups: 0.5,
        });
        let given = structured.sample(100, 1).unwrap();
        let rewired = shuffled(&given, 1).unwrap();
        assert_eq!([given, rewired].map(checksum), [52563.59138907372, 51539.76899989673]);
    }
}
