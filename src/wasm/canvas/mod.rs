//! Figures on an HTML canvas.

mod surface;

use std::cell::RefCell;

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use self::surface::repaint;
use super::{from_js, to_js};
use crate::plot::{Drawing, Figure, Sheet};

thread_local! {
    /// What canvases were last painted with, for as long as a drag goes on.
    static PAINTED: RefCell<Vec<(HtmlCanvasElement, Drawing)>> = const { RefCell::new(Vec::new()) };
}

fn take_painted(canvas: &HtmlCanvasElement) -> Option<Drawing> {
    PAINTED.with_borrow_mut(|painted| {
        let place = painted.iter().position(|(other, _)| other == canvas)?;
        Some(painted.swap_remove(place).1)
    })
}

/// Paints a figure on a canvas that the caller has sized to the sheet, in device pixels.
#[wasm_bindgen(js_name = drawFigure, unchecked_return_type = "Frame")]
pub fn draw_figure(
    canvas: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Sheet")] sheet: JsValue,
) -> Result<JsValue, JsValue> {
    let (sheet, before): (Sheet, _) = (from_js(sheet)?, take_painted(&canvas));
    let (drawing, frame) = from_js::<Figure>(figure)?.lay_out(sheet).map_err(JsError::from)?;
    match before.filter(|before| before.sheet == sheet) {
        None => repaint(&canvas, &drawing, None)?,
        Some(before) => {
            if let Some(part) = drawing.damage(&before) {
                repaint(&canvas, &drawing, Some(part))?;
            }
        }
    }
    if sheet.hurried {
        PAINTED.with_borrow_mut(|painted| painted.push((canvas, drawing)));
    }
    Ok(to_js(&frame)?)
}
