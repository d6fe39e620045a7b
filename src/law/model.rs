//! The parameters as the page's controls hold them.

use std::ops::Deref;

use serde::Deserialize;
use tsify::Tsify;

use super::{Law, Params};
use crate::error::Error;

#[derive(Clone, Copy, Deserialize, Tsify)]
pub(crate) struct Model {
    pub(crate) k: u32,
    /// The modulus p₊.
    pub(crate) pp: f64,
    /// The modulus p₋.
    pub(crate) pm: f64,
    /// The phase θ₊, in degrees.
    pub(crate) tp: f64,
    /// The phase θ₋, in degrees.
    pub(crate) tm: f64,
    /// Whether the weights are divided by √k.
    pub(crate) scale: bool,
}

impl Model {
    pub(crate) fn params(&self) -> Result<Params, Error> {
        // The angle is reduced in degrees, where the remainder is exact.
        let radians = |degrees: f64| (degrees % 360.0).to_radians();
        let params = Params::new(self.k, self.pp, self.pm)?
            .with_phases(radians(self.tp), radians(self.tm))?;
        let factor = if self.scale { f64::from(self.k).sqrt().recip() } else { 1.0 };
        Ok(params.with_moduli(params.p_plus() * factor, params.p_minus() * factor))
    }

    pub(crate) fn law(&self) -> Result<Law, Error> {
        Ok(Law::new(&self.params()?))
    }
}

/// A law that arrives from the page as its [`Model`], and is checked on the way in.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "Model")]
pub(crate) struct ModelLaw(Law);

impl TryFrom<Model> for ModelLaw {
    type Error = Error;

    fn try_from(model: Model) -> Result<Self, Error> {
        model.law().map(Self)
    }
}

impl Deref for ModelLaw {
    type Target = Law;

    fn deref(&self) -> &Law {
        &self.0
    }
}
