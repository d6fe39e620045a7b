// How a slider's track maps to its values.

import type { State } from "../state/state.js";

/** A track that is not linear has this many steps, and gives two significant digits. */
const STEPS = 200;
/** Half way along, a higher power would be too small for a number. */
const MAX_POWER = 1000;

export interface Track {
  /** The attributes of the range input. */
  range: { min: string; max: string; step?: string };
  valueAt(position: number, state: State): number;
  positionOf(value: number, state: State): number;
}

const rounded = (value: number): number => Number(value.toPrecision(2));

/** From the data attributes of a slider's host. */
export function trackOf({ min = "", max = "", step, log, power, unit }: DOMStringMap): Track {
  const [low, high] = [Number(min), Number(max)];
  const range = { min: "0", max: String(STEPS) };
  if (power !== undefined) {
    // A weight on one link of a ring acts as its Nth root would on every link.
    const exponent = ({ size }: State): number => Math.min(size, MAX_POWER);
    return {
      range,
      valueAt: (position, state) => rounded((position / STEPS) ** exponent(state)),
      positionOf: (value, state) => STEPS * value ** (1 / exponent(state)),
    };
  }
  if (log !== undefined) {
    return {
      range,
      valueAt(position) {
        const value = rounded(low * (high / low) ** (position / STEPS));
        return step === "1" ? Math.round(value) : value;
      },
      positionOf: (value) => (STEPS * Math.log(value / low)) / Math.log(high / low),
    };
  }
  return {
    range: { min, max, step },
    valueAt: (position) => position,
    // An angle beyond the track shows as the same angle on it.
    positionOf: (value) =>
      unit === "°" && Math.abs(value) > 180 ? value - 360 * Math.round(value / 360) : value,
  };
}
