//! Text in SVG. Outlines look the same in every program; real text can be searched and edited.

use std::collections::BTreeMap;

use plotters_backend::text_anchor::{HPos, VPos};
use serde::Deserialize;
use tsify::Tsify;

use unicode_normalization::UnicodeNormalization;

use super::escaped;
use crate::plot::surface::backend::PlacedText;

/// The font families for a viewer that sets the text itself.
const FONTS: &str = "Source Sans 3, Source Sans Pro, Helvetica, Arial, sans-serif";
const UNITS_PER_EM: f64 = 1000.0;
/// How far the baseline lies below the top of a line, in ems, as a canvas sets the page's font.
const ASCENT: f64 = 0.75;

/// The outline of a character, in thousandths of an em, with y upward from the baseline.
#[derive(Deserialize, Tsify)]
pub(crate) struct Glyph {
    advance: f64,
    path: String,
}

/// The glyphs of the page's font, by character.
pub(crate) type Glyphs = BTreeMap<char, Glyph>;

/// Writes a label as outlines with invisible text on top. If a character has no outline, the whole
/// label is written as visible text.
pub(super) fn write_text(placed: &PlacedText, glyphs: &Glyphs) -> String {
    let PlacedText { text, at: (x, y), anchor, size, colour, upward } = placed;
    let drop = match anchor.v_pos {
        VPos::Top => ASCENT,
        VPos::Center => ASCENT - 0.5,
        VPos::Bottom => ASCENT - 1.0,
    } * size;
    let (share_before, alignment) = match anchor.h_pos {
        HPos::Left => (0.0, "start"),
        HPos::Center => (0.5, "middle"),
        HPos::Right => (1.0, "end"),
    };
    let found: Option<Vec<_>> = text.chars().map(|character| glyphs.get(&character)).collect();
    let outlines = found.map_or(String::new(), |found| outlines(&found, *size, share_before, drop));
    let unseen = if outlines.is_empty() { "" } else { r#" fill-opacity="0""# };
    let turn = if *upward { " rotate(-90)" } else { "" };
    format!(
        r#"<g transform="translate({x} {y}){turn}" fill="{colour}" fill-opacity="{:.3}">{outlines}<text y="{drop:.2}" text-anchor="{alignment}" font-family="{FONTS}" font-size="{size}"{unseen}>{}</text></g>
"#,
        colour.alpha,
        with_italics(text)
    )
}

fn outlines(glyphs: &[&Glyph], size: f64, share_before: f64, drop: f64) -> String {
    let mut pen = -share_before * glyphs.iter().map(|glyph| glyph.advance).sum::<f64>();
    let mut paths = String::new();
    for Glyph { advance, path } in glyphs {
        if !path.is_empty() {
            paths += &format!(r#"<path transform="translate({pen})" d="{path}"/>"#);
        }
        pen += advance;
    }
    let scale = size / UNITS_PER_EM;
    format!(r#"<g transform="matrix({scale} 0 0 -{scale} 0 {drop:.2})">{paths}</g>"#)
}

/// Few fonts have Unicode's italic letters, so they become plain ones in an italic style.
fn with_italics(text: &str) -> String {
    let styled = |character: char| match character {
        '\u{1d434}'..='\u{1d467}' | '\u{1d6e2}'..='\u{1d714}' => {
            let plain: String = character.nfkc().collect();
            format!(r#"<tspan font-style="italic">{plain}</tspan>"#)
        }
        _ => character.to_string(),
    };
    escaped(text).chars().map(styled).collect()
}
