//! Numbers as programs and people write them.

use std::borrow::Cow;

use num_complex::Complex64;

use super::{Choice, Fault, Reading, quoted};

/// What marks a missing or failed value. Such a cell belongs to a column of numbers, but is refused.
const NOT_NUMBERS: [&str; 10] =
    ["nan", "na", "n/a", "inf", "infinity", "null", "none", "#n/a", "#div/0!", "#value!"];
const GROUPING: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// Settles what "1,234" and "1.234" mean.
#[derive(Clone, Copy)]
pub(super) struct Notation {
    decimal: char,
}

impl Notation {
    pub(super) const PLAIN: Self = Self { decimal: '.' };

    /// Goes by the cells that can be read only one way. If there are none, it asks.
    pub(super) fn of<'a>(
        cells: impl Iterator<Item = &'a str>,
        comma_separated: bool,
        reading: &mut Reading,
    ) -> Self {
        let (mut points, mut commas, mut open) = (false, false, None);
        for cell in cells.filter(|cell| cell.contains(['.', ','])) {
            if plain(cell).is_some() {
                points = true;
                continue;
            }
            let both_ways = ['.', ','].map(|decimal| Self { decimal }.parse(cell));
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
        let comma = match open {
            Some(cell) if points == commas && (commas || cell.contains(',')) => {
                let comma = reading.decide(
                    Choice::DecimalComma,
                    Choice::DecimalPoint,
                    !comma_separated && cell.contains(','),
                );
                let value =
                    Self { decimal: if comma { ',' } else { '.' } }.parse(cell).unwrap_or_default();
                reading.note(format!(
                    "{} could have a decimal mark or a thousands separator; it was taken as {}.",
                    quoted(cell),
                    value.re
                ));
                comma
            }
            _ => commas && !points,
        };
        if comma {
            reading.note("Commas in numbers are decimal marks.");
        }
        Self { decimal: if comma { ',' } else { '.' } }
    }

    pub(super) fn read(self, cell: &str, line: usize) -> Result<Complex64, Fault> {
        match self.parse(cell) {
            Some(value) if value.is_finite() => Ok(value),
            _ if is_numeric(cell) => Err(Fault::at(
                line,
                format!(
                    "{} is NaN, infinite or missing, and every entry must be a finite number",
                    quoted(cell)
                ),
            )),
            _ => Err(Fault::at(line, format!("{} is not a number", quoted(cell)))),
        }
    }

    pub(super) fn parse(self, cell: &str) -> Option<Complex64> {
        if let Some(value) = plain(cell) {
            return Some(value.into());
        }
        let cell: Cow<str> = if cell.contains(['−', '–']) {
            cell.replace(['−', '–'], "-").into()
        } else {
            cell.into()
        };
        let inner = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(&cell);
        let Some(sum) =
            ["*I", "im", "i", "j", "I", "J"].iter().find_map(|unit| inner.strip_suffix(unit))
        else {
            return self.real(&cell).map(Complex64::from);
        };
        let sum = sum.replace(' ', "").replace("+-", "-");
        let starts_a_term =
            |&(offset, _): &(usize, &str)| offset > 0 && !sum[..offset].ends_with(['e', 'E']);
        match sum
            .rmatch_indices(['+', '-'])
            .find(starts_a_term)
            .map(|(offset, _)| sum.split_at(offset))
        {
            Some((re, sign @ ("+" | "-"))) => {
                Some(Complex64::new(self.real(re)?, if sign == "+" { 1.0 } else { -1.0 }))
            }
            Some((re, im)) => Some(Complex64::new(self.real(re)?, self.real(im)?)),
            None => Some(Complex64::new(0.0, self.real(&sum)?)),
        }
    }

    fn real(self, text: &str) -> Option<f64> {
        if let Some(truth) =
            ["false", "true"].iter().position(|word| text.eq_ignore_ascii_case(word))
        {
            Some(truth as f64)
        } else if let Some(share) = text.strip_suffix('%') {
            Some(self.decimal(share.trim_end())? / 100.0)
        } else if let Some((above, below)) = text.split_once('/') {
            Some(self.decimal(above)? / self.decimal(below)?)
        } else {
            self.decimal(text)
        }
    }

    fn decimal(self, text: &str) -> Option<f64> {
        // Fortran writes D for the exponent.
        let (digits, exponent) = text.split_once(['e', 'E', 'd', 'D']).unwrap_or((text, "0"));
        let unsigned = digits.strip_prefix(['+', '-']).unwrap_or(digits);
        let last_mark = unsigned.rfind(['.', ',']);
        let groups_thousands = |mark: usize| {
            let sign = char::from(unsigned.as_bytes()[mark]);
            let alone = !unsigned[..mark].contains(['.', ',']) && !unsigned.contains(GROUPING);
            unsigned[..mark].contains(sign)
                || alone && sign != self.decimal && digits == text && ungrouped(unsigned).is_some()
        };
        let (whole, fraction) = match last_mark.filter(|&mark| !groups_thousands(mark)) {
            Some(mark) => (&unsigned[..mark], &unsigned[mark + 1..]),
            None => (unsigned, ""),
        };
        let sign = &digits[..digits.len() - unsigned.len()];
        format!("{sign}{}.{fraction}e{exponent}", ungrouped(whole)?).parse().ok()
    }
}

/// Nearly every cell is a plain number that can mean only one thing, and is read at once.
fn plain(cell: &str) -> Option<f64> {
    let digits = cell.trim_start_matches(['+', '-']);
    let could_group = digits
        .split_once('.')
        .is_some_and(|(whole, fraction)| fraction.len() == 3 && !whole.starts_with('0'));
    cell.parse()
        .ok()
        .filter(|_| !could_group && digits.starts_with(|first: char| first.is_ascii_digit()))
}

/// The digits of a whole number, if it is all digits or is properly grouped in threes.
fn ungrouped(whole: &str) -> Option<String> {
    let groups: Vec<&str> = whole
        .split(|character| GROUPING.contains(&character) || ['.', ','].contains(&character))
        .collect();
    let (first, rest) = groups.split_first()?;
    let proper = rest.is_empty()
        || (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && rest.iter().all(|group| group.len() == 3);
    Some(groups.concat())
        .filter(|digits| proper && digits.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether a cell is a number, or stands where one should.
pub(super) fn is_numeric(cell: &str) -> bool {
    Notation::PLAIN.parse(cell).is_some()
        || NOT_NUMBERS
            .iter()
            .any(|word| cell.trim_start_matches(['+', '-']).eq_ignore_ascii_case(word))
}

/// The value of 7, and also of 7.0 and 7.000e+00, as numpy writes node numbers.
pub(super) fn as_index(cell: &str) -> Option<u64> {
    let from_float = || {
        cell.replace(',', ".")
            .parse::<f64>()
            .ok()
            .filter(|value| value.fract() == 0.0 && (0.0..9e15).contains(value))
    };
    cell.parse().ok().or_else(|| {
        from_float().filter(|_| cell.contains(['.', ',', '+'])).map(|value| value as u64)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn real_and_complex_numbers_are_read_in_every_usual_spelling() {
        let real = [
            ("−1,5", -1.5),
            ("+.5", 0.5),
            ("2.", 2.0),
            ("1.5D+02", 150.0),
            ("1,234.5", 1234.5),
            ("1.234,5", 1234.5),
            ("1\u{a0}234,5", 1234.5),
            ("1'234", 1234.0),
            ("1,234,567", 1_234_567.0),
            ("0,125", 0.125),
            ("1,234E+00", 1.234),
            ("25 %", 0.25),
            ("1/4", 0.25),
            ("TRUE", 1.0),
        ];
        for (text, value) in real {
            assert_eq!(Notation::PLAIN.parse(text), Some(value.into()), "{text}");
        }
        for (text, re, im) in [
            ("(1e+00-2e-01j)", 1.0, -0.2),
            ("1 + 2i", 1.0, 2.0),
            ("(1+-2j)", 1.0, -2.0),
            ("-3j", 0.0, -3.0),
            ("2-i", 2.0, -1.0),
            ("0,5+1,5i", 0.5, 1.5),
        ] {
            assert_eq!(Notation::PLAIN.parse(text), Some(Complex64::new(re, im)), "{text}");
        }
    }

    #[test]
    fn labels_dates_and_accountants_brackets_are_not_numbers() {
        for text in [
            "",
            "i",
            "e",
            "E1",
            "1e",
            "-",
            ".",
            "1.2.3",
            "1 2",
            "(5)",
            "2024-01-02",
            "1/2/2024",
            "0x1F",
            "I1L",
            "12,34,567",
        ] {
            assert_eq!(Notation::PLAIN.parse(text), None, "{text}");
        }
    }
}
