//! Guesses the role of each column of a list: an end, a weight, a sign and so on.

use super::{
    Guesser, column::Column, ends::better_pair, header::is_index_heading, is_text, used_columns,
    width_of, words,
};
use crate::read::{Layout, Offer, Role, Row, Syntax};

impl Guesser<'_> {
    /// Returns every column's role. `has_index` says that the first column numbers the rows.
    pub(super) fn guess_roles(&mut self, rows: &[Row], has_index: bool) -> Vec<Role> {
        let format = self.format.clone();
        let used = used_columns(rows).into_iter().take(words::MAX_COLUMNS);
        let mut columns: Vec<_> =
            used.map(|index| Column::new(rows, index, format.heading(index))).collect();
        // R and pandas number their rows in a column that has no heading.
        if let [first, second, _, ..] = &columns[..]
            && (has_index || is_index_heading(first.name) && !second.name.is_empty())
            && format.label_rows > 0
        {
            columns.remove(0);
        }

        let headings = words::normalise_headings(&format.headings);
        let are_ends_named = words::is_list_header(&headings);
        let first = columns[0].index;
        let second = columns.get(1).map_or(first + 1, |column| column.index);
        // By default the ends are the columns that the header names, or else the first two.
        let default = words::end_columns(&headings).map_or([first, second], Into::into);
        let mut roles = self.roles_with_ends(default, &columns, rows);
        let is_settled = format.layout == Layout::Triplets
            || words::konect_kind(&self.preamble).is_some()
            || are_ends_named && !is_text(rows, default[0]);
        if !is_settled && let Some(ends) = better_pair(&columns, default) {
            if are_ends_named || !is_text(rows, ends[0]) {
                let describe =
                    |pair: [usize; 2]| pair.map(|index| format.describe(index)).join(" and ");
                let question = format!(
                    "The ends were taken from {}, which share their names.",
                    describe(ends)
                );
                let offer = Offer::roles(&format!("take {}", describe(default)), &roles);
                self.report.doubt(question, offer);
            }
            roles = self.roles_with_ends(ends, &columns, rows);
        }
        self.doubt_roles(&roles, rows);
        roles
    }

    /// Returns the roles of all columns, given that `from` and `to` are the ends.
    fn roles_with_ends(
        &self,
        [from, to]: [usize; 2],
        columns: &[Column],
        rows: &[Row],
    ) -> Vec<Role> {
        let last_end = from.max(to);
        let mut roles = vec![Role::Ignored; width_of(rows).max(last_end + 1)];
        (roles[from], roles[to]) = (Role::From, Role::To);
        // `assign` gives a role that no column has yet to the first free column that fits, and
        // returns its index. Columns to the right of the ends are tried first.
        let (before, after) =
            columns.split_at(columns.partition_point(|column| column.index < last_end));
        let mut assign = |role: Role, fits: &dyn Fn(&Column) -> bool| {
            let is_free =
                |column: &&Column| roles[column.index] == Role::Ignored && !roles.contains(&role);
            let found = after.iter().chain(before).filter(is_free).find(|column| fits(column));
            found.map(|column| column.index).inspect(|&index| roles[index] = role)
        };

        let headings = words::normalise_headings(&self.format.headings);
        if let Some((re, im)) = words::complex_parts(&headings) {
            assign(Role::Weight, &|column| column.index == re && !column.is_text);
            assign(Role::Imaginary, &|column| column.index == im && !column.is_text);
        }
        for known in words::WEIGHTS {
            assign(Role::Weight, &|column| words::normalise_heading(column.name) == known);
        }
        assign(Role::Imaginary, &|column| words::is_imaginary_part(column.name) && !column.is_text);
        let is_full = |column: &Column| column.cells.len() == rows.len();
        assign(Role::Sign, &|column| {
            is_full(column) && words::are_signs(column.name, &column.cells)
        });
        if self.given.direction.is_none() {
            assign(Role::Direction, &|column| column.marks_undirected_edges());
        }
        let weight =
            assign(Role::Weight, &|column| column.could_be_weights(column.index < last_end));
        // An unnamed fourth column holds imaginary parts if a comment says so. It also does if the
        // nodes are numbered and it has negative values, which no time or probability has.
        let says_complex =
            self.preamble.iter().any(|line| words::has_word(line, "complex imaginary"));
        if let [.., fourth] = columns
            && columns.len() == 4
            && weight.is_some()
            && (says_complex || !is_text(rows, from) && fourth.has_negative_numbers())
        {
            assign(Role::Imaginary, &|column| {
                column.index == fourth.index && column.name.is_empty() && !column.is_text
            });
        }
        roles
    }

    /// Raises a doubt for each role that changes the weights on weak evidence, and for names that
    /// may have been split at their spaces.
    fn doubt_roles(&mut self, roles: &[Role], rows: &[Row]) {
        for (index, &role) in roles.iter().enumerate() {
            let parts = match role {
                Role::Sign => "signs",
                Role::Imaginary if self.format.heading(index).is_empty() => "imaginary parts",
                _ => continue,
            };
            let mut other = roles.to_vec();
            other[index] = Role::Ignored;
            let question = format!("The weights got their {parts} from column {}.", index + 1);
            self.report.doubt(question, Offer::roles(&format!("ignore the {parts}"), &other));
        }
        let is_ragged = roles.len() > 2 && rows.iter().any(|row| row.width() != roles.len());
        let is_spaced = self.format.separator == ' ' && self.format.syntax == Syntax::Plain;
        if is_ragged && is_spaced && is_text(rows, 0) && roles.last() != Some(&Role::Weight) {
            let question = "Some rows have more cells than others, so names may have been cut at their spaces.";
            let action = "read each row as a node and its neighbours";
            self.report.doubt(question, Offer::text(action, "layout", "adjacency"));
        }
    }
}
