// Settings in words, as clauses for the caption of an exported figure.

import type { Model } from "../../build/core.js";
import { formatNumber } from "./numbers.js";

/** Figures write variables in Unicode's italic letters. Anywhere else they become plain ones. */
export const upright = (text: string): string =>
  text.replace(/[\u{1d434}-\u{1d714}]/gu, (letter) => letter.normalize("NFKC"));

export const clause = (name: string, value: number, unit = ""): string =>
  `${name} = ${formatNumber(value, 12)}${unit}`;

export const weightClauses = ({ pp, pm, tp, tm }: Model): string[] => [
  clause("𝑝₊", pp),
  clause("𝑝₋", pm),
  clause("𝜃₊", tp, "°"),
  clause("𝜃₋", tm, "°"),
];

export const lawClauses = (model: Model): string[] => [
  clause("𝑘", model.k),
  ...weightClauses(model),
  ...(model.scale ? ["weights over √𝑘"] : []),
];

export const sampleClauses = ({ n, seed }: { n: number; seed: number }): string[] => [
  clause("𝑁", n),
  `seed ${seed}`,
];
