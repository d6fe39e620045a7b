// Settings in words, as clauses for the caption of an exported figure.

import type { Model } from "../../build/core.js";
import { formatNumber } from "./numbers.js";

export const clause = (name: string, value: number, unit = ""): string =>
  `${name} = ${formatNumber(value, 12)}${unit}`;

export const weightClauses = ({ pp, pm, tp, tm }: Model): string[] => [
  clause("p₊", pp),
  clause("p₋", pm),
  clause("θ₊", tp, "°"),
  clause("θ₋", tm, "°"),
];

export const lawClauses = (model: Model): string[] => [
  clause("k", model.k),
  ...weightClauses(model),
  ...(model.scale ? ["weights over √k"] : []),
];

export const sampleClauses = ({ n, seed }: { n: number; seed: number }): string[] => [
  clause("N", n),
  `seed ${seed}`,
];
