// A slider's specification, and the mapping between positions on its track and values.

import type { State } from "../state/state.js";

/** A track that is not linear has this many steps, and gives two significant digits. */
const STEPS = 200;
/** With a higher power, the value half way along the track would underflow. */
const MAX_POWER = 1000;

export interface SliderSpec {
  /** The accessible name. */
  name: string;
  min: number;
  max: number;
  step?: number;
  /** The track is linear if this is absent. */
  scale?: "log" | "root";
  unit?: "°" | "×";
  /**
   * What playing does at the end of the track: reverse, go on round the circle, or stop. A slider without
   * this has no play button.
   */
  sweep?: "bounce" | "turn" | "once";
}

export interface Track {
  /** The attributes of the range input. */
  range: { min: number; max: number; step: number };
  valueAt(position: number, state: State): number;
  positionOf(value: number, state: State): number;
}

const rounded = (value: number): number => Number(value.toPrecision(2));

export function trackOf({ min: low, max: high, step, scale, unit }: SliderSpec): Track {
  const range = { min: 0, max: STEPS, step: 1 };
  if (scale === "root") {
    // A weight on one link of a ring acts as its Nth root would on every link, so the track is linear in that
    // root.
    const exponent = ({ size }: State): number => Math.min(size, MAX_POWER);
    return {
      range,
      valueAt: (position, state) => rounded((position / STEPS) ** exponent(state)),
      positionOf: (value, state) => STEPS * value ** (1 / exponent(state)),
    };
  }
  if (scale === "log") {
    return {
      range,
      valueAt(position) {
        const value = rounded(low * (high / low) ** (position / STEPS));
        return step === 1 ? Math.round(value) : value;
      },
      positionOf: (value) => (STEPS * Math.log(value / low)) / Math.log(high / low),
    };
  }
  return {
    range: { min: low, max: high, step: step ?? 1 },
    valueAt: (position) => position,
    // An angle beyond ±180° is wrapped onto the track.
    positionOf: (value) =>
      unit === "°" && Math.abs(value) > 180 ? value - 360 * Math.round(value / 360) : value,
  };
}
