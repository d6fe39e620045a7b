//! The boundary to JavaScript. It converts values and computes nothing.
//!
//! Start with `export!` below. `page` is what the main thread calls, `tasks` what workers call, and
//! `canvas` and `svg` paint figures. `api` is the public API, with its checks in `arguments`.
//! `reader` is a WebAssembly module of its own.

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

/// Exports one call as a JavaScript function, whose arguments and result pass through serde:
///
/// ```text
/// nameInJavaScript(argument: RustType as "TypeScriptType") -> "TypeScriptType" = call(argument)?;
/// ```
macro_rules! export {
    ($(
        $(#[$doc:meta])*
        $name:ident($($argument:ident: $rust:ty as $typescript:literal),* $(,)?)
            -> $result:literal = $call:expr;
    )*) => {$(
        $(#[$doc])*
        #[allow(non_snake_case)]
        #[wasm_bindgen(unchecked_return_type = $result)]
        pub fn $name(
            $(#[wasm_bindgen(unchecked_param_type = $typescript)] $argument: JsValue),*
        ) -> Result<JsValue, JsError> {
            $(let $argument: $rust = super::from_js($argument)?;)*
            super::to_js(&$call)
        }
    )*};
}

#[cfg(feature = "browser")]
mod api;
#[cfg(feature = "browser")]
mod arguments;
#[cfg(feature = "browser")]
mod canvas;
#[cfg(feature = "browser")]
mod page;
#[cfg(feature = "reader")]
mod reader;
#[cfg(feature = "browser")]
mod svg;
#[cfg(feature = "browser")]
mod tasks;
mod values;

#[wasm_bindgen(typescript_custom_section)]
const SHARED_TYPES: &str = "
export type Complex64 = [re: number, im: number];
/** An array that only Rust looks into. */
export type Packed<T> = Uint8Array<ArrayBuffer> & { readonly element: T };
";

#[cfg(feature = "browser")]
#[wasm_bindgen(typescript_custom_section)]
const MODEL_LAW: &str = "export type ModelLaw = Model;";

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsError> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}
