//! The stability verdict for dx/dt = Ax, and the public function that returns it.

use num_complex::Complex64;

use crate::{
    error::Error,
    limits::check_nodes,
    matrix::Matrix,
    solve::leading::{Blocks, bracket::Side, order::Order},
};

/// What becomes of a linear motion in the end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "browser",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum Verdict {
    /// It dies away from every start.
    Stable,
    /// It grows exponentially from almost every start.
    Unstable,
    /// It does neither: the leading eigenvalue is on the threshold of stability, exactly or to
    /// rounding.
    Marginal,
    /// The error bar reaches both sides of that threshold.
    Unknown,
}

impl Verdict {
    /// Returns the verdict for a leading eigenvalue on this side of the threshold.
    pub(crate) fn of(side: Side) -> Self {
        match side {
            Side::Below => Self::Stable,
            Side::Above => Self::Unstable,
            Side::On => Self::Marginal,
            Side::Unknown => Self::Unknown,
        }
    }
}

/// The result of [`stability`].
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Stability {
    /// The verdict for dx/dt = Ax.
    pub verdict: Verdict,
    /// The rightmost eigenvalue, or the upper one of a conjugate pair. If only bounds on its real
    /// part are known, this has their midpoint.
    pub rightmost: Complex64,
    /// The greatest real part of any eigenvalue is within this of `rightmost.re`.
    pub error: f64,
}

/// Whether dx/dt = Ax dies away, as far as the error bar of the rightmost eigenvalue can tell.
///
/// ```
/// use bethe_spectra::{Entry, Matrix, Verdict, stability};
///
/// // A slow saddle beside a fast decay.
/// let entries = [(0, 0, -1e9), (1, 0, 1.0), (1, 2, 0.04), (2, 1, 0.04)];
/// let entries = entries.map(|(row, col, x): (u32, u32, f64)| Entry { row, col, value: x.into() });
/// let found = stability(&Matrix::new(3, entries.to_vec())?)?;
/// assert_eq!(found.verdict, Verdict::Unstable);
/// assert!((found.rightmost.re - 0.04).abs() <= found.error && found.error < 1e-12);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// Each strongly connected component is judged alone, by exact bounds where they decide. Small ones
/// are diagonalised, and large ones searched, which at the largest size can take minutes.
///
/// # Errors
/// Fails unless the matrix has from 1 to 10⁵ rows, or if a dense solve fails its check.
pub fn stability(matrix: &Matrix) -> Result<Stability, Error> {
    check_nodes("matrix.n", matrix.n())?;
    let bounds = Blocks::new(matrix)?.leading_bounds(Order::RealPart, 1, &|_| {})?;
    let (first, found) = (bounds.first, bounds.found.first().map(|found| found.value));
    let error_of = |re: f64| (first.high - re).max(re - first.low);
    // The computed value is better than the midpoint of the bounds, as long as it lies within them
    // and its error does not put a decided verdict in doubt.
    let is_usable = |&re: &f64| {
        error_of(re) <= first.width() && (bounds.side == Side::Unknown || error_of(re) < re.abs())
    };
    let re = match bounds.side {
        Side::On => 0.0,
        _ => found.map(|value| value.re).filter(is_usable).unwrap_or(first.middle()),
    };
    let im = found.map_or(0.0, |value| if matrix.is_real() { value.im.abs() } else { value.im });
    Ok(Stability {
        verdict: Verdict::of(bounds.side),
        rightmost: Complex64::new(re, im),
        error: error_of(re),
    })
}
