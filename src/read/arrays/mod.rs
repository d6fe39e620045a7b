//! Arrays as numpy, scipy and MATLAB save them.

pub(super) mod matlab;
pub(super) mod npy;
pub(super) mod scipy;
pub(super) mod stack;

use num_complex::Complex64;

use super::{Content, Fault};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Unsigned,
    Signed,
    Float,
}

/// Numbers of one type, end to end.
#[derive(Clone, Copy)]
struct Numbers<'a> {
    bytes: &'a [u8],
    kind: Kind,
    /// Bytes to a number: 1, 2, 4 or 8, and for floats 4 or 8.
    size: usize,
    big_endian: bool,
}

impl Numbers<'_> {
    fn len(&self) -> usize {
        self.bytes.len() / self.size
    }

    fn get(&self, index: usize) -> Result<f64, Fault> {
        let bytes = self.bytes.chunks_exact(self.size).nth(index).ok_or_else(cut_short)?;
        let shifted_in = |bits: u64, byte: &u8| bits << 8 | u64::from(*byte);
        let bits = match self.big_endian {
            true => bytes.iter().fold(0, shifted_in),
            false => bytes.iter().rev().fold(0, shifted_in),
        };
        let spare = 64 - 8 * self.size;
        Ok(match self.kind {
            Kind::Unsigned => bits as f64,
            Kind::Signed => ((bits << spare) as i64 >> spare) as f64,
            Kind::Float if self.size == 4 => f32::from_bits(bits as u32).into(),
            Kind::Float => f64::from_bits(bits),
        })
    }

    /// A number that counts something.
    fn index(&self, index: usize) -> Result<usize, Fault> {
        let value = self.get(index)?;
        if value.fract() != 0.0 || !(0.0..=f64::from(u32::MAX)).contains(&value) {
            refuse!("the index {value:e} is damaged");
        }
        Ok(value as usize)
    }

    /// The lengths of an array's axes.
    fn shape(&self) -> Result<Vec<usize>, Fault> {
        (0..self.len().min(64)).map(|axis| self.index(axis)).collect()
    }
}

fn cut_short() -> Fault {
    fault!("an array is damaged or cut short")
}

/// The entry at a place in the order of storage.
type Values<'a> = &'a dyn Fn(usize) -> Result<Complex64, Fault>;

fn square(format: &str, shape: &[usize]) -> Result<Content, Fault> {
    match *shape {
        [rows, columns] => Content::square(format, (rows as u64, columns as u64), 1),
        _ => {
            let fault =
                fault!("the array has {} dimensions, and a square matrix has 2", shape.len());
            Err(fault.something_else())
        }
    }
}

/// Compressed sparse rows, or columns: `starts` says where in `indices` each line begins.
fn compressed(
    mut content: Content,
    by_columns: bool,
    [starts, indices]: [Numbers; 2],
    values: Values,
) -> Result<Content, Fault> {
    for line in 0..content.labels.len() {
        let places = starts.index(line)?..starts.index(line + 1)?;
        if places.end < places.start {
            return Err(cut_short());
        }
        for place in places {
            let other = indices.index(place)?;
            let (row, col) = if by_columns { (other, line) } else { (line, other) };
            content.set(row, col, values(place)?)?;
        }
    }
    Ok(content)
}
