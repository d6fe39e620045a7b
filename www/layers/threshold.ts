// The line that the spectrum of a stable network stays left of.

import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

export function thresholdLayer({ state }: Scene): Layer {
  const { damping } = state;
  return { marks: damping > 0 ? { threshold: { law: modelOf(state), damping } } : undefined };
}
