//! Figures as SVG, with vector curves and text. Only heatmaps are pixels.
//!
//! Start at [`to_svg`]. `text.rs` writes the labels.

mod text;

use std::cell::RefCell;

use plotters::prelude::SVGBackend;
use serde::Deserialize;
use tsify::Tsify;

use self::text::{Glyph, Glyphs, write_text};
use super::backend::UNBOUNDED;
use crate::{
    export::one_line,
    plot::{Colour, Dots, Drawing, Path, PlottersMark, Raster, Rect, Stroke, Surface, paint},
};

#[derive(Deserialize, Tsify)]
pub(crate) struct SvgOptions {
    title: String,
    description: String,
    /// The width on paper.
    millimetres: f64,
    /// The outlines to draw the text with. If there are none, the viewer sets the text in its own
    /// fonts.
    glyphs: Vec<(char, Glyph)>,
}

/// A function that returns the data URL of an image.
type Encoder<'a> = &'a dyn Fn(&Raster) -> Result<String, String>;

pub(crate) fn to_svg(
    drawing: &Drawing,
    options: SvgOptions,
    encode: Encoder,
) -> Result<String, String> {
    let SvgOptions { title, description, millimetres, glyphs } = options;
    let (width, height) = (drawing.sheet.width, drawing.sheet.height);
    let text = format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{millimetres}mm" height="{:.3}mm" viewBox="0 0 {width} {height}" stroke-linejoin="round">
<title>{}</title>
<desc>{}</desc>
"#,
        millimetres * height / width,
        escaped(&title),
        escaped(&description)
    );
    let glyphs = glyphs.into_iter().collect();
    let mut svg = Svg { text, clips: 0, clipped: false, encode, glyphs };
    paint(drawing, &mut svg, None)?;
    Ok(svg.text + "</svg>\n")
}

fn escaped(text: &str) -> String {
    one_line(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

struct Svg<'a> {
    text: String,
    clips: u32,
    clipped: bool,
    encode: Encoder<'a>,
    glyphs: Glyphs,
}

fn rect_attributes(rect: Rect) -> String {
    format!(
        r#"x="{}" y="{}" width="{}" height="{}""#,
        rect.left,
        rect.top,
        rect.width(),
        rect.height()
    )
}

fn style_attributes(fill: Option<Colour>, stroke: Option<Stroke>) -> String {
    let paint = |name: &str, colour: Colour| {
        format!(r#"{name}="{colour}" {name}-opacity="{:.3}""#, colour.alpha)
    };
    let mut style = fill.map_or(r#"fill="none""#.into(), |fill| paint("fill", fill));
    if let Some(Stroke { colour, width, dash }) = stroke {
        style += &format!(r#" {} stroke-width="{width:.2}""#, paint("stroke", colour));
        if !dash.is_empty() {
            style += &format!(
                r#" stroke-dasharray="{}""#,
                dash.iter().map(f64::to_string).collect::<Vec<_>>().join(" ")
            );
        }
    }
    style
}

impl Svg<'_> {
    fn group(&mut self, style: &str, elements: impl Iterator<Item = String>) {
        let elements: String = elements.collect();
        if !elements.is_empty() {
            self.text += &format!("<g {style}>\n{elements}</g>\n");
        }
    }
}

impl Surface for Svg<'_> {
    type Error = String;

    fn background(&mut self, rect: Rect, colour: Colour) -> Result<(), String> {
        self.text += &format!("<rect {} fill=\"{colour}\"/>\n", rect_attributes(rect));
        Ok(())
    }

    fn clip(&mut self, rect: Option<Rect>) -> Result<(), String> {
        if std::mem::replace(&mut self.clipped, rect.is_some()) {
            self.text += "</g>\n";
        }
        if let Some(rect) = rect {
            self.clips += 1;
            self.text += &format!(
                "<clipPath id=\"plot{0}\"><rect {1}/></clipPath>\n<g clip-path=\"url(#plot{0})\">\n",
                self.clips,
                rect_attributes(rect)
            );
        }
        Ok(())
    }

    fn path(&mut self, path: &Path) -> Result<(), String> {
        let element = |line: &Vec<(f64, f64)>| {
            let points: Vec<_> = line
                .iter()
                .filter(|(x, y)| (x + y).is_finite())
                .map(|(x, y)| format!("{x:.2},{y:.2}"))
                .collect();
            (points.len() > 1).then(|| format!("<path d=\"M{}\"/>\n", points.join(" ")))
        };
        self.group(
            &style_attributes(path.fill, path.stroke),
            path.lines.iter().filter_map(element),
        );
        Ok(())
    }

    fn dots(&mut self, Dots { centres, dot }: &Dots) -> Result<(), String> {
        let finite = centres.iter().filter(|(x, y)| (x + y).is_finite());
        self.group(
            &style_attributes(dot.fill, dot.rim),
            finite.map(|(x, y)| {
                format!("<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{:.2}\"/>\n", dot.radius)
            }),
        );
        Ok(())
    }

    fn raster(&mut self, raster: &Raster) -> Result<(), String> {
        self.text += &format!(
            "<image {} preserveAspectRatio=\"none\" xlink:href=\"{}\"/>\n",
            rect_attributes(raster.rect()),
            (self.encode)(raster)?
        );
        Ok(())
    }

    fn plotters(&mut self, mark: PlottersMark) -> Result<(), String> {
        let (mut document, texts) = (String::new(), RefCell::default());
        mark.draw(SVGBackend::with_string(&mut document, UNBOUNDED), Some(&texts))
            .map_err(|error| error.to_string())?;
        // Plotters writes a whole document, of which only the contents are wanted.
        let contents = document
            .split_once('>')
            .and_then(|(_, rest)| rest.rsplit_once("</svg>"))
            .map_or("", |(contents, _)| contents);
        let texts: String =
            texts.take().iter().map(|text| write_text(text, &self.glyphs)).collect();
        let elements = [contents.trim_start().to_owned(), texts];
        self.group(r#"transform="translate(.5 .5)""#, elements.into_iter());
        Ok(())
    }
}
