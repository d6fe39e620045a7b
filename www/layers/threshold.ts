// The line that the spectrum of a stable network stays left of.

import { maxWeight } from "../../build/constants.js";
import type { Abscissa } from "../../build/core.js";
import { core } from "../engine/core.js";
import { roundTo, roundUp } from "../state/numbers.js";
import { modelOf } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find } from "../ui/dom.js";
import type { Layer, Scene } from "./layer.js";

/** How near to the line, in points, a press takes hold of it. */
const REACH = 10;
const SLIDER_STEPS = 200;

/** `zoom` is in points to a unit. */
export function dragDamping(store: Store, to: number, zoom: number): void {
  store.setDragging("damping");
  const short = Number(roundTo(to, 2 / zoom).toPrecision(9));
  store.set({ damping: Math.min(Math.max(short, 0), maxWeight) });
}

/** Makes the slider for r reach this far, whatever the size of the weights. */
export function fitDampingSlider({ state, store }: Scene, reach: number): void {
  if (store.dragging) return;
  const end = Math.min(roundUp(Math.max(reach, state.damping) || 1), maxWeight);
  Object.assign(find("[data-slider=damping]").dataset, { max: end, step: end / SLIDER_STEPS });
}

export function dampingLayer({ state: { damping }, store }: Scene, abscissa: Abscissa | undefined): Layer {
  return {
    marks: { threshold: { damping, abscissa } },
    grab([re], zoom) {
      if (Math.abs(re - damping) * zoom > REACH) return undefined;
      return ([to]) => dragDamping(store, to, zoom);
    },
  };
}

/** Against the law. It shows only once there is some damping. */
export function thresholdLayer(scene: Scene): Layer {
  if (scene.state.damping === 0) return {};
  return dampingLayer(scene, core.abscissaOfLaw(modelOf(scene.state)));
}
