//! The line Re λ = r. The network dx/dt = (A − r)·x is stable if the whole spectrum lies left of it.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    plot::{
        Drawing, Frame, Rect, Stroke,
        axes::colour_bar::ColourBar,
        drawing::text::format_number,
        plane::layer::{Depth, Extent, Layer},
    },
    solve::{Verdict, verdict::abscissa::Abscissa},
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Threshold {
    damping: f64,
    /// The spectral abscissa (the greatest real part), absent while it is not known.
    #[tsify(optional)]
    abscissa: Option<Abscissa>,
}

fn words_for(verdict: Verdict) -> String {
    match verdict {
        Verdict::Stable => "stable",
        Verdict::Unstable => "unstable",
        Verdict::Marginal => "on the edge",
        Verdict::Unknown => "cannot tell",
    }
    .into()
}

impl Layer for Threshold {
    fn depth(&self) -> Depth {
        Depth::Markers
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (rect, palette) = (frame.rect, drawing.palette);
        let x = frame.point_of(self.damping.into()).0.clamp(rect.left - 2.0, rect.right + 2.0);
        drawing.polygons(
            vec![Rect { left: x, ..rect }.outline()],
            palette.accent.faded(0.09),
            None,
        );
        drawing.line([(x, rect.top), (x, rect.bottom)], Stroke::dashed(palette.accent, 1.5));
        let verdict = self.abscissa.map(|abscissa| abscissa.verdict(self.damping));
        let is_stable = verdict == Some(Verdict::Stable);
        let (colour, side) =
            if is_stable { (palette.series[2], -1.0) } else { (palette.accent, 1.0) };
        let name =
            (self.damping > 0.0).then(|| format!("damping 𝑟 = {}", format_number(self.damping)));
        let text = name.into_iter().chain(verdict.map(words_for)).collect::<Vec<_>>().join(": ");
        let beside = x + side * (drawing.sheet.text_width(&text) / 2.0 + 8.0);
        // With no damping, or on a small sheet, a label beside the line would cover eigenvalues, so
        // it goes to a corner.
        let centre = if self.damping > 0.0 && rect.width() > 400.0 {
            beside
        } else {
            x + side * rect.width()
        };
        if !text.is_empty() {
            drawing.tag(&text, (centre, rect.top + 13.0), rect, colour);
        }
        None
    }

    fn extent(&self) -> Extent {
        Extent::of([Complex64::from(self.damping)])
    }
}
