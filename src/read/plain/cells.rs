//! From text to rows of cells.

use std::collections::BTreeMap;

use super::brackets::{self, Literal};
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
        self.cells().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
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
        used.iter_mut().zip(row.cells()).for_each(|(used, cell)| *used |= !cell.is_empty());
    }
    (0..used.len()).filter(|&column| used[column]).collect()
}

/// The separator that Excel's first line "sep=;" declares.
pub fn declared_separator(line: &str) -> Option<char> {
    match line.trim_matches('"').strip_prefix("sep=")?.as_bytes() {
        &[separator] if separator != b'"' => Some(separator.into()),
        _ => None,
    }
}

/// A mark that ends in a space also matches a line that has nothing after it.
pub fn is_comment(line: &str, marks: &[String]) -> bool {
    let line = line.trim();
    marks.iter().any(|mark| line.starts_with(mark) || line == mark.trim_end())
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
        let mut body = Body { separator, ..Body::default() };
        let (mut literal, has_hash) =
            (Literal::default(), format.comments.iter().any(|mark| mark.starts_with('#')));
        for (number, line) in (1..).zip(text.lines()) {
            let at_top = body.numbers.is_empty();
            if is_comment(line, &format.comments) {
                cells.comments += 1;
                let start = || line.trim().chars().take(400).collect::<String>().to_lowercase();
                cells.preamble.extend((at_top && cells.comments <= MAX_PREAMBLE).then(start));
                continue;
            } else if at_top && declared_separator(line).is_some() {
                continue;
            }
            let ends_in_comment = has_hash && line.contains('#') && !line.contains('"');
            let line =
                if ends_in_comment { line.split(" # ").next().unwrap_or(line) } else { line };
            let added = match format.syntax {
                Syntax::Plain => body.push(number, line),
                Syntax::Literal => literal.feed(line, &mut |row| body.push(number, row)),
                Syntax::Tuples => body.push(number, &brackets::without_tuple(line)),
                Syntax::Attributes => brackets::with_weight(line, format, &mut cells.attributes)
                    .and_then(|row| body.push(number, &row)),
            };
            added.map_err(|fault| fault.on_line(number))?;
        }
        cells.outside = literal.finish()?;
        cells.fill(&body)?;
        Ok(cells)
    }

    fn fill(&mut self, body: &Body) -> Result<(), Fault> {
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(body.separator as u8)
            .from_reader(body.text.as_bytes());
        let mut record = csv::StringRecord::new();
        while reader.read_record(&mut record).map_err(|error| fault!("{}", error.to_string()))? {
            let index = record.position().map_or(0, |position| position.line() as usize - 1);
            let line = body.numbers.get(index).copied().unwrap_or_default();
            // Every line ends in a line feed, which only a quote that is still open can take in.
            if reader.position().byte() == body.text.len() as u64
                && record.iter().next_back().is_some_and(|field| field.ends_with('\n'))
            {
                return Err(fault!("a quotation mark opens here and is never closed").on_line(line));
            }
            check_row(record.len()).map_err(|fault| fault.on_line(line))?;
            self.push(line, &record, body.separator == ' ');
        }
        Ok(())
    }

    fn push(&mut self, line: usize, record: &csv::StringRecord, spaced: bool) {
        let first = self.bounds.len();
        let mut fields =
            record.iter().map(str::trim).filter(|field| !spaced || !field.is_empty()).peekable();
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
            self.text.push_str(unquoted.unwrap_or(field).trim());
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

/// The lines that hold data, ready for the CSV reader.
#[derive(Default)]
struct Body {
    separator: char,
    text: String,
    /// The number in the file of each line.
    numbers: Vec<usize>,
    cells: usize,
}

impl Body {
    fn push(&mut self, number: usize, line: &str) -> Result<(), Fault> {
        let spaced = self.separator == ' ';
        if line.trim().is_empty() && (spaced || !line.contains(self.separator)) {
            return Ok(());
        }
        // Counted before anything is copied, so that one huge line is refused at once.
        let cells = match spaced {
            true => line.split_whitespace().take(MAX_ROW_CELLS + 1).count(),
            false => line.split(self.separator).take(MAX_ROW_CELLS + 1).count(),
        };
        check_row(cells)?;
        if line.len() / cells.max(1) > MAX_CELL_BYTES {
            refuse!("a cell is longer than the limit of {MAX_CELL_BYTES} bytes");
        }
        self.cells += cells;
        if self.numbers.len() == MAX_ROWS {
            refuse!("the file has more lines than the limit of {MAX_USER_ENTRIES} entries allows");
        } else if self.cells > MAX_CELLS {
            refuse!("the file has more cells than the limit of {MAX_CELLS}");
        }
        let line = brackets::with_groups_quoted(line, self.separator);
        if spaced {
            line.split_whitespace().for_each(|word| self.text.extend([word, " "]));
            self.text.pop();
        } else {
            self.text.push_str(&line);
        }
        self.text.push('\n');
        self.numbers.push(number);
        Ok(())
    }
}
