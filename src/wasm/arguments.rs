//! Reads and checks the arguments of the public API, which may be any JavaScript values.
//!
//! This does not go through serde, whose errors name neither the field nor the limit.

use js_sys::{Array, Float64Array};
use num_complex::Complex64;
use wasm_bindgen::prelude::*;

use super::values::{field, invalid_argument};
use crate::{
    error::{Error, finite},
    law::Params,
    limits::MAX_ARGUMENT_ENTRIES,
    matrix::{Entry, Matrix},
};

fn any_number(name: &str, value: &JsValue) -> Result<f64, Error> {
    value.as_f64().ok_or_else(|| invalid_argument(name, value, "a number"))
}

pub(super) fn number(name: &str, value: &JsValue) -> Result<f64, Error> {
    finite(name, any_number(name, value)?)
}

pub(super) fn point(re: &JsValue, im: &JsValue) -> Result<Complex64, Error> {
    Ok(Complex64::new(number("re", re)?, number("im", im)?))
}

fn as_whole(value: f64) -> Option<u32> {
    (f64::from(value as u32) == value).then_some(value as u32)
}

pub(super) fn whole(name: &str, value: &JsValue) -> Result<u32, Error> {
    value
        .as_f64()
        .and_then(as_whole)
        .ok_or_else(|| invalid_argument(name, value, "a whole number from 0 to 4294967295"))
}

pub(super) fn params(object: &JsValue) -> Result<Params, Error> {
    let required = |key: &str| any_number(key, &field(object, "params", key)?);
    let phase = |key: &str| {
        if field(object, "params", key)?.is_undefined() { Ok(0.0) } else { required(key) }
    };
    Params::new(Params::degree(required("k")?)?, required("pPlus")?, required("pMinus")?)?
        .with_phases(phase("thetaPlus")?, phase("thetaMinus")?)
}

/// Reads a matrix. `check_size` refuses an n that is too large for the caller, before any entry is
/// copied.
pub(super) fn matrix(
    object: &JsValue,
    check_size: impl Fn(&str, usize) -> Result<(), Error>,
) -> Result<Matrix, Error> {
    let n = whole("matrix.n", &field(object, "matrix", "n")?)? as usize;
    check_size("matrix.n", n)?;
    let rows = numbers(object, "matrix", "rows", None)?;
    let [cols, re, im] =
        ["cols", "re", "im"].map(|key| numbers(object, "matrix", key, Some(("rows", rows.len()))));
    let (cols, re, im) = (cols?, re?, im?);
    let index = |key: &str, position: usize, value: f64| {
        as_whole(value).ok_or_else(|| {
            Error::out_of_range(
                format!("matrix.{key}[{position}]"),
                value,
                format!("a whole number from 0, less than n = {n}"),
            )
        })
    };
    let entry = |position: usize| {
        Ok(Entry {
            row: index("rows", position, rows[position])?,
            col: index("cols", position, cols[position])?,
            value: Complex64::new(re[position], im[position]),
        })
    };
    Matrix::new(n, (0..rows.len()).map(entry).collect::<Result<_, Error>>()?)
}

pub(super) fn points(object: &JsValue) -> Result<Vec<Complex64>, Error> {
    let re = numbers(object, "points", "re", None)?;
    let im = numbers(object, "points", "im", Some(("re", re.len())))?;
    Ok(re.into_iter().zip(im).map(|(re, im)| Complex64::new(re, im)).collect())
}

/// Reads an array of numbers. `expected` is the key and the length of another array that it must
/// match.
fn numbers(
    object: &JsValue,
    object_name: &str,
    key: &str,
    expected: Option<(&str, usize)>,
) -> Result<Vec<f64>, Error> {
    let name = format!("{object_name}.{key}");
    let list = field(object, object_name, key)?;
    let length =
        field(&list, &name, "length").ok().and_then(|length| length.as_f64()).and_then(as_whole);
    let length = length.ok_or_else(|| invalid_argument(&name, &list, "an array of numbers"))?;
    let wrong_length = |allowed: String| {
        Err(Error::out_of_range(format!("{name}.length"), length.into(), allowed))
    };
    match expected {
        Some((other, expected)) if expected != length as usize => {
            return wrong_length(format!("{expected}, the length of {object_name}.{other}"));
        }
        _ if length > MAX_ARGUMENT_ENTRIES => {
            return wrong_length(format!("at most the limit of {MAX_ARGUMENT_ENTRIES}"));
        }
        _ => {}
    }
    if let Some(floats) = list.dyn_ref::<Float64Array>() {
        return Ok(floats.to_vec());
    }
    // Any array-like can be indexed as an array is.
    let list: &Array = list.unchecked_ref();
    let element = |position: u32| {
        let value = list.get(position);
        value
            .as_f64()
            .ok_or_else(|| invalid_argument(&format!("{name}[{position}]"), &value, "a number"))
    };
    (0..length).map(element).collect()
}
