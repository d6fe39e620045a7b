// The edges of the known laws that the reader has asked for.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

export function limitLayers({ state }: Scene): Layer[] {
  return state.limits.map((limit) => ({ marks: { limitOutline: { law: modelOf(state), limit } } }));
}
