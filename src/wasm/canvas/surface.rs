//! Paints marks with a canvas's 2D context.

use std::{cell::Cell, f64::consts::TAU};

use js_sys::{Array, Reflect};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, prelude::*};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::plot::{
    Colour, Dots, Drawing, Path, PlottersMark, Raster, Rect, Sheet, Stroke, Surface, paint,
};

/// The most dots that are drawn as separate paths. More are rasterised and drawn as one image.
const MAX_DOT_PATHS: usize = 500;
/// The same limit during a drag.
const MAX_DOT_PATHS_IN_DRAG: usize = 40;

/// The spare pixels along each side of the scratch canvas, so that it can be reused as sizes
/// change.
const SCRATCH_SLACK: u32 = 32;

thread_local! {
    static SCRATCH: Cell<Option<HtmlCanvasElement>> = const { Cell::new(None) };
}

/// Paints the whole canvas, or one part of it.
pub(super) fn repaint(
    canvas: &HtmlCanvasElement,
    drawing: &Drawing,
    part: Option<Rect>,
) -> Result<(), JsValue> {
    let (context, sheet) = (context_of(canvas)?, drawing.sheet);
    // A drawing that was cut short may have left its clip behind.
    context.restore();
    context.set_transform(sheet.ratio, 0.0, 0.0, sheet.ratio, 0.0, 0.0)?;
    context.set_line_join("round");
    // The outlines in an SVG are not kerned, and the PNG must match them. web-sys has no setter.
    Reflect::set(&context, &"fontKerning".into(), &"none".into())?;
    let mut surface = Canvas { canvas: canvas.clone(), context, sheet, part };
    surface.clip(None)?;
    paint(drawing, &mut surface, part)?;
    surface.context.restore();
    Ok(())
}

fn context_of(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    Ok(canvas.get_context("2d")?.ok_or_else(no_context)?.unchecked_into())
}

/// Returns a scratch canvas with this raster in its corner. It is kept during a drag, since a new
/// one is slow to make.
fn scratch_with(raster: &Raster, is_dragging: bool) -> Result<HtmlCanvasElement, JsValue> {
    let canvas = match SCRATCH.take() {
        Some(canvas) => canvas,
        None => {
            let document = web_sys::window().and_then(|window| window.document());
            document.ok_or_else(no_context)?.create_element("canvas")?.unchecked_into()
        }
    };
    // The whole canvas is copied whenever it is written, so it must not be much too large either.
    let fits = |side: u32, needed: u32| (needed..needed + 2 * SCRATCH_SLACK).contains(&side);
    if !(fits(canvas.width(), raster.width) && fits(canvas.height(), raster.height)) {
        canvas.set_width(raster.width + SCRATCH_SLACK);
        canvas.set_height(raster.height + SCRATCH_SLACK);
    }
    context_of(&canvas)?.put_image_data(&image_of(raster)?, 0.0, 0.0)?;
    SCRATCH.set(is_dragging.then(|| canvas.clone()));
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
    sheet: Sheet,
    /// The part of the canvas that may be painted, if not all of it.
    part: Option<Rect>,
}

fn css(colour: Colour) -> String {
    format!("{colour}{:02x}", (colour.alpha * 255.0).round() as u8)
}

impl Canvas {
    /// Sets the styles, and returns a function that fills and strokes the current path with them.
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
        // This drops the previous clip. It does nothing if no state was saved.
        self.context.restore();
        self.context.save();
        for rect in self.part.into_iter().chain(rect) {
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
            for &(x, y) in line {
                self.context.line_to(x, y);
            }
            apply();
        }
        Ok(())
    }

    fn dots(&mut self, dots: &Dots) -> Result<(), JsValue> {
        let Dots { centres, dot } = dots;
        let most = if self.sheet.is_dragging { MAX_DOT_PATHS_IN_DRAG } else { MAX_DOT_PATHS };
        if centres.len() > most
            && let Some(raster) = Raster::of_dots(dots, self.sheet.ratio)
        {
            let rect = raster.rect();
            return self
                .context
                .draw_image_with_html_canvas_element_and_sw_and_sh_and_dx_and_dy_and_dw_and_dh(
                    &scratch_with(&raster, self.sheet.is_dragging)?,
                    0.0,
                    0.0,
                    raster.width.into(),
                    raster.height.into(),
                    rect.left,
                    rect.top,
                    rect.width(),
                    rect.height(),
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
        // `putImageData` ignores the clip, so the rectangle is clipped here.
        let whole = raster.rect();
        let Some(rect) = whole.overlap(&self.part.unwrap_or(whole)) else { return Ok(()) };
        let [left, top, width, height] =
            [rect.left - whole.left, rect.top - whole.top, rect.width(), rect.height()]
                .map(|length| (length * self.sheet.ratio).round());
        self.context.put_image_data_with_dirty_x_and_dirty_y_and_dirty_width_and_dirty_height(
            &image_of(raster)?,
            raster.left.into(),
            raster.top.into(),
            left,
            top,
            width,
            height,
        )
    }

    fn plotters(&mut self, mark: PlottersMark) -> Result<(), JsValue> {
        let backend =
            CanvasBackend::with_canvas_object(self.canvas.clone()).ok_or_else(no_context)?;
        self.context.set_line_dash(&Array::new())?;
        // A whole coordinate is the middle of a pixel in plotters, and its corner on a canvas.
        self.context.translate(0.5, 0.5)?;
        let drawn = mark.draw(backend, None);
        self.context.translate(-0.5, -0.5)?;
        Ok(drawn.map_err(JsError::from)?)
    }
}
