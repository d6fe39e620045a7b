//! Guessing what each column of a list holds.

use super::{
    Guesser, ends::better_pair, header::is_index_heading, is_text, used_columns, width_of, words,
};
use crate::read::{
    Layout, Offer, Role, Row, Syntax,
    number::{Notation, as_index},
    plain::cells::column,
};

/// One that has a filled cell.
pub(super) struct Column<'a> {
    pub(super) at: usize,
    pub(super) name: &'a str,
    /// Those that are filled.
    pub(super) cells: Vec<&'a str>,
    pub(super) is_text: bool,
}

impl Guesser<'_> {
    /// `has_index` if the first column is known to number the rows.
    pub(super) fn roles(&mut self, rows: &[Row], has_index: bool) -> Vec<Role> {
        let format = self.format.clone();
        let describe = |at| Column {
            at,
            name: format.heading(at),
            cells: column(rows, at),
            is_text: is_text(rows, at),
        };
        let mut columns: Vec<_> =
            used_columns(rows).into_iter().take(words::MAX_COLUMNS).map(describe).collect();
        // R and pandas number their rows in a column that has no heading.
        if let [first, second, _, ..] = &columns[..]
            && (has_index || is_index_heading(first.name) && !second.name.is_empty())
            && format.label_rows > 0
        {
            columns.remove(0);
        }

        let headings = words::headings(&format.headings);
        let (first, is_named) = (columns[0].at, words::is_list_header(&headings));
        let second = columns.get(1).map_or(first + 1, |column| column.at);
        let usual = words::ends(&headings).map_or([first, second], Into::into);
        let mut roles = self.roles_around(usual, &columns, rows);
        let is_settled = format.layout == Layout::Triplets
            || words::konect_kind(&self.preamble).is_some()
            || is_named && !is_text(rows, usual[0]);
        if !is_settled && let Some(ends) = better_pair(&columns, usual) {
            if is_named || !is_text(rows, ends[0]) {
                let both = |pair: [usize; 2]| pair.map(|at| format.describe(at)).join(" and ");
                let question =
                    format!("The ends were taken from {}, which share their names.", both(ends));
                let offer = Offer::roles(&format!("take {}", both(usual)), &roles);
                self.account.doubt(question, offer);
            }
            roles = self.roles_around(ends, &columns, rows);
        }
        self.question_roles(&roles, rows);
        roles
    }

    /// The roles of all columns, if these two are the ends.
    fn roles_around(&self, [from, to]: [usize; 2], columns: &[Column], rows: &[Row]) -> Vec<Role> {
        let last_end = from.max(to);
        let mut roles = vec![Role::Ignored; width_of(rows).max(last_end + 1)];
        (roles[from], roles[to]) = (Role::From, Role::To);
        // Gives a role to the first free column that fits it. Those after the ends go first.
        let (before, after) = columns.split_at(columns.partition_point(|own| own.at < last_end));
        let mut assign = |role: Role, fits: &dyn Fn(&Column) -> bool| {
            let is_free = |own: &&Column| roles[own.at] == Role::Ignored && !roles.contains(&role);
            let found = after.iter().chain(before).filter(is_free).find(|own| fits(own));
            found.map(|own| own.at).inspect(|&at| roles[at] = role)
        };

        if let Some((re, im)) = words::complex_parts(&words::headings(&self.format.headings)) {
            assign(Role::Weight, &|own| own.at == re && !own.is_text);
            assign(Role::Imaginary, &|own| own.at == im && !own.is_text);
        }
        for known in words::WEIGHTS {
            assign(Role::Weight, &|own| words::heading(own.name) == known);
        }
        assign(Role::Imaginary, &|own| words::is_imaginary_part(own.name) && !own.is_text);
        let is_full = |own: &Column| own.cells.len() == rows.len();
        assign(Role::Sign, &|own| is_full(own) && words::are_signs(own.name, &own.cells));
        if self.given.direction.is_none() {
            assign(Role::Direction, &|own| own.has_directions());
        }
        let weight = assign(Role::Weight, &|own| own.could_weigh(own.at < last_end));
        // Between numbered rows and columns, a fourth number below 0 is no time and no probability.
        let is_declared =
            self.preamble.iter().any(|line| words::has_word(line, "complex imaginary"));
        if let [.., fourth] = columns
            && columns.len() == 4
            && weight.is_some()
            && (is_declared || !is_text(rows, from) && fourth.has_negative_numbers())
        {
            assign(Role::Imaginary, &|own| {
                own.at == fourth.at && own.name.is_empty() && !own.is_text
            });
        }
        roles
    }

    fn question_roles(&mut self, roles: &[Role], rows: &[Row]) {
        for (at, &role) in roles.iter().enumerate() {
            let parts = match role {
                Role::Sign => "signs",
                Role::Imaginary if self.format.heading(at).is_empty() => "imaginary parts",
                _ => continue,
            };
            let mut other = roles.to_vec();
            other[at] = Role::Ignored;
            let question = format!("The weights got their {parts} from column {}.", at + 1);
            self.account.doubt(question, Offer::roles(&format!("ignore the {parts}"), &other));
        }
        let is_ragged = roles.len() > 2 && rows.iter().any(|row| row.width() != roles.len());
        let is_spaced = self.format.separator == ' ' && self.format.syntax == Syntax::Plain;
        if is_ragged && is_spaced && is_text(rows, 0) && roles.last() != Some(&Role::Weight) {
            let question = "Some rows have more cells than others, so names may have been cut at their spaces.";
            let action = "read each row as a node and its neighbours";
            self.account.doubt(question, Offer::text(action, "layout", "adjacency"));
        }
    }
}

impl Column<'_> {
    fn has_directions(&self) -> bool {
        self.cells.iter().any(|cell| words::means_both_ways(self.name, cell))
    }

    /// Other than a column of 1 and −1.
    fn has_negative_numbers(&self) -> bool {
        let is_negative = |cell: &&str| Notation::PLAIN.parse(cell).is_some_and(|z| z.re < 0.0);
        self.cells.iter().any(is_negative) && !words::are_signs("sign", &self.cells)
    }

    /// Before the ends, rising whole numbers are an index or a time.
    fn could_weigh(&self, is_before_ends: bool) -> bool {
        let numbers = || self.cells.iter().map(|cell| as_index(cell));
        let rises = || numbers().all(|number| number.is_some()) && numbers().is_sorted();
        let is_known = words::is_identifier(self.name) || words::is_one_of(self.name, words::KINDS);
        !(self.is_text
            || is_known
            || words::is_time(self.name, &self.cells)
            || is_before_ends && rises())
    }
}
