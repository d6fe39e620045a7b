//! Divides the rows of a text into sections, as the options say.

use std::borrow::Cow;

use super::cells::Row;
use crate::read::TextFormat;

/// The sections from top to bottom. Each may hold blank rows, which the options do not count.
pub struct Sections<'a> {
    pub titles: &'a [Row<'a>],
    pub size: &'a [Row<'a>],
    pub header: &'a [Row<'a>],
    pub units: &'a [Row<'a>],
    pub body: &'a [Row<'a>],
    pub margin: &'a [Row<'a>],
}

impl<'a> Sections<'a> {
    pub fn of(mut rows: &'a [Row<'a>], format: &TextFormat) -> Self {
        let filled =
            |rows: &'a [Row<'a>]| (0..rows.len()).filter(move |&index| !rows[index].is_blank());
        let counts = [format.skip, format.size_line.into(), format.label_rows, format.unit_rows];
        let [titles, size, header, units] = counts.map(|count| {
            let end = filled(rows).take(count).last().map_or(0, |last| last + 1);
            let (section, rest) = rows.split_at(end);
            rows = rest;
            section
        });
        let (body, margin) =
            rows.split_at(filled(rows).rev().take(format.margin_rows).last().unwrap_or(rows.len()));
        Self { titles, size, header, units, body, margin }
    }
}

pub fn without_blanks<'a, 'rows>(rows: &'rows [Row<'a>]) -> Cow<'rows, [Row<'a>]> {
    if rows.iter().any(Row::is_blank) {
        rows.iter().copied().filter(|row| !row.is_blank()).collect()
    } else {
        rows.into()
    }
}
