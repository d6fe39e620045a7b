// The settings behind a figure, in a line.

import { formatNumber } from "../state/numbers.js";
import type { State } from "../state/state.js";
import type { Exports } from "../views/view.js";

export function parameters(state: State, { fileName, samples }: Exports): string {
  const value = (name: string, number: number, unit = ""): string =>
    `${name} = ${formatNumber(number, 12)}${unit}`;
  const weights = [
    value("p₊", state.pp),
    value("p₋", state.pm),
    value("θ₊", state.tp, "°"),
    value("θ₋", state.tm, "°"),
  ];
  const lattice = [value("k", state.k), ...weights, ...(state.scale ? ["weights over √k"] : [])];
  const sample = (n: number): string[] => [value("N", n), `seed ${state.seed}`];
  if (state.view !== "matrix") {
    return [
      ...lattice,
      ...sample(state.n),
      ...(state.view === "resolvent" ? [value("η", state.eta)] : []),
      ...(samples ? [`${samples} samples averaged`] : []),
    ].join(", ");
  }
  const drawn = [value("σ", state.disorder), ...sample(state.size)];
  const parts = {
    random: [
      "Erdős–Rényi",
      value("c", state.degree),
      value("r", state.reciprocity),
      value("μ", state.mean),
      ...drawn,
    ],
    disordered: ["disordered lattice", ...lattice, ...drawn],
    ring: ["ring", ...weights, ...drawn],
    file: [`file ${fileName?.slice(0, 70) ?? ""}`],
  };
  return [...parts[state.source], value("relative η", state.blur)].join(", ");
}
