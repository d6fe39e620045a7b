//! Checks that a table is a square of numbers, or has the same names on both sides.

use super::{Objection, Review, not_square};
use crate::read::{
    Matching, Offer, ReadOptions, Role, Row,
    names::{are_names, are_sequential, label_key, label_keys},
    number::{as_index, is_decimal},
    plain::table::labels,
    quoted,
};

impl Review<'_> {
    pub(super) fn check_table(&self) -> Option<Objection> {
        match labels(self.header, self.body, self.format) {
            [None, None] => self.check_empty_corner(),
            [Some(rows), Some(columns)] => self.check_both_sides(&rows, &columns),
            [Some(labels), None] | [None, Some(labels)] => self.check_one_side(&labels),
        }
    }

    /// Objects to an empty corner with whole numbers along both sides and a filled diagonal, since
    /// those numbers are probably labels.
    fn check_empty_corner(&self) -> Option<Objection> {
        let (first, rest) = self.body.split_first()?;
        let is_labelled = |(index, row): (usize, &Row)| {
            as_index(first.get(index)).and(as_index(row.get(0))).is_some()
                && !row.get(index).is_empty()
        };
        let is_guess = self.given.label_rows.is_none() && self.given.header.is_none();
        let has_labels =
            first.get(0).is_empty() && rest.len() > 1 && (1..).zip(rest).all(is_labelled);
        let question =
            "The first row and column were read as entries, but the empty corner suggests labels.";
        let offer = Offer::new("take them as labels", "labelRows", "1, \"labelColumns\": 1");
        (is_guess && has_labels).then(|| (question.into(), Some(offer)))
    }

    /// Objects to numbers as the labels of one side. They may as well be a row or a column too
    /// many.
    fn check_one_side(&self, labels: &[String]) -> Option<Objection> {
        let ReadOptions { header, label_rows, label_columns, columns, .. } = self.given;
        let is_chosen =
            header.is_some() || label_rows.or(*label_columns).is_some() || columns.is_some();
        let n = labels.len();
        if is_chosen {
            return None;
        } else if are_names(labels.iter().map(String::as_str)) {
            return self.check_numbered_rows(n);
        }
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

    /// Objects to a first column of rising whole numbers under a header. They may label the rows,
    /// as the numbers of sites or years do.
    fn check_numbered_rows(&self, n: usize) -> Option<Objection> {
        let first = *self.format.columns_of(Role::Weight).first()?;
        let numbers: Vec<_> =
            self.body.iter().map(|row| as_index(row.get(first))).collect::<Option<_>>()?;
        let rises =
            !self.header.is_empty() && n > 2 && numbers.is_sorted_by(|one, next| one < next);
        let column = self.format.describe(first);
        let question = format!(
            "The column {column} was read as entries. If it only numbers the rows, the table is not square."
        );
        rises.then_some((question, None))
    }

    /// Objects to a label that is on one side only, and to decimals as labels.
    fn check_both_sides(&self, rows: &[String], columns: &[String]) -> Option<Objection> {
        let by_position = self.format.match_by == Matching::Position;
        // Sequential labels say nothing, so the table is a square with names along its other side.
        let is_one_sided = |sequential: &[String], named: &[String]| {
            sequential.len() > 1
                && are_sequential(sequential)
                && are_names(named.iter().map(String::as_str))
        };
        if self.given.match_by.is_some()
            || by_position && (is_one_sided(rows, columns) || is_one_sided(columns, rows))
        {
            return None;
        }
        let [unmatched_rows, unmatched_columns] =
            [(rows, columns), (columns, rows)].map(|(labels, others)| {
                let others = label_keys(others.iter().map(String::as_str));
                labels.iter().map(|label| !others.contains(&label_key(label))).collect::<Vec<_>>()
            });
        let format = self.format;
        let (side, other, labels, is_unmatched, option, margin) = if unmatched_columns
            .contains(&true)
        {
            ("column", "row", columns, unmatched_columns, "marginColumns", format.margin_columns)
        } else {
            ("row", "column", rows, unmatched_rows, "marginRows", format.margin_rows)
        };
        let Some(first) = is_unmatched.iter().position(|&is_unmatched| is_unmatched) else {
            let decimal = rows.iter().find(|label| is_decimal(label))?;
            return Some((
                format!("Decimals such as {} were taken as labels.", quoted(decimal)),
                None,
            ));
        };

        let opening =
            format!("The {side} {} has no {other} of that name, and", quoted(&labels[first]));
        let is_square = rows.len() == columns.len();
        // Unmatched labels at the end may be a margin with an unusual name.
        let trailing = is_unmatched.iter().rev().take_while(|&&is_unmatched| is_unmatched).count();
        let offer = if is_square {
            Some(match by_position {
                true => Offer::text("take them as different nodes", "matchBy", "name"),
                false => Offer::text("match by position", "matchBy", "position"),
            })
        } else {
            (trailing > 0)
                .then(|| Offer::new(format!("leave out such {side}s"), option, margin + trailing))
        };
        let question = match (by_position, is_square) {
            (true, _) => {
                format!("{opening} was paired with the row {} by its place.", quoted(&rows[first]))
            }
            (_, true) => format!("{opening} was taken as one more node."),
            _ => format!("{} {opening} got zeros for it.", not_square(rows.len(), columns.len())),
        };
        Some((question, offer))
    }
}
