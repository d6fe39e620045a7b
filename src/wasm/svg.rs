//! Figures as SVG files.

use js_sys::{Function, Uint8ClampedArray};
use wasm_bindgen::prelude::*;

use super::from_js;
use crate::plot::{Figure, Raster, Sheet, surface::svg::to_svg};

/// Writes a figure as SVG. `encode` turns RGBA pixels into a data URL, so that the browser's image
/// encoder can be used.
#[wasm_bindgen(js_name = writeSvg)]
pub fn write_svg(
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Sheet")] sheet: JsValue,
    #[wasm_bindgen(unchecked_param_type = "SvgOptions")] options: JsValue,
    #[wasm_bindgen(
        unchecked_param_type = "(pixels: Uint8ClampedArray<ArrayBuffer>, width: number) => string"
    )]
    encode: &Function,
) -> Result<String, JsError> {
    let data_url = |raster: &Raster| {
        let pixels = Uint8ClampedArray::from(raster.pixels.as_flattened());
        let url = encode.call2(&JsValue::NULL, &pixels, &raster.width.into());
        url.ok().and_then(|url| url.as_string()).ok_or("the colours could not be encoded".into())
    };
    let (drawing, _) = from_js::<Figure>(figure)?.lay_out(from_js::<Sheet>(sheet)?)?;
    to_svg(&drawing, from_js(options)?, &data_url).map_err(|message| JsError::new(&message))
}
