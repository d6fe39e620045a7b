"""Compute law.json at 80 digits from the published formulas, with no use of the Rust code.

    python make_law.py            print the JSON
    python make_law.py --check    compare it with the stored law.json

Needs mpmath and numpy. The law is that of Neri and Metz, Phys. Rev. Lett. 109, 030602 (2012).
"""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from mpmath import expj, mp, mpc, mpf, pi, quad, sqrt

# H - qs, as written, loses 18 digits in the thinnest case.
mp.dps = 80

STORED = Path(__file__).with_name("law.json")
# Relative, for every number. It allows for a few roundings of a double.
TOLERANCE = 1e-15


class Params(NamedTuple):
    """The ensemble, with the names that the JSON uses."""

    k: int
    pPlus: float
    pMinus: float
    thetaPlus: float = 0.0
    thetaMinus: float = 0.0


CASES = [
    Params(2, 1, 0),  # oriented: a disc
    Params(2, 1, 0.3),
    Params(3, 1, 0.5),
    Params(3, 0.5, 1),  # the transpose of the last
    Params(3, 0, 2),
    Params(3, 1, 0.2, 0, 1),  # turned
    Params(2, 1.5, 0.4, -2.5, 0.7),
    Params(10, 2, 0.3),
    Params(3, 1, 0.999),  # thin
    Params(3, 1, 0.999999999),  # so thin that H - qs is 0 in doubles
    Params(3, 1, 1),  # Kesten-McKay: a segment
    Params(2, 0.5, 0.5, 1, 2),
    Params(1_000_000, 0.001, 0.0005),  # nearly Girko's ellipse
    Params(4, 1e6, 1e-6),  # both limits on a weight
]
# In fractions of the semi-axes: the centre, two points inside, one by the tip, one outside.
DENSITY_POINTS = [(0, 0), (0.5, 0.25), (-0.3, 0.9), (0.99, 0), (0.8, -0.8)]
# In fractions of the semi-major axis.
MARGINAL_POINTS = [0, 0.6, -0.97]


class Law:
    """The spectrum for N -> infinity. x runs along the major axis, and y across it."""

    def __init__(self, params: Params) -> None:
        k, p_plus, p_minus, theta_plus, theta_minus = map(mpf, params)
        squares = p_plus**2 + p_minus**2
        s, q = p_plus * p_minus, 2 * k - 1
        r = sqrt(k**2 * (p_plus**2 - p_minus**2) ** 2 + 4 * (k - 1) ** 2 * s**2)
        h = (k * squares + r) / 2
        self.k, self.s, self.q, self.h = k, s, q, h
        self.c = k**2 * (squares * h - 2 * s**2) / ((k - 1) * h)
        self.q_plus, self.q_minus = h + q * s, h - q * s
        self.semi_major, self.semi_minor = self.q_plus / sqrt(h), self.q_minus / sqrt(h)
        self.is_segment = p_plus == p_minus
        self.angle = (theta_plus + theta_minus) / 2
        self.outlier = k * (p_plus * expj(theta_plus) + p_minus * expj(theta_minus))

    def density(self, x: mpf, y: mpf) -> mpf:
        """The density per area. A segment has none."""
        k, s, q, h, c = self.k, self.s, self.q, self.h, self.c
        x2, y2 = (x / self.q_plus) ** 2, (y / self.q_minus) ** 2
        if h * (x2 + y2) > 1:
            return mpf(0)
        u, v = x2 * ((h - s) ** 2 - h * c), y2 * ((h + s) ** 2 - h * c)
        numerator = 2 * k * h * s * (u - v) + c * (h**2 + q * s**2)
        return numerator / (pi * (u + v + c) ** 2 * self.q_plus * self.q_minus)

    def marginal(self, x: mpf) -> mpf:
        """The density integrated across the minor axis; on a segment, the Kesten-McKay law."""
        k, s, q = self.k, self.s, self.q
        if self.is_segment:
            return k / pi * sqrt(4 * s * q - x**2) / (4 * k**2 * s - x**2)
        half_chord = self.semi_minor * sqrt(1 - (x / self.semi_major) ** 2)
        # Gauss nodes keep clear of the rim, where the density jumps to 0.
        return 2 * quad(lambda y: self.density(x, y), [0, half_chord], method="gauss-legendre")


def complex_entry(value: complex | mpc) -> dict[str, float]:
    return {"re": float(value.real), "im": float(value.imag)}


def density_entry(law: Law, along: float, across: float) -> dict[str, float]:
    # Rounded first, so that the value belongs to the point as it is printed.
    point = complex(mpc(along * law.semi_major, across * law.semi_minor) * expj(law.angle))
    z = mpc(point) * expj(-law.angle)
    return {**complex_entry(point), "value": float(law.density(z.real, z.imag))}


def marginal_entry(law: Law, along: float) -> dict[str, float]:
    x = float(along * law.semi_major)
    return {"x": x, "value": float(law.marginal(mpf(x)))}


def case_entry(params: Params) -> dict[str, Any]:
    law = Law(params)
    points = [] if law.is_segment else DENSITY_POINTS
    entry: dict[str, Any] = {
        "params": params._asdict(),
        "support": {
            "semiMajor": float(law.semi_major),
            "semiMinor": float(law.semi_minor),
            "angle": float(law.angle),
        },
        "outlier": complex_entry(law.outlier),
        "density": [density_entry(law, *point) for point in points],
        "marginal": [marginal_entry(law, along) for along in MARGINAL_POINTS],
    }
    # Only positive weights describe a diffusion.
    if params.thetaPlus == params.thetaMinus == 0:
        entry["spectralGap"] = float(law.outlier.real - law.semi_major)
    return entry


def leaves(value: Any, path: str) -> Iterator[tuple[str, Any]]:
    """Every scalar in a JSON value, with its path."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from leaves(item, f"{path}.{key}")
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from leaves(item, f"{path}[{index}]")
    else:
        yield path, value


def mismatches(computed: dict[str, float], stored: dict[str, Any]) -> Iterator[str]:
    for path, expected in computed.items():
        if path not in stored:
            yield f"{path} is missing; the formulas give {expected!r}"
        elif not (
            isinstance(stored[path], (int, float))
            and np.isclose(stored[path], expected, rtol=TOLERANCE, atol=0)
        ):
            yield f"{path} is {stored[path]!r}, but the formulas give {expected!r}"
    for path in stored:
        if path not in computed:
            yield f"{path} is stored, but this script does not compute it"


def check(cases: list[dict[str, Any]]) -> None:
    try:
        stored = json.loads(STORED.read_text(encoding="utf-8"))
    except (OSError, ValueError) as error:
        sys.exit(f"cannot read {STORED.name}: {error}")
    computed = dict(leaves(cases, "cases"))
    faults = list(mismatches(computed, dict(leaves(stored, "cases"))))
    if faults:
        heading = f"{STORED.name} differs from the formulas (relative tolerance {TOLERANCE:g}):"
        sys.exit("\n  ".join([heading, *faults]))
    print(f"{STORED.name}: all {len(computed)} numbers agree to {TOLERANCE:g}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Compute law.json from the published formulas.")
    parser.add_argument("--check", action="store_true", help="compare with the stored law.json")
    arguments = parser.parse_args()
    cases = [case_entry(params) for params in CASES]
    if arguments.check:
        check(cases)
    else:
        print("[\n" + ",\n".join(map(json.dumps, cases)) + "\n]")


if __name__ == "__main__":
    main()
