// The eigenvalue that every sample has.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

export function outlierLayer({ state }: Scene): Layer {
  return { marks: { outlier: { law: modelOf(state) } }, hidden: state.hide.includes("outlier") };
}
