//! Figures on an HTML canvas.

use std::f64::consts::TAU;

use js_sys::{Array, Reflect};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, prelude::*};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::{from_js, to_js};
use crate::plot::{
    Colour, Dots, Figure, Path, PlottersMark, Raster, Rect, Sheet, Stroke, Surface, paint,
};

/// More dots than this are stamped into pixels.
const MAX_PATHS: usize = 500;

/// Paints a figure on a canvas that the caller has sized to the sheet, in device pixels.
#[wasm_bindgen(js_name = drawFigure, unchecked_return_type = "Frame")]
pub fn draw_figure(
    canvas: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Sheet")] sheet: JsValue,
) -> Result<JsValue, JsValue> {
    let sheet: Sheet = from_js(sheet)?;
    let (drawing, frame) = from_js::<Figure>(figure)?.lay_out(sheet).map_err(JsError::from)?;
    let context = context_of(&canvas)?;
    // A drawing that was cut short may have left its clip behind.
    context.restore();
    context.set_transform(sheet.ratio, 0.0, 0.0, sheet.ratio, 0.0, 0.0)?;
    context.set_line_join("round");
    // The outlines in an SVG are not kerned, and the PNG must match them. web-sys has no setter.
    Reflect::set(&context, &"fontKerning".into(), &"none".into())?;
    paint(&drawing, &mut Canvas { canvas, context, ratio: sheet.ratio, clipped: false })?;
    Ok(to_js(&frame)?)
}

fn context_of(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    Ok(canvas.get_context("2d")?.ok_or_else(no_context)?.unchecked_into())
}

fn canvas_of(raster: &Raster) -> Result<HtmlCanvasElement, JsValue> {
    let document = web_sys::window().and_then(|window| window.document()).ok_or_else(no_context)?;
    let canvas: HtmlCanvasElement = document.create_element("canvas")?.unchecked_into();
    canvas.set_width(raster.width);
    canvas.set_height(raster.height);
    context_of(&canvas)?.put_image_data(&image_of(raster)?, 0.0, 0.0)?;
    Ok(canvas)
}

fn image_of(raster: &Raster) -> Result<ImageData, JsValue> {
    ImageData::new_with_u8_clamped_array_and_sh(
        Clamped(raster.pixels.as_flattened()),
        raster.width,
        raster.height,
    )
}

fn no_context() -> JsError {
    JsError::new("the browser gave no 2D canvas")
}

struct Canvas {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    ratio: f64,
    clipped: bool,
}

fn css(colour: Colour) -> String {
    format!("{colour}{:02x}", (colour.alpha * 255.0).round() as u8)
}

impl Canvas {
    /// Sets the styles, and returns what fills and strokes the current path with them.
    fn brush(&self, fill: Option<Colour>, stroke: Option<Stroke>) -> Result<impl Fn(), JsValue> {
        let context = &self.context;
        if let Some(fill) = fill {
            context.set_fill_style_str(&css(fill));
        }
        if let Some(stroke) = stroke {
            context.set_stroke_style_str(&css(stroke.colour));
            context.set_line_width(stroke.width);
            context.set_line_dash(
                &stroke.dash.iter().copied().map(JsValue::from).collect::<Array>(),
            )?;
        }
        Ok(move || {
            if fill.is_some() {
                context.fill();
            }
            if stroke.is_some() {
                context.stroke();
            }
        })
    }
}

impl Surface for Canvas {
    type Error = JsValue;

    /// One opaque rectangle over everything tells the browser that it need not keep the last frame.
    fn background(&mut self, rect: Rect, colour: Colour) -> Result<(), JsValue> {
        self.context.set_fill_style_str(&css(colour));
        self.context.fill_rect(rect.left, rect.top, rect.width(), rect.height());
        Ok(())
    }

    fn clip(&mut self, rect: Option<Rect>) -> Result<(), JsValue> {
        if std::mem::replace(&mut self.clipped, rect.is_some()) {
            self.context.restore();
        }
        if let Some(rect) = rect {
            self.context.save();
            self.context.begin_path();
            self.context.rect(rect.left, rect.top, rect.width(), rect.height());
            self.context.clip();
        }
        Ok(())
    }

    fn path(&mut self, path: &Path) -> Result<(), JsValue> {
        let apply = self.brush(path.fill, path.stroke)?;
        // Many short paths rasterise far faster than one that crosses itself all over the canvas.
        for line in &path.lines {
            self.context.begin_path();
            line.iter().for_each(|&(x, y)| self.context.line_to(x, y));
            apply();
        }
        Ok(())
    }

    fn dots(&mut self, dots: &Dots) -> Result<(), JsValue> {
        let Dots { centres, dot } = dots;
        if let Some(raster) =
            (centres.len() > MAX_PATHS).then(|| Raster::of_dots(dots, self.ratio)).flatten()
        {
            let rect = raster.rect();
            let (left, top, width, height) = (rect.left, rect.top, rect.width(), rect.height());
            return self.context.draw_image_with_html_canvas_element_and_dw_and_dh(
                &canvas_of(&raster)?,
                left,
                top,
                width,
                height,
            );
        }
        let apply = self.brush(dot.fill, dot.rim)?;
        for &(x, y) in centres {
            self.context.begin_path();
            self.context.arc(x, y, dot.radius, 0.0, TAU)?;
            apply();
        }
        Ok(())
    }

    fn raster(&mut self, raster: &Raster) -> Result<(), JsValue> {
        self.context.put_image_data(&image_of(raster)?, raster.left.into(), raster.top.into())
    }

    fn plotters(&mut self, mark: PlottersMark) -> Result<(), JsValue> {
        let backend =
            CanvasBackend::with_canvas_object(self.canvas.clone()).ok_or_else(no_context)?;
        self.context.set_line_dash(&Array::new())?;
        // Plotters means the middle of a pixel by a whole coordinate; a canvas means its corner.
        self.context.translate(0.5, 0.5)?;
        let drawn = mark.draw(backend, None);
        self.context.translate(-0.5, -0.5)?;
        Ok(drawn.map_err(JsError::from)?)
    }
}
