//! Reads and builds the JavaScript values that `api` and `reader` share.

use js_sys::{Float64Array, Object, Reflect, Uint32Array};
use num_complex::Complex64;
use wasm_bindgen::prelude::*;

use crate::{error::Error, matrix};

pub(super) fn invalid_argument(name: &str, value: &JsValue, allowed: &str) -> Error {
    if let Some(number) = value.as_f64() {
        return Error::out_of_range(name, number, allowed);
    }
    let value = match (value.as_string(), value.js_typeof().as_string().unwrap_or_default()) {
        (Some(text), _) => format!("the string \"{}\"", text.chars().take(40).collect::<String>()),
        _ if value.is_null() => "null".into(),
        _ if value.is_undefined() => "undefined".into(),
        (_, kind) => format!("of type {kind}"),
    };
    Error::OutOfRange { name: name.into(), value, allowed: allowed.into() }
}

pub(super) fn field(object: &JsValue, object_name: &str, key: &str) -> Result<JsValue, Error> {
    Reflect::get(object, &key.into()).map_err(|_| {
        invalid_argument(object_name, object, &format!("an object with the field {key}"))
    })
}

pub(super) fn object(fields: impl IntoIterator<Item = (&'static str, JsValue)>) -> JsValue {
    let object = Object::new();
    for (key, value) in fields {
        Reflect::set(&object, &key.into(), &value).expect_throw("a fresh object takes any field");
    }
    object.into()
}

/// Returns the fields `re` and `im`, each a `Float64Array`.
pub(super) fn complex_arrays(
    values: impl Iterator<Item = Complex64> + Clone,
) -> [(&'static str, JsValue); 2] {
    let floats = |part: fn(Complex64) -> f64| {
        Float64Array::from(&values.clone().map(part).collect::<Vec<_>>()[..]).into()
    };
    [("re", floats(|value| value.re)), ("im", floats(|value| value.im))]
}

pub(super) fn matrix_fields(
    matrix: &matrix::Matrix,
) -> impl Iterator<Item = (&'static str, JsValue)> {
    let indices = |index: fn(&matrix::Entry) -> u32| {
        Uint32Array::from(&matrix.entries().iter().map(index).collect::<Vec<_>>()[..]).into()
    };
    let positions = [
        ("n", (matrix.n() as f64).into()),
        ("rows", indices(|entry| entry.row)),
        ("cols", indices(|entry| entry.col)),
    ];
    positions.into_iter().chain(complex_arrays(matrix.entries().iter().map(|entry| entry.value)))
}
