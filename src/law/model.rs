//! The parameters as the page's controls hold them.

use serde::Deserialize;
use tsify::Tsify;

use super::{Law, Params};
use crate::error::Error;

#[derive(Debug, Clone, Copy, PartialEq, Deserialize, Tsify)]
pub(crate) struct Model {
    pub(crate) k: u32,
    pub(crate) pp: f64,
    pub(crate) pm: f64,
    /// In degrees.
    pub(crate) tp: f64,
    /// In degrees.
    pub(crate) tm: f64,
    /// Whether the weights are divided by √k.
    pub(crate) scale: bool,
}

impl Model {
    pub(crate) fn params(&self) -> Result<Params, Error> {
        // Reduced while still in degrees, where that is exact.
        let radians = |degrees: f64| (degrees % 360.0).to_radians();
        let params = Params::new(self.k, self.pp, self.pm)?
            .with_phases(radians(self.tp), radians(self.tm))?;
        Ok(if self.scale { params.scaled(f64::from(self.k).sqrt().recip()) } else { params })
    }

    pub(crate) fn law(&self) -> Result<Law, Error> {
        Ok(Law::new(&self.params()?))
    }
}
