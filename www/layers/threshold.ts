// The damping line. A network is stable if its whole spectrum lies left of it.

import { maxWeight } from "../../build/constants.js";
import type { Abscissa } from "../../build/core.js";
import { slider } from "../controls/sliders.js";
import { core } from "../engine/core.js";
import type { Control } from "../screens/screen.js";
import { roundTo, roundUp } from "../state/numbers.js";
import { modelOf } from "../state/state.js";
import type { Store } from "../state/store.js";
import type { Context, Layer } from "./layer.js";

/** The distance from the line, in points, within which a press grabs it. */
const GRAB_DISTANCE = 10;
const SLIDER_STEPS = 200;

export function dragDamping(store: Store, to: number, pointsPerUnit: number): void {
  store.setDragging("damping");
  const rounded = Number(roundTo(to, 2 / pointsPerUnit).toPrecision(9));
  store.set({ damping: Math.min(Math.max(rounded, 0), maxWeight) });
}

/** Returns the slider for r. `suggestMax` gives a range that suits the weights, if one is known. */
export const dampingSlider = (suggestMax: (context: Context) => number | undefined): Control => ({
  ...slider("damping"),
  plan(context) {
    const { state, store } = context;
    const wanted = store.dragging ? undefined : suggestMax(context);
    if (wanted === undefined) return {};
    const max = Math.min(roundUp(Math.max(wanted, state.damping) || 1), maxWeight);
    return { range: { max, step: max / SLIDER_STEPS } };
  },
});

/** Caps a damping at its limit, and rounds it to this many significant digits. */
export const shortDamping = (value: number, digits: number): number =>
  Number(Math.min(value, maxWeight).toPrecision(digits));

export function dampingLayer({ state: { damping }, store }: Context, abscissa: Abscissa | undefined): Layer {
  return {
    marks: { threshold: { damping, abscissa } },
    grab([re], pointsPerUnit) {
      if (Math.abs(re - damping) * pointsPerUnit > GRAB_DISTANCE) return undefined;
      return ([to]) => dragDamping(store, to, pointsPerUnit);
    },
  };
}

/** Returns the damping line, judged against the law, if the reader asks for it. */
export function thresholdLayer(context: Context): Layer {
  if (!context.state.line) return {};
  return dampingLayer(context, core.abscissaOfLaw(modelOf(context.state)));
}
