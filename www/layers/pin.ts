// Pins: settings whose outline and eigenvalues stay on the plane.

import { core } from "../engine/core.js";
import { formatNumber } from "../state/numbers.js";
import { latticeOf } from "../state/sample.js";
import { modelOf, type Settings, type State } from "../state/state.js";
import type { Context, Layer } from "./layer.js";

const SYMBOLS = { k: "𝑘", pp: "𝑝₊", pm: "𝑝₋", tp: "𝜃₊", tm: "𝜃₋", n: "𝑁", seed: "seed" } as const;

/** Names each pin, and the live settings, by the values in which they are not all alike. */
export function pinLabels({ pins, ...live }: State): { pins: string[]; live: string } {
  const varies = (key: keyof Settings): boolean => pins.some((pin) => pin[key] !== live[key]);
  const telling = (Object.keys(SYMBOLS) as (keyof typeof SYMBOLS)[]).filter(varies);
  if (telling.length === 0) telling.push("pm");
  const label = (settings: Settings): string => {
    const values = telling.map((key) => {
      const value = formatNumber(settings[key], key === "seed" ? 10 : 4);
      return `${SYMBOLS[key]} = ${value}${key === "tp" || key === "tm" ? "°" : ""}`;
    });
    return [...values, ...(varies("scale") && settings.scale ? ["scaled"] : [])].join(", ");
  };
  return { pins: pins.map(label), live: label(live) };
}

export function pinLayers({ state, jobs }: Context): Layer[] {
  const labels = pinLabels(state).pins;
  return state.pins.flatMap((pin, index): Layer[] => {
    const law = modelOf(pin);
    const source = state.hide.includes("eigenvalues") ? undefined : latticeOf(pin);
    const spectrum =
      source &&
      jobs.latest("solve", source, {
        name: `pin ${index}`,
        doing: "finding the pinned eigenvalues",
        priority: "background",
        bytes: core.solveBytes(pin.n),
      });
    return [
      {
        marks: { pin: { law, index, label: labels[index] ?? "", values: spectrum?.fresh } },
        jobs: spectrum && [spectrum],
      },
      { marks: { outlier: { law, pin: index } }, hidden: state.hide.includes("outlier") },
    ];
  });
}
