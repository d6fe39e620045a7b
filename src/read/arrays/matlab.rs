//! One numeric variable of a MATLAB .mat file, and the tagged elements that such files are made of.
//!
//! The layout is that of MathWorks' *MAT-File Format*. No crate that we found reads structs and
//! sparse arrays.

use num_complex::Complex64;

use super::{Kind, Numbers, compressed, cut_short, dense, square};
use crate::read::{account::Fault, content::Content};

pub(in crate::read) const SPARSE_CLASS: u32 = 5;
const COMPLEX_FLAG: u32 = 0x800;

/// A run of elements, each a type and some bytes.
#[derive(Clone, Copy)]
pub(in crate::read) struct Elements<'a> {
    pub(in crate::read) bytes: &'a [u8],
    pub(in crate::read) big_endian: bool,
}

/// What every array starts with.
pub(in crate::read) struct Heading {
    pub(in crate::read) class: u32,
    complex: bool,
    shape: Vec<usize>,
    pub(in crate::read) name: String,
}

impl<'a> Elements<'a> {
    pub(in crate::read) const COMPRESSED: u32 = 15;

    /// The 32-bit word at this index.
    pub(in crate::read) fn word(&self, index: usize) -> Result<u32, Fault> {
        Ok(
            Numbers {
                bytes: self.bytes,
                kind: Kind::Unsigned,
                size: 4,
                big_endian: self.big_endian,
            }
            .get(index)? as u32,
        )
    }

    /// Takes the next element off, and returns its type and content.
    pub(in crate::read) fn take(&mut self) -> Result<(u32, Self), Fault> {
        // Up to four bytes of content share one word for their length and type.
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

    pub(in crate::read) fn take_heading(&mut self) -> Result<Heading, Fault> {
        let flags = self.take()?.1.word(0)?;
        let sizes = self.take_numbers()?;
        let shape =
            (0..sizes.len().min(64)).map(|axis| sizes.index(axis)).collect::<Result<_, _>>()?;
        let name = name_in(self.take()?.1.bytes);
        Ok(Heading { class: flags & 0xff, complex: flags & COMPLEX_FLAG != 0, shape, name })
    }
}

pub(in crate::read) fn name_in(bytes: &[u8]) -> String {
    bytes.iter().take_while(|byte| **byte != 0).take(64).map(|&byte| char::from(byte)).collect()
}

pub(in crate::read) struct Variable {
    pub(in crate::read) bytes: Vec<u8>,
    pub(in crate::read) big_endian: bool,
    /// Version 4 has five words for a heading, and no tags.
    pub(in crate::read) is_version_4: bool,
}

pub(in crate::read) fn read(variable: &Variable) -> Result<Content, Fault> {
    let mut elements = Elements { bytes: &variable.bytes, big_endian: variable.big_endian };
    if variable.is_version_4 {
        return read_version_4(elements);
    }
    let Heading { class, complex, shape, .. } = elements.take_heading()?;
    let lists = match class {
        SPARSE_CLASS => Some([elements.take_numbers()?, elements.take_numbers()?]),
        _ => None,
    };
    let mut re = elements.take_numbers()?;
    let im = complex.then(|| elements.take_numbers()).transpose()?;
    let Some([rows, starts]) = lists else {
        return dense(square("a MATLAB matrix", &shape)?, true, &|place| complex_at(re, im, place));
    };
    let content = square("a sparse MATLAB matrix", &shape)?;
    // MATLAB writes a sparse logical matrix in bytes, but tags them as doubles.
    if re.len() < starts.index(content.labels.len())? && re.bytes.len() == rows.len() {
        re = Numbers { kind: Kind::Unsigned, size: 1, ..re };
    }
    compressed(content, true, [starts, rows], &|place| complex_at(re, im, place))
}

fn complex_at(re: Numbers, im: Option<Numbers>, place: usize) -> Result<Complex64, Fault> {
    Ok(Complex64::new(re.get(place)?, im.map_or(Ok(0.0), |im| im.get(place))?))
}

/// A variable of version 4.
pub(in crate::read) struct OldVariable<'a> {
    pub(in crate::read) name: String,
    /// Of the whole variable, in bytes.
    pub(in crate::read) length: usize,
    /// 0 for a dense matrix, 1 for text and 2 for a sparse one.
    pub(in crate::read) class: u32,
    shape: [usize; 2],
    /// The imaginary parts follow the real ones.
    numbers: Numbers<'a>,
}

impl<'a> OldVariable<'a> {
    /// None unless the bytes begin with a whole one, which is the only sign of this format.
    pub(in crate::read) fn parse(from: Elements<'a>) -> Option<Self> {
        let [code, rows, columns, complex, name_length] =
            [0, 1, 2, 3, 4].map(|index| from.word(index).ok());
        let (code, shape) = (
            code?.checked_sub(if from.big_endian { 1000 } else { 0 })?,
            [rows? as usize, columns? as usize],
        );
        let types = [
            (Kind::Float, 8),
            (Kind::Float, 4),
            (Kind::Signed, 4),
            (Kind::Signed, 2),
            (Kind::Unsigned, 2),
            (Kind::Unsigned, 1),
        ];
        let &(kind, size) = types.get(code as usize / 10).filter(|_| code % 10 <= 2)?;
        let (name, rest) = from.bytes.get(20..)?.split_at_checked(name_length? as usize)?;
        let parts =
            *[1, 2].get(complex? as usize).filter(|_| name.len() > 1 && name.ends_with(&[0]))?;
        let bytes = rest.get(..shape[0].checked_mul(shape[1])?.checked_mul(parts * size)?)?;
        let numbers = Numbers { bytes, kind, size, big_endian: from.big_endian };
        Some(Self {
            name: name_in(name),
            length: 20 + name.len() + bytes.len(),
            class: code % 10,
            shape,
            numbers,
        })
    }
}

fn read_version_4(elements: Elements) -> Result<Content, Fault> {
    let OldVariable { class, shape: [rows, columns], numbers, .. } =
        OldVariable::parse(elements).ok_or_else(cut_short)?;
    // What would lie past the end is the imaginary part of a real matrix.
    let complex = |re: usize, im: usize| {
        Ok::<_, Fault>(Complex64::new(numbers.get(re)?, numbers.get(im).unwrap_or(0.0)))
    };
    if class == 0 {
        return dense(square("a MATLAB matrix", &[rows, columns])?, true, &|place| {
            complex(place, place + rows * columns)
        });
    }
    // The columns are row, column, real and perhaps imaginary part. The last row gives the size.
    let last = rows.checked_sub(1).filter(|_| columns >= 3).ok_or_else(cut_short)?;
    let mut content =
        square("a sparse MATLAB matrix", &[numbers.index(last)?, numbers.index(rows + last)?])?;
    for place in 0..last {
        let [row, col] =
            [place, rows + place].map(|at| numbers.index(at)?.checked_sub(1).ok_or_else(cut_short));
        content.set(row?, col?, complex(2 * rows + place, 3 * rows + place)?)?;
    }
    Ok(content)
}
