//! From text to rows of cells.

use std::collections::BTreeMap;

use super::{
    brackets::{self, Literal},
    records::{Record, before_comment, declared_separator, records},
};
use crate::{
    limits::{MAX_CELL_BYTES, MAX_CELLS, MAX_ROW_CELLS, MAX_ROWS, MAX_USER_ENTRIES},
    read::{Fault, Syntax, TextFormat, quoted},
};

const MAX_PREAMBLE: usize = 200;

/// All cells lie end to end in one string: a string for each would take ten times the memory.
#[derive(Default)]
pub struct Cells {
    text: String,
    /// The start of the first cell, then the end of each.
    bounds: Vec<u32>,
    /// Each row's line, and how many cells there are up to its end. Empty lines are gone, but
    /// lines of separators stay.
    rows: Vec<(usize, usize)>,
    /// The comments above the data, in lower case.
    pub preamble: Vec<String>,
    pub(super) comments: usize,
    /// What else stands in an edge's braces, by its name.
    pub(super) attributes: BTreeMap<String, Vec<String>>,
    /// Arithmetic on a matrix in brackets.
    pub(super) outside: Option<String>,
}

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

    /// Empty past the end of the row.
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

    pub fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub fn is_blank(&self) -> bool {
        self.bounds[0] == self.bounds[self.len()]
    }

    /// The columns up to the last that is filled.
    pub fn width(&self) -> usize {
        self.are_filled().rposition(|is_filled| is_filled).map_or(0, |last| last + 1)
    }

    fn are_filled(&self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator {
        self.bounds.windows(2).map(|cell| cell[0] < cell[1])
    }

    pub fn skip(self, columns: usize) -> Self {
        Self { bounds: &self.bounds[columns.min(self.len())..], ..self }
    }

    /// Whether it is what R prints above a sparse matrix.
    pub fn is_banner(&self) -> bool {
        self.cells().skip(3).take(2).eq(["sparse", "Matrix"]) || self.get(1) == "suppressing"
    }

    /// Its start, for a message.
    pub fn quoted(&self) -> String {
        quoted(&self.filled().take(40).collect::<Vec<_>>().join(" "))
    }
}

/// A column's filled cells.
pub fn column<'a>(rows: &[Row<'a>], column: usize) -> Vec<&'a str> {
    rows.iter().map(|row| row.get(column)).filter(|cell| !cell.is_empty()).collect()
}

pub fn width_of(rows: &[Row]) -> usize {
    rows.iter().map(Row::width).max().unwrap_or(0)
}

/// The columns that have a filled cell.
pub fn used_columns(rows: &[Row]) -> Vec<usize> {
    let mut used = vec![false; width_of(rows)];
    for row in rows {
        used.iter_mut().zip(row.are_filled()).for_each(|(used, is_filled)| *used |= is_filled);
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

    /// By the separator, the comment marks and the syntax.
    pub fn split(text: &str, format: &TextFormat) -> Result<Self, Fault> {
        let mut cells = Self { bounds: vec![0], ..Self::default() };
        let is_spaced = matches!(format.syntax, Syntax::Literal | Syntax::Tuples);
        let separator = if is_spaced { ' ' } else { format.separator };
        let (mut splitter, mut literal) = (Splitter::new(separator), Literal::default());
        let separators = [separator as u8];
        for Record { line, text, is_comment, is_open } in
            records(text, &separators, &format.comments)
        {
            let at_top = cells.rows.is_empty();
            if is_comment {
                cells.comments += 1;
                let start = || text.trim().chars().take(400).collect::<String>().to_lowercase();
                cells.preamble.extend((at_top && cells.comments <= MAX_PREAMBLE).then(start));
                continue;
            } else if at_top && declared_separator(text).is_some() {
                continue;
            } else if is_open {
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

    fn push<'a>(&mut self, line: usize, fields: impl Iterator<Item = &'a str>, spaced: bool) {
        let first = self.bounds.len();
        let mut fields =
            fields.map(str::trim).filter(|field| !spaced || !field.is_empty()).peekable();
        let mut after_sign = false;
        while let Some(field) = fields.next() {
            // MATLAB and Julia print 1 + 2i with spaces.
            let is_imaginary = |next: &&str| {
                next.starts_with(|first: char| first.is_ascii_digit() || first == 'I')
                    && next.ends_with(['i', 'j', 'm', 'I', ')'])
            };
            let is_sign = spaced
                && ["+", "-"].contains(&field)
                && self.bounds.len() > first
                && fields.peek().is_some_and(is_imaginary);
            if std::mem::replace(&mut after_sign, is_sign) || is_sign {
                self.bounds.pop();
            }
            // The CSV reader leaves quotes alone that follow a space.
            let unquoted = field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
            self.text.push_str(unquoted.map_or(field, str::trim));
            self.bounds.push(self.text.len() as u32);
        }
        if self.bounds.len() > first {
            self.rows.push((line, self.bounds.len() - 1));
        }
    }
}

pub(super) fn check_row(cells: usize) -> Result<(), Fault> {
    if cells > MAX_ROW_CELLS {
        refuse!("this row has more cells than the limit of {MAX_ROW_CELLS}");
    }
    Ok(())
}

/// Cuts records into cells. Only one with quotes or brackets needs the CSV reader.
struct Splitter {
    separator: char,
    reader: csv_core::Reader,
    /// What that reader writes: the cells end to end, and where each ends.
    unquoted: Vec<u8>,
    ends: Vec<usize>,
}

impl Splitter {
    fn new(separator: char) -> Self {
        let reader = csv_core::ReaderBuilder::new().delimiter(separator as u8).build();
        Self { separator, reader, unquoted: Vec::new(), ends: Vec::new() }
    }

    fn add(&mut self, cells: &mut Cells, line: usize, record: &str) -> Result<(), Fault> {
        let (separator, spaced) = (self.separator, self.separator == ' ');
        if record.trim_start().is_empty() && (spaced || !record.contains(separator)) {
            return Ok(());
        }
        self.check_length(record)?;
        if cells.rows.len() == MAX_ROWS {
            refuse!("the file has more lines than the limit of {MAX_USER_ENTRIES} entries allows");
        }
        if record.bytes().any(|byte| byte == b'"' || byte == b'(') {
            cells.push(line, self.with_quotes(record), spaced);
        } else if spaced {
            cells.push(line, record.split_whitespace(), spaced);
        } else {
            cells.push(line, record.split([separator]), spaced);
        }
        if cells.bounds.len() > MAX_CELLS + 1 {
            refuse!("the file has more cells than the limit of {MAX_CELLS}");
        }
        Ok(())
    }

    /// It counts before anything is copied, so that one huge line is refused at once.
    fn check_length(&self, record: &str) -> Result<(), Fault> {
        if record.len() < MAX_CELL_BYTES.min(MAX_ROW_CELLS) {
            return Ok(());
        }
        let cells = match self.separator {
            ' ' => record.split_whitespace().take(MAX_ROW_CELLS + 1).count(),
            separator => record.split(separator).take(MAX_ROW_CELLS + 1).count(),
        };
        check_row(cells)?;
        if record.len() / cells.max(1) > MAX_CELL_BYTES {
            refuse!("a cell is longer than the limit of {MAX_CELL_BYTES} bytes");
        }
        Ok(())
    }

    fn with_quotes(&mut self, record: &str) -> impl Iterator<Item = &str> {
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
