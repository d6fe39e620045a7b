//! What is exported.

use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{canvas::canvas_of, source::Source};
use crate::{
    export::{matrix_market, tables::Table},
    plot::{Figure, Raster, Sheet, svg::to_svg},
};

#[derive(Deserialize, Tsify)]
struct Commented {
    source: Source,
    comments: Vec<String>,
}

export! {
    /// Needs the main thread, where a canvas can encode the heatmap.
    "writeSvg" fn write_svg(figure: Figure as "Figure", sheet: Sheet as "Sheet", title: String as "string", description: String as "string") -> String as "string" {
        let encode = |raster: &Raster| canvas_of(raster).and_then(|canvas| canvas.to_data_url()).map_err(|_| "the browser could not encode the heatmap".into());
        to_svg(&figure.lay_out(sheet)?.0, &title, &description, &encode).map_err(|message| JsError::new(&message))
    }

    "writeCsv" fn write_csv(table: Table as "Table") -> String as "string" {
        Ok(table.csv()?)
    }

    "writeMatrix" fn write_matrix(input: Commented as "Commented") -> String as "string" {
        Ok(matrix_market(&input.source.matrix()?, &input.comments))
    }
}
