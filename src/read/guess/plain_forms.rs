//! The few forms of text that open with no question. Any other reading raises a doubt.
//!
//! 1. A format that describes itself.
//! 2. A square of numbers, bare or with names along one side.
//! 3. A table whose rows and columns have the same names.
//! 4. A list whose header names its ends, or whose ends share their names.
//!
//! A form is judged on what was read, so no guess can forget to own up. What the user has set is
//! not questioned.

use foldhash::HashMap;

use super::{
    is_text,
    layout::{WIDEST_BARE_LIST, could_be_edges, question_on_layout},
    table::plain_names,
};
use crate::read::{
    Account, Cells, Content, Direction, Layout, Matching, Offer, ReadOptions, Role, Row, Syntax,
    TextFormat, count,
    number::{are_names, folded, is_decimal},
    plain::{
        cells::width_of,
        sections::{Sections, without_blanks},
        table::{labels, only_count, plain_name},
    },
    quoted, words,
};

/// Why a reading has no plain form, and the likeliest other reading.
type Objection = (String, Option<Offer>);

/// A text, and what was read from it.
struct Reading<'a> {
    header: &'a [Row<'a>],
    body: &'a [Row<'a>],
    preamble: &'a [String],
    format: &'a TextFormat,
    content: &'a Content,
    given: &'a ReadOptions,
}

pub fn review(cells: &Cells, format: &TextFormat, content: &Content, account: &mut Account) {
    let rows = cells.rows();
    let sections = Sections::of(&rows, format);
    let (header, body) = (&without_blanks(sections.header), &without_blanks(sections.body));
    let (preamble, given) = (&cells.preamble, &account.given);
    let reading = Reading { header, body, preamble, format, content, given };
    let objections = match format.layout {
        Layout::Table => [reading.against_table(), None],
        _ => [reading.against_list(!account.doubts.is_empty()), reading.against_names()],
    };
    for (question, offer) in objections.into_iter().flatten() {
        account.doubt(question, offer);
    }
}

impl Reading<'_> {
    fn against_table(&self) -> Option<Objection> {
        match labels(self.header, self.body, self.format) {
            [None, None] => None,
            [Some(rows), Some(columns)] => self.against_both_sides(&rows, &columns),
            [Some(labels), None] | [None, Some(labels)] => self.against_one_side(&labels),
        }
    }

    /// Numbers along one side are as likely to be a row or a column too many.
    fn against_one_side(&self, labels: &[String]) -> Option<Objection> {
        let ReadOptions { header, label_rows, label_columns, columns, .. } = self.given;
        let is_chosen =
            header.is_some() || label_rows.or(*label_columns).is_some() || columns.is_some();
        if is_chosen || are_names(labels.iter().map(String::as_str)) {
            return None;
        }
        let n = labels.len();
        let ((rows, columns), taken, offer) = match self.header.first() {
            Some(row) => (
                (n + 1, n),
                format!("Line {}", row.line),
                Offer::new("leave out the last row instead", "marginRows", "1, \"labelRows\": 0"),
            ),
            None => (
                (n, n + 1),
                "The first column".into(),
                Offer::new(
                    "leave out the last column instead",
                    "marginColumns",
                    "1, \"labelColumns\": 0",
                ),
            ),
        };
        Some((
            format!("{} {taken} was taken as its labels.", not_square(rows, columns)),
            Some(offer),
        ))
    }

    fn against_both_sides(&self, rows: &[String], columns: &[String]) -> Option<Objection> {
        let by_position = self.format.match_by == Matching::Position;
        // A side that only counts says nothing, which leaves a square with names along the other.
        let is_one_sided = |counted: &[String], named: &[String]| {
            counted.len() > 1 && only_count(counted) && are_names(named.iter().map(String::as_str))
        };
        if self.given.match_by.is_some()
            || by_position && (is_one_sided(rows, columns) || is_one_sided(columns, rows))
        {
            return None;
        }
        let [lone_rows, lone_columns] =
            [(rows, columns), (columns, rows)].map(|(labels, others)| {
                let others = plain_names(others.iter().map(String::as_str));
                labels.iter().map(|label| !others.contains(&plain_name(label))).collect::<Vec<_>>()
            });
        let format = self.format;
        let sides = [
            ("column", "row", columns, lone_columns, "marginColumns", format.margin_columns),
            ("row", "column", rows, lone_rows, "marginRows", format.margin_rows),
        ];
        let Some((side, other, labels, is_lone, option, margin)) =
            sides.into_iter().find(|side| side.3.contains(&true))
        else {
            let measure = rows.iter().find(|label| is_decimal(label))?;
            return Some((
                format!("Decimals such as {} were taken as labels.", quoted(measure)),
                None,
            ));
        };
        let first = is_lone.iter().position(|&is_lone| is_lone)?;
        let lone =
            format!("The {side} {} has no {other} of that name, and", quoted(&labels[first]));
        let is_square = rows.len() == columns.len();
        // Lone labels at the end may be a margin of an unusual name.
        let last = is_lone.iter().rev().take_while(|&&is_lone| is_lone).count();
        let offer = if is_square {
            let other = if by_position { "name" } else { "position" };
            Some(Offer::text(format!("match by {other}"), "matchBy", other))
        } else {
            (last > 0).then(|| Offer::new(format!("leave out such {side}s"), option, margin + last))
        };
        let question = match (by_position, is_square) {
            (true, _) => {
                format!("{lone} was paired with the row {} by its place.", quoted(&rows[first]))
            }
            (_, true) => format!("{lone} was taken as one more node."),
            _ => format!("{} {lone} got zeros for it.", not_square(rows.len(), columns.len())),
        };
        Some((question, offer))
    }

    /// `is_doubted` if the list has raised some other question.
    fn against_list(&self, is_doubted: bool) -> Option<Objection> {
        let Self { format, given, body, .. } = *self;
        if given.layout.is_some() || given.columns.is_some() || self.describes_itself() {
            return None;
        }
        let width = width_of(body);
        let is_ragged = body.iter().any(|row| row.width() != width);
        let is_numbered = !are_names(self.content.labels.iter().take(100).map(String::as_str));
        let is_block = is_numbered && !is_ragged;
        if format.layout == Layout::Adjacency {
            // Its ends share their names, or it would not have been taken for one. But it must be no other list too.
            if is_ragged && width > 3 && !format.columns.contains(&Role::Ignored) {
                return None;
            }
            let other =
                if is_block && width > WIDEST_BARE_LIST { Layout::Table } else { Layout::Edges };
            let (question, offer) = question_on_layout(Layout::Adjacency, other);
            return Some((question, Some(offer)));
        }
        // As a table, a first column that the list passes over would hold the labels.
        let has_labels = format.columns.first() == Some(&Role::Ignored);
        let (height, width) = (body.len(), width - usize::from(has_labels));
        let is_nearly_square = is_block && height.abs_diff(width) == 1;
        let is_odd_list = || if has_labels { is_text(body, 0) } else { !could_be_edges(body) };
        let reason = match self.content.labels.iter().find(|label| is_decimal(label)) {
            Some(measure) => {
                format!(", though {} looks like a value and not a node", quoted(measure))
            }
            None if words::is_list_header(&words::headings(&format.headings)) => return None,
            None if !self.ends_share_names() => ", though its two ends share few names".into(),
            None if is_nearly_square && (is_doubted || is_odd_list()) => String::new(),
            None => return None,
        };
        let shape = if is_block && height != width {
            not_square(height, width) + " "
        } else {
            String::new()
        };
        Some((format!("{shape}It was read as a list of edges{reason}."), None))
    }

    fn describes_itself(&self) -> bool {
        let Self { format, preamble, .. } = *self;
        if format.layout == Layout::Adjacency {
            return words::declares_adjacency(preamble);
        }
        // Triplets are known by their size line, their brackets or Octave's comments.
        format.layout == Layout::Triplets
            || matches!(format.syntax, Syntax::Attributes | Syntax::Tuples)
            || format.direction == Direction::Bipartite
            || preamble.iter().any(|comment| words::hints_at_edges(comment))
    }

    /// Whether half of the names at the end that has fewer are at the other end too.
    fn ends_share_names(&self) -> bool {
        let Content { labels, directed, undirected, .. } = self.content;
        let mut is_at = vec![[false; 2]; labels.len()];
        for entry in directed.iter().chain(undirected) {
            is_at[entry.row as usize][0] = true;
            is_at[entry.col as usize][1] = true;
        }
        let count =
            |ends: &[usize]| is_at.iter().filter(|at| ends.iter().all(|&end| at[end])).count();
        2 * count(&[0, 1]) >= count(&[0]).min(count(&[1]))
    }

    /// Two spellings of one name would split its node.
    fn against_names(&self) -> Option<Objection> {
        let is_word = |name: &&String| !name.starts_with(|first: char| first.is_ascii_digit());
        let names = self.content.labels.iter().filter(is_word);
        let mut seen = HashMap::default();
        let mut pair = (names.filter(|_| self.given.merge_names.is_none()))
            .find_map(|name| Some([seen.insert(folded(name), name)?, name]))?;
        pair.sort();
        let [one, other] = pair.map(|name| quoted(name));
        let question = format!("{one} and {other} look alike, but were taken as different nodes.");
        Some((question, Some(Offer::new("merge such names", "mergeNames", true))))
    }
}

fn not_square(rows: usize, columns: usize) -> String {
    let (rows, columns) = (count(rows, "row", "rows"), count(columns, "column", "columns"));
    format!("With {rows} and {columns}, the table is not square.")
}
