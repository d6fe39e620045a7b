// The law as colour.

import { modelOf } from "../state/state.js";
import type { Context, Layer } from "./layer.js";

export function densityLayer({ state }: Context): Layer {
  return state.hide.includes("density") ? {} : { marks: { density: { law: modelOf(state) } } };
}
