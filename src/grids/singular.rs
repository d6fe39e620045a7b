//! Smallest singular values on a grid. They are interpolated by their logarithms, since far from
//! normal they fall exponentially.

use serde::Deserialize;
use tsify::Tsify;

use super::{progressive::GridValues, table::FullTable};

#[derive(Deserialize, Tsify)]
pub(crate) struct SingularMap {
    map: GridValues,
    /// A smaller value is lost in rounding.
    floor: f64,
}

impl SingularMap {
    /// The decimal exponent at every point of the grid.
    pub(crate) fn exponents(&self) -> FullTable {
        let exponent = |value: &f64| value.max(self.floor).max(f64::MIN_POSITIVE).log10();
        FullTable::new(self.map.grid, &self.map.values.iter().map(exponent).collect::<Vec<_>>())
    }
}
