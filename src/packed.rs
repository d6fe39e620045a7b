//! Long arrays that pass between worker, page and figure as one block of bytes.

use std::{fmt, marker::PhantomData, ops::Deref};

use bytemuck::Pod;
use num_complex::Complex64;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use tsify::Tsify;

use crate::matrix::Matrix;

/// A `Vec` that crosses the boundary in one copy instead of one call an element.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Packed<T>(pub(crate) Vec<T>);

impl<T> Deref for Packed<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> FromIterator<T> for Packed<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(items.into_iter().collect())
    }
}

impl<T: Pod> Serialize for Packed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(bytemuck::cast_slice(&self.0))
    }
}

impl<'de, T: Pod> Deserialize<'de> for Packed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_byte_buf(Unpack(PhantomData))
    }
}

struct Unpack<T>(PhantomData<T>);

impl<T: Pod> de::Visitor<'_> for Unpack<T> {
    type Value = Packed<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a Uint8Array")
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Packed<T>, E> {
        Ok(Packed(bytemuck::pod_collect_to_vec(bytes)))
    }
}

/// A matrix from a file, as the page keeps it.
#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Stored {
    pub(crate) n: usize,
    pub(crate) positions: Packed<[u32; 2]>,
    pub(crate) values: Packed<Complex64>,
}

impl From<&Matrix> for Stored {
    fn from(matrix: &Matrix) -> Self {
        let entries = || matrix.entries().iter();
        Self {
            n: matrix.n(),
            positions: entries().map(|entry| [entry.row, entry.col]).collect(),
            values: entries().map(|entry| entry.value).collect(),
        }
    }
}
