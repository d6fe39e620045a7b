// The law as colour.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

export function densityLayer({ state }: Scene): Layer {
  return { marks: { density: { law: modelOf(state) } }, hidden: state.hide.includes("density") };
}
