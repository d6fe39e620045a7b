// Settings in words, as clauses for the caption of an exported figure.

import type { Model } from "../../build/core.js";
import { formatNumber } from "./numbers.js";
import type { Settings, State } from "./state.js";

/** Replaces the Unicode italic letters, in which figures write variables, with plain ones. */
export const upright = (text: string): string =>
  text.replace(/[ℎ\u{1d434}-\u{1d714}]/gu, (letter) => letter.normalize("NFKC"));

export const clause = (name: string, value: number, unit = ""): string =>
  `${name} = ${formatNumber(value, 12)}${unit}`;

export const weightClauses = ({ pp, pm, tp, tm }: Model): string[] => [
  clause("𝑝₊", pp),
  clause("𝑝₋", pm),
  clause("𝜃₊", tp, "°"),
  clause("𝜃₋", tm, "°"),
];

export const scalingClauses = ({ scale }: Model): string[] => (scale ? ["weights × 1/√𝑘"] : []);

export const lawClauses = (model: Model): string[] => [
  clause("𝑘", model.k),
  ...weightClauses(model),
  ...scalingClauses(model),
];

/** Returns the clauses that hold for every pin too. The legend names the settings that vary. */
export const commonClauses = (state: State, clausesOf: (settings: Settings) => string[]): string[] =>
  clausesOf(state).filter((one) => state.pins.every((pin) => clausesOf(pin).includes(one)));

export const sampleClauses = ({ n, seed }: { n: number; seed: number }): string[] => [
  clause("𝑁", n),
  `seed ${seed}`,
];
