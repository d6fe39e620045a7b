//! Reads numpy's .npy format: a header in Python's notation, and then the numbers.

use num_complex::Complex64;

use super::{Kind, Numbers, cut_short, stack::Stack};
use crate::read::{Content, Fault, quoted};

pub const MAGIC: &[u8] = b"\x93NUMPY";

pub struct Array<'a> {
    pub(super) shape: Vec<usize>,
    pub(super) is_column_major: bool,
    /// The stored numbers. In a complex array, real and imaginary parts alternate.
    pub(super) numbers: Numbers<'a>,
    is_complex: bool,
    pub(super) is_boolean: bool,
}

/// Splits a file into its header and its data.
pub(super) fn split(bytes: &[u8]) -> Result<(&str, &[u8]), Fault> {
    let (length, rest) = match bytes.strip_prefix(MAGIC) {
        Some([1, _, low, high, rest @ ..]) => (u16::from_le_bytes([*low, *high]).into(), rest),
        Some([_, _, a, b, c, d, rest @ ..]) => (u32::from_le_bytes([*a, *b, *c, *d]), rest),
        _ => refuse!("this .npy array is cut short"),
    };
    let (header, data) = rest.split_at_checked(length as usize).ok_or_else(cut_short)?;
    Ok((std::str::from_utf8(header).map_err(|_| cut_short())?, data))
}

impl<'a> Array<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Fault> {
        let (header, data) = split(bytes)?;
        let value_of = |key: &str| {
            Ok::<_, Fault>(header.split_once(key).ok_or_else(cut_short)?.1.trim_start())
        };
        let code =
            value_of("'descr':")?.strip_prefix('\'').and_then(|rest| rest.split('\'').next());
        let code = code.ok_or_else(|| fault!("the array holds records, not numbers"))?;
        let is_vector = header.contains(",)");
        let (kind, size) = match code.trim_start_matches(['<', '>', '|', '=']).as_bytes() {
            [b'b' | b'u', size @ (b'1' | b'2' | b'4' | b'8')] => (Kind::Unsigned, size - b'0'),
            [b'i', size @ (b'1' | b'2' | b'4' | b'8')] => (Kind::Signed, size - b'0'),
            b"f4" | b"c8" => (Kind::Float, 4),
            b"f8" | b"c16" => (Kind::Float, 8),
            [b'O', ..] => {
                let fault = fault!(
                    "the array holds pickled Python objects, which are never opened. Save a sparse matrix with scipy.sparse.save_npz"
                );
                return Err(Fault { is_not_a_matrix: is_vector, ..fault });
            }
            _ => {
                let fault =
                    fault!("the array’s type {} is not one of the usual numbers", quoted(code));
                return Err(Fault {
                    is_not_a_matrix: is_vector || code.contains(['U', 'S']),
                    ..fault
                });
            }
        };
        let sizes = value_of("'shape':")?.split(')').next().unwrap_or_default();
        let sizes = sizes.split(['(', ',', ' ', 'L']).filter(|size| !size.is_empty());
        let (size, big_endian) = (size.into(), code.starts_with('>'));
        let too_large = |_| fault!("the array’s shape is damaged, or over the limit");
        Ok(Self {
            shape: sizes.take(64).map(str::parse).collect::<Result<_, _>>().map_err(too_large)?,
            is_column_major: value_of("'fortran_order':")?.starts_with("True"),
            numbers: Numbers { bytes: data, kind, size, big_endian },
            is_complex: code.contains('c'),
            is_boolean: code.contains('b'),
        })
    }

    pub fn stack(&self) -> Result<Stack, Fault> {
        Stack::new(&self.shape, false)
    }

    pub(super) fn value(&self, position: usize) -> Result<Complex64, Fault> {
        if !self.is_complex {
            return Ok(self.numbers.get(position)?.into());
        }
        let first = position.saturating_mul(2);
        Ok(Complex64::new(self.numbers.get(first)?, self.numbers.get(first + 1)?))
    }
}

pub fn read(bytes: &[u8], slice: usize) -> Result<Content, Fault> {
    let array = Array::parse(bytes)?;
    array
        .stack()?
        .read("a numpy array", slice, array.is_column_major, &|position| array.value(position))
}
