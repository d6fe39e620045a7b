// Where the trivial solution of the resolvent equations holds.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

export function stabilityLayer({ state }: Scene): Layer {
  return { marks: { stability: { law: modelOf(state) } }, hidden: state.hide.includes("density") };
}
