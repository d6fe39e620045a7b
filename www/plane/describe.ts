// The plane in words.

import { readLaw, summarise } from "../../build/core.js";
import { formatComplex, formatNumber } from "../state/numbers.js";
import { modelOf, type State } from "../state/state.js";
import type { Point } from "../ui/canvas.js";

export function describeLaw(state: State): string {
  const { semiMajor, semiMinor, degrees, outlier } = summarise(modelOf(state));
  if (semiMajor === 0) return "The complex plane. With no weights, every eigenvalue is 0.";
  const [long, short] = [formatNumber(semiMajor, 3), formatNumber(semiMinor, 3)];
  const turned = degrees === 0 ? "" : `, turned anticlockwise by ${formatNumber(degrees, 3)}°`;
  const shape =
    semiMinor === 0
      ? `a segment of half-length ${long}${turned}`
      : long === short
        ? `a disc of radius ${long}`
        : `an ellipse with semi-axes ${long} and ${short}${turned}`;
  return `The complex plane. The eigenvalues fill ${shape}. The outlier is at ${formatComplex(outlier, 3)}.`;
}

export function readLawAt(state: State, at: Point): string {
  const { density, marginal } = readLaw(modelOf(state), at);
  return density === undefined
    ? `density along the segment = ${formatNumber(marginal)}`
    : `ρ = ${formatNumber(density)}`;
}
