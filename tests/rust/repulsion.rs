use bethe_spectra::{
    Complex64, Params, ginibre_spacing_distribution, lattice_eigenvalues, lattice_spacings,
    spacing_ratios,
};
use proptest::prelude::*;

use crate::common::seeded;

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    values.sum::<f64>() / count
}

#[test]
fn ginibres_distribution_has_its_known_values_and_mean() {
    for (s, expected) in
        [(-1.0, 0.0), (0.5, 0.028739), (1.0, 0.339058), (1.5, 0.850206), (1e300, 1.0)]
    {
        assert!((ginibre_spacing_distribution(s) - expected).abs() < 1e-6, "{s}");
    }
    let beyond =
        (0..4000).map(|step| 1.0 - ginibre_spacing_distribution((f64::from(step) + 0.5) / 1000.0));
    assert!((4.0 * mean(beyond) - 1.1429).abs() < 1e-4);
}

/// Some 4000 spacings of spread 0.33 have a mean that scatters by 0.008.
#[test]
fn the_lattice_has_ginibres_mean_spacing_and_mean_ratios() {
    let params = Params::new(2, 1.0, 0.3).unwrap().with_phases(0.0, 1.5).unwrap();
    let spacings: Vec<_> =
        (0..10).flat_map(|seed| lattice_spacings(&params, 800, seed).unwrap()).collect();
    assert!((mean(spacings.into_iter()) - 1.1429).abs() < 0.035);
    let ratios = |seed| spacing_ratios(&lattice_eigenvalues(&params, 800, seed).unwrap()).unwrap();
    let ratios: Vec<_> = (0..10).flat_map(ratios).collect();
    assert!((mean(ratios.iter().map(|z| z.norm())) - 0.74).abs() < 0.015);
    assert!((mean(ratios.iter().map(|z| z.arg().cos())) + 0.23).abs() < 0.05);
}

#[test]
fn a_segment_and_too_few_or_infinite_values_are_refused() {
    let message = |error: bethe_spectra::Error| error.to_string();
    assert!(
        message(lattice_spacings(&Params::new(3, 1.0, 1.0).unwrap(), 50, 1).unwrap_err())
            .contains("segment")
    );
    assert!(message(spacing_ratios(&[Complex64::ONE; 2]).unwrap_err()).contains("from 3"));
    assert!(message(spacing_ratios(&[f64::NAN.into(); 3]).unwrap_err()).contains("finite"));
    assert!(spacing_ratios(&[Complex64::ONE; 3]).unwrap()[0].is_nan());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn ratios_are_those_of_a_search_through_all_pairs_at_any_scale(
        parts in prop::collection::vec((-1.0..1.0f64, -1.0..1.0f64), 3..60),
        height in prop::sample::select(&[0.0, 0.01, 1.0][..]),
        scale in prop::sample::select(&[1e-200, 1.0, 1e200][..]),
    ) {
        let points: Vec<_> = parts.iter().map(|&(re, im)| Complex64::new(re, im * height)).collect();
        let scaled: Vec<_> = points.iter().map(|point| point * scale).collect();
        for (own, found) in points.iter().zip(spacing_ratios(&scaled).unwrap()) {
            let mut steps: Vec<_> = points.iter().map(|other| other - own).collect();
            steps.sort_by(|a, b| a.norm().total_cmp(&b.norm()));
            prop_assert!((found - steps[1] / steps[2]).norm() < 1e-9);
        }
    }
}
