use std::cmp::Ordering;

use bethe_spectra::{Complex64, Entry, Matrix, Params, Verdict, stability};
use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::Value;

pub fn reference(name: &str) -> Vec<Value> {
    let text = std::fs::read_to_string(format!(
        "{}/tests/data/reference/{name}.json",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap();
    let cases: Vec<Value> = serde_json::from_str(&text).unwrap();
    assert!(!cases.is_empty());
    cases
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2012),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

pub fn complex(value: &Value) -> Complex64 {
    Complex64::new(number(&value["re"]), number(&value["im"]))
}

pub fn params(value: &Value) -> Params {
    let [k, p_plus, p_minus, theta_plus, theta_minus] =
        ["k", "pPlus", "pMinus", "thetaPlus", "thetaMinus"].map(|key| number(&value[key]));
    Params::new(k as u32, p_plus, p_minus).unwrap().with_phases(theta_plus, theta_minus).unwrap()
}

pub fn matrix(value: &Value) -> Matrix {
    let [rows, cols, re, im] = ["rows", "cols", "re", "im"]
        .map(|key| list(&value[key]).iter().map(number).collect::<Vec<_>>());
    let entries =
        (0..rows.len()).map(|i| (rows[i] as usize, cols[i] as usize, Complex64::new(re[i], im[i])));
    from_entries(number(&value["n"]) as usize, entries)
}

pub fn from_entries(
    n: usize,
    entries: impl IntoIterator<Item = (usize, usize, Complex64)>,
) -> Matrix {
    Matrix::new(
        n,
        entries
            .into_iter()
            .map(|(row, col, value)| Entry { row: row as u32, col: col as u32, value })
            .collect(),
    )
    .unwrap()
}

pub fn weight_product(params: &Params) -> Complex64 {
    Complex64::from_polar(
        params.p_plus() * params.p_minus(),
        params.theta_plus() + params.theta_minus(),
    )
}

pub fn any_params(most_k: u32) -> impl Strategy<Value = Params> {
    (2..=most_k, 0.05..2.0, 0.05..2.0, -4.0..4.0, -4.0..4.0).prop_map(
        |(k, p_plus, p_minus, theta_plus, theta_minus)| {
            Params::new(k, p_plus, p_minus).unwrap().with_phases(theta_plus, theta_minus).unwrap()
        },
    )
}

#[track_caller]
pub fn assert_close(found: impl Into<Complex64>, expected: impl Into<Complex64>, relative: f64) {
    let (found, expected) = (found.into(), expected.into());
    assert!(
        (found - expected).norm() <= relative * expected.norm(),
        "found {found}, expected {expected}"
    );
}

/// Pairs each expected value with its own nearest found one.
#[track_caller]
pub fn assert_same_spectrum(
    mut found: Vec<Complex64>,
    expected: &[Complex64],
    tolerance: f64,
    name: &str,
) {
    assert_eq!(found.len(), expected.len(), "{name}");
    for value in expected {
        let distance = |place: &usize| (found[*place] - value).norm();
        let nearest = (0..found.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap();
        assert!(
            distance(&nearest) <= tolerance,
            "{name}: expected {value}, nearest is {}",
            found[nearest]
        );
        found.swap_remove(nearest);
    }
}

pub fn from_real(n: usize, entries: impl IntoIterator<Item = (usize, usize, f64)>) -> Matrix {
    from_entries(n, entries.into_iter().map(|(row, col, value)| (row, col, value.into())))
}

/// The verdict is the true one, and the error bar holds the true real part.
#[track_caller]
pub fn assert_decided(matrix: &Matrix, real_part: f64, accuracy: f64) {
    let found = stability(matrix).unwrap();
    let truth = match real_part.partial_cmp(&0.0).unwrap() {
        Ordering::Less => Verdict::Stable,
        Ordering::Equal => Verdict::Marginal,
        Ordering::Greater => Verdict::Unstable,
    };
    // A closed form has rounding of its own.
    let miss = (found.rightmost.re - real_part).abs() - 4.0 * f64::EPSILON * real_part.abs();
    assert!(
        found.verdict == truth && miss <= found.error && found.error <= accuracy,
        "{found:?}, where the real part is {real_part:e}"
    );
}
