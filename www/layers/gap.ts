// A ruler across the spectral gap, and in a race one for the first rival too.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";
import { pinLabels } from "./pin.js";

/** `pin` is the index of that rival. */
export function gapLayer({ state }: Scene, pin: number | undefined): Layer {
  const [law, rival] = [modelOf(state), pin === undefined ? undefined : state.pins[pin]];
  if (pin === undefined || !rival) return { marks: { gap: { law } } };
  return { marks: { gap: { law, rival: [modelOf(rival), pin, pinLabels(state).pins[pin] ?? ""] } } };
}
