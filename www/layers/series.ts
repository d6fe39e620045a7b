// While there are pins, each of them and the live settings is a series, with one colour and one name.

import type { Series } from "../../build/core.js";
import { formatNumber } from "../state/numbers.js";
import { initialState, type Settings, type State } from "../state/state.js";

const SYMBOLS = { k: "𝑘", pp: "𝑝₊", pm: "𝑝₋", tp: "𝜃₊", tm: "𝜃₋", n: "𝑁", seed: "seed" } as const;

const KEYS = Object.keys(SYMBOLS) as (keyof typeof SYMBOLS)[];

/**
 * Labels each pin, and the live settings, by the values that differ among them. Beside another kind of
 * matrix, a pin's label also says "lattice".
 */
export function pinLabels({ pins, ...live }: State): { pins: string[]; live: string } {
  const isBesideOther = live.source !== "lattice";
  const reference = isBesideOther ? { ...initialState, n: pins[0]?.n, seed: pins[0]?.seed } : live;
  const varies = (key: keyof Settings): boolean => pins.some((pin) => pin[key] !== reference[key]);
  const varyingKeys = KEYS.filter(varies);
  if (varyingKeys.length === 0) varyingKeys.push("pm");
  const label = (settings: Settings): string => {
    const values = varyingKeys.map((key) => {
      const value = formatNumber(settings[key], key === "seed" ? 10 : 4);
      return `${SYMBOLS[key]} = ${value}${key === "tp" || key === "tm" ? "°" : ""}`;
    });
    const scaling = varies("scale") && settings.scale ? ["scaled"] : [];
    return [...(isBesideOther ? ["lattice"] : []), ...values, ...scaling].join(", ");
  };
  return { pins: pins.map(label), live: label(live) };
}

export const liveSeries = (state: State): Series | undefined =>
  state.pins.length > 0 ? { label: pinLabels(state).live } : undefined;

/** Orders settings by the first value in which they differ, as a legend lists them. */
export const compareSettings = (one: Settings, other: Settings): number =>
  KEYS.map((key) => one[key] - other[key]).find((difference) => difference !== 0) ?? 0;
