//! The boundary to JavaScript. It converts values and computes nothing.

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

/// Exports functions whose arguments and results pass through serde, each under the TypeScript
/// type named beside it.
macro_rules! export {
    ($($(#[$doc:meta])* $js_name:literal
        fn $name:ident($($argument:ident: $kind:ty as $js_kind:literal),* $(,)?) -> $result:ty as $js_result:literal $body:block
    )*) => {$(
        $(#[$doc])*
        #[wasm_bindgen(js_name = $js_name, unchecked_return_type = $js_result)]
        pub fn $name($(#[wasm_bindgen(unchecked_param_type = $js_kind)] $argument: JsValue),*) -> Result<JsValue, JsError> {
            fn typed($($argument: $kind),*) -> Result<$result, JsError> $body
            super::to_js(&typed($(super::from_js($argument)?),*)?)
        }
    )*};
}

mod api;
mod arguments;
mod canvas;
mod files;
mod page;
mod source;
mod tasks;

#[wasm_bindgen(typescript_custom_section)]
const SHARED_TYPES: &str = "
export type Complex64 = [re: number, im: number];
/** An array that only Rust looks into. */
export type Packed<T> = Uint8Array<ArrayBuffer> & { readonly element: T };
";

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsError> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}
