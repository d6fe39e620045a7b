// The paper's formulas as printed, written out again so that the page is not its own judge.

export function law({ k = 3, pp = 1, pm = 0.3, tp = 0, tm = 0 }) {
  const s = pp * pm;
  const H =
    (k * (pp ** 2 + pm ** 2) + Math.sqrt(k ** 2 * (pp ** 2 - pm ** 2) ** 2 + 4 * (k - 1) ** 2 * s ** 2)) / 2;
  const C = (k ** 2 * ((pp ** 2 + pm ** 2) * H - 2 * s ** 2)) / ((k - 1) * H);
  const [Qp, Qm] = [H + (2 * k - 1) * s, H - (2 * k - 1) * s];
  const [a, b] = [Qp / Math.sqrt(H), Qm / Math.sqrt(H)];
  const angle = ((tp + tm) / 2) * (Math.PI / 180);
  return {
    a,
    b,
    /** The point at these fractions of the semi-axes. */
    point: (x, y) => [
      x * a * Math.cos(angle) - y * b * Math.sin(angle),
      x * a * Math.sin(angle) + y * b * Math.cos(angle),
    ],
    density(x, y) {
      const u = ((x * a) / Qp) ** 2 * ((H - s) ** 2 - H * C);
      const v = ((y * b) / Qm) ** 2 * ((H + s) ** 2 - H * C);
      return (
        (2 * k * H * s * (u - v) + C * (H ** 2 + (2 * k - 1) * s ** 2)) /
        (Math.PI * (u + v + C) ** 2 * Qp * Qm)
      );
    },
  };
}

export const kestenMcKay = (k, x) =>
  ((k / Math.PI) * Math.sqrt(4 * (2 * k - 1) - x * x)) / (4 * k * k - x * x);
