//! A wrapper for a plotters back end, which makes it measure in points and use our estimate of text
//! widths.

use std::cell::RefCell;

use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform, text_anchor::Pos,
};

use crate::plot::drawing::{
    palette::Colour,
    text::{FONT_SIZE, text_width},
};

/// Plotters clamps all it draws to the back end's size, which a canvas gives in device pixels
/// where we draw in points. So the size is taken to be larger than any sheet.
pub(in crate::plot) const UNBOUNDED: (u32, u32) = (1 << 20, 1 << 20);

/// Text as plotters has placed it.
pub(crate) struct PlacedText {
    pub(in crate::plot) text: String,
    pub(in crate::plot) at: BackendCoord,
    pub(in crate::plot) anchor: Pos,
    pub(in crate::plot) size: f64,
    pub(in crate::plot) colour: Colour,
    /// Whether it runs from bottom to top.
    pub(in crate::plot) upward: bool,
}

/// A list that collects the text, for a surface that typesets it by itself.
pub(crate) type TextSink<'a> = Option<&'a RefCell<Vec<PlacedText>>>;

/// Forwards drawing to another back end, but reports its own sizes for the sheet and for text.
pub(in crate::plot) struct InPoints<'a, B>(pub(in crate::plot) B, pub(in crate::plot) TextSink<'a>);

type Drawn<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

impl<B: DrawingBackend> DrawingBackend for InPoints<'_, B> {
    type ErrorType = B::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        UNBOUNDED
    }

    /// Plotters would measure through the DOM, which forces a layout and fails where there is no
    /// page.
    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        _: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<B::ErrorType>> {
        Ok((text_width(text) as u32, FONT_SIZE as u32))
    }

    fn ensure_prepared(&mut self) -> Drawn<B> {
        self.0.ensure_prepared()
    }

    fn present(&mut self) -> Drawn<B> {
        self.0.present()
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Drawn<B> {
        self.0.draw_pixel(point, colour)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn<B> {
        self.0.draw_line(from, to, style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn<B> {
        self.0.draw_path(path, style)
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        at: BackendCoord,
    ) -> Drawn<B> {
        let Some(sink) = self.1 else { return self.0.draw_text(text, style, at) };
        let BackendColor { rgb, alpha } = style.color();
        sink.borrow_mut().push(PlacedText {
            text: text.into(),
            at,
            anchor: style.anchor(),
            size: style.size(),
            colour: Colour { rgb: rgb.into(), alpha },
            upward: matches!(style.transform(), FontTransform::Rotate270),
        });
        Ok(())
    }
}
