// The law as colour.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

export function densityLayer({ state }: Scene): Layer {
  if (!state.hide.includes("density")) return { marks: { density: { law: modelOf(state) } } };
  // The tour is short of room, and only its step on the law brings the colours later.
  return { colourless: state.step !== "none" && state.step !== "law" };
}
