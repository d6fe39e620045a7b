//! Guesses whether "1,234" has a decimal mark or a thousands separator.

use super::Guesser;
use crate::read::{
    Offer, Role, Row,
    number::{Notation, parse_unambiguous},
    quoted,
};

impl Guesser<'_> {
    /// Decides by the cells that can be read in only one way. Raises a doubt if they do not settle
    /// it.
    pub(super) fn guess_decimal_mark(&mut self, rows: &[Row]) {
        if let Some(decimal) = self.given.decimal {
            self.format.decimal = decimal;
            return;
        }
        let columns = [Role::Weight, Role::Imaginary].map(|role| self.format.columns_of(role));
        let columns = columns.concat();
        let cells = rows
            .iter()
            .flat_map(|row| columns.iter().take(row.len()).map(|&column| row.get(column)));
        let has_one_point_at_most = |cell: &str| {
            let mut marks = cell.bytes().filter(|byte| b".,".contains(byte));
            matches!((marks.next(), marks.next()), (None | Some(b'.'), None))
        };
        if cells.clone().all(has_one_point_at_most) {
            return;
        }
        let (mut has_decimal_point, mut has_decimal_comma) = (false, false);
        // This keeps one cell that can be read in two ways, preferably one with a comma.
        let mut ambiguous = None;
        // The comma in Fortran's (1.5,0.5) separates two numbers, and is no evidence.
        let is_pair = |cell: &str| cell.ends_with(')') && !cell.ends_with("j)");
        for cell in cells.filter(|cell| cell.contains(['.', ',']) && !is_pair(cell)) {
            if parse_unambiguous(cell).is_some() {
                has_decimal_point |= !self.is_sheet;
                continue;
            }
            let [with_point, with_comma] =
                ['.', ','].map(|decimal| Notation { decimal }.parse(cell));
            let mark =
                cell.chars().rfind(|character| ['.', ','].contains(character)).unwrap_or('.');
            if with_point != with_comma {
                ambiguous =
                    ambiguous.filter(|ambiguous: &&str| ambiguous.contains(',')).or(Some(cell));
            } else if with_point.is_some() {
                // A mark that comes twice in a real number groups thousands.
                let is_grouping = cell.matches(mark).count() > 1 && !cell.contains(['i', 'j']);
                let is_comma = (mark == ',') != is_grouping;
                has_decimal_comma |= is_comma;
                has_decimal_point |= !is_comma;
            }
        }
        let unsettled = ambiguous.filter(|cell| {
            has_decimal_point == has_decimal_comma && (has_decimal_comma || cell.contains(','))
        });
        let is_comma = unsettled.map_or(has_decimal_comma && !has_decimal_point, |cell| {
            self.format.separator != ',' && cell.contains(',')
        });
        let (decimal, other, other_name) =
            if is_comma { (',', ".", "point") } else { ('.', ",", "comma") };
        self.format.decimal = decimal;
        if let Some(cell) = unsettled {
            let value = Notation { decimal }.parse(cell).unwrap_or_default().re;
            let cell = quoted(cell);
            let question = format!(
                "{cell} could have a decimal mark or a thousands separator, and was taken as {value}."
            );
            let action = format!("take the {other_name} as the decimal mark");
            self.report.doubt(question, Offer::text(action, "decimal", other));
        }
    }
}
