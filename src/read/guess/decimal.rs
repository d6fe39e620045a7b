//! Guessing whether "1,234" has a decimal mark or a thousands separator.

use super::Guesser;
use crate::read::{
    Offer, Role, Row,
    number::{Notation, plain},
    quoted,
};

impl Guesser<'_> {
    /// Goes by the cells that can be read only one way.
    pub(super) fn decimal(&mut self, rows: &[Row]) {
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
        let (mut points, mut commas, mut open) = (false, false, None);
        // The comma in Fortran's (1.5,0.5) parts two numbers.
        for cell in cells.filter(|cell| {
            cell.contains(['.', ',']) && (!cell.ends_with(')') || cell.ends_with("j)"))
        }) {
            if plain(cell).is_some() {
                points |= !self.is_sheet;
                continue;
            }
            let both_ways = ['.', ','].map(|decimal| Notation { decimal }.parse(cell));
            let mark =
                cell.chars().rfind(|character| ['.', ','].contains(character)).unwrap_or('.');
            if both_ways[0] != both_ways[1] {
                open = open.filter(|open: &&str| open.contains(',')).or(Some(cell));
            } else if both_ways[0].is_some() {
                // A mark that comes twice in a real number groups thousands.
                let is_comma =
                    (mark == ',') != (cell.matches(mark).count() > 1 && !cell.contains(['i', 'j']));
                *(if is_comma { &mut commas } else { &mut points }) = true;
            }
        }
        let unsettled = open.filter(|cell| points == commas && (commas || cell.contains(',')));
        let is_comma = unsettled
            .map_or(commas && !points, |cell| self.format.separator != ',' && cell.contains(','));
        let (decimal, other, name) =
            if is_comma { (',', ".", "point") } else { ('.', ",", "comma") };
        self.format.decimal = decimal;
        if let Some(cell) = unsettled {
            let value = Notation { decimal }.parse(cell).unwrap_or_default().re;
            let cell = quoted(cell);
            let question = format!(
                "{cell} could have a decimal mark or a thousands separator, and was taken as {value}."
            );
            let action = format!("take the {name} as the decimal mark");
            self.account.doubt(question, Offer::text(action, "decimal", other));
        }
    }
}
