// The line that the spectrum of a stable network stays left of.

import { maxWeight } from "../../build/constants.js";
import type { Abscissa } from "../../build/core.js";
import { slider } from "../controls/sliders.js";
import { core } from "../engine/core.js";
import type { Control } from "../screens/screen.js";
import { roundTo, roundUp } from "../state/numbers.js";
import { modelOf } from "../state/state.js";
import type { Store } from "../state/store.js";
import type { Context, Layer } from "./layer.js";

/** How near to the line, in points, a press takes hold of it. */
const REACH = 10;
const SLIDER_STEPS = 200;

/** `zoom` is in points to a unit. */
export function dragDamping(store: Store, to: number, zoom: number): void {
  store.setDragging("damping");
  const short = Number(roundTo(to, 2 / zoom).toPrecision(9));
  store.set({ damping: Math.min(Math.max(short, 0), maxWeight) });
}

/** The slider for r. `reach` says how far it should go, whatever the size of the weights, if that is known. */
export const dampingSlider = (reach: (context: Context) => number | undefined): Control => ({
  ...slider("damping"),
  plan(context) {
    const { state, store } = context;
    const wanted = store.dragging ? undefined : reach(context);
    if (wanted === undefined) return {};
    const max = Math.min(roundUp(Math.max(wanted, state.damping) || 1), maxWeight);
    return { range: { max, step: max / SLIDER_STEPS } };
  },
});

/** A damping of so many digits, within the limits. */
export const shortDamping = (value: number, digits: number): number =>
  Number(Math.min(value, maxWeight).toPrecision(digits));

export function dampingLayer({ state: { damping }, store }: Context, abscissa: Abscissa | undefined): Layer {
  return {
    marks: { threshold: { damping, abscissa } },
    grab([re], zoom) {
      if (Math.abs(re - damping) * zoom > REACH) return undefined;
      return ([to]) => dragDamping(store, to, zoom);
    },
  };
}

/** Against the law. It shows only if the reader asks for it. */
export function thresholdLayer(context: Context): Layer {
  if (!context.state.line) return {};
  return dampingLayer(context, core.abscissaOfLaw(modelOf(context.state)));
}
