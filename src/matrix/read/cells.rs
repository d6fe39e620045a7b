//! From text to rows of cells: comments, brackets, the separator and quotes.

use std::{borrow::Cow, ops::Range};

use super::{
    Fault, Reading, count,
    number::{Notation, is_numeric},
    quoted,
};
use crate::matrix::limits;

/// The separator is judged on this many lines.
const SAMPLE: usize = 200;
/// Titles and headers may come on top of the most edges that there can be.
const MOST_ROWS: usize = limits::MOST_ENTRIES + 100;

/// All cells lie end to end in one string: a string for each would take ten times the memory.
pub(super) struct Cells {
    text: String,
    ends: Vec<u32>,
    /// Each row's line, and its part of `ends`. Empty lines are gone, but lines of separators stay.
    rows: Vec<(usize, Range<usize>)>,
    /// The comments above the data.
    pub(super) preamble: Vec<String>,
    pub(super) separator: u8,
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
    let Lines { body, numbers, preamble, declared } = data_lines(text, reading)?;
    let separator = declared.unwrap_or_else(|| guess_separator(&body));
    let body = if separator == b' ' {
        body.replace(|character: char| character.is_whitespace() && character != '\n', " ")
    } else {
        body
    };
    let mut cells =
        Cells { text: String::new(), ends: vec![0], rows: Vec::new(), preamble, separator };
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(body.as_bytes());
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(|error| Fault::whole(error.to_string()))? {
        let place = record.position().map_or(0, |position| position.line() as usize - 1);
        let line = numbers.get(place).copied().unwrap_or_default();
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

struct Lines {
    body: String,
    /// The number in the file of each line of the body.
    numbers: Vec<usize>,
    preamble: Vec<String>,
    /// From Excel's "sep=" line.
    declared: Option<u8>,
}

fn data_lines(text: &str, reading: &mut Reading) -> Result<Lines, Fault> {
    let mut lines = Lines {
        body: String::with_capacity(text.len()),
        numbers: Vec::new(),
        preamble: Vec::new(),
        declared: None,
    };
    let (mut comments, mut bracketed, mut attributes) = (0, false, false);
    for (number, line) in (1..).zip(text.lines()) {
        let trimmed = line.trim();
        if is_comment(trimmed) {
            comments += 1;
            lines.preamble.extend(
                (lines.numbers.is_empty() && comments <= SAMPLE).then(|| trimmed.to_lowercase()),
            );
            continue;
        }
        if trimmed.strip_suffix('*').is_some_and(|factor| is_numeric(factor.trim()))
            || trimmed.starts_with("Columns 1 ")
        {
            return Err(Fault::at(
                number,
                format!(
                    "{} is from MATLAB’s display, which scales and wraps. Use writematrix or mat2str",
                    quoted(trimmed)
                ),
            ));
        }
        if lines.numbers.is_empty() {
            if let Some(&[separator]) =
                line.trim_matches('"').strip_prefix("sep=").map(str::as_bytes)
            {
                lines.declared = Some(separator);
                continue;
            }
            bracketed |= opens_literal(trimmed);
        }
        let line: Cow<str> = if bracketed {
            literal_rows(line).into()
        } else if trimmed.starts_with('[') {
            // R prints its labels as [,1] and [1,].
            line.replace("[,", "[").replace(",]", "]").into()
        } else {
            without_attributes(line, &mut attributes)
        };
        for row in line.split('\n').filter(|row| row.contains('\t') || !row.trim().is_empty()) {
            lines.body.extend([row, "\n"]);
            lines.numbers.push(number);
        }
        if lines.numbers.len() > MOST_ROWS {
            return Err(Fault::at(
                number,
                format!(
                    "the file has more lines than the limit of {} entries allows",
                    limits::MOST_ENTRIES
                ),
            ));
        }
    }
    if comments > 0 {
        reading.note(format!("Ignored {}.", count(comments, "comment line", "comment lines")));
    }
    if attributes {
        reading.note("Of the edge attributes in braces, only the weight was used.");
    }
    Ok(lines)
}

fn is_comment(line: &str) -> bool {
    let first = line.split([',', ';', '\t', ' ']).next().unwrap_or_default();
    // A spreadsheet's #N/A, and a label as in "#12,#7,0.5", are data.
    let is_label = first.strip_prefix('#').is_some_and(|number| number.parse::<u64>().is_ok())
        && line.contains([',', ';']);
    ["#", "%", "//", "```"].iter().any(|mark| line.starts_with(mark))
        && !is_numeric(first)
        && !is_label
}

/// "[[0, 1], …", "array([[…" or "A = [0 1; …", pasted from a program.
fn opens_literal(line: &str) -> bool {
    line.split_once('[').is_some_and(|(before, after)| {
        let opens = before.is_empty() || before.trim_end().ends_with(['=', '(']);
        opens
            && after
                .trim_start()
                .chars()
                .next()
                .is_none_or(|next| next.is_ascii_digit() || "[-+.(".contains(next))
    })
}

/// A line of a literal with each row on a line of its own.
fn literal_rows(line: &str) -> String {
    let inner = line
        .find('[')
        .filter(|&open| !line[..open].contains(']'))
        .map_or(line, |open| &line[open..]);
    let inner = inner
        .rfind(']')
        .filter(|&close| !inner[close..].contains('['))
        .map_or(inner, |close| &inner[..close]);
    inner.replace([']', ';'], "\n").replace(['[', ','], " ")
}

/// Turns networkx's "a b {'weight': 2, …}" into "a b 2", and drops a comment at the end of the line.
fn without_attributes<'a>(line: &'a str, found: &mut bool) -> Cow<'a, str> {
    let line = if line.contains('"') { line } else { line.split(" # ").next().unwrap_or(line) };
    let Some((nodes, attributes)) =
        line.trim_end().strip_suffix('}').and_then(|line| line.split_once('{'))
    else {
        return line.into();
    };
    if !(attributes.is_empty() || attributes.starts_with(['\'', '"'])) {
        return line.into();
    }
    *found = true;
    let weight = ["'weight':", "\"weight\":"]
        .iter()
        .find_map(|key| attributes.split_once(key))
        .map_or("1", |(_, rest)| rest.split(',').next().unwrap_or(rest).trim());
    // NumPy 2 prints np.float64(2.0).
    let weight =
        weight.strip_prefix("np.").and_then(|call| call.split(['(', ')']).nth(1)).unwrap_or(weight);
    format!("{nodes}{weight}").into()
}

fn guess_separator(body: &str) -> u8 {
    let unquoted = |line: &str| line.split('"').step_by(2).collect::<Vec<_>>().join("q");
    let sample: Vec<String> = body.lines().take(SAMPLE).map(unquoted).collect();
    let most = |holds: &dyn Fn(&str) -> bool| {
        2 * sample.iter().filter(|line| holds(line)).count() > sample.len()
            || sample.len() < 6 && sample.last().is_some_and(|line| holds(line))
    };
    // "1 2<tab>3": where spaces part numbers too, tabs are just more white space.
    let spaced_numbers = |cell: &str| {
        cell.split_whitespace().nth(1).is_some()
            && !is_numeric(cell.trim())
            && cell.split_whitespace().all(is_numeric)
    };
    // "0,5 1,5": every comma is inside a number.
    let decimal_commas = |line: &str| {
        line.split_whitespace().nth(1).is_some()
            && line.split_whitespace().all(|word| {
                !word.contains(',')
                    || word.matches(',').count() == 1
                        && !word.starts_with(',')
                        && !word.ends_with(',')
                        && is_numeric(word)
                    || word.ends_with(['j', 'i', ')']) && is_numeric(word)
            })
    };
    if most(&|line| {
        line.trim().contains('\t') || line.starts_with('\t') && !line.contains([',', ';', ' '])
    }) && !most(&|line| line.contains(",\t") || line.contains(";\t"))
    {
        if sample.iter().any(|line| line.split('\t').any(spaced_numbers)) { b' ' } else { b'\t' }
    } else if most(&|line| line.contains(';')) {
        b';'
    } else if most(&|line| line.contains('|')) {
        b'|'
    } else if most(&|line| line.contains(',') && !decimal_commas(line)) {
        b','
    } else {
        b' '
    }
}
