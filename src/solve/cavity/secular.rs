//! The lattice's resolvent equations at η > 0, reduced to one equation in one real unknown.
//!
//! The equations are those of Neri and Metz, Phys. Rev. Lett. 109, 030602 (2012).
//!
//! Along the ellipse's axes, λ = x + iy, write the message G₊ as [[ib, g], [conj g, ia]], so that G₋
//! has a and b exchanged. Let D = −1/det G₊. For a given D the equations are linear, and give
//!
//! ```text
//! a, b = η·(D − p±²) / ((D − H)(D − H + R)),    g = −x/(D + qs) − iy/(D − qs)
//! ```
//!
//! with H, R, q and s as in `law/`. What is left is the secular equation D·(ab + |g|²) = 1. The
//! physical solution has a, b > 0, which means D > H. There the left side falls steadily from ∞ to
//! 0, so it has exactly one root. The unknown is the excess D − H: inside the support it is of the
//! order of η, and D itself would round it away.

use num_complex::Complex64;

use crate::law::{Law, Params, Resolvent};

/// The least η, relative to `unit`. It keeps the excess clear of the subnormal numbers.
const MIN_ETA: f64 = 1e-300;

/// The equations at one λ and η, in lengths divided by `unit` so that no square overflows.
pub(super) struct Secular {
    unit: f64,
    /// The phase factor that rotates the ellipse's major axis onto the real axis.
    rotation: Complex64,
    /// The point λ in those axes.
    z: Complex64,
    eta: f64,
    k: f64,
    /// The squared weights p₊² and p₋².
    squares: [f64; 2],
    s: f64,
    h: f64,
    r: f64,
    /// The law's Q₊ = H + qs and Q₋ = H − qs.
    q_plus: f64,
    q_minus: f64,
}

/// The message G₊ for a trial value of D.
struct TrialMessage {
    d: f64,
    a: f64,
    b: f64,
    g: Complex64,
}

impl Secular {
    pub(super) fn new(params: &Params, lambda: Complex64, eta: f64) -> Self {
        let (k, support) = (f64::from(params.k()), Law::new(params).support());
        let unit = support.semi_major.max(lambda.re.abs()).max(lambda.im.abs()).max(eta);
        let rotation = Complex64::cis(-support.angle);
        let [p_plus, p_minus, major, minor] =
            [params.p_plus(), params.p_minus(), support.semi_major, support.semi_minor]
                .map(|length| length / unit);
        // The semi-axes are Q±/√H, and the law has found the minor one without cancellation.
        let root_h = (major + minor) / 2.0;
        let (h, squares) = (root_h * root_h, [p_plus * p_plus, p_minus * p_minus]);
        Self {
            unit,
            rotation,
            z: lambda / unit * rotation,
            eta: (eta / unit).max(MIN_ETA),
            k,
            squares,
            s: p_plus * p_minus,
            h,
            r: 2.0 * h - k * (squares[0] + squares[1]),
            q_plus: major * root_h,
            q_minus: minor * root_h,
        }
    }

    fn message(&self, excess: f64) -> TrialMessage {
        let d = self.h + excess;
        let [a, b] =
            self.squares.map(|square| self.eta / excess * ((d - square) / (excess + self.r)));
        let g = -Complex64::new(
            self.z.re / (excess + self.q_plus),
            self.z.im / (excess + self.q_minus),
        );
        TrialMessage { d, a, b, g }
    }

    /// Returns the root of the secular equation, by bisection on its bits. Positive floats are
    /// ordered as their bits are, so 63 steps find a root of any size to its last digit, however
    /// flat the equation is at the rim.
    fn excess(&self) -> f64 {
        let (mut low, mut high) = (0, f64::MAX.to_bits());
        while high - low > 1 {
            let middle = u64::midpoint(low, high);
            let TrialMessage { d, a, b, g } = self.message(f64::from_bits(middle));
            if d * (a * b + g.norm_sqr()) > 1.0 {
                low = middle;
            } else {
                high = middle;
            }
        }
        f64::from_bits(high)
    }

    /// Returns two entries of −G⁻¹ at a node with all its 2k neighbours: the diagonal divided by i,
    /// and the upper corner.
    fn negated_inverse_at_node(&self, message: &TrialMessage) -> (f64, Complex64) {
        (
            self.eta + self.k * (self.squares[0] * message.b + self.squares[1] * message.a),
            self.z + message.g.conj() * (2.0 * self.k * self.s),
        )
    }

    pub(super) fn resolvent(&self) -> Resolvent {
        let (diagonal, corner) = self.negated_inverse_at_node(&self.message(self.excess()));
        let norm = diagonal * diagonal + corner.norm_sqr();
        Resolvent::new(
            diagonal / norm / self.unit,
            -corner.conj() * self.rotation / norm / self.unit,
        )
    }

    /// Returns the density −1/π · ∂G₂₁/∂λ*, by implicit differentiation of the secular equation.
    #[cfg(feature = "browser")]
    pub(super) fn density(&self) -> f64 {
        let excess = self.excess();
        let message = self.message(excess);
        let (diagonal, corner) = self.negated_inverse_at_node(&message);
        let TrialMessage { d, a, b, g } = message;
        let (x_denominator, y_denominator) = (excess + self.q_plus, excess + self.q_minus);
        let feedback = 2.0 * self.k * self.s;

        // Each rate is a derivative by ln(excess), at fixed λ.
        let [a_rate, b_rate] =
            [(a, self.squares[0]), (b, self.squares[1])].map(|(entry, square)| {
                entry * (excess / (d - square) - excess / (excess + self.r) - 1.0)
            });
        let g_rate =
            -Complex64::new(g.re * (excess / x_denominator), g.im * (excess / y_denominator));
        let diagonal_rate = self.k * (self.squares[0] * b_rate + self.squares[1] * a_rate);
        let corner_rate = g_rate.conj() * feedback;
        let secular_rate = excess * (a * b + g.norm_sqr())
            + d * (a_rate * b + a * b_rate + 2.0 * (g.conj() * g_rate).re);

        // These are the derivatives of ln(excess) by x and y that keep the secular equation true.
        let gradient =
            Complex64::new(g.re / x_denominator, g.im / y_denominator) * (2.0 * d / secular_rate);
        let norm = diagonal * diagonal + corner.norm_sqr();
        // This differentiates corner/norm along x or y. `direct` is the corner's derivative at a
        // fixed excess.
        let derivative = |direct: Complex64, d_log_excess: f64| {
            let d_corner = direct + corner_rate * d_log_excess;
            let d_norm =
                2.0 * (diagonal * diagonal_rate * d_log_excess + (corner.conj() * d_corner).re);
            (d_corner - corner * (d_norm / norm)) / norm
        };
        let divergence =
            derivative(Complex64::new(1.0 - feedback / x_denominator, 0.0), gradient.re).re
                + derivative(Complex64::new(0.0, 1.0 + feedback / y_denominator), gradient.im).im;
        divergence / std::f64::consts::TAU / self.unit / self.unit
    }
}
