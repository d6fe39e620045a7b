//! Parses real and complex numbers as programs and people write them.

use std::borrow::Cow;

use num_complex::Complex64;

use super::{
    Fault, quoted,
    words::{is_one_of, sign},
};

/// The words for a missing value. Such a cell belongs to a column of numbers.
const MISSING: &str = "nan na n/a n.a. <na> null none #n/a";
/// The marks that stand for 0 in official tables, and in sparse matrices printed by R and Julia.
const ZEROS: &str = "- -- --- – — − . · ⋅";
/// The longest cell, in bytes, that is tried in the unusual spellings.
const MAX_LENGTH: usize = 400;
/// The relative tolerance by which a printed total may miss the sum of rounded entries.
const SUM_TOLERANCE: f64 = 0.02;
/// The thousands separators other than the point and the comma.
const GROUPING: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// The decimal mark, which settles what "1,234" and "1.234" mean.
#[derive(Clone, Copy)]
pub(super) struct Notation {
    pub(super) decimal: char,
}

impl Notation {
    pub(super) const DECIMAL_POINT: Self = Self { decimal: '.' };

    /// Reads a cell that must be an entry. Unlike [`Self::parse`], it takes a dash as 0, and
    /// refuses values that are not finite.
    pub(super) fn read(self, cell: &str) -> Result<Complex64, Fault> {
        let cause = match self.parse(cell) {
            Some(value) if value.is_finite() => return Ok(value),
            None if is_dash(cell) => return Ok(Complex64::ZERO),
            // `parse` does not accept these, since a heading or a node may have such a name.
            None if is_one_of(cell, "i j im") => return Ok(Complex64::I),
            _ if is_missing(cell) => "is a missing value (NA or NaN)",
            _ if is_numeric(cell) => {
                "is NaN, infinite or missing, and every entry must be a finite number"
            }
            _ => "is not a number",
        };
        Err(fault!("{} {cause}", quoted(cell)))
    }

    /// Returns the real or complex number in a cell, if it holds one.
    pub(super) fn parse(self, cell: &str) -> Option<Complex64> {
        // This is the fast path. With a decimal comma, a point may group thousands, as in "1.234".
        let standard =
            if self.decimal == '.' { parse_standard(cell) } else { parse_unambiguous(cell) };
        if let Some(value) = standard {
            return Some(value.into());
        }
        // The first letter rules out most words, all but "true" and "false".
        let is_word =
            cell.starts_with(|first: char| first.is_ascii_alphabetic() && !"tfTF".contains(first));
        if is_word || cell.len() > MAX_LENGTH {
            return None;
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
            return self.parse_real(&cell).map(Complex64::from).or_else(|| parse_pair(&cell));
        };
        let sum = sum.replace(' ', "").replace("+-", "-");
        let starts_a_term = |&(offset, _): &(usize, &str)| {
            offset > 0 && !sum[..offset].ends_with(['e', 'E', 'd', 'D', '^'])
        };
        let last_sign = sum.rmatch_indices(['+', '-']).find(starts_a_term);
        match last_sign.map(|(offset, _)| sum.split_at(offset)) {
            Some((re, im)) => {
                Some(Complex64::new(self.parse_real(re)?, self.parse_coefficient(im)?))
            }
            None => Some(Complex64::new(0.0, self.parse_coefficient(&sum)?)),
        }
    }

    /// Parses the coefficient of the imaginary unit, which may be a bare sign.
    fn parse_coefficient(self, text: &str) -> Option<f64> {
        match text {
            "+" => Some(1.0),
            "-" => Some(-1.0),
            _ => self.parse_real(text),
        }
    }

    /// Parses a truth value, a percentage, a fraction or a decimal number.
    fn parse_real(self, text: &str) -> Option<f64> {
        if let Some(truth) =
            ["false", "true"].iter().position(|word| text.eq_ignore_ascii_case(word))
        {
            Some(truth as f64)
        } else if let Some(percent) = text.strip_suffix('%') {
            Some(self.parse_decimal(percent.trim_end())? / 100.0)
        } else if let Some((numerator, denominator)) = text.split_once('/') {
            Some(self.parse_decimal(numerator)? / self.parse_decimal(denominator)?)
        } else {
            self.parse_decimal(text)
        }
    }

    /// Parses a decimal number, which may have thousands separators and an exponent.
    fn parse_decimal(self, text: &str) -> Option<f64> {
        let (digits, exponent) = split_exponent(text).unwrap_or((text, "0"));
        let unsigned = digits.strip_prefix(['+', '-']).unwrap_or(digits);
        let last_mark = unsigned.rfind(['.', ',']);
        // The last mark groups thousands if it is repeated. A lone mark does if it is not the
        // decimal mark, the groups fit, and there is no exponent.
        let groups_thousands = |mark: usize| {
            let symbol = char::from(unsigned.as_bytes()[mark]);
            let alone = !unsigned[..mark].contains(['.', ',']) && !unsigned.contains(GROUPING);
            unsigned[..mark].contains(symbol)
                || alone
                    && symbol != self.decimal
                    && digits == text
                    && ungrouped(unsigned).is_some()
        };
        let (whole, fraction) = match last_mark.filter(|&mark| !groups_thousands(mark)) {
            Some(mark) => (&unsigned[..mark], &unsigned[mark + 1..]),
            None => (unsigned, ""),
        };
        let sign = &digits[..digits.len() - unsigned.len()];
        format!("{sign}{}.{fraction}e{exponent}", ungrouped(whole)?).parse().ok()
    }
}

/// Splits a number into its mantissa and exponent. Fortran writes D before an exponent, and nothing
/// before one of three digits. Julia's single precision has f, and Mathematica has *^.
fn split_exponent(text: &str) -> Option<(&str, &str)> {
    let bare = || {
        text.split_at_checked(text.len().checked_sub(4)?)
            .filter(|(_, exponent)| exponent.starts_with(['+', '-']))
    };
    let rare = || text.split_once('f').or_else(bare).filter(|(digits, _)| digits.contains('.'));
    text.split_once(['e', 'E', 'd', 'D']).or_else(|| text.split_once("*^")).or_else(rare)
}

/// Parses Fortran's complex (1.5,0.5). Whole numbers with a space after the comma, as in (0, 1),
/// are a Python tuple that names a node.
fn parse_pair(cell: &str) -> Option<Complex64> {
    let (re, im) = cell.strip_prefix('(')?.strip_suffix(')')?.split_once(',')?;
    if im.contains(',')
        || im.starts_with(' ') && [re, im].iter().all(|part| part.trim().parse::<i64>().is_ok())
    {
        return None;
    }
    let parse = |part: &str| Notation::DECIMAL_POINT.parse_decimal(part.trim());
    Some(Complex64::new(parse(re)?, parse(im)?))
}

/// Parses a number as Rust does, if it starts with a digit after its sign.
fn parse_standard(cell: &str) -> Option<f64> {
    let digits = cell.strip_prefix(['+', '-']).unwrap_or(cell);
    digits.starts_with(|first: char| first.is_ascii_digit()).then(|| cell.parse().ok()).flatten()
}

/// Like [`parse_standard`], but returns `None` if the point could group thousands, as in "1.234".
pub(super) fn parse_unambiguous(cell: &str) -> Option<f64> {
    let could_group = (cell.trim_start_matches(['+', '-']).split_once('.'))
        .is_some_and(|(whole, fraction)| fraction.len() == 3 && !whole.starts_with('0'));
    parse_standard(cell).filter(|_| !could_group)
}

/// Whether the cell is a number with a fractional part, and so a value rather than a node's name.
pub(super) fn is_decimal(cell: &str) -> bool {
    let has_fraction = |value: Complex64| value.re.fract() != 0.0 || value.im.fract() != 0.0;
    cell.contains(['.', ',']) && Notation::DECIMAL_POINT.parse(cell).is_some_and(has_fraction)
}

/// Returns the digits of a whole number, if it is all digits or is properly grouped in threes.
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

pub(super) fn is_missing(cell: &str) -> bool {
    is_one_of(cell.trim_start_matches(['+', '-']), MISSING)
}

pub(super) fn is_dash(cell: &str) -> bool {
    is_one_of(cell, ZEROS)
}

/// Whether a cell is a number, or stands where one should.
pub(super) fn is_numeric(cell: &str) -> bool {
    Notation::DECIMAL_POINT.parse(cell).is_some()
        || is_missing(cell)
        || is_dash(cell)
        || is_one_of(cell.trim_start_matches(['+', '-']), "inf infinity")
        // Spreadsheets write errors such as #DIV/0! and #NAME?.
        || cell.starts_with('#') && cell.ends_with(['!', '?']) && cell == cell.to_uppercase()
}

/// Whether `total` is the sum of the `parts`, within rounding. A cell with no number counts as 0.
pub(super) fn adds_up<'a>(parts: impl IntoIterator<Item = &'a str>, total: &str) -> bool {
    let value = |cell: &str| Notation::DECIMAL_POINT.parse(cell).unwrap_or_default();
    let parts: Vec<_> = parts.into_iter().map(value).collect();
    let size: f64 = parts.iter().map(|part| part.norm()).sum();
    (value(total) - parts.iter().sum::<Complex64>()).norm() <= SUM_TOLERANCE * size
}

/// Applies the sign that `word` stands for. A weight that is already negative stays so.
pub(super) fn signed(weight: Complex64, word: &str) -> Complex64 {
    if !word.is_empty() && sign(word) == Some(-1.0) && weight.re >= 0.0 { -weight } else { weight }
}

/// Parses a whole number from 0 up. It accepts 7, and also 7.0 and 7.000e+00, as numpy writes node
/// numbers.
pub(super) fn as_index(cell: &str) -> Option<u64> {
    let from_float = || {
        // An array that holds complex weights has complex node numbers too.
        let complex = cell.ends_with("j)").then(|| Notation::DECIMAL_POINT.parse(cell)).flatten();
        let real = complex.filter(|value| value.im == 0.0).map(|value| value.re);
        real.or_else(|| cell.replace(',', ".").parse().ok())
            .filter(|value: &f64| value.fract() == 0.0 && (0.0..9e15).contains(value))
    };
    cell.parse().ok().or_else(|| {
        cell.contains(['.', ',', '+']).then(from_float).flatten().map(|value| value as u64)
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
            ("0.25-104", 0.25e-104),
            ("-1.5f-7", -1.5e-7),
            ("2.*^3", 2000.0),
        ];
        for (text, value) in real {
            assert_eq!(Notation::DECIMAL_POINT.parse(text), Some(value.into()), "{text}");
        }
        for (text, re, im) in [
            ("(1e+00-2e-01j)", 1.0, -0.2),
            ("1 + 2i", 1.0, 2.0),
            ("(1+-2j)", 1.0, -2.0),
            ("( 1.5D0, -2.0)", 1.5, -2.0),
            ("(0,3)", 0.0, 3.0),
            ("-3j", 0.0, -3.0),
            ("2-i", 2.0, -1.0),
            ("-i", 0.0, -1.0),
            ("0,5+1,5i", 0.5, 1.5),
            ("1.*^-12*I", 0.0, 1e-12),
            ("2.*^-3 - 1.5*^-12*I", 2e-3, -1.5e-12),
        ] {
            assert_eq!(Notation::DECIMAL_POINT.parse(text), Some(Complex64::new(re, im)), "{text}");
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
            "(0, 1)",
            "3f2",
            "555-123",
            "2024-01-02",
            "1/2/2024",
            "0x1F",
            "I1L",
            "12,34,567",
        ] {
            assert_eq!(Notation::DECIMAL_POINT.parse(text), None, "{text}");
        }
    }
}
