// The circle on which the outlier moves. It is shown if the reader asks for it, or while a phase changes.

import { modelOf } from "../state/state.js";
import type { Context, Layer } from "./layer.js";

export function orbitLayer({ state, store: { dragging } }: Context): Layer {
  const moving = (dragging === "tp" || dragging === "tm") && !state.hide.includes("outlier");
  const turning = state.orbit !== "none" ? state.orbit : moving ? dragging : undefined;
  return {
    marks: turning && { orbit: { law: modelOf(state), turning, isShared: state.pins.length > 0 } },
    caption: turning && ["dashed circle: the outlier’s path"],
  };
}
