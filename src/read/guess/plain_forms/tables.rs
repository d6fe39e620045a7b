//! Whether a table is a square of numbers, or has the same names on both sides.

use super::{Objection, Reading, not_square};
use crate::read::{
    Matching, Offer, ReadOptions, Role, Row,
    guess::table::plain_names,
    number::{are_names, as_index, is_decimal},
    plain::table::{labels, only_count, plain_name},
    quoted,
};

impl Reading<'_> {
    pub(super) fn against_table(&self) -> Option<Objection> {
        match labels(self.header, self.body, self.format) {
            [None, None] => self.against_empty_corner(),
            [Some(rows), Some(columns)] => self.against_both_sides(&rows, &columns),
            [Some(labels), None] | [None, Some(labels)] => self.against_one_side(&labels),
        }
    }

    /// An empty corner, beside whole numbers and above a diagonal that is filled, marks labels.
    fn against_empty_corner(&self) -> Option<Objection> {
        let (first, rest) = self.body.split_first()?;
        let is_labelled = |(at, row): (usize, &Row)| {
            as_index(first.get(at)).and(as_index(row.get(0))).is_some() && !row.get(at).is_empty()
        };
        let is_open = self.given.label_rows.is_none() && self.given.header.is_none();
        let has_labels =
            first.get(0).is_empty() && rest.len() > 1 && (1..).zip(rest).all(is_labelled);
        let question =
            "The first row and column were read as entries, but the empty corner suggests labels.";
        let offer = Offer::new("take them as labels", "labelRows", "1, \"labelColumns\": 1");
        (is_open && has_labels).then(|| (question.into(), Some(offer)))
    }

    /// Numbers along one side are as likely to be a row or a column too many.
    fn against_one_side(&self, labels: &[String]) -> Option<Objection> {
        let ReadOptions { header, label_rows, label_columns, columns, .. } = self.given;
        let is_chosen =
            header.is_some() || label_rows.or(*label_columns).is_some() || columns.is_some();
        let n = labels.len();
        if is_chosen {
            return None;
        } else if are_names(labels.iter().map(String::as_str)) {
            return self.against_numbered_rows(n);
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

    /// Under a header, a first column of rising whole numbers may name the rows, as of sites or years.
    fn against_numbered_rows(&self, n: usize) -> Option<Objection> {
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
            Some(match by_position {
                true => Offer::text("take them as different nodes", "matchBy", "name"),
                false => Offer::text("match by position", "matchBy", "position"),
            })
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
}
