//! From text to the lines that hold data: comments, brackets and edge attributes go.

use std::borrow::Cow;

use super::{Fault, Reading, count, number::is_numeric, quoted};
use crate::limits;

const MAX_PREAMBLE: usize = 200;
/// Titles and headers may come on top of the most edges that there can be.
const MAX_ROWS: usize = limits::MAX_USER_ENTRIES + 100;

pub(super) struct Lines {
    pub(super) body: String,
    /// The number in the file of each line of the body.
    pub(super) numbers: Vec<usize>,
    pub(super) preamble: Vec<String>,
    /// From Excel's "sep=" line.
    pub(super) declared: Option<u8>,
    pub(super) attributed: bool,
}

pub(super) fn data_lines(text: &str, reading: &mut Reading) -> Result<Lines, Fault> {
    let mut lines = Lines {
        body: String::with_capacity(text.len()),
        numbers: Vec::new(),
        preamble: Vec::new(),
        declared: None,
        attributed: false,
    };
    let (mut comments, mut bracketed) = (0, false);
    for (number, line) in (1..).zip(text.lines()) {
        let trimmed = line.trim();
        if is_comment(trimmed) {
            comments += 1;
            lines.preamble.extend(
                (lines.numbers.is_empty() && comments <= MAX_PREAMBLE)
                    .then(|| trimmed.to_lowercase()),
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
            without_attributes(line, &mut lines.attributed)
        };
        for row in line.split('\n').filter(|row| row.contains('\t') || !row.trim().is_empty()) {
            lines.body.extend([row, "\n"]);
            lines.numbers.push(number);
        }
        if lines.numbers.len() > MAX_ROWS {
            return Err(Fault::at(
                number,
                format!(
                    "the file has more lines than the limit of {} entries allows",
                    limits::MAX_USER_ENTRIES
                ),
            ));
        }
    }
    if comments > 0 {
        reading.note(format!("Ignored {}.", count(comments, "comment line", "comment lines")));
    }
    if lines.attributed {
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
