//! The points and cells of the plane on which densities are tabulated.

pub(crate) mod adaptive;
pub(crate) mod bins;
pub(crate) mod contours;
pub(crate) mod polar;
pub(crate) mod predicted;
pub(crate) mod progressive;
pub(crate) mod rings;
pub(crate) mod singular;
pub(crate) mod table;
