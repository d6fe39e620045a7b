// A ruler across the spectral gap, and in a race one for the first rival too.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

/** `pin` is the index of that rival. */
export function gapLayer({ state }: Scene, pin: number | undefined): Layer {
  const rival = pin === undefined ? undefined : state.pins[pin];
  return { marks: { gap: { law: modelOf(state), rival: rival && [modelOf(rival), pin ?? 0] } } };
}
