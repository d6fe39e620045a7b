//! The points and cells of the plane on which densities are tabulated.
//!
//! - `bins` and `rings` count the lattice's eigenvalues, and `predicted` fills the bins from the
//!   estimate for finite N. `polar` tabulates the lattice's smoothed density.
//! - `progressive` is the rectangular grid for any matrix, and the place to start. `table` and
//!   `singular` interpolate on it, `contours` finds level lines, and `adaptive` refines it along
//!   one.

pub(crate) mod adaptive;
pub(crate) mod bins;
pub(crate) mod contours;
pub(crate) mod polar;
pub(crate) mod predicted;
pub(crate) mod progressive;
pub(crate) mod rings;
pub(crate) mod singular;
pub(crate) mod table;
