//! Reads a dense array as a stack of square slices. An array of two dimensions has one slice.

use super::{Values, cut_short, square};
use crate::{
    limits::MAX_PARTS,
    read::{Content, Fault},
};

pub struct Stack {
    shape: Vec<usize>,
    /// The axis of a slice's rows. The next axis is that of its columns.
    axis: usize,
    /// MATLAB stacks along the last axes and counts from 1; numpy along the first, and from 0.
    is_matlab: bool,
}

impl Stack {
    pub(super) fn new(shape: &[usize], is_matlab: bool) -> Result<Self, Fault> {
        let last = shape.len().saturating_sub(2);
        let is_square = |&axis: &usize| matches!(shape[axis..], [n, m, ..] if n == m && n > 1);
        let axes = if is_matlab { [0, last] } else { [last, 0] };
        // If no slices are square, `square` refuses the shape, or accepts it as 1 × 1.
        let axis =
            axes.into_iter().find(is_square).map_or_else(|| square("", shape).map(|_| 0), Ok)?;
        Ok(Self { shape: shape.into(), axis, is_matlab })
    }

    pub fn side(&self) -> usize {
        self.shape[self.axis]
    }

    /// Returns a slice's index along each axis, with `None` for its own two. Past the last slice,
    /// the whole result is `None`.
    fn indices(&self, mut slice: usize) -> Option<Vec<Option<usize>>> {
        let mut indices = vec![None; self.shape.len()];
        for axis in (0..indices.len()).filter(|axis| ![self.axis, self.axis + 1].contains(axis)) {
            indices[axis] = Some(slice.checked_rem(self.shape[axis])?);
            slice /= self.shape[axis];
        }
        (slice == 0).then_some(indices)
    }

    /// Names the slices as the array's own language would: `(:,:,1)` or `[0,:,:]`.
    pub fn names(&self) -> Vec<String> {
        let first = usize::from(self.is_matlab);
        let name = |indices: Vec<Option<usize>>| {
            let each =
                indices.iter().map(|index| index.map_or(":".into(), |at| (first + at).to_string()));
            let list = each.collect::<Vec<_>>().join(",");
            if self.is_matlab { format!("({list})") } else { format!("[{list}]") }
        };
        (0..MAX_PARTS).map_while(|slice| self.indices(slice)).map(name).collect()
    }

    pub(super) fn read(
        &self,
        format: &str,
        slice: usize,
        is_column_major: bool,
        values: Values,
    ) -> Result<Content, Fault> {
        let (n, shape) = (self.side(), &self.shape);
        let mut content = square(format, &[n, n])?;
        // Reading the last entry first refuses a false size at once.
        let size = shape.iter().try_fold(1usize, |size, &length| size.checked_mul(length));
        values(size.and_then(|size| size.checked_sub(1)).ok_or_else(cut_short)?)?;
        let stride = |axis: usize| -> usize {
            (if is_column_major { &shape[..axis] } else { &shape[axis + 1..] }).iter().product()
        };
        let indices = self.indices(slice).ok_or_else(cut_short)?.into_iter().enumerate();
        let start: usize = indices.map(|(axis, index)| index.unwrap_or(0) * stride(axis)).sum();
        let (row_stride, column_stride) = (stride(self.axis), stride(self.axis + 1));
        for row in 0..n {
            for col in 0..n {
                content.add_entry(
                    row,
                    col,
                    values(start + row * row_stride + col * column_stride)?,
                )?;
            }
        }
        Ok(content)
    }
}
