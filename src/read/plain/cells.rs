//! Splits a text into rows of cells.

use std::collections::BTreeMap;

use super::{
    brackets::{self, Literal},
    records::{Record, before_comment, check_row_length, declared_separator, records},
};
use crate::{
    limits::{MAX_CELL_BYTES, MAX_CELLS, MAX_ROW_CELLS, MAX_ROWS, MAX_USER_ENTRIES},
    read::{Fault, Syntax, TextFormat, quoted},
};

/// The most comment lines above the data that are kept.
const MAX_PREAMBLE: usize = 200;

/// The cells of a text. They lie end to end in one string, since a string for each would take ten
/// times the memory.
#[derive(Default)]
pub struct Cells {
    text: String,
    /// The start of the first cell, then the end of each.
    bounds: Vec<u32>,
    /// Each row's line number, and the number of cells up to its end. Empty lines are dropped, but
    /// lines of separators are kept.
    rows: Vec<(usize, usize)>,
    /// The comments above the data, in lower case.
    pub preamble: Vec<String>,
    pub(super) comment_lines: usize,
    /// The values in networkx's braces other than the weight, by attribute name.
    pub(super) attributes: BTreeMap<String, Vec<String>>,
    /// The text outside a matrix in brackets, if it looks like arithmetic on that matrix.
    pub(super) outside: Option<String>,
}

/// A view of one row of [`Cells`].
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub line: usize,
    text: &'a str,
    bounds: &'a [u32],
}

impl<'a> Row<'a> {
    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// Returns a cell, or "" past the end of the row.
    pub fn get(&self, column: usize) -> &'a str {
        if column < self.len() {
            &self.text[self.bounds[column] as usize..self.bounds[column + 1] as usize]
        } else {
            ""
        }
    }

    pub fn cells(self) -> impl DoubleEndedIterator<Item = &'a str> + ExactSizeIterator + Clone {
        (0..self.len()).map(move |column| self.get(column))
    }

    /// Returns the cells that are not empty.
    pub fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub fn is_blank(&self) -> bool {
        self.bounds[0] == self.bounds[self.len()]
    }

    /// Returns the number of cells up to the last that is not empty.
    pub fn width(&self) -> usize {
        self.are_filled().rposition(|is_filled| is_filled).map_or(0, |last| last + 1)
    }

    fn are_filled(&self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator {
        self.bounds.windows(2).map(|cell| cell[0] < cell[1])
    }

    pub fn skip(self, columns: usize) -> Self {
        Self { bounds: &self.bounds[columns.min(self.len())..], ..self }
    }

    /// Whether the row is one of the lines that R prints above a sparse matrix.
    pub fn is_banner(&self) -> bool {
        self.cells().skip(3).take(2).eq(["sparse", "Matrix"]) || self.get(1) == "suppressing"
    }

    /// Returns the start of the row in quotation marks, for a message.
    pub fn quoted(&self) -> String {
        quoted(&self.filled().take(40).collect::<Vec<_>>().join(" "))
    }
}

/// Returns the non-empty cells of a column.
pub fn column<'a>(rows: &[Row<'a>], column: usize) -> Vec<&'a str> {
    rows.iter().map(|row| row.get(column)).filter(|cell| !cell.is_empty()).collect()
}

pub fn width_of(rows: &[Row]) -> usize {
    rows.iter().map(Row::width).max().unwrap_or(0)
}

/// Returns the columns that have a non-empty cell.
pub fn used_columns(rows: &[Row]) -> Vec<usize> {
    let mut used = vec![false; width_of(rows)];
    for row in rows {
        for (used, is_filled) in used.iter_mut().zip(row.are_filled()) {
            *used |= is_filled;
        }
        if !used.contains(&false) {
            break;
        }
    }
    (0..used.len()).filter(|&column| used[column]).collect()
}

impl Cells {
    pub fn rows(&self) -> Vec<Row<'_>> {
        let mut start = 0;
        let row = |&(line, end): &(usize, usize)| Row {
            line,
            text: &self.text,
            bounds: &self.bounds[std::mem::replace(&mut start, end)..=end],
        };
        self.rows.iter().map(row).collect()
    }

    /// Splits a text by the separator, the comment marks and the syntax of `format`.
    pub fn split(text: &str, format: &TextFormat) -> Result<Self, Fault> {
        let mut cells = Self { bounds: vec![0], ..Self::default() };
        let is_spaced = matches!(format.syntax, Syntax::Literal | Syntax::Tuples);
        let separator = if is_spaced { ' ' } else { format.separator };
        let mut splitter = Splitter::new(separator);
        let mut literal = Literal::default();
        let separators = [separator as u8];
        for Record { line, text, is_comment, has_unclosed_quote } in
            records(text, &separators, &format.comments)
        {
            let at_top = cells.rows.is_empty();
            if is_comment {
                cells.comment_lines += 1;
                if at_top && cells.comment_lines <= MAX_PREAMBLE {
                    let start: String = text.trim().chars().take(400).collect();
                    cells.preamble.push(start.to_lowercase());
                }
                continue;
            } else if at_top && declared_separator(text).is_some() {
                continue;
            } else if has_unclosed_quote {
                return Err(fault!("a quotation mark opens here and is never closed").on_line(line));
            }
            let text =
                before_comment(text).filter(|_| format.has_trailing_comments).unwrap_or(text);
            let added = match format.syntax {
                Syntax::Plain => splitter.add(&mut cells, line, text),
                Syntax::Literal => {
                    literal.feed(text, &mut |row| splitter.add(&mut cells, line, row))
                }
                Syntax::Tuples => splitter.add(&mut cells, line, &brackets::without_tuple(text)),
                Syntax::Attributes => brackets::with_weight(text, format, &mut cells.attributes)
                    .and_then(|row| splitter.add(&mut cells, line, &row)),
            };
            added.map_err(|fault| fault.on_line(line))?;
        }
        cells.outside = literal.finish()?;
        Ok(cells)
    }

    fn push_row<'a>(
        &mut self,
        line: usize,
        fields: impl Iterator<Item = &'a str>,
        is_spaced: bool,
    ) {
        let first = self.bounds.len();
        let mut fields =
            fields.map(str::trim).filter(|field| !is_spaced || !field.is_empty()).peekable();
        let mut after_sign = false;
        while let Some(field) = fields.next() {
            // MATLAB and Julia print 1 + 2i with spaces, so those three fields are joined.
            let is_imaginary = |next: &&str| {
                next.starts_with(|first: char| first.is_ascii_digit() || first == 'I')
                    && next.ends_with(['i', 'j', 'm', 'I', ')'])
            };
            let is_sign = is_spaced
                && ["+", "-"].contains(&field)
                && self.bounds.len() > first
                && fields.peek().is_some_and(is_imaginary);
            if after_sign || is_sign {
                self.bounds.pop();
            }
            after_sign = is_sign;
            // The CSV reader keeps the quotes of a cell that starts with a space.
            let unquoted = field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
            self.text.push_str(unquoted.map_or(field, str::trim));
            self.bounds.push(self.text.len() as u32);
        }
        if self.bounds.len() > first {
            self.rows.push((line, self.bounds.len() - 1));
        }
    }
}

/// Cuts records into cells. Only a record with quotes or round brackets needs the slower CSV
/// reader.
struct Splitter {
    separator: char,
    reader: csv_core::Reader,
    /// The CSV reader's output: the cells end to end, with the offset of each end in `ends`.
    unquoted: Vec<u8>,
    ends: Vec<usize>,
}

impl Splitter {
    fn new(separator: char) -> Self {
        let reader = csv_core::ReaderBuilder::new().delimiter(separator as u8).build();
        Self { separator, reader, unquoted: Vec::new(), ends: Vec::new() }
    }

    fn add(&mut self, cells: &mut Cells, line: usize, record: &str) -> Result<(), Fault> {
        let (separator, is_spaced) = (self.separator, self.separator == ' ');
        if record.trim_start().is_empty() && (is_spaced || !record.contains(separator)) {
            return Ok(());
        }
        self.check_length(record)?;
        if cells.rows.len() == MAX_ROWS {
            refuse!("the file has more lines than the limit of {MAX_USER_ENTRIES} entries allows");
        }
        if record.bytes().any(|byte| byte == b'"' || byte == b'(') {
            cells.push_row(line, self.split_quoted(record), is_spaced);
        } else if is_spaced {
            cells.push_row(line, record.split_whitespace(), is_spaced);
        } else {
            cells.push_row(line, record.split([separator]), is_spaced);
        }
        if cells.bounds.len() > MAX_CELLS + 1 {
            refuse!("the file has more cells than the limit of {MAX_CELLS}");
        }
        Ok(())
    }

    /// Checks the limits before anything is copied, so that one huge line is refused at once.
    fn check_length(&self, record: &str) -> Result<(), Fault> {
        if record.len() < MAX_CELL_BYTES.min(MAX_ROW_CELLS) {
            return Ok(());
        }
        let cells = match self.separator {
            ' ' => record.split_whitespace().take(MAX_ROW_CELLS + 1).count(),
            separator => record.split(separator).take(MAX_ROW_CELLS + 1).count(),
        };
        check_row_length(cells)?;
        if record.len() / cells.max(1) > MAX_CELL_BYTES {
            refuse!("a cell is longer than the limit of {MAX_CELL_BYTES} bytes");
        }
        Ok(())
    }

    fn split_quoted(&mut self, record: &str) -> impl Iterator<Item = &str> {
        let mut record = brackets::with_groups_quoted(record, self.separator);
        if self.separator == ' ' {
            record = record.split_whitespace().collect::<Vec<_>>().join(" ").into();
        }
        self.unquoted.resize(self.unquoted.len().max(record.len() + 1), 0);
        self.ends.resize(self.ends.len().max(record.len() + 2), 0);
        self.reader.reset();
        // An empty input ends the record.
        let (_, _, bytes, count) =
            self.reader.read_record(record.as_bytes(), &mut self.unquoted, &mut self.ends);
        let (.., last) =
            self.reader.read_record(&[], &mut self.unquoted[bytes..], &mut self.ends[count..]);
        // The reader takes out only ASCII characters, so the text stays valid.
        let text = str::from_utf8(&self.unquoted[..bytes]).unwrap_or_default();
        let mut start = 0;
        self.ends[..count + last]
            .iter()
            .map(move |&end| &text[std::mem::replace(&mut start, end)..end])
    }
}
