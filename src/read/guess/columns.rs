//! Guessing a list's header, the roles of its columns, and which way its edges count.

use std::collections::{BTreeMap, BTreeSet};

use super::{Guesser, SAMPLE, is_text, used_columns, width_of, words};
use crate::read::{
    account::{json_text, quoted},
    number::{as_index, folded, is_numeric, sign},
    options::{Direction, Layout, Role, Syntax},
    plain::{cells::Row, describe_column},
};

fn json_roles(roles: &[Role]) -> String {
    let names: Vec<_> =
        roles.iter().map(|role| json_text(&format!("{role:?}").to_lowercase())).collect();
    format!("[{}]", names.join(", "))
}

impl Guesser<'_> {
    pub(super) fn list(
        &mut self,
        all: &[Row],
        filled: &[Row],
        label_rows: Option<usize>,
        preamble: &[String],
    ) {
        let is_adjacency = self.format.layout == Layout::Adjacency;
        self.format.label_rows =
            label_rows.unwrap_or_else(|| usize::from(!is_adjacency && self.has_header(filled)));
        let rows = self.remaining(all);
        let width = width_of(filled);
        if is_adjacency {
            self.set_columns(vec![Role::From], width, Role::To);
        } else {
            let header = self.format.label_rows.checked_sub(1).and_then(|last| filled.get(last));
            let guessed = match self.given.columns {
                None if !rows.is_empty() => self.roles(header.copied(), &rows, preamble),
                _ => Vec::new(),
            };
            self.set_columns(guessed, width, Role::Ignored);
            self.list_margin(&rows);
        }
        let ends = [Role::From, Role::To].map(|role| self.format.columns_of(role)).concat();
        let names = || {
            rows.iter().flat_map(|row| {
                ends.iter()
                    .take_while(|&&end| !is_adjacency || end < row.len())
                    .map(|&end| row.get(end))
            })
        };
        let has_zero = || names().any(|name| as_index(name) == Some(0));
        self.format.first_index = self
            .given
            .first_index
            .unwrap_or_else(|| usize::from(self.format.layout != Layout::Triplets || !has_zero()));
        self.format.merge_names = self.given.merge_names.unwrap_or_else(|| {
            self.question_alike_names(names());
            false
        });
    }

    fn has_header(&mut self, rows: &[Row]) -> bool {
        let (first, rest) = (rows[0], &rows[1..]);
        let headings = words::headings(first);
        if words::ends(&headings).is_some()
            || rest.is_empty() && first.width() > 2 && !first.filled().any(is_numeric)
        {
            return true;
        }
        let ends: Vec<usize> = used_columns(rest).into_iter().take(2).collect();
        // pandas leaves the levels of a stacked table unnamed.
        if !rest.is_empty() && ends.iter().all(|&end| first.get(end).is_empty()) {
            return true;
        }
        let names = || rest.iter().flat_map(|row| ends.iter().map(|&end| row.get(end)));
        let is_node =
            |&end: &usize| is_numeric(first.get(end)) || names().any(|name| name == first.get(end));
        let could_be_an_edge = rest.is_empty()
            || first.get(0) == first.get(1) && !first.get(0).is_empty()
            || ends.iter().any(is_node);
        let is_number_column =
            |column: usize| !rest[0].get(column).is_empty() && !is_text(rest, column);
        let header = if could_be_an_edge {
            // pandas heads unnamed columns 0, 1, 2, which could as well be an edge.
            if rest.is_empty()
                || self.format.syntax != Syntax::Plain
                || !first.cells().eq(["0", "1", "2"])
            {
                return false;
            } else if is_text(rest, 0) {
                return true;
            }
            false
        } else if (0..first.width().min(words::MAX_COLUMNS))
            .any(|column| is_number_column(column) && !is_numeric(first.get(column)))
        {
            return true;
        } else if first.filled().any(is_numeric) {
            return false;
        } else if words::is_list_header(&headings) {
            return true;
        } else {
            // Nodes come again and again, and often share a pattern such as n1, n2.
            let has_digit =
                |name: &str| name.contains(|character: char| character.is_ascii_digit());
            let recurs =
                names().take(SAMPLE).collect::<BTreeSet<_>>().len() < names().take(SAMPLE).count();
            recurs && !(first.filled().all(has_digit) && names().take(SAMPLE).all(has_digit))
        };
        let (taken, action) = if header {
            ("a header", "read it as an edge")
        } else {
            ("an edge", "take it as a header")
        };
        let question = format!(
            "Line {}, {}, could be a header or an edge, and was taken as {taken}.",
            first.line,
            first.quoted()
        );
        self.account.doubt(question, action, ("header", !header));
        header
    }

    fn roles(&mut self, header: Option<Row>, rows: &[Row], preamble: &[String]) -> Vec<Role> {
        let width = width_of(rows);
        let names = self.column_names(header, rows, preamble);
        let headings: Vec<String> = names.iter().map(|name| words::heading(name)).collect();
        let named =
            |known: &[&str]| words::column_named(&headings, known).filter(|&column| column < width);
        let is_unnamed = |column: usize| names.get(column).is_none_or(String::is_empty);
        let mut used = used_columns(rows);
        used.truncate(words::MAX_COLUMNS);
        // R and pandas number their rows in a column that has no heading.
        let is_numbering =
            header.is_some() && used.len() > 2 && is_unnamed(used[0]) && !is_unnamed(used[1]);
        used.drain(..usize::from(is_numbering));
        let (from, to) = words::ends(&headings)
            .unwrap_or((used[0], used.get(1).copied().unwrap_or(used[0] + 1)));

        let could_weigh = |column: &usize| {
            let is_known_otherwise = headings
                .get(*column)
                .is_some_and(|name| words::NOT_WEIGHTS.contains(&name.as_str()));
            *column > from.max(to) && !is_text(rows, *column) && !is_known_otherwise
        };
        let mut spare: Vec<usize> = used.iter().copied().filter(could_weigh).collect();
        let named_weight = named(&words::WEIGHTS).filter(|column| ![from, to].contains(column));
        let weight = named_weight.or(spare.first().copied());
        let mut roles = vec![Role::Ignored; width.max(from.max(to) + 1)];
        let direction = named(&["type"]).filter(|_| self.given.direction.is_none());
        let imaginary = named(&words::IMAGINARY_PARTS).filter(|_| weight.is_some());
        for (column, role) in [
            (direction, Role::Direction),
            (imaginary, Role::Imaginary),
            (weight, Role::Weight),
            (Some(from), Role::From),
            (Some(to), Role::To),
        ] {
            column.into_iter().for_each(|column| roles[column] = role);
        }

        let holds_signs = |&column: &usize| {
            let is_open = roles[column] == Role::Ignored || roles[column] == Role::Direction;
            let could_be = is_text(rows, column) || named(&["sign"]) == Some(column);
            is_open && could_be && rows.iter().all(|row| sign(row.get(column)).is_some())
        };
        if let Some(column) = used.iter().copied().find(holds_signs) {
            let question = format!("The weights got their signs from column {}.", column + 1);
            self.account.doubt(question, "ignore the signs", ("columns", json_roles(&roles)));
            roles[column] = Role::Sign;
        }

        spare.retain(|&column| roles[column] == Role::Ignored);
        // KONECT's fourth column is a time.
        let is_explained = named_weight.is_some() || words::konect_kind(preamble).is_some();
        let is_ragged = rows.iter().any(|row| row.width() != width);
        match (spare.first(), weight) {
            _ if is_ragged
                && self.format.separator == ' '
                && self.format.syntax == Syntax::Plain
                && is_text(rows, from)
                && weight.is_none_or(|weight| weight + 1 < width)
                && width > 2 =>
            {
                let question = "Some rows have more cells than others, so names may have been cut at their spaces.";
                self.account.doubt(
                    question,
                    "read each row as a node and its neighbours",
                    ("layout", json_text("adjacency")),
                );
            }
            (Some(&column), Some(weight)) if !is_explained => {
                let describe = |column: usize| {
                    describe_column(names.get(column).map_or("", String::as_str), column)
                };
                let mut other = roles.clone();
                let (question, action) = if !is_unnamed(column) {
                    other.swap(column, weight);
                    (
                        format!(
                            "The weights were taken from {}, and not from {}.",
                            describe(weight),
                            describe(column)
                        ),
                        "take the other",
                    )
                } else if spare.len() == 1
                    && rows.iter().any(|row| as_index(row.get(column)).is_none())
                {
                    roles[column] = Role::Imaginary;
                    (
                        format!(
                            "The numbers in {} were taken as imaginary parts.",
                            describe(column)
                        ),
                        "ignore them",
                    )
                } else {
                    other[column] = Role::Imaginary;
                    (
                        format!("The numbers in {} were ignored.", describe(column)),
                        "take them as imaginary parts",
                    )
                };
                self.account.doubt(question, action, ("columns", json_roles(&other)));
            }
            _ => {}
        }
        roles
    }

    /// From the header, or from a last comment such as "# i j re im".
    fn column_names(&self, header: Option<Row>, rows: &[Row], preamble: &[String]) -> Vec<String> {
        let width = width_of(rows);
        let Some(header) = header else {
            let comment =
                preamble.last().map_or("", |comment| comment.trim_start_matches(['#', '%', '/']));
            let parts = |next: char| next == self.format.separator || next.is_whitespace();
            let names: Vec<String> =
                comment.split(parts).filter(|name| !name.is_empty()).map(String::from).collect();
            let headings: Vec<_> = names.iter().map(|name| words::heading(name)).collect();
            let is_header = names.len() == width
                && words::column_named(&headings, &words::WEIGHTS).is_some_and(|column| column > 1);
            return if is_header { names } else { Vec::new() };
        };
        // R's header has no cell above the rows' numbers.
        let is_numbered =
            rows.iter().zip(1..).all(|(row, number)| as_index(row.get(0)) == Some(number));
        let corner = (header.len() + 1 == width && is_numbered).then_some("");
        corner
            .into_iter()
            .chain(header.cells())
            .take(words::MAX_COLUMNS)
            .map(String::from)
            .collect()
    }

    fn question_alike_names<'a>(&mut self, names: impl Iterator<Item = &'a str>) {
        let distinct: BTreeSet<&str> =
            names.filter(|name| !name.starts_with(|first: char| first.is_ascii_digit())).collect();
        let mut seen = BTreeMap::new();
        if let Some((one, other)) =
            distinct.into_iter().find_map(|name| Some((seen.insert(folded(name), name)?, name)))
        {
            let question = format!(
                "{} and {} look alike, but were taken as different nodes.",
                quoted(one),
                quoted(other)
            );
            self.account.doubt(question, "merge such names", ("mergeNames", true));
        }
    }

    pub(super) fn direction(&mut self, preamble: &[String]) {
        let is_declared = self.format.layout != Layout::Table
            && preamble.iter().any(|comment| words::has_word(comment, &["undirected"]));
        self.format.direction =
            self.given.direction.unwrap_or(match words::konect_kind(preamble) {
                _ if self.format.layout == Layout::Table => Direction::Directed,
                Some("bip") => Direction::Bipartite,
                Some("sym") => Direction::Undirected,
                _ if is_declared => Direction::Undirected,
                _ => Direction::Directed,
            });
    }
}
