//! Smallest singular values on a grid. Their logarithms are interpolated, since for a matrix far
//! from normal the values fall exponentially.

use serde::Deserialize;
use tsify::Tsify;

use super::{progressive::GridValues, table::FullTable};

#[derive(Deserialize, Tsify)]
pub(crate) struct SingularMap {
    map: GridValues,
    /// The value below which a singular value is lost in rounding.
    floor: f64,
}

impl SingularMap {
    /// Returns log₁₀ of the singular value at every point of the grid.
    pub(crate) fn exponents(&self) -> FullTable {
        let exponent = |value: &f64| value.max(self.floor).max(f64::MIN_POSITIVE).log10();
        FullTable::new(self.map.grid, &self.map.values.iter().map(exponent).collect::<Vec<_>>())
    }
}
