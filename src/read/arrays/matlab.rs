//! Reads one numeric variable of a MATLAB .mat file, and the tagged elements that make up such
//! files.
//!
//! The layout is that of MathWorks' *MAT-File Format*.

use num_complex::Complex64;

use super::{Kind, Numbers, cut_short, read_compressed, square, stack::Stack};
use crate::read::{Content, Fault};

pub const SPARSE_CLASS: u32 = 5;
const LOGICAL_FLAG: u32 = 0x200;
const COMPLEX_FLAG: u32 = 0x800;

/// A run of elements, each a type and some bytes.
#[derive(Clone, Copy)]
pub struct Elements<'a> {
    pub bytes: &'a [u8],
    pub big_endian: bool,
}

/// The flags, dimensions and name with which every array starts.
pub struct ArrayHeader {
    pub class: u32,
    is_complex: bool,
    is_logical: bool,
    shape: Vec<usize>,
    pub name: String,
}

impl<'a> Elements<'a> {
    pub const COMPRESSED: u32 = 15;

    /// Returns the 32-bit word at this index.
    pub fn word(&self, index: usize) -> Result<u32, Fault> {
        let Self { bytes, big_endian } = *self;
        Ok(Numbers { bytes, kind: Kind::Unsigned, size: 4, big_endian }.get(index)? as u32)
    }

    /// Takes the next element off, and returns its type and content.
    pub fn take(&mut self) -> Result<(u32, Self), Fault> {
        // An element of up to four bytes packs its length and type into one word.
        let (kind, length, start) = match self.word(0)? {
            first @ 0x1_0000.. => (first & 0xffff, first >> 16, 4),
            first => (first, self.word(1)?, 8),
        };
        let content = self.bytes[start..].get(..length as usize).ok_or_else(cut_short)?;
        let end = start + content.len();
        let end = if kind == Self::COMPRESSED { end } else { end.next_multiple_of(8) };
        self.bytes = self.bytes.get(end..).unwrap_or_default();
        Ok((kind, Self { bytes: content, ..*self }))
    }

    fn take_numbers(&mut self) -> Result<Numbers<'a>, Fault> {
        let (code, Self { bytes, big_endian }) = self.take()?;
        // The codes 1 to 6 are miINT8, miUINT8, miINT16, miUINT16, miINT32 and miUINT32.
        let (kind, size) = match code {
            1 | 3 | 5 => (Kind::Signed, 1 << (code / 2)),
            2 | 4 | 6 => (Kind::Unsigned, 1 << (code / 2 - 1)),
            7 => (Kind::Float, 4),
            9 => (Kind::Float, 8),
            12 => (Kind::Signed, 8),
            13 => (Kind::Unsigned, 8),
            _ => return Err(cut_short()),
        };
        Ok(Numbers { bytes, kind, size, big_endian })
    }

    pub fn take_header(&mut self) -> Result<ArrayHeader, Fault> {
        let flags = self.take()?.1.word(0)?;
        let shape = self.take_numbers()?.shape()?;
        let name = decode_name(self.take()?.1.bytes);
        let (is_complex, is_logical) = (flags & COMPLEX_FLAG != 0, flags & LOGICAL_FLAG != 0);
        Ok(ArrayHeader { class: flags & 0xff, is_complex, is_logical, shape, name })
    }
}

/// Decodes a name that ends at a zero byte.
pub fn decode_name(bytes: &[u8]) -> String {
    bytes.iter().take_while(|byte| **byte != 0).take(64).map(|&byte| char::from(byte)).collect()
}

pub struct Variable {
    pub bytes: Vec<u8>,
    big_endian: bool,
    /// Whether it is in version 4, which has a header of five words and no tags.
    is_version_4: bool,
}

impl Variable {
    pub fn new(Elements { bytes, big_endian }: Elements, is_version_4: bool) -> Self {
        Self { bytes: bytes.into(), big_endian, is_version_4 }
    }

    fn elements(&self) -> Elements<'_> {
        Elements { bytes: &self.bytes, big_endian: self.big_endian }
    }

    pub fn stack(&self) -> Result<Stack, Fault> {
        if self.is_version_4 {
            Stack::new(&Version4Variable::parse(self.elements()).ok_or_else(cut_short)?.shape, true)
        } else {
            Stack::new(&self.elements().take_header()?.shape, true)
        }
    }
}

pub fn read(variable: &Variable, slice: usize) -> Result<Content, Fault> {
    let mut elements = variable.elements();
    if variable.is_version_4 {
        return read_version_4(elements);
    }
    let ArrayHeader { class, is_complex, is_logical, shape, .. } = elements.take_header()?;
    let sparse_indices = match class {
        SPARSE_CLASS => Some([elements.take_numbers()?, elements.take_numbers()?]),
        _ => None,
    };
    let mut re = elements.take_numbers()?;
    let im = is_complex.then(|| elements.take_numbers()).transpose()?;
    let Some([rows, starts]) = sparse_indices else {
        return variable
            .stack()?
            .read("a MATLAB matrix", slice, true, &|position| complex_at(re, im, position));
    };
    let content = square("a sparse MATLAB matrix", &shape)?;
    // MATLAB writes a sparse logical matrix in bytes, but tags them as doubles.
    if is_logical && re.len() < starts.index(content.labels.len())? {
        re = Numbers { kind: Kind::Unsigned, size: 1, ..re };
    }
    read_compressed(content, true, [starts, rows], &|position| complex_at(re, im, position))
}

fn complex_at(re: Numbers, im: Option<Numbers>, position: usize) -> Result<Complex64, Fault> {
    Ok(Complex64::new(re.get(position)?, im.map_or(Ok(0.0), |im| im.get(position))?))
}

pub struct Version4Variable<'a> {
    pub name: String,
    /// The length of the whole variable in bytes.
    pub length: usize,
    pub is_text: bool,
    is_sparse: bool,
    shape: [usize; 2],
    /// All the real parts, and then any imaginary parts.
    numbers: Numbers<'a>,
}

impl<'a> Version4Variable<'a> {
    /// Returns `None` unless the bytes begin with a whole variable. The format has no other
    /// signature.
    pub fn parse(from: Elements<'a>) -> Option<Self> {
        let [code, rows, columns, complex, name_length] =
            [0, 1, 2, 3, 4].map(|index| from.word(index).ok());
        // The decimal digits of the code give the byte order, a 0, the number type and the kind of
        // matrix.
        let code = code?.checked_sub(if from.big_endian { 1000 } else { 0 })?;
        let shape = [rows? as usize, columns? as usize];
        let (kind, size) = match code / 10 {
            _ if code % 10 > 2 => return None,
            tens @ (0 | 1) => (Kind::Float, 8 >> tens),
            tens @ (2 | 3) => (Kind::Signed, 16 >> tens),
            tens @ (4 | 5) => (Kind::Unsigned, 32 >> tens),
            _ => return None,
        };
        let (name, rest) = from.bytes.get(20..)?.split_at_checked(name_length? as usize)?;
        let parts =
            *[1, 2].get(complex? as usize).filter(|_| name.len() > 1 && name.ends_with(&[0]))?;
        let bytes = rest.get(..shape[0].checked_mul(shape[1])?.checked_mul(parts * size)?)?;
        let numbers = Numbers { bytes, kind, size, big_endian: from.big_endian };
        let (length, is_text, is_sparse) =
            (20 + name.len() + bytes.len(), code % 10 == 1, code % 10 == 2);
        Some(Self { name: decode_name(name), length, is_text, is_sparse, shape, numbers })
    }
}

fn read_version_4(elements: Elements) -> Result<Content, Fault> {
    let Version4Variable { is_sparse, shape: [rows, columns], numbers, .. } =
        Version4Variable::parse(elements).ok_or_else(cut_short)?;
    // A real matrix ends before its imaginary parts, which are then 0.
    let complex = |re: usize, im: usize| {
        Ok::<_, Fault>(Complex64::new(numbers.get(re)?, numbers.get(im).unwrap_or(0.0)))
    };
    if !is_sparse {
        let value = |position| complex(position, position + rows * columns);
        return Stack::new(&[rows, columns], true)?.read("a MATLAB matrix", 0, true, &value);
    }
    // The columns are row, column, real and perhaps imaginary part. The last row gives the size.
    let last = rows.checked_sub(1).filter(|_| columns >= 3).ok_or_else(cut_short)?;
    let mut content =
        square("a sparse MATLAB matrix", &[numbers.index(last)?, numbers.index(rows + last)?])?;
    for position in 0..last {
        let [row, col] = [position, rows + position]
            .map(|at| numbers.index(at)?.checked_sub(1).ok_or_else(cut_short));
        content.add_entry(row?, col?, complex(2 * rows + position, 3 * rows + position)?)?;
    }
    Ok(content)
}
