//! Reads binary arrays as numpy (`npy`), scipy (`scipy`) and MATLAB (`matlab`) save them.
//!
//! Start at [`Numbers`], through which all three decode their bytes. Dense arrays then go through
//! `stack`, and compressed sparse ones through [`read_compressed`].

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
    /// The size of a number in bytes: 1, 2, 4 or 8, and for floats 4 or 8.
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
        let unused_bits = 64 - 8 * self.size;
        Ok(match self.kind {
            Kind::Unsigned => bits as f64,
            Kind::Signed => ((bits << unused_bits) as i64 >> unused_bits) as f64,
            Kind::Float if self.size == 4 => f32::from_bits(bits as u32).into(),
            Kind::Float => f64::from_bits(bits),
        })
    }

    /// Returns a number that must be a valid index or length.
    fn index(&self, index: usize) -> Result<usize, Fault> {
        let value = self.get(index)?;
        if value.fract() != 0.0 || !(0.0..=f64::from(u32::MAX)).contains(&value) {
            refuse!("the index {value:e} is damaged");
        }
        Ok(value as usize)
    }

    /// Reads the numbers as the lengths of an array's axes.
    fn shape(&self) -> Result<Vec<usize>, Fault> {
        (0..self.len().min(64)).map(|axis| self.index(axis)).collect()
    }
}

fn cut_short() -> Fault {
    fault!("an array is damaged or cut short")
}

/// A function that returns the entry at a position in storage order.
type Values<'a> = &'a dyn Fn(usize) -> Result<Complex64, Fault>;

fn square(format: &str, shape: &[usize]) -> Result<Content, Fault> {
    match *shape {
        [rows, columns] => Content::square(format, (rows as u64, columns as u64), 1),
        _ => {
            let fault =
                fault!("the array has {} dimensions, and a square matrix has 2", shape.len());
            Err(fault.not_a_matrix())
        }
    }
}

/// Reads compressed sparse rows (CSR) or columns (CSC). `starts` says where in `indices` each row
/// or column begins.
fn read_compressed(
    mut content: Content,
    is_column_major: bool,
    [starts, indices]: [Numbers; 2],
    values: Values,
) -> Result<Content, Fault> {
    for major in 0..content.labels.len() {
        let positions = starts.index(major)?..starts.index(major + 1)?;
        if positions.end < positions.start {
            return Err(cut_short());
        }
        for position in positions {
            let minor = indices.index(position)?;
            let (row, col) = if is_column_major { (minor, major) } else { (major, minor) };
            content.add_entry(row, col, values(position)?)?;
        }
    }
    Ok(content)
}
