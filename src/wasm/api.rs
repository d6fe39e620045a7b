//! The public JavaScript API. Its types and documentation are in `www/api.ts`.

use js_sys::Float64Array;
use num_complex::Complex64;
use wasm_bindgen::prelude::*;

use super::{
    arguments,
    values::{complex_arrays, field, matrix_fields, object},
};
use crate::{
    error::Error,
    law::{Law, Params},
    limits, matrix, solve,
};

fn law(params: &JsValue) -> Result<Law, JsError> {
    Ok(Law::new(&arguments::params(params)?))
}

fn complex(value: Complex64) -> JsValue {
    object([("re", value.re.into()), ("im", value.im.into())])
}

#[wasm_bindgen]
pub fn density(params: &JsValue, re: &JsValue, im: &JsValue) -> Result<f64, JsError> {
    Ok(law(params)?.density(arguments::point(re, im)?))
}

#[wasm_bindgen(js_name = marginalDensity)]
pub fn marginal_density(params: &JsValue, x: &JsValue) -> Result<f64, JsError> {
    Ok(law(params)?.marginal_density(arguments::number("x", x)?))
}

#[wasm_bindgen]
pub fn support(params: &JsValue) -> Result<JsValue, JsError> {
    let support = law(params)?.support();
    Ok(object([
        ("semiMajor", support.semi_major.into()),
        ("semiMinor", support.semi_minor.into()),
        ("angle", support.angle.into()),
    ]))
}

#[wasm_bindgen]
pub fn outlier(params: &JsValue) -> Result<JsValue, JsError> {
    Ok(complex(law(params)?.outlier()))
}

#[wasm_bindgen(js_name = spectralGap)]
pub fn spectral_gap(params: &JsValue) -> Result<f64, JsError> {
    Ok(law(params)?.spectral_gap()?)
}

/// Reads the parameters and the options `n` and `seed`, and calls `function` with them.
fn with_sample<T>(
    params: &JsValue,
    options: &JsValue,
    function: fn(&Params, usize, u32) -> Result<T, Error>,
) -> Result<T, Error> {
    let params = arguments::params(params)?;
    let option = |key: &str| arguments::whole(key, &field(options, "options", key)?);
    function(&params, option("n")? as usize, option("seed")?)
}

#[wasm_bindgen(js_name = sampleLattice)]
pub fn sample_lattice(params: &JsValue, options: &JsValue) -> Result<JsValue, JsError> {
    Ok(object(matrix_fields(&with_sample(params, options, matrix::sample_lattice)?)))
}

#[wasm_bindgen(js_name = latticeEigenvalues)]
pub fn lattice_eigenvalues(params: &JsValue, options: &JsValue) -> Result<JsValue, JsError> {
    Ok(object(complex_arrays(
        with_sample(params, options, solve::lattice_eigenvalues)?.iter().copied(),
    )))
}

#[wasm_bindgen(js_name = latticeSpacings)]
pub fn lattice_spacings(params: &JsValue, options: &JsValue) -> Result<Vec<f64>, JsError> {
    Ok(with_sample(params, options, solve::lattice_spacings)?)
}

#[wasm_bindgen(js_name = ginibreSpacingDistribution)]
pub fn ginibre_spacing_distribution(s: &JsValue) -> Result<f64, JsError> {
    Ok(solve::ginibre_spacing_distribution(arguments::number("s", s)?))
}

#[wasm_bindgen(js_name = spacingRatios)]
pub fn spacing_ratios(points: &JsValue) -> Result<JsValue, JsError> {
    Ok(object(complex_arrays(solve::spacing_ratios(&arguments::points(points)?)?.into_iter())))
}

#[wasm_bindgen(js_name = sampleGap)]
pub fn sample_gap(params: &JsValue, options: &JsValue) -> Result<f64, JsError> {
    Ok(with_sample(params, options, solve::sample_gap)?)
}

#[wasm_bindgen]
pub fn eigenvalues(matrix: &JsValue) -> Result<JsValue, JsError> {
    let values = solve::eigenvalues(&arguments::matrix(matrix, limits::check_eigen_size)?)?;
    Ok(object(complex_arrays(values.iter().copied())))
}

#[wasm_bindgen(js_name = eigenvaluesWithErrors)]
pub fn eigenvalues_with_errors(matrix: &JsValue) -> Result<JsValue, JsError> {
    let found =
        solve::eigenvalues_with_errors(&arguments::matrix(matrix, limits::check_eigen_size)?)?;
    let errors: Vec<_> = found.iter().map(|one| one.error).collect();
    let values = complex_arrays(found.iter().map(|one| one.value));
    Ok(object(values.into_iter().chain([("error", Float64Array::from(&errors[..]).into())])))
}

#[wasm_bindgen]
pub fn stability(matrix: &JsValue) -> Result<JsValue, JsError> {
    let found = solve::stability(&arguments::matrix(matrix, limits::check_nodes)?)?;
    Ok(object([
        ("verdict", serde_wasm_bindgen::to_value(&found.verdict)?),
        ("rightmost", complex(found.rightmost)),
        ("error", found.error.into()),
    ]))
}

#[wasm_bindgen(js_name = smallestSingularValues)]
pub fn smallest_singular_values(matrix: &JsValue, points: &JsValue) -> Result<Vec<f64>, JsError> {
    let matrix = arguments::matrix(matrix, limits::check_eigen_size)?;
    Ok(solve::smallest_singular_values(&matrix, &arguments::points(points)?)?)
}

#[wasm_bindgen]
pub fn resolvent(
    params: &JsValue,
    re: &JsValue,
    im: &JsValue,
    eta: &JsValue,
) -> Result<JsValue, JsError> {
    let g = solve::resolvent(
        &arguments::params(params)?,
        arguments::point(re, im)?,
        arguments::number("eta", eta)?,
    )?;
    Ok(object(
        [("g11", g.g11), ("g12", g.g12), ("g21", g.g21), ("g22", g.g22)]
            .map(|(key, value)| (key, complex(value))),
    ))
}

#[wasm_bindgen(js_name = cavityDensity)]
pub fn cavity_density(
    matrix: &JsValue,
    re: &JsValue,
    im: &JsValue,
    eta: &JsValue,
) -> Result<f64, JsError> {
    let matrix = arguments::matrix(matrix, limits::check_nodes)?;
    Ok(solve::cavity_density(&matrix, arguments::point(re, im)?, arguments::number("eta", eta)?)?)
}

#[wasm_bindgen(js_name = cavityGrowth)]
pub fn cavity_growth(matrix: &JsValue, points: &JsValue) -> Result<Vec<f64>, JsError> {
    let matrix = arguments::matrix(matrix, limits::check_nodes)?;
    Ok(solve::cavity_growth(&matrix, &arguments::points(points)?)?)
}
