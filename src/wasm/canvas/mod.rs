//! Paints figures on an HTML canvas. This file decides which part to repaint, and `surface` paints
//! it.

mod surface;

use std::cell::RefCell;

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use self::surface::repaint;
use super::{from_js, to_js};
use crate::plot::{Drawing, Figure, Sheet};

thread_local! {
    /// The last drawing on each canvas, which is kept during a drag so that only changes are
    /// repainted.
    static LAST_DRAWINGS: RefCell<Vec<(HtmlCanvasElement, Drawing)>> = const { RefCell::new(Vec::new()) };
}

fn take_last_drawing(canvas: &HtmlCanvasElement) -> Option<Drawing> {
    LAST_DRAWINGS.with_borrow_mut(|drawings| {
        let index = drawings.iter().position(|(other, _)| other == canvas)?;
        Some(drawings.swap_remove(index).1)
    })
}

/// Paints a figure on a canvas that the caller has sized to the sheet, in device pixels.
#[wasm_bindgen(js_name = drawFigure, unchecked_return_type = "Frame")]
pub fn draw_figure(
    canvas: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Sheet")] sheet: JsValue,
) -> Result<JsValue, JsValue> {
    let sheet: Sheet = from_js(sheet)?;
    let previous = take_last_drawing(&canvas);
    let (drawing, frame) = from_js::<Figure>(figure)?.lay_out(sheet).map_err(JsError::from)?;
    match previous.filter(|previous| previous.sheet == sheet) {
        None => repaint(&canvas, &drawing, None)?,
        Some(previous) => {
            if let Some(part) = drawing.damage(&previous) {
                repaint(&canvas, &drawing, Some(part))?;
            }
        }
    }
    if sheet.is_dragging {
        LAST_DRAWINGS.with_borrow_mut(|drawings| drawings.push((canvas, drawing)));
    }
    Ok(to_js(&frame)?)
}
