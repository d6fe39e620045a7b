//! From lines to rows of cells.

use std::ops::Range;

use super::{
    Fault, Reading,
    lines::{Lines, data_lines},
    number::Notation,
    separator::guess_separator,
};

/// All cells lie end to end in one string: a string for each would take ten times the memory.
pub(super) struct Cells {
    text: String,
    ends: Vec<u32>,
    /// Each row's line, and its part of `ends`. Empty lines are gone, but lines of separators stay.
    rows: Vec<(usize, Range<usize>)>,
    /// The comments above the data.
    pub(super) preamble: Vec<String>,
    pub(super) separator: u8,
    /// Whether lines had attributes in braces, as only edges do.
    pub(super) attributed: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub(super) line: usize,
    text: &'a str,
    /// The start of the first cell, then the end of each.
    bounds: &'a [u32],
}

impl<'a> Row<'a> {
    pub(super) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// Empty past the end of the row.
    pub(super) fn get(&self, column: usize) -> &'a str {
        if column < self.len() {
            &self.text[self.bounds[column] as usize..self.bounds[column + 1] as usize]
        } else {
            ""
        }
    }

    pub(super) fn cells(self) -> impl DoubleEndedIterator<Item = &'a str> + ExactSizeIterator {
        (0..self.len()).map(move |column| self.get(column))
    }

    pub(super) fn filled(self) -> impl Iterator<Item = &'a str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub(super) fn is_blank(&self) -> bool {
        self.filled().next().is_none()
    }

    /// The columns up to the last that is filled.
    pub(super) fn width(&self) -> usize {
        self.cells().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub(super) fn take(self, columns: usize) -> Self {
        Self { bounds: &self.bounds[..=columns.min(self.len())], ..self }
    }

    pub(super) fn skip(self, columns: usize) -> Self {
        Self { bounds: &self.bounds[columns.min(self.len())..], ..self }
    }
}

impl Cells {
    pub(super) fn rows(&self) -> Vec<Row<'_>> {
        self.rows
            .iter()
            .map(|(line, cells)| Row {
                line: *line,
                text: &self.text,
                bounds: &self.ends[cells.start - 1..cells.end],
            })
            .collect()
    }

    pub(super) fn separator_name(&self) -> &'static str {
        match self.separator {
            b'\t' => "tabs",
            b';' => "semicolons",
            b'|' => "bars",
            b',' => "commas",
            _ => "spaces",
        }
    }

    pub(super) fn notation<'a>(
        &self,
        cells: impl Iterator<Item = &'a str>,
        reading: &mut Reading,
    ) -> Notation {
        Notation::of(cells, self.separator == b',', reading)
    }

    fn push(&mut self, line: usize, record: &csv::StringRecord) {
        let first = self.ends.len();
        let spaced = self.separator == b' ';
        let mut after_sign = false;
        for field in record.iter().map(str::trim).filter(|field| !spaced || !field.is_empty()) {
            // MATLAB and Julia print 1 + 2i with spaces.
            let is_sign = spaced && ["+", "-"].contains(&field) && self.ends.len() > first;
            if std::mem::replace(&mut after_sign, is_sign) || is_sign {
                self.ends.pop();
            }
            // The CSV reader leaves quotes alone that follow a space.
            self.text.push_str(
                field
                    .strip_prefix('"')
                    .and_then(|rest| rest.strip_suffix('"'))
                    .unwrap_or(field)
                    .trim(),
            );
            self.ends.push(self.text.len() as u32);
        }
        if self.ends.len() > first {
            self.rows.push((line, first..self.ends.len()));
        }
    }
}

pub(super) fn split(text: &str, reading: &mut Reading) -> Result<Cells, Fault> {
    let Lines { body, numbers, preamble, declared, attributed } = data_lines(text, reading)?;
    let separator = declared.unwrap_or_else(|| guess_separator(&body));
    let body = if separator == b' ' {
        body.replace(|character: char| character.is_whitespace() && character != '\n', " ")
    } else {
        body
    };
    let mut cells = Cells {
        text: String::new(),
        ends: vec![0],
        rows: Vec::new(),
        preamble,
        separator,
        attributed,
    };
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(body.as_bytes());
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(|error| Fault::whole(error.to_string()))? {
        let index = record.position().map_or(0, |position| position.line() as usize - 1);
        let line = numbers.get(index).copied().unwrap_or_default();
        // Every line ends in a line feed, which only a quote that is still open can take in.
        if reader.position().byte() == body.len() as u64
            && record.iter().next_back().is_some_and(|field| field.ends_with('\n'))
        {
            return Err(Fault::at(line, "a quotation mark opens here and is never closed"));
        }
        cells.push(line, &record);
    }
    Ok(cells)
}
